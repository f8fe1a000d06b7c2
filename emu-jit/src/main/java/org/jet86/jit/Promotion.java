package org.jet86.jit;

import org.jet86.jit.runtime.Region;

/** Sends a region to C2 once it has run for long enough to repay that. The cost of C2 grows with the region's size. */
final class Promotion implements Runnable {
    private static final int INSTRUCTIONS_PER_BYTE = 1500;

    /** A promotion that is put off is tried again after this fraction of the first wait. */
    private static final int RETRY_DIVISOR = 8;

    private final Region region;
    private final long price;
    private long instructions;
    private volatile boolean done;

    Promotion(Region region, int bytes) {
        this.region = region;
        price = (long) bytes * INSTRUCTIONS_PER_BYTE;
    }

    /** Credits the region with some instructions, and returns whether to {@link #run} this in the background. */
    boolean isEarnedBy(long more) {
        instructions += more;
        if (instructions < price || done) {
            return false;
        }
        instructions = price - price / RETRY_DIVISOR;
        return true;
    }

    @Override
    public void run() {
        done = done || HotSpot.INSTANCE == null || HotSpot.INSTANCE.promote(region);
    }
}
