package org.jet86.jit.plan;

import java.util.HashSet;
import java.util.Set;
import org.jet86.core.decode.Instruction;
import org.jet86.core.engine.Block;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a routine is small and plain enough to be copied into its callers. It makes no real calls, and any
 * loop is so brief that the call would cost as much.
 */
final class Inlining {
    private static final int MAX_INSTRUCTIONS = 48;
    private static final int MAX_LOOPING_INSTRUCTIONS = 24;
    private static final int MAX_TURNS = 16;

    private final Blocks blocks;
    private final Set<Block> counted = new HashSet<>();
    private final Set<Block> path = new HashSet<>();
    private int instructions;
    private long returns;
    private boolean calls;

    /** How often the busiest loop has turned, over all the calls. */
    private long turns;

    private Inlining(Blocks blocks) {
        this.blocks = blocks;
    }

    static boolean suits(Blocks blocks, Block entry) {
        Inlining inlining = new Inlining(blocks);
        return inlining.visit(entry) && inlining.returns > 0 && (inlining.turns == 0 || inlining.isBriefLeaf());
    }

    private boolean isBriefLeaf() {
        return !calls && instructions <= MAX_LOOPING_INSTRUCTIONS && turns <= MAX_TURNS * returns;
    }

    /** A path that has not run is no obstacle: it leaves the region. */
    private boolean visit(@Nullable Block block) {
        if (block == null) {
            return true;
        }
        if (path.contains(block)) {
            turns = Math.max(turns, block.runs);
        }
        if (!counted.add(block)) {
            return true;
        }
        instructions += block.instructions.length;
        path.add(block);
        boolean suits = instructions <= MAX_INSTRUCTIONS && visitSuccessors(block);
        path.remove(block);
        return suits;
    }

    private boolean visitSuccessors(Block block) {
        Instruction last = block.last;
        return switch (last.flow) {
            case NEXT, BARRIER -> visit(blocks.at(block, last.nextEip));
            case JUMP -> visit(blocks.at(block, last.target));
            case BRANCH -> visit(blocks.at(block, last.target)) && visit(blocks.at(block, last.nextEip));
            case CALL -> {
                calls = true;
                Block callee = blocks.at(block, last.target);
                yield callee != null && visit(callee) && visit(blocks.at(block, last.nextEip));
            }
            case RETURN -> {
                returns += block.runs;
                yield true;
            }
            default -> false;
        };
    }
}
