package org.jet86.jit;

import org.jet86.core.engine.Block;
import org.jet86.core.time.Clock;

/** Remembers where code keeps being overwritten, so that little work is spent on what takes its place. */
final class Churn {
    /** A region that is overwritten sooner than this was not worth compiling. */
    private static final int PAYBACK_INSTRUCTIONS = 20_000_000;

    /** Code that runs this soon after it has replaced other code is likely to be replaced in turn. */
    private static final int FRESH_INSTRUCTIONS = 10_000;

    private static final int MAX_BACKOFF = 12;
    private static final int SLOT_SHIFT = 8;
    private static final int SLOTS = 1 << 12;

    private final Clock clock;

    // By a hash of where code lies.
    private final byte[] backoff = new byte[SLOTS];
    private final long[] freshUntil = new long[SLOTS];

    Churn(Clock clock) {
        this.clock = clock;
    }

    void overwritten(Block block) {
        freshUntil[slot(block)] = clock.instructions() + FRESH_INSTRUCTIONS;
    }

    /** A block was overwritten that had been compiled when the CPU had run the given number of instructions. */
    void lostRegion(Block block, long compiledAt) {
        boolean paidOff = clock.instructions() - compiledAt > PAYBACK_INSTRUCTIONS;
        int slot = slot(block);
        backoff[slot] = (byte) Math.max(0, Math.min(backoff[slot] + (paidOff ? -1 : 1), MAX_BACKOFF));
    }

    boolean isFresh(Block block) {
        return clock.instructions() < freshUntil[slot(block)];
    }

    /** How many times to double the runs that earn a block its compiling. */
    int backoff(Block block) {
        return backoff[slot(block)];
    }

    private static int slot(Block block) {
        return block.offset >> SLOT_SHIFT & SLOTS - 1;
    }
}
