package org.jet86.frontend.window;

import java.util.List;
import org.jet86.core.time.Clock;
import org.jet86.devices.video.Frame;
import org.jet86.devices.video.FrameExchange;
import org.jet86.frontend.controls.Menu;
import org.jet86.frontend.controls.Picture;
import org.jet86.machine.saving.Cover;
import org.jet86.machine.session.Pacer;
import org.jet86.machine.session.Session;
import org.jspecify.annotations.Nullable;

/** Shows each frame when it is due, and draws nothing while nothing changes. The CPU loop never waits for it. */
final class Presenter {
    /** Frames that come faster than any cursor blinks are animation. */
    private static final long ANIMATION_NS = 90_000_000;

    private final Window window;
    private final @Nullable PartialSwap partialSwap;
    private final FrameExchange frames;
    private final FrameSchedule schedule = new FrameSchedule();
    private final Renderer renderer = new Renderer();
    private final Texture screen = new Texture();
    private final Texture sheet = new Texture();
    private final Overlay overlay = new Overlay();

    /** What the frame that waits for its time has changed. */
    private Band held = Band.NONE;

    /** The CPU loop's own. */
    private long lastFrameGuestNs;

    private long dueNs;

    Presenter(Window window, Session session) {
        this.window = window;
        partialSwap = window.findPartialSwap();
        frames = session.monitor().watch();
        Clock clock = session.chassis().clock();
        Pacer pacer = session.pace();
        frames.setListener(() -> framePublished(clock.nowNs(), pacer));
        session.chassis().afterSlice(() -> schedule.sliceEnded(clock.nowNs(), System.nanoTime()));
        screen.update(new int[] {Frame.OPAQUE}, 1, 1);
    }

    /** How long the window's thread may sleep, if no new frame wakes it. */
    long idleNs(long atMostNs) {
        if (!held.isEmpty()) {
            return Math.min(atMostNs, dueNs - System.nanoTime());
        }
        return frames.hasNewFrame() ? 0 : atMostNs;
    }

    /** Returns whether it showed a new frame. */
    boolean present(Picture picture, String message, List<Menu.Row> menu, @Nullable Cover cover) {
        if (held.isEmpty() && frames.hasNewFrame()) {
            Frame frame = frames.latest();
            held = screen.update(frame.pixels(), frame.width(), frame.height());
            long nowNs = System.nanoTime();
            dueNs = nowNs + schedule.holdNs(frame.timeNs(), nowNs);
        }
        if (!held.isEmpty() && System.nanoTime() - dueNs < 0) {
            return false;
        }
        boolean overlayChanged = overlay.show(message, menu, cover);
        if (overlayChanged) {
            sheet.update(overlay.pixels(), Overlay.WIDTH, Overlay.HEIGHT);
        }
        boolean all = window.takeDamage() || overlayChanged;
        Band changed = held;
        held = Band.NONE;
        if (all || !changed.isEmpty()) {
            draw(picture, all || changed.isWhole() ? null : changed);
        }
        return !changed.isEmpty();
    }

    private void draw(Picture picture, @Nullable Band only) {
        Viewport viewport = window.viewport();
        Viewport part = only == null || partialSwap == null ? null : only.within(viewport);
        renderer.clip(part);
        renderer.draw(viewport, screen, picture, overlay.isBlank() ? null : sheet);
        if (part != null && partialSwap != null) {
            partialSwap.show(part);
        } else {
            window.swapBuffers();
        }
    }

    /** On the CPU loop. */
    private void framePublished(long guestNs, Pacer pacer) {
        if (guestNs - lastFrameGuestNs < ANIMATION_NS) {
            pacer.stir();
        }
        lastFrameGuestNs = guestNs;
        Window.wake();
    }
}
