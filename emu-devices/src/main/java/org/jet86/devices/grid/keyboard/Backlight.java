package org.jet86.devices.grid.keyboard;

import org.jet86.core.bus.InterruptLine;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.core.time.Timer;

/** The 8042's switch for the panel's light, which goes out after some minutes without a keystroke. */
final class Backlight implements Stateful {
    private static final int OFF = 0;
    private static final int ALWAYS_ON = 0xFF;
    private static final long MINUTE_NS = 60 * Clock.NS_PER_SECOND;

    private final InterruptLine lamp;
    private final Timer idle;
    private int minutes = ALWAYS_ON;

    Backlight(Clock clock, InterruptLine lamp) {
        this.lamp = lamp;
        idle = clock.newTimer(lamp::lower);
    }

    void reset() {
        setMinutes(ALWAYS_ON);
    }

    void setMinutes(int minutes) {
        this.minutes = minutes;
        restart();
    }

    void restart() {
        if (minutes == OFF || minutes == ALWAYS_ON) {
            idle.cancel();
        } else {
            idle.scheduleIn(minutes * MINUTE_NS);
        }
        lamp.set(isOn());
    }

    boolean isOn() {
        return minutes == ALWAYS_ON || idle.isPending();
    }

    @Override
    public void exchange(StateStream state) {
        minutes = state.int32("minutes", minutes, OFF, ALWAYS_ON);
        state.part("idle", idle);
    }
}
