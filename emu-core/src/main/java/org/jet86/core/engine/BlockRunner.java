package org.jet86.core.engine;

import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Fault;
import org.jet86.core.cpu.Flags;
import org.jet86.core.cpu.Mmu;
import org.jet86.core.decode.Instruction;
import org.jet86.core.decode.Op;
import org.jet86.core.exec.Interpreter;
import org.jet86.core.exec.StepRunner;
import org.jet86.core.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * Interprets blocks, or the rest of one that compiled code has begun. A block is charged to the clock as a whole when
 * it starts, and refunded for what it does not run. The methods return an {@link Outcome}.
 */
public final class BlockRunner {
    // Samples grow rarer, up to a prime gap that no loop is likely to keep step with.
    private static final int SAMPLE_SPACING = 5;
    private static final int MAX_SAMPLE_GAP = 401;

    private final Cpu cpu;
    private final Mmu mmu;
    private final Clock clock;
    private final Interpreter interpreter;
    private final StepRunner steps;
    private final CodeCache cache;
    private final Pins pins;
    private long instructions;

    /** The block that was last interpreted to its end, if the next one is yet to be found. */
    @Nullable
    Block finished;

    @Nullable
    Probe probe;

    /** The probe has already seen the instruction at CS:EIP. */
    private boolean probed;

    BlockRunner(Cpu cpu, Mmu mmu, Clock clock, Interpreter interpreter, CodeCache cache, Pins pins) {
        this.cpu = cpu;
        this.mmu = mmu;
        this.clock = clock;
        this.interpreter = interpreter;
        steps = new StepRunner(cpu, mmu, clock);
        this.cache = cache;
        this.pins = pins;
    }

    /** How many instructions ran outside compiled code. */
    public long instructions() {
        return instructions;
    }

    /** Whether compiled code must be passed over, so that the probe sees the next instruction. */
    public boolean isStepping() {
        return probe != null && (probed || probe.isStepping());
    }

    int run(Block block) {
        clock.fuel += block.charge;
        if (block.runs != block.sampleAt) {
            return runFrom(block, 0);
        }
        block.sampleAt += Math.min(block.runs * (SAMPLE_SPACING - 1), MAX_SAMPLE_GAP);
        return runSampled(block, 0);
    }

    /** Runs a block that has been charged, from the instruction with a given number on, and then any routine ones. */
    public int runFrom(Block block, int start) {
        if (probe != null) {
            return runSampled(block, start);
        }
        Block running = block;
        int next = start;
        instructions -= start;
        while (true) {
            int count = Clock.instructionsIn(running.charge);
            running.facts &= cpu.facts;
            mmu.reached = 0;
            cpu.eip = running.nextEip;
            if (StepRunner.hasStep(running.steps, next)) {
                next = steps.run(running.steps, next);
            }
            if (next < count) {
                Instruction insn = running.instructions[next++];
                try {
                    interpreter.execute(insn);
                } catch (Fault fault) {
                    instructions += next;
                    return abandon(insn, fault);
                }
            }
            running.reached |= mmu.reached;
            if (next < count && running.guarded) {
                continue;
            }
            instructions += next;
            // A block that has rewritten itself has no links.
            Block linked = cpu.eip == running.nextEip ? running.following : running.target;
            if (linked == null || !running.chains || !isRoutine(linked)) {
                return finish(running, next);
            }
            running = linked;
            running.runs++;
            clock.fuel += running.charge;
            next = 0;
        }
    }

    /** Whether a block is the next, and all that the CPU loop would do is to count it and have it interpreted. */
    private boolean isRoutine(Block block) {
        return block.stamp == cpu.stamp
                && block.eip == cpu.eip
                && block.csBase == cpu.cs.base
                && block.compiled == null
                && block.runs - block.hotAt < 0
                && block.runs + 1 != block.sampleAt
                && clock.fuel >= 0;
    }

