package org.jet86.frontend.audio;

import java.nio.ByteBuffer;
import org.jet86.devices.sound.Mixer;

/** Keeps a voice's queue at the level that {@link DriftControl} wants, and counts the gaps. One thread uses it. */
final class Feeder {
    private static final double MS_PER_FRAME = 1000.0 / Mixer.RATE;

    private final Voice voice;
    private final DriftControl drift = new DriftControl();
    private double fillMs;
    private boolean playing;
    private boolean dropping;
    private boolean breakExpected;
    private boolean starved;
    private long underruns;

    Feeder(Voice voice) {
        this.voice = voice;
    }

    /** How often the sound has gone on after a gap that nobody meant. Its start and its end are no such gaps. */
    long underruns() {
        return underruns;
    }

    double fillMs() {
        return fillMs;
    }

    boolean isPlaying() {
        return playing;
    }

    /** Says that the blocks have stopped on purpose. What waits is played out, and the next ones start afresh. */
    void expectBreak() {
        breakExpected = true;
        starved = false;
        if (!playing && fillMs > 0) {
            play();
        }
    }

    /** Begins a round: looks at what the voice has left. */
    void measure() {
        if (playing && voice.hasRunDry()) {
            playing = false;
            starved = !breakExpected;
            voice.rewind();
        }
        fillMs = voice.waitingFrames() * MS_PER_FRAME;
    }

    void take(ByteBuffer block) {
        if (starved) {
            starved = false;
            underruns++;
            drift.underran();
        }
        if (breakExpected && playing) {
            playing = false;
            voice.hold();
        }
        breakExpected = false;
        // Once it drops, it drops down to the target: one cut is heard less than many.
        dropping = dropping ? fillMs >= drift.targetMs() : drift.isOverfull(fillMs);
        if (!dropping) {
            voice.queue(block);
            fillMs += Voice.BLOCK_FRAMES * MS_PER_FRAME;
        }
    }

    /** Ends a round, which came so long after the one before. */
    void steer(double elapsedMs) {
        if (playing && !breakExpected) {
            voice.setSpeed(drift.speed(fillMs, elapsedMs));
        } else if (!playing && fillMs >= drift.targetMs()) {
            play();
        }
    }

    private void play() {
        playing = true;
        voice.play();
    }
}
