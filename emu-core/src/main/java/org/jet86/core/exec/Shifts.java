package org.jet86.core.exec;

import org.jet86.core.cpu.Cpu;
import org.jet86.core.decode.Instruction;
import org.jet86.core.decode.Op;

/** Shifts and rotates. OF is only defined for a count of one; for more, it is what the last step would leave. */
final class Shifts {
    private static final int COUNT_MASK = 0x1F;

    private final Cpu cpu;
    private final Operands operands;

    /** The 8086 takes the whole of CL as the count. */
    private final int countMask;

    Shifts(Cpu cpu, Operands operands) {
        this.cpu = cpu;
        this.operands = operands;
        countMask = cpu.model.has286() ? COUNT_MASK : 0xFF;
    }

    void shift(Instruction insn) {
        int count = Math.min(operands.plain(insn.source) & countMask, Integer.SIZE - 1);
        int value = operands.modify(insn);
        if (count != 0) {
            operands.store(insn, shifted(insn, value, count));
        }
    }

    /** Sets the flags for a shift by 1 to 31, and returns its result. */
    int shifted(Instruction insn, int value, int count) {
        return insn.op == Op.SETMO
                ? Alu.logical(cpu, -1, insn.signShift)
                : Alu.shifted(cpu, directionOf(insn.op), value, count, insn.signShift);
    }

    void rotate(Instruction insn) {
        int count = operands.plain(insn.source) & countMask;
        int value = operands.modify(insn);
        if (count != 0) {
            operands.store(insn, Alu.rotated(cpu, directionOf(insn.op), value, count, insn.signShift));
        }
    }

    static int directionOf(Op op) {
        return switch (op) {
            case SHL, ROL -> Alu.LEFT;
            case RCL -> Alu.LEFT | Alu.THROUGH_CARRY;
            case RCR -> Alu.THROUGH_CARRY;
            case SAR -> Alu.SIGNED;
            default -> Alu.RIGHT;
        };
    }

    /** SHLD and SHRD. With 16-bit operands and a count above 16, the source's bits come round again. */
    void shiftDouble(Instruction insn) {
        int count = operands.plain(insn.third) & COUNT_MASK;
        int value = operands.modify(insn);
        if (count == 0) {
            return;
        }
        int signShift = insn.signShift;
        long fill = Integer.toUnsignedLong(operands.source(insn));
        long fills = insn.size == 4 ? fill : fill << 32 | fill << 16 | fill;
        int previous;
        int result;
        int carry;
        if (insn.op == Op.SHLD) {
            long before = ((long) value << (Integer.SIZE + signShift) | fills) << (count - 1);
            previous = (int) (before >>> (Integer.SIZE + signShift));
            result = (int) (before << 1 >>> (Integer.SIZE + signShift));
            carry = (int) (before >>> 63);
        } else {
            long before = (fills << (Integer.SIZE - signShift) | Integer.toUnsignedLong(value)) >>> (count - 1);
            previous = (int) before;
            result = (int) (before >>> 1);
            carry = previous & 1;
        }
        operands.store(insn, Alu.withFlags(cpu, result, carry, (previous ^ result) << signShift >>> 31, signShift));
    }
}
