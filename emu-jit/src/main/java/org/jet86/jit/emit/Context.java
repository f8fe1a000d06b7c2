package org.jet86.jit.emit;

import java.util.ArrayList;
import java.util.List;
import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Facts;
import org.jet86.core.cpu.Mode;
import org.jet86.core.decode.Instruction;
import org.jet86.core.engine.Outcome;
import org.jet86.core.engine.Processor;
import org.jet86.jit.plan.Node;
import org.jet86.jit.plan.Plan;
import org.jet86.jit.runtime.Exit;
import org.jet86.jit.runtime.Premises;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * What the emitters of one region share: the code, the instruction at hand, and the ways out. An instruction may bail
 * out at any point until it first changes a register, a flag or memory.
 */
final class Context {
    final Code code;
    final Constants constants = new Constants();
    final Processor processor;
    final Cpu cpu;
    final Plan plan;
    final Usage usage;
    final Registers registers;
    final Premises premises;
    final List<Exit> exits = new ArrayList<>();

    /** The instructions whose flags are deferred, by number. */
    final List<Instruction> deferrers = new ArrayList<>();

    Node node;
    Instruction insn;

    /** How many accesses the instruction has checked. */
    int places;

    /** Whether anything can read the flag locals as the instruction leaves them. */
    boolean flagsLive;

    /** Whether those locals are to hold its operands instead, for exits that do not know it. */
    boolean flagsDeferred;

    /** Whether anything can see its flags, in those locals or by working them out from its operands. */
    boolean flagsSeen;

    /** The instruction that last set the flags, if its operands are in the flag operand locals. */
    @Nullable
    Instruction flagSetter;

    /** Code for after the last node: an exit's number, and the shared code to take it to. */
    private record Stub(Label label, int exit, Label shared) {}

    private final List<Stub> stubs = new ArrayList<>();
    private final Label exitWithFlags = new Label();
    private final Label exitWithOperands = new Label();
    private final Label exitToPushed = new Label();
    private @Nullable Label bail;

    Context(Code code, Processor processor, Plan plan, Usage usage) {
        this.code = code;
        this.processor = processor;
        this.plan = plan;
        this.usage = usage;
        cpu = processor.cpu();
        registers = new Registers(code, constants, cpu, processor.engine().clock(), usage);
        premises = new Premises(plan.root());
        premises.require(Facts.UNWATCHED);
        node = plan.nodes().get(0);
        insn = node.block.first;
    }

    void begin(Instruction next) {
        insn = next;
        bail = null;
        places = 0;
    }

    boolean inMode(int modeBit) {
        return (plan.root().mode & modeBit) != 0;
    }

    int stackSize() {
        return inMode(Mode.STACK32) ? 4 : 2;
    }

    /** Whether a fact has always held, in which case the region now relies on it. */
    boolean assume(int fact) {
        boolean held = (plan.facts() & fact) == fact;
        if (held) {
            premises.require(fact);
        }
        return held;
    }

    /** Pushes an object that is the same for the life of the region. */
    Code constant(Object value) {
        return code.get(constants.of(value));
    }

    /** Where to go to let the interpreter run this instruction and the rest of its block. */
    Label bail() {
        if (bail == null) {
            bail = stub(new Exit.Handover(node.block, insn, node.reached, flagSetter));
        }
        return bail;
    }

    /** The same, for an access outside its window. */
    Label stray() {
        return stub(new Exit.Stray(node.block, insn, flagSetter));
    }

    /** The number by which the runtime knows the instruction at hand. */
    int newCallOut() {
        exits.add(new Exit.Handover(node.block, insn, node.reached, null));
        return exits.size() - 1;
    }

    /** Where to go to leave the region for a fixed address. */
    Label leaveFor(int eip, boolean polls) {
        return stub(new Exit.Jump(eip, polls ? Outcome.POLL : Outcome.CONTINUE, flagSetter));
    }

    /** Leaves at a poll point, for the address on the stack. */
    void leaveForPushed() {
        code.goTo(exitToPushed);
    }

    void charge(long charge) {
        code.loadLong(Local.FUEL).pushLong(charge).op(Opcodes.LADD).storeLong(Local.FUEL);
    }

    void jumpIfSliceEnded(Label target) {
        code.loadLong(Local.FUEL).pushLong(0).op(Opcodes.LCMP).jump(Opcodes.IFLT, target);
    }

    /** Puts the flag operands in the flag locals, with a carry that says whose they are. */
    void deferFlags(int carry) {
        code.load(Local.FLAG_LEFT).store(Local.AUX);
        code.load(Local.FLAG_RIGHT).op(Opcodes.I2L).storeLong(Local.RESULT);
        code.push(carry).store(Local.CARRY);
    }

    /** An exit that knows the flag setter does not use the flag locals, so HotSpot need not compute them for it. */
    void writeExits() {
        for (Stub stub : stubs) {
            code.mark(stub.label).push(stub.exit).goTo(stub.shared);
        }
        code.markWithInt(exitWithOperands);
        deferFlags(0);

        code.markWithInt(exitWithFlags).store(Local.VALUE);
        registers.spill();
        code.loadThis().load(Local.VALUE).call(Member.LEAVE).op(Opcodes.IRETURN);

        code.markWithInt(exitToPushed);
        constant(cpu).op(Opcodes.SWAP).put(Member.EIP);
        registers.spill();
        code.push(Outcome.POLL).op(Opcodes.IRETURN);
    }

    private Label stub(Exit exit) {
        Label label = new Label();
        if (!code.isMuted()) {
            stubs.add(new Stub(label, exits.size(), flagSetter == null ? exitWithFlags : exitWithOperands));
            exits.add(exit);
        }
        return label;
    }
}
