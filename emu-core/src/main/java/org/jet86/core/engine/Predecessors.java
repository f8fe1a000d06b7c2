package org.jet86.core.engine;

import org.jet86.core.decode.Flow;
import org.jspecify.annotations.Nullable;

/** For each place in the code, the oldest block that leads there other than by a call. It is a hint, and may forget. */
final class Predecessors {
    private static final int SLOTS = 1 << 17;

    private final @Nullable Block[] slots = new Block[SLOTS];

    void add(Block block) {
        if (jumps(block)) {
            add(block, block.last.target);
        }
        if (block.last.comesBack()) {
            add(block, block.nextEip);
        }
    }

    /** It is older than the block, so following these always comes to an end. */
    @Nullable
    Block of(Block block) {
        Block known = slots[slot(block.offset)];
        return known != null && known.sequence < block.sequence && leads(known, block, block.eip) ? known : null;
    }

    private void add(Block block, int eip) {
        int slot = slot(block.offset + eip - block.eip);
        Block known = slots[slot];
        if (known == null || !leads(known, block, eip)) {
            slots[slot] = block;
        }
    }

    /** Whether a block is still good, and goes to an offset in the code segment of another. */
    private static boolean leads(Block block, Block other, int eip) {
        return block.guarded
                && block.csBase == other.csBase
                && block.mode == other.mode
                && (jumps(block) && block.last.target == eip || block.nextEip == eip && block.last.comesBack());
    }

    private static boolean jumps(Block block) {
        return block.flow == Flow.BRANCH || block.flow == Flow.JUMP;
    }

    private static int slot(int offset) {
        return offset & SLOTS - 1;
    }
}