    /** As {@link #runFrom}, but slowly: it notes what each instruction reaches, and asks the probe before each. */
    public int runSampled(Block block, int start) {
        int next = start;
        do {
            Instruction insn = block.instructions[next++];
            cpu.eip = insn.eip;
            if (askProbe()) {
                // The block may be stale now, so the instruction is fetched afresh.
                probed = true;
                clock.fuel -= insn.laterCharge + Clock.charge(insn.cycles, 1);
                clock.endSlice();
                return Outcome.CONTINUE;
            }
            block.facts &= cpu.facts;
            block.sampleSegments(cpu.segments);
            mmu.reached = 0;
            mmu.startSampling(insn.footprints);
            try {
                runOne(block, insn);
            } catch (Fault fault) {
                mmu.stopSampling();
                return abandon(insn, fault);
            }
            insn.footprints = mmu.stopSampling();
            block.reached |= mmu.reached;
        } while (next < block.instructions.length && block.guarded);
        if (isStepping()) {
            // A compiled caller would go on at once.
            clock.endSlice();
        }
        return finish(block, next);
    }

    private boolean askProbe() {
        boolean asked = probed;
        probed = false;
        return !asked && probe != null && probe.beforeInstruction();
    }

    /** Runs one instruction of a block that has been charged, or throws a {@link Fault}. */
    public void runOne(Block block, Instruction insn) {
        instructions++;
        cpu.eip = block.nextEip;
        interpreter.execute(insn);
    }

    /** Goes on with a block that has been charged, and has run up to and including an instruction. */
    public int runAfter(Block block, Instruction done) {
        int next = done.number + 1;
        return done != block.last && block.guarded ? runFrom(block, next) : finish(block, next);
    }

    /** Ends a block at an instruction that has faulted. */
    public int abandon(Instruction insn, Fault fault) {
        clock.fuel -= insn.laterCharge;
        if (!fault.keepsEip()) {
            cpu.eip = insn.eip;
        }
        pins.deliver(fault);
        return Outcome.POLL;
    }

    /** Takes how many of the block's instructions have run. */
    private int finish(Block block, int count) {
        if (count != Clock.instructionsIn(block.charge)) {
            Instruction done = block.instructions[count - 1];
            // The block has rewritten itself. The refund must not undo an end of the slice.
            clock.fuel -= done.laterCharge;
            clock.endSlice();
            cpu.eip = done.nextEip;
            return Outcome.CONTINUE;
        }
        finished = block;
        if (block.endsInSti && isInterruptWaiting()) {
            step(false);
            clock.endSlice();
            return Outcome.POLL;
        }
        return block.flow.pollsAt(cpu.eip, block.lastEip()) ? Outcome.POLL : Outcome.CONTINUE;
    }

    private boolean isInterruptWaiting() {
        if (clock.fuel < 0) {
            clock.runDue();
        }
        return cpu.interruptRequested;
    }

    /** Runs one instruction with the debugging aids in force, and one more if it casts a shadow. */
    void step(boolean stiCastsShadow) {
        if (stepOnce(true, stiCastsShadow)) {
            stepOnce(false, false);
        }
        if (cpu.needsService()) {
            clock.endSlice();
        }
    }

    /** Returns whether the instruction held off traps and interrupts. */
    private boolean stepOnce(boolean mayShadow, boolean stiCastsShadow) {
        askProbe();
        int breakpoints = cpu.has(Flags.RF) ? 0 : cpu.debug.executeHits(cpu.cs.base + cpu.eip);
        if (breakpoints != 0) {
            pins.debugTrap(breakpoints);
            return false;
        }
        boolean singleStep = cpu.has(Flags.TF);
        boolean masked = !cpu.has(Flags.IF);
        int eip = cpu.eip;
        Instruction insn;
        try {
            insn = cache.current().first;
            clock.fuel += Clock.charge(insn.cycles, 1);
            instructions++;
            cpu.eip = insn.nextEip;
            cpu.systemFlags &= ~Flags.RF;
            interpreter.execute(insn);
        } catch (Fault fault) {
            cpu.eip = fault.keepsEip() ? cpu.eip : eip;
            cpu.debug.takeTrap();
            cpu.modeChanged();
            pins.deliver(fault);
            return false;
        }
        if (mayShadow && insn.castsShadow(!cpu.model.has286())) {
            return true;
        }
        pins.trapAfterStep(singleStep && !entersHandler(insn));
        return stiCastsShadow && masked && insn.op == Op.STI && !singleStep;
    }

    /** From the 286 on, a software interrupt clears TF before the trap is due. */
    private boolean entersHandler(Instruction insn) {
        return cpu.model.has286()
                && !cpu.has(Flags.TF)
                && (insn.op == Op.INT || insn.op == Op.INT3 || insn.op == Op.INTO);
    }
}
