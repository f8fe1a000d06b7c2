package org.jet86.core.engine;

import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Facts;
import org.jet86.core.cpu.Fault;
import org.jet86.core.decode.Flow;
import org.jet86.core.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * Runs block after block, compiled or interpreted, and sees to the outside world at poll points.
 *
 * <p>Compiled code makes a guest call a host call. When the callee does not come straight back, the caller runs a
 * nested loop until it does. The host's stack is only a guess at the guest's: any loop can be left at any time.
 */
public final class CpuLoop {
    /** Deeper nesting unwinds the host's stack instead. It is a power of two. */
    public static final int MAX_DEPTH = 256;

    private final Cpu cpu;
    private final Clock clock;
    private final CodeCache cache;
    private final BlockRunner runner;
    private final Pins pins;
    private @Nullable Accelerator accelerator;
    private @Nullable CompiledCode sliceEnder;
    private boolean stopped;
    private boolean unwinding;

    CpuLoop(Cpu cpu, Clock clock, CodeCache cache, BlockRunner runner, Pins pins) {
        this.cpu = cpu;
        this.clock = clock;
        this.cache = cache;
        this.runner = runner;
        this.pins = pins;
    }

    void setAccelerator(Accelerator accelerator) {
        this.accelerator = accelerator;
    }

    /** Runs from a poll point until a stop is requested. */
    void run() {
        stopped = false;
        clock.endSlice();
        while (!stopped && poll()) {
            runSlice();
        }
    }

    /** A method of its own, so that HotSpot compiles it without on-stack replacement. */
    private void runSlice() {
        int outcome;
        do {
            unwinding = false;
            outcome = runToPoll(0);
        } while (!stopped && (outcome != Outcome.POLL || clock.fuel >= 0));
    }

    /**
     * Goes on after a call from compiled code has had the given outcome.
     *
     * @param returnLinear the address that the call pushed
     * @param stackFloor the callee is done once ESP is above this
     * @return true if control has come back there, and has been polled; false if the caller is to return {@link
     *     Outcome#CONTINUE}
     */
    public boolean runToReturn(int firstOutcome, int returnLinear, int stackFloor, int depth) {
        int outcome = firstOutcome;
        unwinding |= depth >= MAX_DEPTH;
        while (true) {
            if (outcome == Outcome.POLL) {
                if (!poll()) {
                    return false;
                }
                if ((short) (cpu.regs[Cpu.ESP] - stackFloor) > 0) {
                    boolean returned = cpu.cs.base + cpu.eip == returnLinear && !runner.isStepping();
                    runner.finished = null;
                    return returned;
                }
            }
            if (unwinding) {
                return false;
            }
            outcome = runToPoll(depth);
        }
    }

    /** Notes the code in which a slice has ended. That samples where the time goes, at no cost to the code. */
    public void returnedFrom(@Nullable CompiledCode code) {
        if (clock.fuel < 0) {
            sliceEnder = code;
        }
    }

    private boolean poll() {
        if (clock.fuel >= 0) {
            return true;
        }
        if (accelerator != null) {
            accelerator.sliceEnded(sliceEnder);
            sliceEnder = null;
        }
        runner.finished = null;
        stopped = !pins.service();
        unwinding |= stopped;
        return !stopped;
    }

    /** Returns early, with {@link Outcome#CONTINUE}, if the host's stack is being unwound. */
    private int runToPoll(int depth) {
        int outcome;
        do {
            outcome = runNext(depth);
        } while (outcome != Outcome.POLL && !unwinding);
        return outcome;
    }

    private int runNext(int depth) {
        Block from = runner.finished;
        runner.finished = null;
        if ((cpu.facts & Facts.UNWATCHED) == 0) {
            runner.step(true);
            return Outcome.POLL;
        }
        Block block;
        try {
            block = from == null ? cache.current() : follow(from);
        } catch (Fault fault) {
            pins.deliver(fault);
            return Outcome.POLL;
        }
        if (runner.isStepping()) {
            return runner.run(block);
        }
        CompiledCode compiled = block.compiled;
        int outcome = compiled == null ? Outcome.REFUSED : compiled.run(block.entry, depth);
        if (outcome != Outcome.REFUSED) {
            returnedFrom(compiled);
            return outcome;
        }
        if (block.runs++ - block.hotAt >= 0) {
            reportHot(block);
        }
        return block.compiled == compiled ? runner.run(block) : Outcome.CONTINUE;
    }

    private void reportHot(Block block) {
        if (accelerator != null && block.guarded) {
            accelerator.hot(block);
        } else {
            block.hotAt = block.runs + Integer.MAX_VALUE;
        }
    }

    /** Finds the block after another through its links, and keeps them and the profile up to date. */
    private Block follow(Block from) {
        boolean jumped = cpu.eip != from.nextEip;
        Block linked = jumped ? from.target : from.following;
        return linked != null && cache.isCurrent(linked) ? linked : link(from, cache.current(), jumped);
    }

    private static Block link(Block from, Block to, boolean jumped) {
        if (!from.guarded || !to.guarded) {
            return to;
        }
        Flow flow = from.flow;
        if (!jumped) {
            from.following = to;
        } else {
            from.target = to;
            if (flow == Flow.INDIRECT_JUMP || flow == Flow.INDIRECT_CALL) {
                from.addTarget(to);
            }
            if (flow == Flow.INDIRECT_JUMP && to.runs == 0) {
                to.jumpedFrom = from;
            }
        }
        return to;
    }
}
