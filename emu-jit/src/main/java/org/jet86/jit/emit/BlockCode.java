package org.jet86.jit.emit;

import org.jet86.core.cpu.Tlb;
import org.jet86.core.decode.Flow;
import org.jet86.core.decode.Instruction;
import org.jet86.core.decode.Op;
import org.jet86.core.x87.X87;
import org.jet86.jit.plan.Node;
import org.jspecify.annotations.Nullable;

/** Writes a block, by handing each instruction to its emitter, or to the interpreter if it has none. */
final class BlockCode {
    final CallOuts callOuts;

    private final Edges edges;
    private final Context context;
    private final Liveness liveness;
    private final ArithmeticCode arithmetic;
    private final ShiftCode shifts;
    private final ProductCode products;
    private final MoveCode moves;
    private final StackCode stack;
    private final StringCode strings;
    private final ControlCode control;
    private final @Nullable X87Code x87;

    BlockCode(Context context, Edges edges, Liveness liveness, Tlb tlb) {
        this.context = context;
        this.liveness = liveness;
        Accesses accesses = new Accesses(context, tlb);
        Operands operands = new Operands(context, accesses);
        FlagCode flags = new FlagCode(context);
        this.edges = edges;
        callOuts = new CallOuts(context, operands, edges);
        arithmetic = new ArithmeticCode(context, operands, flags);
        shifts = new ShiftCode(context, operands, flags);
        products = new ProductCode(context, operands, flags);
        moves = new MoveCode(context, accesses, operands, flags);
        stack = new StackCode(context, accesses, operands, flags, moves);
        strings = new StringCode(context, accesses, operands, arithmetic);
        control = new ControlCode(context, accesses, operands, flags, moves, edges, callOuts);
        x87 = context.processor.coprocessor() instanceof X87 unit
                ? new X87Code(context, accesses, operands, unit)
                : null;
    }

    /** Writes a block's lead-in: up to the given instruction, and as far into it as it can bail out. */
    void writeLeadIn(Node node, int end, @Nullable Instruction flagSetter) {
        context.node = node;
        context.flagSetter = flagSetter;
        context.registers.forgetSpans();
        context.premises.holds(node.block);
        context.charge(node.block.charge);
        forgetX87();
        for (int i = 0; i < end; i++) {
            begin(node, i);
            writePlain(context.insn);
        }
        if (end >= 0 && ArithmeticCode.isBinary(begin(node, end))) {
            arithmetic.readOperands(context.insn);
        }
    }

    /** Writes the rest of the block whose lead-in was written last. */
    void writeRest(Node node, int leadInEnd) {
        if (leadInEnd >= 0) {
            context.flagSetter = null;
        }
        boolean halfDone = leadInEnd >= 0 && ArithmeticCode.isBinary(context.insn);
        if (halfDone) {
            arithmetic.combine(context.insn);
        }
        for (int i = halfDone ? leadInEnd + 1 : Math.max(leadInEnd, 0); i < node.length(); i++) {
            Instruction insn = begin(node, i);
            if (insn.flow != Flow.NEXT && (insn.flow != Flow.BARRIER || insn.entry == Op.CHECK_LOCK)) {
                control.emit(insn);
                return;
            }
            writePlain(insn);
        }
        if (node.tail == null) {
            edges.follow();
        } else {
            // The whole block has been charged, as in the interpreter, and the tail charges its part again.
            context.charge(-node.tail.block.charge);
            context.code.goTo(edges.approach(node.tail));
        }
    }

    private Instruction begin(Node node, int index) {
        context.begin(node.block.instructions[index]);
        Liveness.Use use = liveness.after(node, index);
        context.flagsLive = use == Liveness.Use.LOCALS;
        context.flagsDeferred = use == Liveness.Use.DEFERRED;
        context.flagsSeen = use != Liveness.Use.NONE;
        return context.insn;
    }

    private void writePlain(Instruction insn) {
        if (insn.entry == Op.CHECK_LOCK || !inline(insn)) {
            callOuts.interpret();
            forgetX87();
        }
        if (context.flagSetter != insn && !Liveness.keepsAll(insn)) {
            context.flagSetter = null;
        }
    }

    private boolean inline(Instruction insn) {
        switch (insn.op) {
            case ADD, OR, ADC, SBB, AND, SUB, XOR, CMP, TEST -> {
                arithmetic.readOperands(insn);
                arithmetic.combine(insn);
            }
            case INC, DEC -> arithmetic.step(insn);
            case NEG -> arithmetic.negate(insn);
            case NOT -> arithmetic.not();
            case MOVS, CMPS, STOS, LODS, SCAS -> strings.element(insn);
            default -> {
                return inlineIfPlain(insn);
            }
        }
        return true;
    }

    private boolean inlineIfPlain(Instruction insn) {
        return switch (insn.op) {
            case ROL, ROR, RCL, RCR, SHL, SHR, SAR, SHLD, SHRD -> shifts.emit(insn);
            case MUL, IMUL, IMUL_LOW, DIV, IDIV -> products.emit(insn);
            case PUSH, POP, PUSH_SEGMENT, POP_SEGMENT, PUSHF, PUSHA, POPA, ENTER, LEAVE -> stack.emit(insn);
            case ESC, WAIT -> x87 != null && x87.emit(insn);
            default -> moves.emit(insn);
        };
    }

    private void forgetX87() {
        if (x87 != null) {
            x87.forget();
        }
    }
}
