package org.jet86.frontend.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jet86.devices.sound.Mixer;
import org.jet86.testroms.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the real OpenAL, in a process of its own because it takes its settings from the environment. */
class AudioOutputTest {
    private static final double HZ = 1000;

    @TempDir
    Path folder;

    /** Plays a tone on the left, as fast as the device takes it, lets the device run dry, and goes on. */
    static final class Player {
        private static final int FRAMES = Mixer.RATE / 100;

        private Player() {}

        public static void main(String[] arguments) throws InterruptedException {
            short[] samples = new short[2 * FRAMES];
            for (int i = 0; i < FRAMES; i++) {
                samples[2 * i] = (short) (16_384 * Math.sin(2 * Math.PI * HZ * i / Mixer.RATE));
            }
            CountDownLatch mute = new CountDownLatch(1);
            try (AudioOutput output = AudioOutput.open(warning -> {
                System.out.println(warning);
                mute.countDown();
            })) {
                int refills = 0;
                while (refills < 60 && !mute.await(5, TimeUnit.MILLISECONDS)) {
                    if (output.bufferedMs() < DriftControl.MAX_TARGET_MS / 2) {
                        output.accept(samples, FRAMES);
                        refills += output.bufferedMs() > 0 ? 1 : 0;
                    }
                }
                while (output.underruns() == 0 && !mute.await(5, TimeUnit.MILLISECONDS)) {
                    if (output.bufferedMs() == 0) {
                        output.accept(samples, FRAMES);
                    }
                }
                System.out.println(output.underruns() > 0 ? "ran dry" : "ended");
            }
        }
    }

    private String play(String driver) throws IOException, InterruptedException {
        Path config = Files.write(
                folder.resolve("openal.conf"),
                List.of("channels = stereo", "sample-type = int16", "dither = false", "[wave]", "file = out.wav"));
        Path log = folder.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Player.class.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("ALSOFT_DRIVERS", driver);
        builder.environment().put("ALSOFT_CONF", config.toString());
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(log);
    }

    @Test
    void theDevicePlaysWhatItIsGivenAndAnUnderrunIsCounted() throws IOException, InterruptedException {
        assertThat(play("wave")).contains("ran dry");
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out.wav")));
        short[] samples = new short[file.capacity() / Short.BYTES];
        file.order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(samples);
        Signal left = Signal.of(samples, 0, Mixer.RATE);
        Signal right = Signal.of(samples, 1, Mixer.RATE);
        // The first millisecond holds the file's header.
        assertThat(left.between(0.001, left.seconds()).peak()).isBetween(0.49, 0.6);
        assertThat(left.pitch(HZ / 2, 2 * HZ)).isCloseTo(HZ, within(HZ / 50));
        assertThat(right.between(0.001, right.seconds()).peak()).isLessThan(0.001);
    }

    @Test
    void withoutADeviceItWarnsAndGoesOn() throws IOException, InterruptedException {
        assertThat(play("none")).containsOnlyOnce("playing without sound").contains("ended");
    }
}
