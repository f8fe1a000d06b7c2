package org.jet86.devices.board;

import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * One counter of the 8254. It is brought up to date in a few jumps, from one event to the next; an event is a clock
 * pulse that does more than decrement.
 */
final class PitCounter implements Stateful {
    static final long NEVER = Long.MAX_VALUE;

    private static final int BCD = 0x01;
    private static final int LOW_BYTE = 0x10;
    private static final int HIGH_BYTE = 0x20;
    private static final int BOTH_BYTES = LOW_BYTE | HIGH_BYTE;
    private static final int CONTROL_BITS = 0x3F;
    private static final int STATUS_NULL_COUNT = 0x40;
    private static final int STATUS_OUTPUT = 0x80;
    private static final int NO_LATCH = -1;
    private static final long MAX_LAG_TICKS = 1 << 20;

    private static final Mode[] MODES_BY_FIELD = {
        Mode.TERMINAL_COUNT, Mode.ONE_SHOT, Mode.RATE, Mode.SQUARE_WAVE,
        Mode.SOFTWARE_STROBE, Mode.HARDWARE_STROBE, Mode.RATE, Mode.SQUARE_WAVE
    };

    private enum Mode {
        TERMINAL_COUNT,
        ONE_SHOT,
        RATE,
        SQUARE_WAVE,
        SOFTWARE_STROBE,
        HARDWARE_STROBE;

        boolean isPeriodic() {
            return this == RATE || this == SQUARE_WAVE;
        }

        /** Whether only a rising gate starts the count; the gate's level then means nothing. */
        boolean isTriggered() {
            return this == ONE_SHOT || this == HARDWARE_STROBE;
        }

        boolean isStrobe() {
            return this == SOFTWARE_STROBE || this == HARDWARE_STROBE;
        }
    }

    private @Nullable EdgeListener listener;
    private Mode mode = Mode.SQUARE_WAVE;
    private int control = BOTH_BYTES | Mode.SQUARE_WAVE.ordinal() << 1;
    private long tick;

    /** The count register, in binary, with zero stored as the modulus. It is 0 until a count is written. */
    private int initial;

    private int count;
    private boolean gate = true;
    private boolean output = true;
    private boolean loadsNext;
    private boolean running;
    private boolean beforeTerminalCount;
    private boolean oddHalfWave;
    private boolean nullCount;
    private long rises;
    private int writtenLow;
    private boolean writesHighNext;
    private boolean readsHighNext;
    private int latchedCount = NO_LATCH;
    private int latchedStatus = NO_LATCH;

    void setListener(@Nullable EdgeListener listener) {
        this.listener = listener;
    }

    boolean output() {
        return output;
    }

    long rises() {
        return rises;
    }

    void advanceTo(long target) {
        while (tick < target) {
            if (target - tick > initial && listener == null && isRepeating()) {
                skipWholePeriods(target);
                if (tick == target) {
                    return;
                }
            }
            long toEvent = ticksToEvent();
            if (toEvent > target - tick) {
                decrement(target - tick);
                tick = target;
            } else {
                tick += toEvent;
                decrement(toEvent);
                runEvent();
            }
        }
    }

    /** The tick at which the output next rises if nothing is written, or {@link #NEVER}. */
    long nextRise() {
        long toEvent = ticksToEvent();
        if (toEvent == NEVER) {
            return NEVER;
        }
        long event = tick + toEvent;
        if (!output && (!loadsNext || mode.isStrobe())) {
            return event;
        }
        if (!isEnabled() || loadsNext && mode == Mode.RATE && initial == 1) {
            return NEVER;
        }
        if (loadsNext) {
            return event + (mode.isStrobe() ? initial + 1 : period());
        }
        return event + (mode == Mode.SQUARE_WAVE ? period() / 2 : 1);
    }

    void writeControl(int value) {
        control = value & CONTROL_BITS;
        mode = decodeMode();
        initial = 0;
        running = false;
        loadsNext = false;
        nullCount = true;
        writesHighNext = false;
        readsHighNext = false;
        latchedCount = NO_LATCH;
        latchedStatus = NO_LATCH;
        setOutput(mode != Mode.TERMINAL_COUNT);
    }

    void write(int value) {
        if (mode == Mode.TERMINAL_COUNT) {
            running = false;
            loadsNext = false;
            setOutput(false);
        }
        int access = control & BOTH_BYTES;
        if (access != BOTH_BYTES) {
            setInitial(access == LOW_BYTE ? value : value << Byte.SIZE);
        } else if (writesHighNext) {
            writesHighNext = false;
            setInitial(writtenLow | value << Byte.SIZE);
        } else {
            writesHighNext = true;
            writtenLow = value;
        }
    }

    int read() {
        if (latchedStatus != NO_LATCH) {
            int status = latchedStatus;
            latchedStatus = NO_LATCH;
            return status;
        }
        int value = latchedCount == NO_LATCH ? visibleCount() : latchedCount;
        int access = control & BOTH_BYTES;
        boolean high = access == HIGH_BYTE || readsHighNext;
        readsHighNext = access == BOTH_BYTES && !readsHighNext;
        if (!readsHighNext) {
            latchedCount = NO_LATCH;
        }
        return high ? value >> Byte.SIZE : value & 0xFF;
    }

    void latchCount() {
        if (latchedCount == NO_LATCH) {
            latchedCount = visibleCount();
        }
    }

