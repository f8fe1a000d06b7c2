package org.jet86.devices.storage.mfm;

import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;

/** The arm that carries a drive's heads. It is a good deal quicker than a real one. */
final class Actuator implements Stateful {
    static final long REVOLUTION_NS = 16_666_667;

    /** A seventeenth of a revolution: the disk has no interleave. */
    static final long SECTOR_NS = 980_000;

    private static final long SETTLE_NS = 1_000_000;
    private static final long STEP_NS = 35_000;

    private final Clock clock;
    private int cylinder;
    private long settledNs;

    Actuator(Clock clock) {
        this.clock = clock;
    }

    /** Starts for a cylinder, and returns the time until the heads are at rest there. */
    long seek(int target) {
        if (target != cylinder) {
            settledNs = Math.max(settledNs, clock.nowNs()) + SETTLE_NS + Math.abs(target - cylinder) * STEP_NS;
            cylinder = target;
        }
        return Math.max(0, settledNs - clock.nowNs());
    }

    boolean isSeeking() {
        return clock.nowNs() < settledNs;
    }

    @Override
    public void exchange(StateStream state) {
        cylinder = state.int32("cylinder", cylinder, 0, 0xFFFF);
        settledNs = state.int64("settledNs", settledNs, 0, Clock.MAX_NS);
    }
}
