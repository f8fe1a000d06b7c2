package org.jet86.machine.session;

import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import org.agrona.DirectBuffer;
import org.jet86.core.event.EventRing;
import org.jet86.core.event.Inbox;
import org.jet86.core.time.Clock;

/** Ties guest time to the host's. Its timer thread posts how far the guest may go, and the CPU loop sleeps there. */
public final class Pacer {
    /** How many guest seconds pass in one of the host's. */
    public enum Rate {
        PAUSED(0),
        NORMAL(1),
        FAST_FORWARD(8);

        private final int factor;

        Rate(int factor) {
            this.factor = factor;
        }
    }

    private static final int ADVANCE = 1;
    private static final int RING_BYTES = 4096;
    private static final long TICK_NS = 2_000_000;

    /** Waking two threads is most of what an idle guest costs. */
    private static final long IDLE_TICK_NS = 10_000_000;

    /** For an idle guest that nothing has stirred for a while: a third of a VGA cursor's blink, which stays even. */
    private static final long DOZE_TICK_NS = 38_000_000;

    private static final long DOZE_AFTER_NS = 500_000_000;

    /** A guest is idle while it runs so few instructions in so long: a prompt is, and no game that moves is. */
    private static final int IDLE_INSTRUCTIONS = 5000;

    private static final long IDLE_WINDOW_NS = 100_000_000;

    /** How far past a tick's worth the guest may fall behind before the CPU gives way. */
    private static final long LATE_NS = 8_000_000;

    /** Time lost beyond this, as when the host slept, is given up: making it good would race the game. */
    private static final long MAX_BACKLOG_NS = 100_000_000;

    private final Clock clock;
    private final Inbox inbox;
    private final EventRing ring;
    private final Thread timer = new Thread(this::tick, "jet86-timer");
    private volatile Rate rate = Rate.NORMAL;
    private volatile long tickNs = TICK_NS;
    private volatile boolean closed;
    private LongConsumer stallObserver = ns -> {};
    private boolean held;
    private long grantedNs;
    private long originNs;
    private long lastAliveHostNs;
    private long windowStartNs;
    private long windowStartInstructions;
    private long stirredNs;
    private int ticksHeard;

    Pacer(Inbox inbox, Clock clock) {
        this.clock = clock;
        this.inbox = inbox;
        originNs = clock.nowNs();
        ring = inbox.open(RING_BYTES, this::advance);
        timer.setDaemon(true);
    }

    public Rate rate() {
        return rate;
    }

    /** From any thread. */
    public void setRate(Rate rate) {
        this.rate = rate;
        LockSupport.unpark(timer);
    }

    /** On the CPU loop: says that the user is hearing, seeing or doing something, which needs time in fine steps. */
    public void stir() {
        stirredNs = clock.nowNs();
        if (isDozing()) {
            setTick(IDLE_TICK_NS);
        }
    }

    /** Whether the guest is only waiting, unheard and untouched. */
    boolean isDozing() {
        return tickNs == DOZE_TICK_NS;
    }

    /** Handles the inbox's events. Any but the timer's own ends a doze, so that the guest answers at once. */
    void drainInbox() {
        ticksHeard = 0;
        if (inbox.drain() > ticksHeard) {
            stir();
        }
    }

    /** On the CPU loop: keeps the guest from running even the time that it is owed, as rewinding must. */
    public void hold(boolean hold) {
        held = hold;
        jumped();
    }

    boolean isHeld() {
        return held;
    }

    /** Reports, on the CPU loop, the host time from the end of each slice to the end of the next. */
    public void observeStalls(LongConsumer observer) {
        stallObserver = observer;
    }

    /** The guest time up to which the CPU may run. The timer starts at the first call, so start-up is no debt. */
    long allowedNs() {
        if (lastAliveHostNs == 0) {
            lastAliveHostNs = System.nanoTime();
            timer.start();
        }
        return originNs + grantedNs;
    }

    /** Guest time has leapt, and is neither owed nor owing. */
    void jumped() {
        originNs = clock.nowNs() - grantedNs;
        windowStartNs = clock.nowNs();
        stir();
    }

    void awaitTick() {
        if (ring.drain() == 0) {
            inbox.sleep(MAX_BACKLOG_NS);
        }
        if (rate == Rate.PAUSED || held || isDozing()) {
            lastAliveHostNs = System.nanoTime();
        }
    }

    void sliceEnded() {
        long hostNs = System.nanoTime();
        stallObserver.accept(hostNs - lastAliveHostNs);
        lastAliveHostNs = hostNs;
        boolean busy = clock.instructions() - windowStartInstructions > IDLE_INSTRUCTIONS;
        if (busy || clock.nowNs() - windowStartNs >= IDLE_WINDOW_NS) {
            if (busy || rate == Rate.FAST_FORWARD) {
                stirredNs = clock.nowNs();
                setTick(TICK_NS);
            } else {
                setTick(clock.nowNs() - stirredNs < DOZE_AFTER_NS ? IDLE_TICK_NS : DOZE_TICK_NS);
            }
            windowStartNs = clock.nowNs();
            windowStartInstructions = clock.instructions();
        }
    }

    Governor.Pressure pressure() {
        if (rate == Rate.FAST_FORWARD) {
            return Governor.Pressure.FAST_FORWARD;
        }
        return allowedNs() - clock.nowNs() > tickNs + LATE_NS ? Governor.Pressure.LATE : Governor.Pressure.ON_TIME;
    }

    private void setTick(long ns) {
        boolean sooner = ns < tickNs;
        tickNs = ns;
        if (sooner) {
            LockSupport.unpark(timer);
        }
    }

    private void advance(int type, DirectBuffer buffer, int offset, int length) {
        ticksHeard++;
        grantedNs = buffer.getLong(offset);
        boolean normal = buffer.getLong(offset + Long.BYTES) == Rate.NORMAL.factor;
        long backlogNs = normal ? MAX_BACKLOG_NS : Rate.FAST_FORWARD.factor * TICK_NS;
        originNs = Math.min(originNs, clock.nowNs() + backlogNs - grantedNs);
    }

    private void tick() {
        long lastHostNs = System.nanoTime();
        long guestNs = 0;
        while (!closed) {
            int factor = rate.factor;
            LockSupport.parkNanos(factor == 0 ? DOZE_TICK_NS : tickNs);
            long hostNs = System.nanoTime();
            guestNs += (hostNs - lastHostNs) * factor;
            lastHostNs = hostNs;
            ring.post(ADVANCE, guestNs, factor);
        }
    }

    void close() {
        closed = true;
        LockSupport.unpark(timer);
    }
}
