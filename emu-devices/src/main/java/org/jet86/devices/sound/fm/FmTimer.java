package org.jet86.devices.sound.fm;

import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;

/** A counter that runs from a preset up to 256, sets a flag and starts again. No PC card wires it to an interrupt. */
final class FmTimer implements Stateful {
    private static final int OVERFLOW = 256;

    private final long tickNs;
    private int preset;
    private boolean masked;
    private boolean flag;
    private long overflowNs = Clock.NEVER;

    FmTimer(long tickNs) {
        this.tickNs = tickNs;
    }

    boolean flag(long nowNs) {
        catchUp(nowNs);
        return flag;
    }

    void clearFlag(long nowNs) {
        catchUp(nowNs);
        flag = false;
    }

    void setPreset(long nowNs, int preset) {
        catchUp(nowNs);
        this.preset = preset;
    }

    void control(long nowNs, boolean running, boolean masked) {
        catchUp(nowNs);
        this.masked = masked;
        flag &= !masked;
        if (!running) {
            overflowNs = Clock.NEVER;
        } else if (overflowNs == Clock.NEVER) {
            overflowNs = nowNs + periodNs();
        }
    }

    void reset() {
        preset = 0;
        masked = false;
        flag = false;
        overflowNs = Clock.NEVER;
    }

    private void catchUp(long nowNs) {
        if (nowNs >= overflowNs) {
            flag |= !masked;
            overflowNs += ((nowNs - overflowNs) / periodNs() + 1) * periodNs();
        }
    }

    private long periodNs() {
        return (OVERFLOW - preset) * tickNs;
    }

    @Override
    public void exchange(StateStream state) {
        preset = state.int32("preset", preset, 0, OVERFLOW - 1);
        masked = state.flag("masked", masked);
        flag = state.flag("flag", flag);
        overflowNs = state.int64("overflowNs", overflowNs, 0, Clock.NEVER);
    }
}
