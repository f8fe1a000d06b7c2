package org.jet86.frontend.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import org.jet86.devices.sound.Mixer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A guest, the audio thread and a device, on a made-up clock of whole milliseconds. */
class FeederTest {
    private static final int FRAMES_PER_MS = Mixer.RATE / 1000;
    private static final int POLL_MS = 5;
    private static final int MIX_MS = 10;

    private final Device device = new Device();
    private final Feeder feeder = new Feeder(device);
    private final ByteBuffer block = ByteBuffer.allocate(Voice.BLOCK_BYTES);
    private int nowMs;
    private int owedMs;
    private int madeFrames;

    @ParameterizedTest
    @CsvSource({"false, true", "true, false", "false, false"})
    void threadsThatWaitSixtyMillisecondsLeaveNoGap(boolean guestRuns, boolean feederRuns) {
        for (int phase = 0; phase < MIX_MS; phase++) {
            pass(3001, true, true);
            pass(60, guestRuns, feederRuns);
        }
        pass(1000, true, true);
        assertThat(device.timesDry).isZero();
        assertThat(feeder.underruns()).isZero();
    }

    @Test
    void aLongerWaitIsCountedOnceAndMoreIsKeptAfterIt() {
        pass(1000, true, true);
        assertThat(feeder.fillMs()).isBetween(70.0, 90.0);
        pass(100, false, true);
        pass(1000, true, true);
        assertThat(feeder.underruns()).isEqualTo(1);
        assertThat(feeder.fillMs()).isGreaterThan(95);
    }

    @Test
    void theStartAndTheEndAreNoUnderruns() {
        pass(500, false, true);
        owedMs = 0;
        pass(1000, true, true);
        pass(500, false, true);
        assertThat(device.timesDry).isEqualTo(1);
        assertThat(feeder.underruns()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"10", "70", "500"})
    void aPauseIsNoUnderrunAndLeavesTheQueueFull(int pauseMs) {
        pass(1000, true, true);
        pass(POLL_MS, false, true);
        feeder.expectBreak();
        pass(pauseMs, false, true);
        owedMs = 0;
        pass(200, true, true);
        assertThat(feeder.underruns()).isZero();
        assertThat(feeder.isPlaying()).isTrue();
        assertThat(feeder.fillMs()).isBetween(70.0, 90.0);
    }

    /** A guest that is behind runs at twice the speed. */
    private void pass(int ms, boolean guestRuns, boolean feederRuns) {
        for (int end = nowMs + ms; nowMs < end; nowMs++) {
            int ranMs = Math.min(++owedMs, guestRuns ? 2 : 0);
            owedMs -= ranMs;
            madeFrames += ranMs * FRAMES_PER_MS;
            if (feederRuns && nowMs % POLL_MS == 0) {
                feeder.measure();
                for (; madeFrames >= Voice.BLOCK_FRAMES; madeFrames -= Voice.BLOCK_FRAMES) {
                    feeder.take(block);
                }
                feeder.steer(POLL_MS);
            }
            if (nowMs % MIX_MS == 3) {
                device.mix();
            }
        }
    }

    private static final class Device implements Voice {
        int timesDry;
        private double frames;
        private double speed = 1;
        private boolean playing;
        private boolean dry;

        void mix() {
            frames -= playing ? speed * MIX_MS * FRAMES_PER_MS : 0;
            if (playing && frames <= 0) {
                frames = 0;
                playing = false;
                dry = true;
                timesDry++;
            }
        }

        @Override
        public int waitingFrames() {
            return (int) frames;
        }

        @Override
        public void queue(ByteBuffer block) {
            frames += BLOCK_FRAMES;
        }

        @Override
        public void play() {
            playing = true;
        }

        @Override
        public void hold() {
            playing = false;
        }

        @Override
        public boolean hasRunDry() {
            return dry;
        }

        @Override
        public void rewind() {
            dry = false;
        }

        @Override
        public void rest() {}

        @Override
        public void setSpeed(double speed) {
            this.speed = speed;
        }
    }
}
