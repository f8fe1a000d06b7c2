package org.jet86.machine.saving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jet86.core.BadInputException;
import org.jet86.core.state.Snapshot;
import org.jet86.core.state.StateStream;
import org.jet86.machine.Machine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that cannot be used gets one line, and the running machine is as it was. */
class RefusalTest {
    @TempDir
    Path folder;

    private Machine machine;
    private Path state;

    @BeforeEach
    void saveAndRunOn() {
        machine = Models.started(Models.busy("ibm-xt", folder), folder);
        state = folder.resolve("state");
        machine.save(state);
        machine.runFor(Duration.ofMillis(100));
    }

    @AfterEach
    void close() {
        machine.close();
    }

    @Test
    void aStateThatIsCutOffAnywhere() throws IOException {
        byte[] whole = Files.readAllBytes(state);
        for (int length : new int[] {0, 5, 9, 10, 80, whole.length / 2, whole.length - 32, whole.length - 1}) {
            Files.write(state, Arrays.copyOf(whole, length));
            assertRefused("cut off");
        }
    }

    @Test
    void aStateWithAnyBitChanged() throws IOException {
        byte[] whole = Files.readAllBytes(state);
        Random random = new Random(1);
        for (int at : new int[] {9, 10, random.nextInt(whole.length), whole.length - 40, whole.length - 1}) {
            byte[] altered = whole.clone();
            altered[at] ^= 1;
            Files.write(state, altered);
            assertRefused("altered");
        }
    }

    @Test
    void aLaterFormat() throws IOException {
        byte[] whole = Files.readAllBytes(state);
        whole[9] = 2;
        Files.write(state, whole);
        assertRefused("from a later release of Jet86: its format is 2");
    }

    @Test
    void whatIsNoState() throws IOException {
        Files.writeString(state, "MZ".repeat(100));
        assertRefused("not a Jet86 saved state");
        Models.builder("ibm-xt").record(state).build().close();
        assertRefused("a recording, not a saved state");
        Files.delete(state);
        assertRefused("no such file");
    }

    @Test
    void aStateOfAnotherMachine() {
        try (Machine other = Models.builder("ibm-at").build()) {
            other.save(state);
        }
        assertRefused("of the model ibm-at");
        try (Machine other = Models.builder("ibm-xt").build()) {
            other.save(state);
        }
        assertRefused("differs from this one in its");
    }

    @Test
    void aStateThatADeviceFindsImpossibleHalfwayThrough() {
        rewrite(guest -> with(guest, "dos/files/open", new byte[1]));
        assertRefused("dos/files/open holds 1 bytes");
    }

    @ParameterizedTest
    @CsvSource({
        "clock/epochNs, 4611686018427387904",
        "clock/cycles, -1",
        "pit/counter0/initial, -5",
        "pit/counter0/tick, 4611686018427387904",
        "floppy/index, 100",
        "processor/cpu/cpl, 4"
    })
    void aNumberThatWouldFailOrHangOnlyLater(String field, long value) {
        rewrite(guest -> with(
                guest, field, ByteBuffer.allocate(Long.BYTES).putLong(value).array()));
        assertRefused(field + " is " + value + ", but must be from");
    }

    @Test
    @Timeout(value = 20, threadMode = ThreadMode.SEPARATE_THREAD)
    void theTimeOfARefusedStateIsNotFilledWithSilence() {
        byte[] anHour =
                ByteBuffer.allocate(Long.BYTES).putLong(3600_000_000_000L).array();
        rewrite(guest -> with(guest, "clock/epochNs", anHour));
        machine.close();
        Path wav = folder.resolve("sound.wav");
        assertOneLine(
                () -> Machine.builder("pc486")
                        .allow(folder.toString())
                        .wav(wav)
                        .load(state)
                        .build(),
                "does not agree with the clock");
        assertThat(wav.toFile().length()).isLessThan(1000);
    }

    @Test
    void aTimerThatRunsWithoutACount() {
        rewrite(guest -> with(guest, "pit/counter0/initial", new byte[Long.BYTES]));
        assertRefused("it runs without a count");
    }

    @Test
    void butFieldsAndSectionsOfALaterReleaseArePassedOver() {
        machine.restore(state);
        String digest = machine.digest();
        machine.runFor(Duration.ofMillis(100));
        rewrite(guest -> with(guest, "warpDrive/factor", new byte[8]));
        machine.restore(state);
        assertThat(machine.digest()).isEqualTo(digest);
    }

    @Test
    void aRecordingThatIsCutOffAlteredOrLater() throws IOException {
        Models.builder("ibm-xt").record(state).build().close();
        byte[] whole = Files.readAllBytes(state);
        ThrowingCallable replay = () -> Machine.builder("pc486").replay(state).build();
        Files.write(state, Arrays.copyOf(whole, whole.length - 1));
        assertOneLine(replay, "the recording is cut off or altered");
        whole[whole.length / 2]++;
        Files.write(state, whole);
        assertOneLine(replay, "the recording is cut off or altered");
        whole[8]++;
        Files.write(state, whole);
        assertOneLine(replay, "the recording is from a later release");
    }

    @Test
    void aSaveThatFailsLeavesNothingBehind() {
        String[] before = folder.toFile().list();
        assertThatThrownBy(() -> machine.save(folder.resolve("c"))).hasMessageContaining("not a plain file");
        assertThatThrownBy(() -> machine.save(folder.resolve("none/state"))).hasMessageContaining("no such");
        try (ArchiveWriter abandoned = new ArchiveWriter(state, Format.STATE)) {
            abandoned.write("half", Snapshot.of(fields -> fields.flag("done", false)));
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
        machine.restore(state);
    }

    private void assertRefused(String cause) {
        String digest = machine.digest();
        assertOneLine(() -> machine.restore(state), cause);
        assertThat(machine.digest()).isEqualTo(digest);
    }

    private void assertOneLine(ThrowingCallable use, String cause) {
        assertThatThrownBy(use)
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(state + ": ")
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n");
    }

    /** Writes the state anew with a right checksum, another guest, and a section that this release does not know. */
    private void rewrite(UnaryOperator<Snapshot> changeGuest) {
        try (ArchiveWriter writer = new ArchiveWriter(state, Format.STATE)) {
            try (ArchiveReader reader = new ArchiveReader(state, Format.STATE)) {
                while (!reader.next().isEmpty()) {
                    String name = reader.next();
                    writer.write("new", Snapshot.of(fields -> fields.text("idea", name)));
                    writer.write(name, name.equals(Moment.GUEST) ? changeGuest.apply(reader.read()) : reader.read());
                }
            }
            writer.commit(new Seal(null, warning -> {}));
        }
    }

    private static Snapshot with(Snapshot section, String changed, byte[] value) {
        StateStream old = section.reader();
        return Snapshot.of(fields -> {
            fields.blob(changed, value);
            for (String path : section.paths()) {
                if (!path.equals(changed)) {
                    fields.blob(path, old.blob(path, value));
                }
            }
        });
    }
}
