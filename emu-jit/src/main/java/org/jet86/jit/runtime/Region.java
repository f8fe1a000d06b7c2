package org.jet86.jit.runtime;

import java.util.List;
import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Fault;
import org.jet86.core.cpu.Mmu;
import org.jet86.core.decode.Flow;
import org.jet86.core.decode.Instruction;
import org.jet86.core.engine.Block;
import org.jet86.core.engine.CompiledCode;
import org.jet86.core.engine.Outcome;
import org.jet86.core.engine.Processor;
import org.jspecify.annotations.Nullable;

/**
 * The base of generated classes, with their slow paths. Generated code raises no fault and fills no TLB entry: before
 * an instruction that is anything but routine, it writes its registers back and lets the interpreter go on.
 */
public abstract class Region extends CompiledCode {
    /** Beside the values of {@link Outcome}: generated code is to go on. */
    public static final int STAY = -1;

    /**
     * A carry from this value up numbers an instruction whose flags are still to be worked out. The other two parts of
     * the flags then hold its operands. Only {@link #leave} meets such flags.
     */
    public static final int FIRST_DEFERRER = 2;

    /** Enough to pass C1's threshold. */
    private static final int WARM_UP_CALLS = 512;

    /** Hears of blocks that keep leaving compiled code because their profile has changed. */
    public interface Listener {
        /** The instruction is the one that has reached outside its window, if that is why. */
        void outgrown(Region region, Block block, @Nullable Instruction stray);
    }

    /** What a generated class is made with. */
    public record Parts(
            Processor processor, Listener listener, Premises premises, List<Exit> exits, List<Instruction> deferrers) {}

    /** The CPU's stamp when the premises were last found true. */
    protected long stamp;

    private final Cpu cpu;
    private final Mmu mmu;
    private final Processor.Engine engine;
    private final Listener listener;
    private final Premises premises;
    private final Exit[] exits;
    private final Instruction[] deferrers;
    private boolean retired;

    protected Region(Parts parts) {
        cpu = parts.processor().cpu();
        mmu = parts.processor().mmu();
        engine = parts.processor().engine();
        listener = parts.listener();
        premises = parts.premises();
        exits = parts.exits().toArray(new Exit[0]);
        deferrers = parts.deferrers().toArray(new Instruction[0]);
    }

    /**
     * Has HotSpot compile the region, by calling it with an entry that does nothing. Bare bytecode is ten times slower
     * than the interpreter, so this comes before the region is installed. Any thread may call it.
     */
    public final void warmUp() {
        for (int i = 0; i < WARM_UP_CALLS; i++) {
            run(-1, 0);
        }
    }

    /** Stops the region from being entered, and from going on if it is waiting for a call. */
    public final void retire() {
        retired = true;
        stamp = 0;
    }

    /** Whether the region may run. */
    protected final boolean isValid() {
        if (!premises.segmentsHold()) {
            return false;
        }
        if (stamp != cpu.stamp) {
            if (retired || !premises.areTrue(cpu, mmu)) {
                return false;
            }
            stamp = cpu.stamp;
        }
        return true;
    }

    /** Takes an exit, and returns the outcome. */
    protected final int leave(int exitNumber) {
        Exit exit = exits[exitNumber];
        Instruction flagSetter =
                cpu.carry >= FIRST_DEFERRER ? deferrers[cpu.carry - FIRST_DEFERRER] : exit.flagSetter();
        if (flagSetter != null) {
            engine.interpreter().replayFlags(flagSetter, cpu.aux, (int) cpu.result);
        }
        if (exit instanceof Exit.Jump jump) {
            cpu.eip = jump.eip();
            return jump.outcome();
        }
        if (exit instanceof Exit.Stray stray) {
            int outcome = engine.runner().runSampled(stray.block(), stray.instruction().number);
            listener.outgrown(this, stray.block(), stray.instruction());
            return outcome;
        }
        Exit.Handover handover = (Exit.Handover) exit;
        int outcome = engine.runner().runFrom(handover.block(), handover.instruction().number);
        if (handover.block().reached != handover.reached()) {
            listener.outgrown(this, handover.block(), null);
        }
        return outcome;
    }

    /** Interprets one instruction. Returns {@link #STAY}, or an outcome if the region cannot go on after it. */
    protected final int callOut(int exitNumber) {
        Exit.Handover exit = (Exit.Handover) exits[exitNumber];
        Instruction insn = exit.instruction();
        try {
            engine.runner().runOne(exit.block(), insn);
        } catch (Fault fault) {
            return engine.runner().abandon(insn, fault);
        }
        boolean onward = insn.flow != Flow.ANYWHERE || isAt(insn.nextEip) && engine.clock().fuel >= 0;
        return onward && isValid() && !engine.runner().isStepping()
                ? STAY
                : engine.runner().runAfter(exit.block(), insn);
    }

    /** Sees a call through when the callee has not simply returned. Returns whether the region can go on. */
    protected final boolean finishCall(int outcome, Link link, int stackFloor, int depth) {
        engine.loop().returnedFrom(outcome == Outcome.REFUSED ? this : link.code);
        if (outcome == Outcome.REFUSED) {
            link.aim(engine.cache().recent(cpu.cs.base, cpu.eip, cpu.mode));
        }
        int start = outcome == Outcome.REFUSED ? link.pending : outcome;
        return engine.loop().runToReturn(start, premises.csBase + link.returnEip, stackFloor, depth + 1)
                && isAt(link.returnEip)
                && isValid();
    }

    private boolean isAt(int eip) {
        return cpu.eip == eip && cpu.cs.base == premises.csBase;
    }
}
