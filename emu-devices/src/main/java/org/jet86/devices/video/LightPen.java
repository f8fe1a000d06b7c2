package org.jet86.devices.video;

import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.core.time.Timer;
import org.jet86.devices.input.Mouse;
import org.jet86.devices.input.MouseSensor;

/**
 * A light pen in the hand that holds the mouse. The left button presses it to the glass, which closes its switch; it
 * then fires each time the beam passes its tip. A cross on the picture shows where it points.
 */
public final class LightPen implements Stateful {
    /** What the pen is plugged into. */
    public interface Socket {
        /** The beam has lit the tip, on this line and dot of the picture. */
        void strobe(int line, int dot);
    }

    // The picture's size in counts of the mouse, whatever the mode.
    private static final int WIDTH = 640;
    private static final int HEIGHT = 400;

    private static final int ARM_DOTS = 6;
    private static final int ARM_LINES = 3;
    private static final int INVERT = 0xFF_FFFF;

    private final Raster raster;
    private final Socket socket;
    private final MouseSensor hand;
    private final Timer timer;
    private int across = WIDTH / 2;
    private int down = HEIGHT / 2;
    private boolean pressed;

    public LightPen(Clock clock, Mouse mouse, Raster raster, Socket socket) {
        this.raster = raster;
        this.socket = socket;
        this.hand = mouse.newSensor(this::handMoved);
        this.timer = clock.newTimer(this::beamPassed);
    }

    public boolean isPressed() {
        return pressed;
    }

    /** Draws the part of the cross that lies on a line of the picture. */
    void mark(int line, int[] pixels, int at, int width) {
        int distance = Math.abs(line - line());
        int reach = distance == 0 ? ARM_DOTS : distance <= ARM_LINES ? 0 : -1;
        for (int x = Math.max(0, dot() - reach); x <= Math.min(dot() + reach, width - 1); x++) {
            pixels[at + x] ^= INVERT;
        }
    }

    private int line() {
        return down * raster.beam().timing().visibleLines() / HEIGHT;
    }

    private int dot() {
        return across * raster.beam().timing().visibleDots() / WIDTH;
    }

    private void handMoved() {
        raster.beforeBeamChange();
        across = Math.max(0, Math.min(across + hand.takeRight(Short.MAX_VALUE), WIDTH - 1));
        down = Math.max(0, Math.min(down + hand.takeDown(Short.MAX_VALUE), HEIGHT - 1));
        pressed = (hand.takeButtons() & Mouse.LEFT) != 0;
        if (!pressed) {
            timer.cancel();
        } else if (!timer.isPending()) {
            awaitBeam();
        }
    }

    private void beamPassed() {
        raster.beam().sync();
        if (raster.beam().timing().frameNs() >= Raster.MIN_FRAME_NS) {
            socket.strobe(line(), dot());
        }
        awaitBeam();
    }

    private void awaitBeam() {
        Beam beam = raster.beam();
        if (beam.timing().frameNs() < Raster.MIN_FRAME_NS) {
            timer.scheduleIn(Raster.MIN_FRAME_NS);
        } else {
            timer.scheduleAt(beam.nextNsAt(line())
                    + dot() * Clock.NS_PER_SECOND / beam.timing().dotHz());
        }
    }

    @Override
    public void exchange(StateStream state) {
        state.part("hand", hand);
        state.part("timer", timer);
        across = state.int32("across", across, 0, WIDTH - 1);
        down = state.int32("down", down, 0, HEIGHT - 1);
        pressed = state.flag("pressed", pressed);
    }
}
