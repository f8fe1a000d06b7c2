package org.jet86.core.time;

import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;

/**
 * A one-shot deadline in guest time. Its action runs on the CPU loop at the first poll point or port access at or after
 * the deadline, so a periodic device counts from its last deadline and not from "now".
 */
public final class Timer implements Stateful {
    private final Clock clock;
    private final Runnable action;
    private long deadlineNs = Clock.NEVER;

    Timer(Clock clock, Runnable action) {
        this.clock = clock;
        this.action = action;
    }

    /** Sets or moves the deadline. */
    public void scheduleAt(long ns) {
        deadlineNs = ns;
        clock.deadlineSet(ns);
    }

    public void scheduleIn(long ns) {
        scheduleAt(clock.nowNs() + ns);
    }

    public void cancel() {
        deadlineNs = Clock.NEVER;
    }

    public boolean isPending() {
        return deadlineNs != Clock.NEVER;
    }

    /** The pending deadline, or {@link Clock#NEVER}. */
    public long deadlineNs() {
        return deadlineNs;
    }

    void fire() {
        cancel();
        action.run();
    }

    @Override
    public void exchange(StateStream state) {
        scheduleAt(state.int64("deadlineNs", deadlineNs, -Clock.MAX_NS, Clock.NEVER));
        state.require(!isPending() || deadlineNs <= 2 * Clock.MAX_NS, "deadlineNs is too far away");
    }
}
