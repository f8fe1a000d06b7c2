package org.jet86.machine.saving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jet86.core.time.Clock;
import org.jet86.machine.Machine;
import org.jet86.machine.session.Internals;
import org.jet86.machine.session.Timeline;
import org.jet86.testroms.TestRoms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RewindTest {
    private static final Duration A_WHILE = Duration.ofMillis(800);

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Models.ALL)
    void theGuestItsFileAndItsDisketteGoBackAndTheSameFutureFollows(String id) throws IOException {
        try (Machine machine = Models.started(Models.busy(id, folder), folder)) {
            Timeline timeline = keepPast(machine, 60);
            String past = everything(machine);
            machine.runFor(A_WHILE);
            String future = everything(machine);
            assertThat(stepsBack(timeline)).isEqualTo(3);
            assertThat(everything(machine)).isEqualTo(past);
            machine.runFor(A_WHILE);
            assertThat(everything(machine)).isEqualTo(future);
        }
    }

    @Test
    void itGoesNoFurtherBackThanItWasToldToKeep() {
        try (Machine machine = Models.builder("ibm-xt").build()) {
            Timeline timeline = keepPast(machine, 2);
            machine.runFor(Duration.ofMillis(5100));
            stepsBack(timeline);
            assertThat(machine.elapsed()).isBetween(Duration.ofMillis(3000), Duration.ofMillis(3200));
        }
    }

    @Test
    void aDozingGuestLeavesFewStatesOverTheSameSpan() {
        try (Machine machine = Models.builder("ibm-xt").build()) {
            Keeper keeper = new Keeper("ibm-xt", Internals.session(machine).chassis(), new Seal(null, warning -> {}));
            Rewinder rewinder = new Rewinder(keeper, 10 * Clock.NS_PER_SECOND);
            for (int tenths = 0; tenths < 210; tenths++) {
                machine.runFor(Duration.ofMillis(100));
                rewinder.follow(true);
            }
            List<Long> seconds = new ArrayList<>();
            while (rewinder.stepBack()) {
                seconds.add(machine.elapsed().toSeconds());
            }
            assertThat(seconds).containsExactly(20L, 16L, 12L);
        }
    }

    @Test
    void codeThatIsTheSameIsNotDecodedAgain() {
        try (Machine machine = Models.builder("pc486")
                .program(TestRoms.copy("bench/arith.com", folder), "0")
                .build()) {
            machine.runFor(A_WHILE);
            Timeline timeline = keepPast(machine, 60);
            machine.runFor(A_WHILE);
            long decoded = machine.stats().counters().get("blocks decoded");
            stepsBack(timeline);
            machine.runFor(A_WHILE);
            assertThat(machine.stats().counters()).containsEntry("blocks decoded", decoded);
        }
    }

    @Test
    void codeThatDiffersIsNotRunFromTheCache() throws IOException {
        // Each waits for a key and ends with its own code. They load at the same address.
        Files.write(
                folder.resolve("ONE.COM"),
                new byte[] {(byte) 0xB4, 1, (byte) 0xCD, 0x21, (byte) 0xB8, 1, 0x4C, (byte) 0xCD, 0x21});
        Files.write(
                folder.resolve("TWO.COM"),
                new byte[] {(byte) 0xB4, 1, (byte) 0xCD, 0x21, (byte) 0xB8, 2, 0x4C, (byte) 0xCD, 0x21});
        try (Machine machine = Models.atPrompt(Models.builder("pc486").mount('C', folder))) {
            Models.command(machine, "one");
            Timeline timeline = keepPast(machine, 60);
            machine.type("x");
            Models.command(machine, "two");
            machine.type("x");
            stepsBack(timeline);
            machine.type("x");
            Models.command(machine, "if not errorlevel 2 echo %comspec%");
            assertThat(machine.screenText()).contains("COMMAND.COM");
        }
    }

    @Test
    void itStopsWhereAnOpenFileCannotFollow() throws IOException {
        Path input = Files.writeString(folder.resolve("IN.TXT"), "input");
        Files.write(folder.resolve("LOOP.COM"), new byte[] {(byte) 0xF4, (byte) 0xEB, (byte) 0xFD});
        try (Machine machine = Models.atPrompt(Models.builder("pc486").mount('C', folder))) {
            Models.command(machine, "loop<in.txt");
            Timeline timeline = keepPast(machine, 60);
            machine.runFor(A_WHILE);
            Files.writeString(input, "longer input");
            String digest = machine.digest();
            assertThatThrownBy(timeline::stepBack).hasMessageContaining("C:\\IN.TXT had 5 bytes, and now has 12");
            assertThat(machine.digest()).isEqualTo(digest);
        }
    }

    private static Timeline keepPast(Machine machine, int seconds) {
        Timeline timeline = Internals.session(machine).timeline();
        timeline.keepPast(seconds * Clock.NS_PER_SECOND);
        return timeline;
    }

    private static int stepsBack(Timeline timeline) {
        int steps = 0;
        while (timeline.stepBack()) {
            steps++;
        }
        timeline.endRewind();
        return steps;
    }

    private String everything(Machine machine) throws IOException {
        return machine.digest() + " " + Arrays.hashCode(Files.readAllBytes(folder.resolve("c/BUSY.DAT"))) + " "
                + Arrays.hashCode(Files.readAllBytes(folder.resolve("a.img")));
    }
}
