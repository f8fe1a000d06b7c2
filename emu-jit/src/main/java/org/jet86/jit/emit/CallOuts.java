package org.jet86.jit.emit;

import static org.jet86.jit.emit.Local.SPARE;
import static org.jet86.jit.emit.Local.VALUE;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.LXOR;

import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Mode;
import org.jet86.core.cpu.Segment;
import org.jet86.core.decode.Instruction;
import org.jet86.core.decode.Op;
import org.jet86.core.engine.Outcome;
import org.jet86.jit.plan.Windows;
import org.jet86.jit.runtime.Link;
import org.jet86.jit.runtime.Region;
import org.objectweb.asm.Label;

/** Calls that let other code work on the CPU's state: the interpreter, a device, or another region. */
final class CallOuts {
    private final Context context;
    private final Code code;
    private final Registers registers;
    private final Operands operands;
    private final Edges edges;

    CallOuts(Context context, Operands operands, Edges edges) {
        this.context = context;
        this.operands = operands;
        this.edges = edges;
        code = context.code;
        registers = context.registers;
    }

    /** Has the interpreter run the instruction, and goes on if the region still can. */
    void interpret() {
        Label stay = new Label();
        startInterpreting(stay);
        code.load(VALUE).op(IRETURN).mark(stay);
        registers.fill();
    }

    /** The same for an instruction that enters a handler or a far routine, which is then run until it comes back. */
    void interpretCall(Instruction insn) {
        Label stay = new Label();
        registers.readLoosely(Cpu.ESP, 2).op(IADD, -1).store(SPARE);
        startInterpreting(stay);
        finishCall(new Link(insn.nextEip, true), stay);
    }

    /** Runs the routine at CS and the address in VALUE, whose return address has been pushed. */
    void call(Instruction insn, boolean polls, boolean far) {
        if (context.node.following == null) {
            if (polls) {
                code.load(VALUE);
                context.leaveForPushed();
            } else {
                code.goTo(context.leaveFor(insn.target, false));
            }
            return;
        }
        Link link = new Link(insn.nextEip, polls);
        int csBase = context.plan.root().csBase;
        Label back = new Label();
        registers.spill();
        registers.readLoosely(Cpu.ESP, 2).store(SPARE);
        context.constant(context.cpu).load(VALUE).put(Member.EIP);
        context.constant(link);
        (far ? context.constant(context.cpu.cs).get(Member.BASE) : code.push(csBase)).load(VALUE);
        code.loadLong(Local.FUEL).load(Local.DEPTH).call(Member.CALL).keep(VALUE);
        // The doubts are gathered for one branch, since C1 lays out a taken jump for each. Outcome.POLL is zero.
        context.constant(context.cpu).get(Member.EIP).op(IXOR, insn.nextEip).op(IOR);
        context.constant(context.cpu.cs).get(Member.BASE).op(IXOR, csBase).op(IOR);
        context.constant(context.processor.engine().clock()).get(Member.FUEL);
        code.op(LUSHR, Long.SIZE - 1).op(L2I).op(IOR);
        jumpIfStillValid(back);
        finishCall(link, back);
    }

    /** IN and OUT touch no register but the accumulator, so the rest stay in their locals. */
    void port(Instruction insn) {
        registers.spillFuel();
        context.constant(context.processor.engine().interpreter());
        operands.push(insn.source).push(insn.size);
        if (insn.op == Op.IN) {
            code.call(Member.READ_PORT);
            registers.write(insn.destination);
        } else {
            registers.read(insn.destination).call(Member.WRITE_PORT);
        }
        registers.fillFuel();
        pushStamps().op(LCMP).jump(IFNE, context.leaveFor(insn.nextEip, true));
        edges.follow();
    }

    /** Pops an int, and jumps if that is zero and no premise can have failed since the last look. */
    void jumpIfStillValid(Label valid) {
        Windows windows = context.plan.windows();
        for (Segment segment : context.cpu.segments) {
            if (windows.pins(segment.index) && segment != context.cpu.cs && !context.inMode(Mode.DESCRIPTORS)) {
                context.constant(segment)
                        .get(Member.BASE)
                        .op(IXOR, windows.base(segment.index))
                        .op(IOR);
            }
        }
        code.op(I2L);
        pushStamps().op(LXOR).op(LOR).pushLong(0).op(LCMP).jump(IFEQ, valid);
    }

    private Code pushStamps() {
        code.loadThis().get(Member.REGION_STAMP);
        return context.constant(context.cpu).get(Member.CPU_STAMP);
    }

    /** Leaves the outcome in VALUE, unless it jumps. */
    private void startInterpreting(Label stay) {
        context.flagSetter = null;
        registers.spill();
        code.loadThis().push(context.newCallOut()).call(Member.CALL_OUT).keep(VALUE);
        code.push(Region.STAY).jump(IF_ICMPEQ, stay);
    }

    /** Takes the outcome so far in VALUE, and the stack's floor in SPARE. */
    private void finishCall(Link link, Label back) {
        context.flagSetter = null;
        code.loadThis().load(VALUE);
        context.constant(link)
                .load(SPARE)
                .load(Local.DEPTH)
                .call(Member.FINISH_CALL)
                .jump(IFNE, back);
        code.push(Outcome.CONTINUE).op(IRETURN).mark(back);
        registers.fill();
        edges.followPolled();
    }
}
