package org.jet86.machine;

import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jet86.core.memory.Memory;
import org.jet86.core.state.Snapshot;
import org.jet86.machine.chassis.Counters;
import org.jet86.machine.profile.MachineFile;
import org.jet86.machine.profile.Profile;
import org.jet86.machine.session.Facade;
import org.jet86.machine.session.Session;

/**
 * A PC. It runs only inside a call, on the caller's thread, as fast as it can; every duration is guest time. Use it
 * from one thread at a time. The JVM needs {@code --add-opens java.base/jdk.internal.misc=ALL-UNNAMED}.
 *
 * <pre>{@code
 * try (Machine machine = Machine.builder("pc486").mount('C', folder).build()) {
 *     machine.type("dir\n");
 *     machine.waitForText("bytes free", Duration.ofSeconds(5));
 *     System.out.print(machine.screenText());
 * }
 * }</pre>
 *
 * <p>A file or setting that cannot be used raises an unchecked exception whose message is one line for the user. So
 * does any failure inside a machine whose state came from a file: the line names the file, and the failure is the
 * exception's cause.
 */
public final class Machine extends Facade<Session> implements AutoCloseable {
    private transient int resets;

    Machine(Session session) {
        super(session);
        session.chassis().onReset(() -> resets++);
    }

    /** Starts to describe a machine of some model, such as {@code pc486}. */
    public static MachineBuilder builder(String id) {
        return new MachineBuilder(Profile.named(id));
    }

    /** Starts to describe the machine of a machine file, which is TOML. */
    public static MachineBuilder builder(Path machineFile) {
        MachineFile file = new MachineFile(machineFile);
        return new MachineBuilder(file.profile(), file.settings());
    }

    /** Runs for a time, or until the guest ends. */
    public void runFor(Duration time) {
        inner.runFor(nanos(time));
    }

    /** Runs until a condition holds, and returns whether it does. It is tested every few milliseconds. */
    public boolean runUntil(BooleanSupplier condition, Duration limit) {
        return inner.runUntil(condition, nanos(limit));
    }

    /** Runs until some text is on the text screen, and returns whether it is. */
    public boolean waitForText(String text, Duration limit) {
        return runUntil(() -> get(() -> inner.monitor().shows(text)), limit);
    }

    /** Runs until the guest ends, and returns its {@link #exitCode}. */
    public OptionalInt runToExit(Duration limit) {
        runFor(limit);
        return exitCode();
    }

    /** Types on the guest's keyboard layout, and runs while it does. A line feed is Enter. */
    public void type(String text) {
        run(() -> inner.typist().type(text));
    }

    /** Presses and releases keys such as {@code ctrl+alt+esc}, and runs while it does. */
    public void press(String keys) {
        run(() -> inner.typist().press(keys));
    }

    /** The rows of the text screen, each ending in a line feed; empty in a graphics mode. */
    public String screenText() {
        return get(() -> inner.monitor().text());
    }

    /** Writes the picture to a PNG file. */
    public void screenshot(Path file) {
        run(() -> inner.monitor().screenshot(file));
    }

    /** Copies RAM or ROM from a physical address. It disturbs no device: what is neither reads as FFh. */
    public byte[] readMemory(int address, int length) {
        Memory memory = inner.chassis().memory();
        byte[] copy = new byte[length];
        for (int i = 0; i < length; i++) {
            int offset = memory.readOffset(address + i);
            copy[i] = offset == Memory.NONE ? -1 : memory.bytes()[offset];
        }
        return copy;
    }

    /** Writes the machine's state, with its open files and disk images. The file is replaced whole, or not at all. */
    public void save(Path file) {
        inner.requireOpen();
        run(() -> inner.timeline().capture().write(file));
    }

    /** Goes back to a state that a machine like this one saved. If the state is refused, the machine is as it was. */
    public void restore(Path file) {
        inner.requireOpen();
        inner.timeline().restore(file);
    }

    /** Runs to the end of the recording that the builder was given. It fails, saying where, if the machine diverges. */
    public void replay() {
        inner.finishReplay();
    }

    /** The code with which the guest ended; empty while it can still run. */
    public OptionalInt exitCode() {
        return inner.exitCode();
    }

    /** How often the whole board has been reset since the machine was built, as by a watchdog. Ctrl+Alt+Del is not. */
    public int resetCount() {
        return resets;
    }

    /** Guest time since power-on. */
    public Duration elapsed() {
        return Duration.ofNanos(inner.chassis().clock().nowNs());
    }

    /** A hash of all guest state. Runs with the same start and inputs give the same one, on either engine. */
    public String digest() {
        return get(() -> Snapshot.of(inner.chassis()).digest());
    }

    public Stats stats() {
        return new Stats(
                inner.chassis().clock().instructions(),
                Duration.ofNanos(inner.busyHostNs()),
                inner.chassis().require(Counters.class).read());
    }

    /** Completes the guest's writes, and frees the machine's files and threads. */
    @Override
    public void close() {
        inner.close();
    }

    private void run(Runnable use) {
        try {
            use.run();
        } catch (RuntimeException e) {
            throw inner.explain(e);
        }
    }

    private <T> T get(Supplier<T> look) {
        try {
            return look.get();
        } catch (RuntimeException e) {
            throw inner.explain(e);
        }
    }

    private static long nanos(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("a negative time: " + time);
        }
        return time.compareTo(Duration.ofNanos(Session.FOR_EVER)) > 0 ? Session.FOR_EVER : time.toNanos();
    }
}
