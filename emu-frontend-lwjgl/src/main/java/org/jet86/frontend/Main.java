package org.jet86.frontend;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.jet86.core.BadInputException;
import org.jet86.frontend.image.ImageCommand;
import org.jet86.frontend.script.Status;
import org.jet86.frontend.script.Streams;

/** The {@code jet86} command. */
public final class Main {
    private Main() {}

    public static void main(String[] words) {
        Streams streams = Streams.ofProcess();
        int status = Status.BAD_INPUT;
        try {
            status = run(List.of(words), streams, User.ofHost());
        } catch (RuntimeException | Error e) {
            // The JVM's own status for this, 1, would pass for a DOS program's.
            streams.warn("internal error; please report it with what follows");
            printTrace(e);
        }
        System.exit(status);
    }

    private static void printTrace(Throwable e) {
        StringWriter trace = new StringWriter();
        e.printStackTrace(new PrintWriter(trace));
        System.err.print(trace);
    }

    /** With no config file and no data folder. */
    static int run(List<String> words, Streams streams) {
        return run(words, streams, User.NOBODY);
    }

    /** Returns the exit status. */
    static int run(List<String> words, Streams streams, User user) {
        try {
            return dispatch(words, streams, user);
        } catch (BadInputException e) {
            streams.warn(String.valueOf(e.getMessage()));
            if (Boolean.getBoolean("jet86.trace")) {
                printTrace(e);
            }
            return Status.BAD_INPUT;
        } finally {
            streams.flush();
        }
    }

    private static int dispatch(List<String> words, Streams streams, User user) {
        if (words.isEmpty()) {
            throw new BadInputException("name a command: run, profile, machines or image; see jet86 --help");
        }
        List<String> rest = words.subList(1, words.size());
        switch (words.get(0)) {
            case "run" -> {
                Arguments arguments = new Arguments(rest);
                if (!arguments.wantsHelp()) {
                    return new RunCommand(arguments, streams, user, null).run();
                }
                streams.print(Help.usage());
            }
            case "profile" -> {
                return ProfileCommand.run(rest, streams, user);
            }
            case "machines" -> {
                if (!rest.isEmpty()) {
                    throw new BadInputException(rest.get(0) + ": jet86 machines takes no arguments");
                }
                streams.print(MachinesCommand.listing());
            }
            case "image" -> ImageCommand.run(rest, streams::print);
            case "completion" -> streams.print(Completion.script(rest));
            case "--version" -> streams.print(Help.version());
            case "--help", "-h", "help" -> streams.print(Help.usage());
            default ->
                throw new BadInputException(
                        words.get(0) + ": not a command; use run, profile, machines or image, or --help");
        }
        return Status.OK;
    }
}
