package org.jet86.devices.video;

import java.util.Arrays;
import java.util.List;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.core.time.Timer;
import org.jspecify.annotations.Nullable;

/**
 * A monitor: it has an adapter's {@link Picture} draw the lines that the {@link Beam} has passed. It catches up before
 * each change to a register that shows, and by a timer some thirty times a frame, for changes to memory. Unwatched, it
 * draws nothing and its timer is idle. Text that has not changed is not drawn again, so an idle prompt costs little.
 */
public final class Raster implements Display, Stateful {
    /** No monitor locks on to frames as short as this, so they are not drawn. */
    static final long MIN_FRAME_NS = 4_000_000;

    private static final int MAX_WIDTH = 2048;
    private static final int MAX_HEIGHT = 1536;
    private static final int LOW_HEIGHT = 288;
    private static final long CATCH_UP_NS = 500_000;

    /** A change of registers shows in the next frame, or through a latch in the one after. */
    private static final int FRAMES_TO_SETTLE = 2;

    private static final long FRESH_NS = 100_000_000;

    private final Clock clock;
    private final Picture picture;
    private final Beam beam;
    private final transient Timer timer;
    private final transient FrameExchange frames = new FrameExchange();
    private final transient Blinks blinks = new Blinks();
    private @Nullable LightPen pen;
    private transient @Nullable Overscan overscan;
    private transient @Nullable Stitcher stitcher;
    private transient int[] scratch = new int[0];
    private transient boolean watched;

    /** How many lines of picture the frame being drawn has, and on which of its own they start. */
    private transient int pictureLines;

    private transient int top;

    /** Whether the frame that the beam is in is still to be published. */
    private transient boolean drawing;

    /** The last frame published stands for the picture until this time. */
    private transient long freshUntilNs;

    private transient int linesDrawn;

    /** Whether the frame that the beam is in is being skipped, as text that has not changed. */
    private transient boolean resting;

    private transient int unsettledFrames;
    private transient int blinkPhase;

    public Raster(Clock clock, Picture picture) {
        this.clock = clock;
        this.picture = picture;
        beam = new Beam(clock, new Progress());
        timer = clock.newTimer(this::catchUp);
    }

    public Beam beam() {
        return beam;
    }

    /** Marks a pen's place on the picture. */
    public void show(LightPen shown) {
        pen = shown;
    }

    /** Makes each frame the whole face of the tube, and not the picture alone. */
    public void show(Overscan face) {
        overscan = face;
        scratch = new int[MAX_WIDTH];
    }

    /** Shows on this face any picture that is built from several frames of the CRT controller. */
    public void stitchOn(Overscan face) {
        stitcher = new Stitcher(picture, beam, face, MAX_WIDTH);
    }

    /** Comes before any change to the look of the picture that leaves the beam and its latches alone. */
    public void beforeChange() {
        if (watched) {
            beforeBeamChange();
        }
    }

    /** Comes before a change to the timing or the start address. */
    public void beforeBeamChange() {
        beam.sync();
        unsettledFrames = FRAMES_TO_SETTLE;
        if (resting) {
            resting = false;
            drawing = true;
            beam.sync();
        }
        if (watched && timer.deadlineNs() > clock.nowNs() + CATCH_UP_NS) {
            timer.scheduleIn(CATCH_UP_NS);
        }
    }

    @Override
    public List<String> textLines() {
        return picture.textLines();
    }

    @Override
    public Frame screenshot() {
        beam.sync();
        Frame frame = frames.lastPublished();
        if (clock.nowNs() >= freshUntilNs) {
            frame = new Frame();
            shape(frame);
            frame.stamp(0, clock.nowNs());
            picture.rewind(true);
            draw(frame, 0, pictureLines);
            linesDrawn = 0;
        }
        return frame.copy(frame.height() <= LOW_HEIGHT ? 2 : 1);
    }

    @Override
    public void redraw() {
        if (watched) {
            Frame frame = frames.back();
            shape(frame);
            picture.rewind(true);
            draw(frame, 0, frame.height());
            linesDrawn = 0;
            frames.publish(clock.nowNs());
        }
    }

    @Override
    public void setWatched(boolean watched) {
        if (watched != this.watched) {
            beam.sync();
            this.watched = watched;
            restart();
        }
    }

    @Override
    public FrameExchange frames() {
        return frames;
    }

    private void restart() {
        if (stitcher != null) {
            stitcher.stop();
        }
        drawing = watched;
        resting = false;
        unsettledFrames = FRAMES_TO_SETTLE;
        freshUntilNs = 0;
        linesDrawn = 0;
        if (watched) {
            timer.scheduleIn(CATCH_UP_NS);
        } else {
            timer.cancel();
        }
    }

    private void catchUp() {
        beam.sync();
        timer.scheduleAt(Math.max(clock.nowNs() + CATCH_UP_NS, drawing ? 0 : beam.nextNsAt(0)));
    }

