package org.jet86.core.decode;

/**
 * Where control goes after an instruction. All but {@link #NEXT} end a basic block.
 *
 * <p>Interrupts are only taken at poll points, which depend on guest code alone: after a kind that always polls, and
 * after any instruction that leaves EIP below its own end. Every loop holds one.
 */
public enum Flow {
    NEXT(false),
    /** A conditional jump to a fixed target. */
    BRANCH(false),
    JUMP(false),
    CALL(false),
    /** A repeated string instruction, which runs a chunk and stays on itself until it is done. */
    REPEAT(false),
    /** Goes on to the next instruction, but may change the mode or need the exact time. */
    BARRIER(false),
    INDIRECT_JUMP(true),
    INDIRECT_CALL(true),
    RETURN(true),
    /** May go anywhere, or change anything: far transfers, port accesses and system instructions. */
    ANYWHERE(true);

    private final boolean alwaysPolls;

    Flow(boolean alwaysPolls) {
        this.alwaysPolls = alwaysPolls;
    }

    /** Whether there is a poll point, given where the instruction went and where its last byte is. */
    public boolean pollsAt(int newEip, int lastEip) {
        return alwaysPolls || Integer.compareUnsigned(newEip, lastEip) <= 0;
    }
}
