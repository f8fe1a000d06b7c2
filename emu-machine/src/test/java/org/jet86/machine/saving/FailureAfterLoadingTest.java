package org.jet86.machine.saving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jet86.core.BadInputException;
import org.jet86.machine.Machine;
import org.jet86.machine.MachineBuilder;
import org.jet86.machine.session.Internals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the checks at loading miss is put down to the file. A timer that throws stands for such a fault. */
class FailureAfterLoadingTest {
    private final RuntimeException fault = new IllegalStateException("two\nlines");

    @TempDir
    Path folder;

    @Test
    void theStateIsNamedAndWhatTheGuestWroteIsKept() {
        Path state = folder.resolve("state");
        try (Machine machine = Models.atPrompt(Models.builder("pc486").mount('C', Models.folder(folder, "c")))) {
            machine.save(state);
            assertThatThrownBy(() -> fail(machine)).isSameAs(fault);
            machine.restore(state);
            assertBlames(state, () -> fail(machine));
        }
        try (Machine machine = loader().load(state).build()) {
            Models.command(machine, "copy con kept");
            Models.command(machine, "words");
            machine.press("ctrl+z");
            Models.command(machine, "");
            assertBlames(state, () -> fail(machine));
        }
        assertThat(folder.resolve("c/KEPT")).content().startsWith("words");
    }

    @Test
    void soIsARecording() {
        Path recording = folder.resolve("recording");
        try (Machine machine = Models.builder("ibm-xt").record(recording).build()) {
            machine.runFor(Duration.ofMillis(10));
        }
        try (Machine machine = loader().replay(recording).build()) {
            assertBlames(recording, () -> fail(machine));
        }
    }

    private MachineBuilder loader() {
        return Machine.builder("pc486").allow(folder.toString());
    }

    private void fail(Machine machine) {
        Internals.chassis(machine)
                .clock()
                .newTimer(() -> {
                    throw fault;
                })
                .scheduleIn(1000);
        machine.runFor(Duration.ofMillis(1));
    }

    private void assertBlames(Path file, ThrowingCallable use) {
        assertThatThrownBy(use)
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(file + ": probably damaged")
                .hasMessageContaining("IllegalStateException: two?lines at FailureAfterLoadingTest.java:")
                .cause()
                .isSameAs(fault);
    }
}
