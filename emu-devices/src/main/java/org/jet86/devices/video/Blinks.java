package org.jet86.devices.video;

import java.util.Arrays;

/** What each step of its blinking does to a picture of unchanged text, kept so that the text is not drawn again. */
final class Blinks {
    /** Then the step is drawn afresh, so that no change to the picture can stay unseen for good. */
    private static final int MAX_USES = 15;

    /** The rows that change on the way into one phase. */
    private static final class Step {
        int[] pixels = {};
        int start;
        int length;
        int fromPhase;
        int usesLeft;
    }

    private final Step[] steps = {new Step(), new Step(), new Step(), new Step()};

    /** Numbers the states of the cursor's blink and of the text's. */
    static int phaseOf(Beam beam) {
        return (beam.blinkPhase(Beam.CURSOR_BLINK_FRAMES) ? 1 : 0) | (beam.blinkPhase(Beam.BLINK_FRAMES) ? 2 : 0);
    }

    void forget() {
        for (Step step : steps) {
            step.usesLeft = 0;
        }
    }

    void keep(int fromPhase, Frame before, int phase, Frame after) {
        int width = after.width();
        if (before.width() != width || before.height() != after.height()) {
            forget();
            return;
        }
        int start = 0;
        int end = width * after.height();
        while (start < end && areAlike(before, after, start)) {
            start += width;
        }
        while (start < end && areAlike(before, after, end - width)) {
            end -= width;
        }
        Step step = steps[phase];
        step.start = start;
        step.length = end - start;
        step.fromPhase = fromPhase;
        step.usesLeft = MAX_USES;
        if (step.pixels.length < step.length) {
            step.pixels = new int[step.length];
        }
        System.arraycopy(after.pixels(), start, step.pixels, 0, step.length);
    }

    /** Makes {@code after} from {@code before}, and returns whether it knew how. */
    boolean repeat(int fromPhase, Frame before, int phase, Frame after) {
        Step step = steps[phase];
        if (step.usesLeft == 0 || step.fromPhase != fromPhase) {
            return false;
        }
        step.usesLeft--;
        after.copyFrom(before);
        System.arraycopy(step.pixels, 0, after.pixels(), step.start, step.length);
        return true;
    }

    private static boolean areAlike(Frame one, Frame other, int rowStart) {
        int rowEnd = rowStart + one.width();
        return Arrays.equals(one.pixels(), rowStart, rowEnd, other.pixels(), rowStart, rowEnd);
    }
}
