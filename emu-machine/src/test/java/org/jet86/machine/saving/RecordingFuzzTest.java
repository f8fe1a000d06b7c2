package org.jet86.machine.saving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.jet86.core.BadInputException;
import org.jet86.machine.Engine;
import org.jet86.machine.Machine;
import org.jet86.machine.session.Internals;
import org.jet86.machine.testing.FuzzTarget;
import org.junit.jupiter.api.Test;

/** Recordings with a right checksum and wrong settings, inputs or media, from which a machine is built. */
class RecordingFuzzTest extends FuzzTarget {
    private Sections recording;

    RecordingFuzzTest() {
        super(20, "org.jet86.machine.**");
    }

    @Override
    protected List<byte[]> seeds() throws IOException {
        Path drive = Models.folder(folder, "c");
        Path file = folder.resolve("recording");
        Files.writeString(drive.resolve("F"), "old");
        try (Machine machine = Models.atPrompt(Models.builder("ibm-xt").mount('C', drive))) {
            Internals.session(machine).timeline().record(file);
            machine.type("cd>f\n");
            machine.runFor(Duration.ofMillis(50));
        }
        recording = new Sections(file, Format.RECORDING).without(Moment.GUEST);
        return List.of(Sections.noEdits(0));
    }

    @Override
    protected void use(byte[] input) {
        replay(recording.writeEdited(input));
    }

    /** Only a sample, unless {@code -Djet86.sweeps} is given. */
    @Test
    void extremeSettingsAndInputsAreRefusedOrRun() throws IOException {
        seeds();
        List<byte[]> texts = new ArrayList<>();
        for (String text : List.of("", "null", "=", "=-1", "=0", "=1", "=70000", "=2147483647", "=NaN", "=true")) {
            texts.add(text.getBytes(StandardCharsets.UTF_8));
        }
        List<byte[]> numbers = new ArrayList<>();
        for (long number : new long[] {-1, 0, 1, Integer.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE}) {
            numbers.add(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
        }
        Random random = new Random(1);
        List<String> failures = new ArrayList<>();
        for (String section :
                List.of(Source.MACHINE, Moment.MEDIA, Batch.SECTION, FolderDates.SECTION, Original.SECTION)) {
            for (String path : new TreeSet<>(recording.paths(section))) {
                for (byte[] value : section.equals(Source.MACHINE) ? texts : numbers) {
                    if (Integer.getInteger("jet86.sweeps", 0) > 0 || random.nextInt(60) == 0) {
                        Throwable thrown = catchThrowable(() -> replay(recording.writeWith(section, path, value)));
                        if (thrown != null && !(thrown instanceof BadInputException)) {
                            failures.add(path + "=" + HexFormat.of().formatHex(value) + ": " + thrown);
                        }
                    }
                }
            }
        }
        assertThat(failures).isEmpty();
    }

    private void replay(Path file) {
        try (Machine machine = Machine.builder("pc486")
                .engine(Engine.INTERPRETER)
                .allow(Models.folder(folder, "c").toString())
                .replay(file)
                .build()) {
            Sections.runLoaded(() -> machine.runFor(Duration.ofSeconds(1)));
        }
    }
}
