package org.jet86.core.exec;

import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Mmu;
import org.jet86.core.decode.Instruction;
import org.jet86.core.decode.Op;

/** Bit tests and bit scans. */
final class Bits {
    private final Cpu cpu;
    private final Mmu mmu;
    private final Operands operands;

    Bits(Cpu cpu, Mmu mmu, Operands operands) {
        this.cpu = cpu;
        this.mmu = mmu;
        this.operands = operands;
    }

    void test(Instruction insn) {
        int size = insn.size;
        int position = operands.source(insn);
        int bit = 1 << (position & Byte.SIZE * size - 1);
        int value;
        if (insn.destination.memory) {
            // A position in a register is signed, and reaches beyond the operand.
            int distance = insn.source.isImmediate() ? 0 : position << insn.signShift >> insn.signShift >> 3 & -size;
            int offset = operands.address(insn) + distance & insn.addressMask;
            if (insn.op == Op.BT) {
                value = mmu.read(insn.segment, offset, size);
            } else {
                value = mmu.readForWrite(insn.segment, offset, size);
                mmu.write(insn.segment, offset, size, changed(insn.op, value, bit));
            }
        } else {
            value = operands.modify(insn);
            operands.store(insn, changed(insn.op, value, bit));
        }
        Alu.restoreCarry(cpu, (value & bit) != 0 ? 1 : 0);
    }

    /** With no bit set, the destination is left alone. */
    void scan(Instruction insn) {
        int value = operands.source(insn);
        Alu.logical(cpu, value, insn.signShift);
        if (value != 0) {
            operands.store(
                    insn,
                    insn.op == Op.BSF
                            ? Integer.numberOfTrailingZeros(value)
                            : 31 - Integer.numberOfLeadingZeros(value));
        }
    }

    private static int changed(Op op, int value, int bit) {
        return switch (op) {
            case BTS -> value | bit;
            case BTR -> value & ~bit;
            case BTC -> value ^ bit;
            default -> value;
        };
    }
}
