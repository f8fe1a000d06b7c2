package org.jet86.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jet86.core.BadInputException;
import org.jet86.frontend.script.Streams;
import org.jet86.machine.Machine;
import org.jet86.testroms.TestRoms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** States and recordings, as the command and the window offer them. */
class StatesTest {
    private static final int RED = 0xFF0000;
    private static final int WHITE = 0xFFFFFF;
    private static final int OFF = 0x414141;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void loadNeedsNoOtherOptionUnlessTheStateIsSomeoneElses() throws Exception {
        String state = folder.resolve("state").toString();
        String program = TestRoms.copy("state/busy.com", Files.createDirectory(folder.resolve("c")))
                .toString();
        assertThat(run(
                        "data",
                        "--machine",
                        "ibm-at",
                        "--video",
                        "ega",
                        "--do",
                        "sleep:1",
                        "--do",
                        "save:" + state,
                        "--do",
                        "sleep:0.2",
                        "--do",
                        "digest",
                        program))
                .isZero();
        String digest = lastLine();
        assertThat(run("data", "--load", state, "--timeout", "0.5", "--do", "sleep:0.2", "--do", "digest"))
                .isZero();
        assertThat(lastLine()).isEqualTo(digest);

        assertThat(run("other", "--load", state, "--do", "digest")).isEqualTo(125);
        assertThat(errors().lines()).singleElement().asString().contains("someone else", "--allow");
        assertThat(run("other", "--load", state, "--do", "sleep:0.2", "--do", "digest", program))
                .isZero();
        assertThat(lastLine()).isEqualTo(digest);
    }

    @Test
    void aReplayEndsAtTheRecordedDigestAloneOrBesideTheSameScript() {
        String recording = folder.resolve("recording").toString();
        List<String> script = List.of("--do", "type:ver\\n", "--do", "sleep:0.1", "--do", "digest");
        assertThat(run(script, "--speed", "max", "--record", recording)).isZero();
        String digest = lastLine();
        assertThat(errors()).contains("recorded to the digest " + digest);
        assertThat(run(script, "--replay", recording)).isZero();
        assertThat(lastLine()).isEqualTo(digest);
        assertThat(run("data", "--replay", recording, "--do", "digest")).isZero();
        assertThat(lastLine()).isEqualTo(digest);
        assertThat(run("data", "--replay", recording)).isZero();
        assertThat(errors()).contains("replayed to the digest " + digest);
    }

    @Test
    void aFailureBesideALoadedMachineIsPutDownToTheState() {
        String state = folder.resolve("state").toString();
        assertThat(run("data", "--machine", "ibm-xt", "--do", "save:" + state)).isZero();
        RunCommand.Watcher failing = new RunCommand.Watcher() {
            @Override
            public void started(Machine machine) {
                throw new ArithmeticException();
            }

            @Override
            public void ended() {}
        };
        RunCommand command = new RunCommand(
                new Arguments(List.of("--headless", "--load", state)),
                new Streams(InputStream.nullInputStream(), out, err, ""),
                new User(null, null, folder.resolve("data/signing-key")),
                failing);
        assertThatThrownBy(command::run)
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(state + ": probably damaged");
    }

    @Test
    void aDebuggerIsRefusedWhileRecordingSinceItsChangesAreNoInput() {
        Path recording = folder.resolve("recording");
        assertThat(run("data", "--gdb", "0", "--record", recording.toString())).isEqualTo(125);
        assertThat(errors().lines()).singleElement().asString().contains("--record", "--gdb");
        assertThat(recording).doesNotExist();
    }

    /** The lamp at the bottom right stays lit once the mouse has moved right, until the machine goes back. */
    @Test
    void aSessionInTheWindowIsSavedLoadedRewoundAndReplayed() throws Exception {
        Path game = Files.createDirectory(folder.resolve("game"));
        TestRoms.copy("command/lamps.com", game);
        try (XServer x = new XServer(folder)) {
            ProcessBuilder builder = Processes.jet86(folder, List.of(), "run", "--record", "rec", "game/lamps.com");
            builder.environment().put("DISPLAY", x.display());
            builder.environment().put("ALSOFT_DRIVERS", "null");
            Process process =
                    builder.redirectError(folder.resolve("errors").toFile()).start();
            try {
                x.awaitColour(160, 120, RED);
                x.send("windowfocus --sync " + x.send("search --name Jet86"));
                x.send("key ctrl+F2");
                // The thumbnail's top left is red, as the screen's is; its top right is not.
                x.awaitColour(150, 70, OFF);
                x.send("mousemove 300 300 click 1");
                moveMouse(x);
                x.send("keydown alt keydown F11");
                x.awaitPixel(480, 360, rgb -> rgb != WHITE);
                x.send("keyup F11 keyup alt");
                x.awaitColour(160, 200, RED);
                moveMouse(x);
                x.send("key ctrl+F3");
                x.awaitColour(480, 360, OFF);
                x.send("key ctrl+F9");
                assertThat(Processes.status(process)).isZero();
            } finally {
                process.destroyForcibly();
            }
        }
        String recorded = Files.readString(folder.resolve("errors"));
        assertThat(run("data/jet86", "--replay", folder.resolve("rec").toString(), "--do", "digest"))
                .as(errors())
                .isZero();
        assertThat(recorded).contains("recorded to the digest " + lastLine());
    }

    private static void moveMouse(XServer x) throws InterruptedException {
        for (int i = 0; i < 1000 && x.rgb(480, 360) != WHITE; i++) {
            x.send("mousemove_relative 50 0");
            Thread.sleep(20);
        }
        x.awaitColour(480, 360, WHITE);
    }

    private int run(List<String> script, String... options) {
        List<String> words = new ArrayList<>(script);
        words.addAll(List.of(options));
        return run("data", words.toArray(new String[0]));
    }

    /** Runs headless, as the user whose data folder has that name. */
    private int run(String user, String... options) {
        out.reset();
        err.reset();
        List<String> words = new ArrayList<>(List.of("run", "--headless"));
        words.addAll(List.of(options));
        Streams streams = new Streams(InputStream.nullInputStream(), out, err, "");
        return Main.run(
                words, streams, new User(null, null, folder.resolve(user).resolve("signing-key")));
    }

    private String lastLine() {
        return out.toString(StandardCharsets.ISO_8859_1).lines().reduce("", (earlier, line) -> line);
    }

    private String errors() {
        return err.toString(StandardCharsets.UTF_8);
    }
}
