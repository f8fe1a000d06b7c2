package org.jet86.jit.emit;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LCMP;

import org.jet86.core.cpu.Flags;
import org.jet86.core.decode.Instruction;
import org.jet86.jit.runtime.Region;
import org.objectweb.asm.Label;

/** Sets and tests the flags in the form that {@link Flags} describes. HotSpot moves what only an exit needs there. */
final class FlagCode {
    // Conditions without the low bit, which negates them.
    static final int OVERFLOW = 0x0;
    static final int BELOW = 0x2;
    static final int EQUAL = 0x4;
    static final int BELOW_OR_EQUAL = 0x6;
    static final int SIGN = 0x8;
    static final int PARITY = 0xA;
    static final int LESS = 0xC;
    static final int LESS_OR_EQUAL = 0xE;

    private final Context context;
    private final Code code;

    FlagCode(Context context) {
        this.context = context;
        code = context.code;
    }

    /** Whether a condition is a plain comparison of two operands. */
    static boolean isComparison(int condition) {
        int kind = condition & ~1;
        return kind != OVERFLOW && kind != SIGN && kind != PARITY;
    }

    /** Whether an instruction's flags are those of comparing its flag operands. */
    static boolean compares(Instruction setter) {
        return switch (setter.entry) {
            case CMP, SUB, TEST, AND, OR, XOR -> true;
            default -> false;
        };
    }

    /** Pops two values that the flags of the instruction at hand can be worked out from. */
    void noteOperands() {
        code.store(Local.FLAG_RIGHT).store(Local.FLAG_LEFT);
        context.flagSetter = context.insn;
        if (context.flagsDeferred) {
            context.deferFlags(Region.FIRST_DEFERRER + context.deferrers.size());
            context.deferrers.add(context.insn);
        }
    }

    /** Sets the result from a local, and leaves it sign-extended on the stack. */
    Code setResult(int local, int size) {
        return code.load(local).signExtend(size).op(DUP).op(I2L).storeLong(Local.RESULT);
    }

    /** Sets SF, ZF and PF from a local, and clears the other flags. */
    void setLogical(int local, int size) {
        setResult(local, size).store(Local.AUX).push(0).store(Local.CARRY);
    }

    /** Pops a value, 0 or 1, into CF, and keeps the other flags. */
    void setCarryAlone() {
        code.op(DUP).with(IXOR, Local.CARRY).op(ISHL, 31).with(IXOR, Local.AUX).store(Local.AUX);
        code.store(Local.CARRY);
    }

    /** Pushes the six flags at their places in EFLAGS. */
    Code pack() {
        return pushParts().call(Member.PACK_FLAGS);
    }

    Code pushParts() {
        return code.loadLong(Local.RESULT).load(Local.AUX).load(Local.CARRY);
    }

    void jumpIf(int condition, Label target) {
        int kind = condition & ~1;
        boolean wanted = (condition & 1) == 0;
        Instruction setter = context.flagSetter;
        if (setter != null && compares(setter) && isComparison(condition)) {
            compare(kind, wanted, setter.size, target);
        } else if (kind == BELOW_OR_EQUAL || kind == LESS_OR_EQUAL) {
            Label zero = wanted ? target : new Label();
            jumpIf(EQUAL, zero);
            jumpIf((kind == BELOW_OR_EQUAL ? BELOW : LESS) | condition & 1, target);
            if (!wanted) {
                code.mark(zero);
            }
        } else if (kind == EQUAL) {
            code.loadLong(Local.RESULT).op(L2I).jump(wanted ? IFEQ : IFNE, target);
        } else if (kind == SIGN) {
            code.loadLong(Local.RESULT).pushLong(0).op(LCMP).jump(wanted ? IFLT : IFGE, target);
        } else {
            pushBit(kind).jump(wanted ? IFNE : IFEQ, target);
        }
    }

    private Code pushBit(int kind) {
        return switch (kind) {
            case OVERFLOW -> pushParts().call(Member.OVERFLOW);
            case BELOW -> code.load(Local.CARRY);
            case PARITY -> code.loadLong(Local.RESULT).call(Member.PARITY);
            default -> code.load(Local.AUX).op(IUSHR, 31).with(IXOR, Local.CARRY);
        };
    }

    private void compare(int kind, boolean wanted, int size, Label target) {
        boolean signed = kind >= LESS;
        boolean asLongs = size == 4 && !signed && kind != EQUAL;
        for (int local = Local.FLAG_LEFT; local <= Local.FLAG_RIGHT; local++) {
            code.load(local).signExtend(signed ? size : 4);
            if (asLongs) {
                code.toUnsignedLong();
            }
        }
        int test =
                switch (kind) {
                    case EQUAL -> wanted ? IFEQ : IFNE;
                    case BELOW, LESS -> wanted ? IFLT : IFGE;
                    default -> wanted ? IFLE : IFGT;
                };
        if (asLongs) {
            code.op(LCMP).jump(test, target);
        } else {
            code.jump(test + IF_ICMPEQ - IFEQ, target);
        }
    }
}
