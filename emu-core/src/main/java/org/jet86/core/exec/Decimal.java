package org.jet86.core.exec;

import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Flags;
import org.jet86.core.decode.Instruction;

/** The decimal adjustments. A direction is 1 after an addition and -1 after a subtraction. */
final class Decimal {
    private static final int BYTE_SIGN_SHIFT = 24;

    private final Cpu cpu;
    private final Products products;

    Decimal(Cpu cpu, Products products) {
        this.cpu = cpu;
        this.products = products;
    }

    /** DAA and DAS. */
    void adjustPacked(int direction) {
        int al = al();
        boolean halfCarry = (cpu.arithmeticFlags() & Flags.AF) != 0;
        boolean low = halfCarry || (al & 0xF) > 9;
        boolean high = cpu.carry != 0 || al > (halfCarry && !cpu.model.has286() ? 0x9F : 0x99);
        boolean borrow = low && al + 6 * direction < 0 && cpu.model.has286();
        cpu.setRegister(Cpu.EAX, adjust(al, (low ? 6 : 0) | (high ? 0x60 : 0), direction), 0xFF);
        cpu.setEflags((low ? Flags.AF : 0) | (high || borrow ? Flags.CF : 0), Flags.AF | Flags.CF);
    }

    /** AAA and AAS. From the 286 on, a carry out of AL reaches AH as well. */
    void adjustUnpacked(int direction) {
        int al = al();
        boolean needed = (cpu.arithmeticFlags() & Flags.AF) != 0 || (al & 0xF) > 9;
        int ax = cpu.regs[Cpu.EAX];
        int low = adjust(al, needed ? 6 : 0, direction);
        int high = ax + (needed ? direction * (cpu.model.has286() ? 0x106 : 0x100) : 0);
        cpu.setRegister(Cpu.EAX, high & 0xFF00 | low & 0xF, 0xFFFF);
        cpu.setEflags(needed ? -1 : 0, Flags.AF | Flags.CF);
    }

    /** AAM. */
    void split(Instruction insn) {
        int base = insn.source.immediate;
        if (base == 0) {
            // The flags are those of the division's first step.
            Alu.logical(cpu, cpu.model.has286() ? al() >> 1 : 0, BYTE_SIGN_SHIFT);
            throw products.divideError(insn);
        }
        cpu.setRegister(Cpu.EAX, al() / base << Byte.SIZE | al() % base, 0xFFFF);
        Alu.logical(cpu, al(), BYTE_SIGN_SHIFT);
    }

    /** AAD. */
    void join(Instruction insn) {
        int tens = (cpu.regs[Cpu.EAX] >> Byte.SIZE) * insn.source.immediate & 0xFF;
        cpu.setRegister(Cpu.EAX, Alu.sum(cpu, al(), tens, 0, BYTE_SIGN_SHIFT) & 0xFF, 0xFFFF);
    }

    private int adjust(int al, int amount, int direction) {
        return direction > 0
                ? Alu.sum(cpu, al, amount, 0, BYTE_SIGN_SHIFT)
                : Alu.difference(cpu, al, amount, 0, BYTE_SIGN_SHIFT);
    }

    private int al() {
        return cpu.regs[Cpu.EAX] & 0xFF;
    }
}
