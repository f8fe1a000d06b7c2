package org.jet86.devices.board;

import org.jet86.core.bus.InterruptLine;
import org.jet86.core.bus.PortDevice;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.core.time.Timer;

/**
 * The Intel 8254 interval timer: three counters clocked at 105/88 MHz. Counter 0 interrupts, counter 1 paces memory
 * refresh, and counter 2 feeds the speaker. Nothing ticks: a counter catches up when it is looked at, and the only
 * deadline is the next rise of counter 0.
 */
public final class Pit8254 implements PortDevice, Stateful {
    static final int REFRESH = 1;
    static final int SPEAKER = 2;

    // 21 ticks take exactly 17,600 ns.
    private static final long RATIO_TICKS = 21;
    private static final long RATIO_NS = 17_600;

    private static final int CONTROL_PORT = 3;
    private static final int SELECT_SHIFT = 6;
    private static final int SELECT_READ_BACK = 3;
    private static final int ACCESS_BITS = 0x30;
    private static final int READ_BACK_NO_COUNT = 0x20;
    private static final int READ_BACK_NO_STATUS = 0x10;
    private static final int REFRESH_CONTROL = 0x54;
    private static final int REFRESH_TICKS = 18;

    private final Clock clock;
    private final InterruptLine irq;
    private final boolean hasReadBack;
    private final Timer nextRise;
    private final PitCounter[] counters = {new PitCounter(), new PitCounter(), new PitCounter()};

    /** @param hasReadBack false for the 8253, which ignores that command */
    public Pit8254(Clock clock, InterruptLine irq, boolean hasReadBack) {
        this.hasReadBack = hasReadBack;
        this.clock = clock;
        this.irq = irq;
        nextRise = clock.newTimer(this::interrupt);
        // The state at power-on is undefined, and ROMs written for emulators take refresh for granted.
        counters[REFRESH].writeControl(REFRESH_CONTROL);
        counters[REFRESH].write(REFRESH_TICKS);
    }

    /** The time of a clock pulse. */
    static long nsAt(long tick) {
        return (tick * RATIO_NS + RATIO_TICKS - 1) / RATIO_TICKS;
    }

    /** How many times counter 1 has asked for a refresh. */
    public long refreshPulses() {
        return counter(REFRESH).rises();
    }

    /** A counter, brought up to the present. */
    PitCounter counter(int index) {
        counters[index].advanceTo(presentTick());
        return counters[index];
    }

    private long presentTick() {
        return clock.nowNs() * RATIO_TICKS / RATIO_NS;
    }

    @Override
    public int read(int port) {
        int index = port & CONTROL_PORT;
        return index == CONTROL_PORT ? FLOATING : counter(index).read();
    }

    @Override
    public void write(int port, int value) {
        boolean isControl = (port & CONTROL_PORT) == CONTROL_PORT;
        int index = isControl ? value >> SELECT_SHIFT : port & CONTROL_PORT;
        if (index == SELECT_READ_BACK) {
            if (hasReadBack) {
                readBack(value);
            }
            return;
        }
        PitCounter counter = counter(index);
        if (isControl && (value & ACCESS_BITS) == 0) {
            counter.latchCount();
            return;
        }
        boolean wasHigh = counter.output();
        if (isControl) {
            counter.writeControl(value);
        } else {
            counter.write(value);
        }
        if (index == 0) {
            if (counter.output() != wasHigh) {
                irq.lower();
                irq.set(counter.output());
            }
            scheduleRise();
        }
    }

    private void readBack(int command) {
        for (int index = 0; index < counters.length; index++) {
            if ((command & 2 << index) != 0) {
                if ((command & READ_BACK_NO_COUNT) == 0) {
                    counter(index).latchCount();
                }
                if ((command & READ_BACK_NO_STATUS) == 0) {
                    counter(index).latchStatus();
                }
            }
        }
    }

    /** The fall is only reported with the rise after it, so a tick is not lost while a long firmware call runs. */
    private void interrupt() {
        irq.lower();
        irq.raise();
        scheduleRise();
    }

    private void scheduleRise() {
        long tick = counter(0).nextRise();
        nextRise.scheduleAt(tick == PitCounter.NEVER ? Clock.NEVER : nsAt(tick));
    }

    /** Counters are saved as of now, so that a state does not depend on when the sound was last rendered. */
    @Override
    public void exchange(StateStream state) {
        for (int index = 0; index < counters.length; index++) {
            state.part("counter" + index, state.isLoading() ? counters[index] : counter(index));
            counters[index].requireAt(state, presentTick());
        }
        state.part("nextRise", nextRise);
    }
}