    /** At the top of a frame: returns whether its lines need not be followed. If it has blinked, that is shown now. */
    private boolean showUnchangedText() {
        boolean same = picture.isUnchangedText() && unsettledFrames == 0;
        unsettledFrames = Math.max(0, unsettledFrames - 1);
        int phaseBefore = blinkPhase;
        blinkPhase = Blinks.phaseOf(beam);
        if (!same) {
            blinks.forget();
        } else if (blinkPhase != phaseBefore && beam.timing().frameNs() >= MIN_FRAME_NS) {
            Frame frame = frames.back();
            Frame before = frames.lastPublished();
            if (!blinks.repeat(phaseBefore, before, blinkPhase, frame)) {
                shape(frame);
                picture.rewind(false);
                draw(frame, 0, pictureLines);
                blinks.keep(phaseBefore, before, blinkPhase, frame);
            }
            frames.publish(clock.nowNs());
        }
        return same;
    }

    private void shape(Frame frame) {
        Timing timing = beam.timing();
        pictureLines = Math.max(1, Math.min(timing.visibleLines(), MAX_HEIGHT));
        if (overscan == null) {
            frame.reshape(pictureWidth(), pictureLines, timing.frameNs());
        } else {
            frame.reshape(overscan.width(), overscan.height(), timing.frameNs());
            top = timing.frameLines() - timing.retraceLine() - overscan.hiddenLines();
            fillRows(frame, 0, top, overscan.borderColour());
        }
    }

    private int pictureWidth() {
        return Math.max(1, Math.min(beam.timing().visibleDots(), MAX_WIDTH));
    }

    private void draw(Frame frame, int from, int to) {
        for (int line = from; line < to; line++) {
            if (overscan == null) {
                drawLine(line, frame.pixels(), line * frame.width(), frame.width());
            } else {
                drawInBorder(frame, line, overscan);
            }
        }
    }

    private void drawLine(int line, int[] pixels, int at, int width) {
        if (line < beam.timing().visibleLines()) {
            picture.drawLine(line, pixels, at, width);
        } else {
            Arrays.fill(pixels, at, at + width, Colours.BLACK);
        }
        if (pen != null) {
            pen.mark(line, pixels, at, width);
        }
    }

    private void drawInBorder(Frame frame, int line, Overscan face) {
        int row = top + line;
        drawLine(line, scratch, 0, pictureWidth());
        fillRows(frame, row, line == pictureLines - 1 ? frame.height() : row + 1, face.borderColour());
        frame.place(scratch, pictureWidth(), face.left(), row);
    }

    private static void fillRows(Frame frame, int from, int to, int colour) {
        int end = Math.max(0, Math.min(to, frame.height()));
        Arrays.fill(frame.pixels(), Math.max(0, Math.min(from, end)) * frame.width(), end * frame.width(), colour);
    }

    private void drawUpTo(int lines) {
        Frame frame = frames.back();
        if (linesDrawn == 0) {
            if (beam.timing().frameNs() < MIN_FRAME_NS) {
                drawing = false;
                return;
            }
            shape(frame);
            picture.rewind(false);
        }
        int end = Math.min(lines, pictureLines);
        draw(frame, linesDrawn, end);
        linesDrawn = end;
        if (end == pictureLines) {
            frames.publish(clock.nowNs());
            freshUntilNs = clock.nowNs() + FRESH_NS;
            drawing = false;
        }
    }

    /** Being watched is not guest state, so the timer is not saved. */
    @Override
    public void exchange(StateStream state) {
        beam.exchange(state);
        if (state.isLoading()) {
            restart();
        }
    }

    private final class Progress implements Beam.Listener {
        @Override
        public void linesPassed(int lines) {
            if (stitcher != null && stitcher.isActive()) {
                stitcher.drawUpTo(frames.back(), lines);
            } else if (drawing && lines > linesDrawn) {
                drawUpTo(lines);
            }
        }

        @Override
        public void retraceBegan() {
            picture.retraceBegan();
            if (watched && stitcher != null) {
                flyBack(stitcher, true);
            }
        }

        private void flyBack(Stitcher strips, boolean pulse) {
            if (strips.isActive()) {
                frames.publish(clock.nowNs());
                freshUntilNs = clock.nowNs() + FRESH_NS;
                unsettledFrames = FRAMES_TO_SETTLE;
                drawing = false;
                resting = false;
            }
            strips.flyBack(frames.back(), pulse);
        }

        @Override
        public void frameBegan() {
            linesPassed(MAX_HEIGHT);
            picture.frameBegan();
            if (watched && stitcher != null && stitcher.frameBegan()) {
                flyBack(stitcher, false);
            }
            resting = watched && (stitcher == null || !stitcher.isActive()) && showUnchangedText();
            drawing = watched && !resting;
            linesDrawn = 0;
            if (resting && freshUntilNs != 0) {
                freshUntilNs = clock.nowNs() + FRESH_NS;
            }
        }
    }
}
