package org.jet86.machine.session;

import java.nio.file.Path;
import org.jet86.core.BadInputException;
import org.jet86.core.time.Clock;
import org.jet86.machine.chassis.Counters;
import org.jet86.machine.chassis.Settings;
import org.jet86.machine.chassis.Tempo;
import org.jet86.machine.saving.Keeper;
import org.jet86.machine.saving.Recorder;
import org.jet86.machine.saving.Replayer;
import org.jet86.machine.saving.Rewinder;
import org.jet86.machine.saving.SavedState;
import org.jet86.machine.saving.Source;
import org.jspecify.annotations.Nullable;

/** Saves, restores, rewinds, records and replays a session. Its methods are for the CPU loop, between slices. */
public final class Timeline {
    /** What the session must do about a change of state. */
    interface Host {
        Tempo tempo();

        /** The machine has another state, with a time and a clock rate of its own. */
        void jumped(Tempo tempo);
    }

    private final Host host;
    private final Keeper keeper;
    private final Settings settings;
    private final Counters counters;
    private @Nullable Rewinder rewinder;
    private @Nullable Recorder recorder;
    private @Nullable Replayer replayer;
    private boolean reportedFailure;

    Timeline(Host host, Keeper keeper, Settings settings, Counters counters) {
        this.host = host;
        this.keeper = keeper;
        this.settings = settings;
        this.counters = counters;
    }

    public SavedState capture() {
        return keeper.capture(host.tempo());
    }

    /** Loads a state of this machine. If it is refused, the machine is as it was. */
    public void restore(Path file) {
        refuseWhileReplaying();
        if (recorder != null) {
            recorder.suspend();
        }
        try {
            host.jumped(keeper.restore(file));
            if (rewinder != null) {
                rewinder.restart();
            }
        } finally {
            if (recorder != null) {
                recorder.resume();
            }
        }
    }

    RuntimeException explain(RuntimeException failure) {
        return keeper.explain(failure);
    }

    /** Starts to keep the recent past. */
    public void keepPast(long spanNs) {
        Rewinder made = new Rewinder(keeper, spanNs);
        rewinder = made;
        counters.add("rewind: seconds kept", () -> made.spanNs() / Clock.NS_PER_SECOND);
        counters.add("rewind: KB used", () -> made.bytes() >> 10);
        counters.add("rewind: ms spent", () -> made.busyHostNs() / 1_000_000);
        counters.add("rewind: longest pause in microseconds", () -> made.longestHostNs() / 1000);
    }

    /**
     * Goes back to the last state that was kept, and returns whether there was a past to go to. Call {@link
     * #endRewind} before the machine runs again.
     */
    public boolean stepBack() {
        refuseWhileReplaying();
        if (rewinder == null) {
            throw new BadInputException("Rewinding is off");
        }
        if (recorder != null) {
            recorder.suspend();
        }
        boolean moved = rewinder.stepBack();
        host.jumped(host.tempo());
        return moved;
    }

    public void endRewind() {
        if (recorder != null) {
            recorder.resume();
        }
    }

    /** Records from now until the machine is closed. */
    public void record(Path file) {
        recorder = new Recorder(keeper, host.tempo(), file);
    }

    /** Completes the recording, and returns the digest at which its replay ends; empty if there is none. */
    public String finishRecording() {
        Recorder running = recorder;
        recorder = null;
        return running == null ? "" : running.finish();
    }

    /** Whether a replay has yet to reach its end. */
    public boolean isReplaying() {
        return replayer != null && !replayer.isFinished();
    }

    /** The digest that a replay reached at its end; empty before then. */
    public String replayedDigest() {
        return replayer != null && replayer.isFinished() ? replayer.digest() : "";
    }

    /** Gives a machine that was just built from a source its state, and any inputs that follow. */
    void resume(Source source, Tempo tempo) {
        keeper.resume(source);
        host.jumped(tempo);
        if (source.isRecording()) {
            replayer = new Replayer(keeper, source, () -> host.jumped(host.tempo()));
        }
    }

    /** Does what a replay has due, and returns the time at which it next needs the CPU to stop. */
    public long catchUp() {
        return replayer == null ? Clock.NEVER : replayer.catchUp();
    }

    /** Comes before the parts hear of the slice's end, since they may have input of their own to send. */
    void stopped(long targetNs) {
        if (recorder != null) {
            recorder.stopped(targetNs);
        }
    }

    void sliceEnded(boolean dozing) {
        if (recorder != null) {
            recorder.follow();
            if (recorder.hasFailed() && !reportedFailure) {
                reportedFailure = true;
                settings.warnings.accept("the recording cannot be written, and will be lost");
            }
        }
        if (rewinder != null) {
            rewinder.follow(dozing);
        }
    }

    private void refuseWhileReplaying() {
        if (isReplaying()) {
            throw new BadInputException("a replay cannot go to another state before it has ended");
        }
    }
}
