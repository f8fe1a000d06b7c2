package org.jet86.core.exec;

import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Fault;
import org.jet86.core.decode.Instruction;

/**
 * Multiplication and division. The undefined flags follow the last step of Intel's microcode closely enough for the
 * usual tests that tell its chips from NEC's and Cyrix's.
 */
final class Products {
    private final Cpu cpu;
    private final Operands operands;

    Products(Cpu cpu, Operands operands) {
        this.cpu = cpu;
        this.operands = operands;
    }

    void multiply(Instruction insn) {
        long product = Integer.toUnsignedLong(operands.source(insn))
                * Integer.toUnsignedLong(operands.plain(insn.destination));
        storeProduct(insn, product, product >>> bits(insn) != 0);
    }

    void multiplySigned(Instruction insn) {
        long product = signed(insn, operands.source(insn)) * signed(insn, operands.plain(insn.destination));
        if (negatedByRepeat(insn)) {
            product = -product;
        }
        storeProduct(insn, product, product != signed(insn, (int) product));
    }

    void multiplyLow(Instruction insn) {
        long product = signed(insn, operands.source(insn)) * signed(insn, operands.plain(insn.third));
        int overflow = product != signed(insn, (int) product) ? 1 : 0;
        operands.store(insn, Alu.withFlags(cpu, (int) product, overflow, overflow, insn.signShift));
    }

    void divide(Instruction insn) {
        long divisor = Integer.toUnsignedLong(operands.source(insn));
        long dividend = dividend(insn);
        if (dividend >>> bits(insn) >= divisor) {
            throw divideError(insn);
        }
        int quotient = (int) unsignedQuotient(dividend, divisor);
        storeQuotient(insn, quotient, (int) dividend - quotient * (int) divisor, (int) divisor);
    }

    void divideSigned(Instruction insn) {
        long divisor = signed(insn, operands.source(insn));
        long dividend = dividend(insn) << 2 * insn.signShift >> 2 * insn.signShift;
        if (divisor == 0) {
            throw divideError(insn);
        }
        long quotient = dividend / divisor;
        // The 8086 cannot give the most negative quotient.
        long checked = cpu.model.has286() ? quotient : Math.abs(quotient);
        if (checked != signed(insn, (int) checked)) {
            throw divideError(insn);
        }
        int remainder = (int) (dividend - quotient * divisor);
        storeQuotient(insn, (int) (negatedByRepeat(insn) ? -quotient : quotient), remainder, (int) divisor);
    }

    /** The 8086 reports the address of the next instruction, and later chips that of the division. */
    Fault divideError(Instruction insn) {
        Fault fault = cpu.fault(Fault.DIVIDE, 0);
        if (cpu.model.has286()) {
            return fault;
        }
        cpu.eip = insn.nextEip;
        return fault.keepingEip();
    }

    /** For a divisor of up to 32 bits. The JDK's own method allocates when the dividend's top bit is set. */
    private static long unsignedQuotient(long dividend, long divisor) {
        if (dividend >= 0) {
            return dividend / divisor;
        }
        long estimate = (dividend >>> 1) / divisor << 1;
        return estimate + (dividend - estimate * divisor >= divisor ? 1 : 0);
    }

    /** The 8086 keeps the sign of a product or quotient in the latch that a REP prefix sets. */
    private boolean negatedByRepeat(Instruction insn) {
        return insn.repeat != Instruction.NO_REPEAT && !cpu.model.has286();
    }

    private long dividend(Instruction insn) {
        if (insn.size == 1) {
            return cpu.regs[Cpu.EAX] & 0xFFFF;
        }
        int mask = insn.destination.mask;
        return (long) (cpu.regs[Cpu.EDX] & mask) << bits(insn) | Integer.toUnsignedLong(cpu.regs[Cpu.EAX] & mask);
    }

    private void storeProduct(Instruction insn, long product, boolean overflows) {
        int high = (int) (product >>> bits(insn));
        storePair(insn, (int) product, high);
        Alu.withFlags(cpu, high, overflows ? 1 : 0, overflows ? 1 : 0, insn.signShift);
    }

    private void storeQuotient(Instruction insn, int quotient, int remainder, int divisor) {
        storePair(insn, quotient, remainder);
        Alu.logical(cpu, remainder - divisor, insn.signShift);
    }

    private void storePair(Instruction insn, int low, int high) {
        operands.store(insn, low);
        if (insn.size == 1) {
            cpu.setRegister(Cpu.EAX, high << Byte.SIZE, 0xFF00);
        } else {
            cpu.setRegister(Cpu.EDX, high, insn.destination.mask);
        }
    }

    private static int bits(Instruction insn) {
        return Byte.SIZE * insn.size;
    }

    private static long signed(Instruction insn, int value) {
        int extended = value << insn.signShift >> insn.signShift;
        return extended;
    }
}
