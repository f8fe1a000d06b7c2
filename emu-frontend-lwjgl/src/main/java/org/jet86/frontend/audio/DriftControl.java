package org.jet86.frontend.audio;

/**
 * Decides how much sound to keep waiting, and how fast to play it. The sound device's crystal is not the one that paces
 * the guest, so the fill drifts; playing up to 0.5% faster or slower, too little to hear, holds it at the target. The
 * target starts low, grows with each underrun or near miss, and comes down again slowly.
 */
final class DriftControl {
    /** Enough for a thread that the host leaves waiting for 60 ms, since sound comes and goes in blocks. */
    static final double MIN_TARGET_MS = 80;

    static final double MAX_TARGET_MS = 200;

    private static final double GROWTH = 1.25;
    private static final double NEAR_MISS_MS = 30;
    private static final double SHRINK_MS_PER_MS = 0.0005;
    private static final double SMOOTHING_MS = 500;
    private static final double CORRECTION_PER_MS = 0.0003;
    private static final double MAX_CORRECTION = 0.005;
    private static final double EXCESS_MS = 100;

    private double targetMs = MIN_TARGET_MS;
    private double averageMs = MIN_TARGET_MS;
    private boolean low;

    double targetMs() {
        return targetMs;
    }

    /** Whether so much waits, as in fast-forward, that more must be dropped. */
    boolean isOverfull(double fillMs) {
        return fillMs > targetMs + EXCESS_MS;
    }

    void underran() {
        grow();
        averageMs = targetMs;
    }

    /** Takes a reading of the fill, and returns the speed to play at. */
    double speed(double fillMs, double elapsedMs) {
        if (!low && fillMs < NEAR_MISS_MS) {
            grow();
        }
        low = fillMs < (low ? MIN_TARGET_MS : NEAR_MISS_MS);
        targetMs = Math.max(MIN_TARGET_MS, targetMs - elapsedMs * SHRINK_MS_PER_MS);
        averageMs += (fillMs - averageMs) * Math.min(1, elapsedMs / SMOOTHING_MS);
        double correction = (averageMs - targetMs) * CORRECTION_PER_MS;
        return 1 + Math.max(-MAX_CORRECTION, Math.min(correction, MAX_CORRECTION));
    }

    private void grow() {
        targetMs = Math.min(targetMs * GROWTH, MAX_TARGET_MS);
    }
}
