package org.jet86.jit.runtime;

import org.jet86.core.engine.Block;
import org.jet86.core.engine.CompiledCode;
import org.jet86.core.engine.CpuLoop;
import org.jet86.core.engine.Outcome;
import org.jspecify.annotations.Nullable;

/** A call in compiled code, and the compiled code that it last went to. */
public final class Link {
    final int returnEip;

    /** The outcome of a call that has pushed its return address and got no further. */
    final int pending;

    @Nullable
    CompiledCode code;

    private int entry;
    private int eip;
    private int csBase;

    public Link(int returnEip, boolean polls) {
        this.returnEip = returnEip;
        pending = polls ? Outcome.POLL : Outcome.CONTINUE;
    }

    /**
     * Runs the callee if it is the one last seen. All calls share this one call site, whose mixed profile keeps HotSpot
     * from betting on a class that is soon replaced; each inlined copy still gets an inline cache of its own.
     */
    public int call(int targetBase, int targetEip, long fuel, int depth) {
        CompiledCode callee = code;
        // One branch for all of these: each is zero if the call can go ahead.
        int doubts = targetEip ^ eip | targetBase ^ csBase | (int) (fuel >> 63) | depth & -CpuLoop.MAX_DEPTH;
        if (doubts != 0 || callee == null) {
            return Outcome.REFUSED;
        }
        return callee.run(entry, depth + 1);
    }

    void aim(@Nullable Block block) {
        code = block == null ? null : block.compiled;
        if (block != null) {
            entry = block.entry;
            eip = block.eip;
            csBase = block.csBase;
        }
    }
}
