package org.jet86.core.exec;

import org.jet86.core.cpu.Cpu;
import org.jet86.core.decode.Instruction;
import org.jet86.core.decode.Op;

/** Addition, subtraction and logic. */
final class Arithmetic {
    private final Cpu cpu;
    private final Operands operands;

    Arithmetic(Cpu cpu, Operands operands) {
        this.cpu = cpu;
        this.operands = operands;
    }

    void add(Instruction insn, int carry) {
        int right = operands.source(insn);
        operands.store(insn, Alu.sum(cpu, operands.modify(insn), right, carry, insn.signShift));
    }

    void subtract(Instruction insn, int borrow) {
        int right = operands.source(insn);
        operands.store(insn, Alu.difference(cpu, operands.modify(insn), right, borrow, insn.signShift));
    }

    void compare(Instruction insn) {
        Alu.difference(cpu, operands.read(insn, insn.destination), operands.source(insn), 0, insn.signShift);
    }

    void and(Instruction insn) {
        operands.store(insn, Alu.logical(cpu, operands.source(insn) & operands.modify(insn), insn.signShift));
    }

    void or(Instruction insn) {
        operands.store(insn, Alu.logical(cpu, operands.source(insn) | operands.modify(insn), insn.signShift));
    }

    void xor(Instruction insn) {
        operands.store(insn, Alu.logical(cpu, operands.source(insn) ^ operands.modify(insn), insn.signShift));
    }

    void test(Instruction insn) {
        Alu.logical(cpu, operands.read(insn, insn.destination) & operands.source(insn), insn.signShift);
    }

    void increment(Instruction insn) {
        operands.store(insn, Alu.incremented(cpu, operands.modify(insn), insn.signShift));
    }

    void decrement(Instruction insn) {
        operands.store(insn, Alu.decremented(cpu, operands.modify(insn), insn.signShift));
    }

    void negate(Instruction insn) {
        operands.store(insn, Alu.difference(cpu, 0, operands.modify(insn), 0, insn.signShift));
    }

    void exchangeAdd(Instruction insn) {
        int old = operands.modify(insn);
        int total = Alu.sum(cpu, old, operands.source(insn), 0, insn.signShift);
        // The source may be part of the address, or the destination itself.
        if (insn.destination.memory) {
            operands.store(insn, total);
            operands.setRegister(insn.source, old);
        } else {
            operands.setRegister(insn.source, old);
            operands.store(insn, total);
        }
    }

    void compareExchange(Instruction insn) {
        int old = operands.modify(insn);
        boolean equal = Alu.difference(cpu, operands.plain(insn.third), old, 0, insn.signShift) == 0;
        operands.store(insn, equal ? operands.source(insn) : old);
        if (!equal) {
            operands.setRegister(insn.third, old);
        }
    }

    /** See {@link Interpreter#replayFlags}. */
    void replay(Instruction insn, int left, int right) {
        switch (insn.op) {
            case ADD -> Alu.sum(cpu, left, right, 0, insn.signShift);
            case SUB, CMP -> Alu.difference(cpu, left, right, 0, insn.signShift);
            case INC, DEC -> {
                cpu.carry = right;
                if (insn.op == Op.INC) {
                    Alu.incremented(cpu, left, insn.signShift);
                } else {
                    Alu.decremented(cpu, left, insn.signShift);
                }
            }
            default -> Alu.logical(cpu, left, insn.signShift);
        }
    }
}