    void latchStatus() {
        if (latchedStatus == NO_LATCH) {
            latchedStatus = control | (output ? STATUS_OUTPUT : 0) | (nullCount ? STATUS_NULL_COUNT : 0);
        }
    }

    void setGate(boolean high) {
        if (high && !gate && initial != 0 && (mode.isPeriodic() || mode.isTriggered())) {
            loadsNext = true;
        }
        gate = high;
        if (!high && mode.isPeriodic()) {
            setOutput(true);
        }
    }

    private void setInitial(int written) {
        int value = isBcd() ? Bcd.decode(written >> Byte.SIZE) * 100 + Bcd.decode(written & 0xFF) : written;
        boolean stalled = mode == Mode.RATE && count == 1 && output;
        initial = value == 0 ? modulus() : value;
        nullCount = true;
        loadsNext |= mode.isPeriodic() ? !running || stalled : !mode.isTriggered();
    }

    private long ticksToEvent() {
        if (loadsNext || mode.isStrobe() && !output) {
            return 1;
        }
        if (!running || !isEnabled()) {
            return NEVER;
        }
        return switch (mode) {
            // A count of 1 is illegal here, and makes no pulses.
            case RATE -> !output ? 1 : count > 1 ? count - 1 : NEVER;
            case SQUARE_WAVE -> count / 2 + (oddHalfWave ? 1 : 0);
            default -> beforeTerminalCount ? count : NEVER;
        };
    }

    private void decrement(long ticks) {
        if (!running || !isEnabled()) {
            return;
        }
        if (mode == Mode.SQUARE_WAVE) {
            count -= 2 * (int) ticks;
        } else if (mode == Mode.RATE) {
            count = (int) Math.max(1, count - ticks);
        } else {
            count = ticks <= count ? count - (int) ticks : Math.floorMod(count - ticks, modulus());
        }
    }

    private void runEvent() {
        if (loadsNext) {
            loadsNext = false;
            setOutput(mode != Mode.TERMINAL_COUNT && mode != Mode.ONE_SHOT);
            load();
            return;
        }
        setOutput(!output);
        beforeTerminalCount = mode.isPeriodic();
        if (mode == Mode.SQUARE_WAVE || mode == Mode.RATE && output) {
            load();
        }
    }

    private void load() {
        count = mode == Mode.SQUARE_WAVE ? period() & ~1 : initial;
        oddHalfWave = output && (initial & 1) != 0;
        running = true;
        beforeTerminalCount = true;
        nullCount = false;
    }

    private boolean isRepeating() {
        return mode.isPeriodic() && running && gate && !nullCount && !loadsNext && (initial > 1 || mode != Mode.RATE);
    }

    private void skipWholePeriods(long target) {
        long periods = (target - tick) / period();
        tick += periods * period();
        rises += periods;
    }

    /** A square wave counts by twos, so a count of 1 loads as zero and goes all the way round. */
    private int period() {
        return mode == Mode.SQUARE_WAVE && initial == 1 ? modulus() + 1 : initial;
    }

    private void setOutput(boolean high) {
        if (output != high) {
            output = high;
            rises += high ? 1 : 0;
            if (listener != null) {
                listener.edge(Pit8254.nsAt(tick), high);
            }
        }
    }

    private int visibleCount() {
        return isBcd() ? Bcd.encode(count / 100 % 100) << Byte.SIZE | Bcd.encode(count % 100) : count & 0xFFFF;
    }

    private boolean isEnabled() {
        return gate || mode.isTriggered();
    }

    private boolean isBcd() {
        return (control & BCD) != 0;
    }

    private int modulus() {
        return isBcd() ? 10_000 : 0x10000;
    }

    private Mode decodeMode() {
        return MODES_BY_FIELD[control >> 1 & 7];
    }

    /** Saves the counter as it stands: the caller first brings it up to date. */
    @Override
    public void exchange(StateStream state) {
        control = state.int32("control", control);
        mode = decodeMode();
        tick = state.int64("tick", tick, 0, Clock.MAX_NS / 800);
        initial = state.int32("initial", initial, 0, 0x10000);
        count = state.int32("count", count, 0, 0x10001);
        gate = state.flag("gate", gate);
        output = state.flag("output", output);
        loadsNext = state.flag("loadsNext", loadsNext);
        running = state.flag("running", running);
        beforeTerminalCount = state.flag("beforeTerminalCount", beforeTerminalCount);
        oddHalfWave = state.flag("oddHalfWave", oddHalfWave);
        nullCount = state.flag("nullCount", nullCount);
        rises = state.int64("rises", rises, 0, Clock.MAX_NS);
        writtenLow = state.int32("writtenLow", writtenLow, 0, 0xFF);
        writesHighNext = state.flag("writesHighNext", writesHighNext);
        readsHighNext = state.flag("readsHighNext", readsHighNext);
        latchedCount = state.int32("latchedCount", latchedCount);
        latchedStatus = state.int32("latchedStatus", latchedStatus);
        state.require(initial > 0 || !running && !loadsNext, "it runs without a count");
        boolean spent = mode == Mode.SQUARE_WAVE
                ? count < 2 && !oddHalfWave
                : mode != Mode.RATE && count == 0 && beforeTerminalCount;
        state.require(!running || !spent, "its count has run out, and nothing has come of it");
    }

    /** A counter is brought up to date before it is saved. One far behind would take hours to catch up. */
    void requireAt(StateStream state, long present) {
        state.require(Math.abs(tick - present) < MAX_LAG_TICKS, "a counter's tick does not agree with the clock");
    }
}
