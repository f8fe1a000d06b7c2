package org.jet86.devices.board;

import org.jet86.core.bus.PortDevice;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.core.time.Timer;

/** An 8253 on an adapter, whose counters 1 and 2 are time-outs. Counter 0 can be the clock of counter 2. */
public final class CardTimer implements PortDevice, Stateful {
    private static final int CONTROL_PORT = 3;
    private static final int SELECT_SHIFT = 6;
    private static final int ACCESS_BITS = 0x30;
    private static final int SHORTEST_PERIOD = 2;

    private final Clock clock;
    private final long hz;
    private final boolean chained;
    private final Runnable listener;
    private final Timer nextRise;
    private final PitCounter[] counters = {new PitCounter(), new PitCounter(), new PitCounter()};
    private final long[] reportedRises = new long[counters.length];

    /** The listener runs when counter 1 or 2 may have risen. */
    public CardTimer(Clock clock, long hz, boolean chained, Runnable listener) {
        this.clock = clock;
        this.hz = hz;
        this.chained = chained;
        this.listener = listener;
        nextRise = clock.newTimer(this::wake);
    }

    public boolean output(int index) {
        return counter(index).output();
    }

    /** Whether the output has risen since this was last asked. A fall is only noticed by the rise after it. */
    public boolean takeRise(int index) {
        long before = reportedRises[index];
        reportedRises[index] = counter(index).rises();
        return reportedRises[index] != before;
    }

    public void setGate(int index, boolean high) {
        counter(index).setGate(high);
        schedule();
    }

    @Override
    public int read(int port) {
        int index = port & CONTROL_PORT;
        return index == CONTROL_PORT ? FLOATING : counter(index).read();
    }

    @Override
    public void write(int port, int value) {
        int index = port & CONTROL_PORT;
        int selected = value >> SELECT_SHIFT;
        if (index != CONTROL_PORT) {
            counter(index).write(value);
        } else if (selected == CONTROL_PORT) {
            // Read-back came with the 8254.
            return;
        } else if ((value & ACCESS_BITS) == 0) {
            counter(selected).latchCount();
        } else {
            counter(selected).writeControl(value);
        }
        schedule();
    }

    private long presentTick() {
        long ns = clock.nowNs();
        return ns / Clock.NS_PER_SECOND * hz + ns % Clock.NS_PER_SECOND * hz / Clock.NS_PER_SECOND;
    }

    private PitCounter counter(int index) {
        long tick = presentTick();
        counters[0].advanceTo(tick);
        counters[1].advanceTo(tick);
        counters[2].advanceTo(chained ? counters[0].rises() : tick);
        return counters[index];
    }

    private void wake() {
        schedule();
        listener.run();
    }

    private void schedule() {
        long second = counter(2).nextRise();
        if (chained && second != PitCounter.NEVER) {
            // The earliest that so many pulses could have come. Waking too soon only means working it out again.
            long pulse = counters[0].nextRise();
            second = pulse == PitCounter.NEVER ? pulse : pulse + (second - counters[0].rises() - 1) * SHORTEST_PERIOD;
        }
        long tick = Math.min(counters[1].nextRise(), second);
        if (tick == PitCounter.NEVER) {
            nextRise.cancel();
        } else {
            long ns = tick / hz * Clock.NS_PER_SECOND + (tick % hz * Clock.NS_PER_SECOND + hz - 1) / hz;
            nextRise.scheduleAt(Math.max(ns, clock.nowNs() + 1));
        }
    }

    @Override
    public void exchange(StateStream state) {
        for (int index = 0; index < counters.length; index++) {
            state.part("counter" + index, state.isLoading() ? counters[index] : counter(index));
            counters[index].requireAt(state, chained && index == 2 ? counters[0].rises() : presentTick());
        }
        state.longs("reportedRises", reportedRises);
        state.part("nextRise", nextRise);
    }
}
