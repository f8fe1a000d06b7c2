package org.jet86.frontend;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jet86.core.BadInputException;
import org.jet86.devices.sound.Mixer;
import org.jet86.frontend.controls.Bindings;
import org.jet86.frontend.controls.Picture;
import org.jet86.frontend.dosbox.Preferences;
import org.jet86.frontend.script.Headless;
import org.jet86.frontend.script.Script;
import org.jet86.frontend.script.Status;
import org.jet86.frontend.script.Streams;
import org.jet86.frontend.script.Values;
import org.jet86.frontend.window.WindowOptions;
import org.jet86.frontend.window.WindowedRun;
import org.jet86.machine.Machine;
import org.jet86.machine.MachineBuilder;
import org.jet86.machine.Stats;
import org.jet86.machine.chassis.Counters;
import org.jet86.machine.session.Internals;
import org.jet86.machine.session.Session;
import org.jspecify.annotations.Nullable;

/** {@code jet86 run}. */
final class RunCommand {
    /** Hears of the start and the end of a run, while its machine is open. */
    interface Watcher {
        void started(Machine machine);

        void ended();
    }

    private final Arguments arguments;
    private final Streams streams;
    private final User user;
    private final @Nullable Watcher watcher;

    RunCommand(Arguments arguments, Streams streams, User user, @Nullable Watcher watcher) {
        this.user = user;
        this.arguments = arguments;
        this.streams = streams;
        this.watcher = watcher;
    }

    /** Returns the exit status. */
    int run() {
        boolean headless = arguments.has(Option.HEADLESS);
        for (Option option : List.of(Option.FULLSCREEN, Option.PICTURE, Option.PAD, Option.HOTKEY)) {
            if (headless && arguments.has(option)) {
                throw new BadInputException(option.flag() + ": there is no window with --headless");
            }
        }
        for (Option option : List.of(Option.TOP, Option.REPORT)) {
            if (watcher == null && arguments.has(option)) {
                throw new BadInputException(option.flag() + ": only jet86 profile takes it");
            }
        }
        Script script = new Script(arguments.all(Option.DO), streams);
        long deadlineNs = deadlineNs();
        if (user.configFile() != null) {
            arguments.setDefaults(Defaults.read(user.configFile(), streams));
        }
        MachineOptions options = new MachineOptions(arguments, user, streams);
        MachineBuilder builder = options.builder();
        if (headless) {
            Headless.connect(Internals.settings(builder), script, streams);
        }
        StateOptions.apply(arguments, builder, user);
        try (Interruption interruption = new Interruption();
                Machine machine = builder.build()) {
            Session session = Internals.session(machine);
            interruption.watch(session);
            streams.onBrokenPipe(session);
            session.setDeadline(session.chassis().clock().nowNs() + deadlineNs);
            try {
                return runOpen(machine, script, options);
            } catch (RuntimeException e) {
                throw session.explain(e);
            }
        }
    }

    private int runOpen(Machine machine, Script script, MachineOptions options) {
        Session session = Internals.session(machine);
        StateOptions.started(arguments, session);
        DebugOptions.apply(arguments, session, streams);
        if (watcher != null) {
            watcher.started(machine);
        }
        int status = arguments.has(Option.HEADLESS)
                ? runHeadless(machine, script)
                : runWindowed(machine, script, options.preferences());
        StateOptions.ended(arguments, session, streams);
        if (watcher != null) {
            watcher.ended();
        }
        if (arguments.has(Option.STATS)) {
            printStats(machine);
        }
        streams.flush();
        return streams.isBroken() ? Status.BROKEN_PIPE : status;
    }

    private int runHeadless(Machine machine, Script script) {
        if (script.isEmpty() && arguments.has(Option.REPLAY)) {
            return script.replay(Internals.session(machine));
        }
        if (script.isEmpty()) {
            Headless.runToEnd(Internals.session(machine), streams, arguments.has(Option.TIMEOUT));
            return script.statusAtEnd(Internals.session(machine));
        }
        return script.run(machine);
    }

    private int runWindowed(Machine machine, Script script, Preferences preferences) {
        if (preferences.silent()) {
            Internals.chassis(machine).require(Mixer.class).setVolume(0);
        }
        boolean fullscreen = Objects.requireNonNullElse(
                preferences.fullscreen(), !arguments.defaults(Option.FULLSCREEN).isEmpty());
        Bindings bindings =
                new Bindings(arguments.defaultsThenAll(Option.HOTKEY), arguments.defaultsThenAll(Option.PAD));
        bindings.scaleMouse(preferences.mouseRight(), preferences.mouseDown());
        List<String> operands = arguments.operands();
        WindowOptions options = new WindowOptions(
                operands.isEmpty() ? "Jet86" : new File(operands.get(0)).getName() + " - Jet86",
                fullscreen || arguments.has(Option.FULLSCREEN),
                Picture.named(arguments.value(Option.PICTURE, "sharp")),
                bindings,
                arguments.has(Option.STATS));
        return WindowedRun.run(Internals.session(machine), options, () -> script.run(machine), streams);
    }

    private long deadlineNs() {
        if (!arguments.has(Option.TIMEOUT)) {
            return Session.FOR_EVER;
        }
        String value = arguments.value(Option.TIMEOUT);
        return Values.nanos(value, "--timeout " + value);
    }

    private void printStats(Machine machine) {
        Stats stats = machine.stats();
        streams.warn(String.format(
                Locale.ROOT,
                "%d instructions in %.3f s of guest time and %.3f s of host time",
                stats.instructions(),
                machine.elapsed().toNanos() / 1e9,
                stats.hostTime().toNanos() / 1e9));
        streams.warn(
                String.format(Locale.ROOT, "%.1f MIPS, %.1f%% compiled", stats.mips(), 100 * stats.compiledShare()));
        for (Map.Entry<String, Long> counter : stats.counters().entrySet()) {
            if (!counter.getKey().equals(Counters.COMPILED_INSTRUCTIONS)) {
                streams.warn(counter.getKey() + ": " + counter.getValue());
            }
        }
    }
}
