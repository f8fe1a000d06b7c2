package org.jet86.jit.emit;

import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.ISHL;

import org.jet86.core.cpu.Cpu;
import org.jet86.core.decode.Field;
import org.jet86.core.decode.Instruction;
import org.jet86.core.decode.Operand;
import org.jet86.jit.emit.Accesses.Place;
import org.jspecify.annotations.Nullable;

/** Reads and writes the operands of the instruction at hand. Values are zero-extended. */
final class Operands {
    private final Context context;
    private final Code code;
    private final Registers registers;
    private final Accesses accesses;

    /** Where {@link #prepare} found the destination, if that is in memory. */
    private @Nullable Place destination;

    Operands(Context context, Accesses accesses) {
        this.context = context;
        this.accesses = accesses;
        code = context.code;
        registers = context.registers;
    }

    int addressSize() {
        return context.insn.addressMask == -1 ? 4 : 2;
    }

    /** Pushes the offset of the memory operand, plus a distance. */
    Code address(int distance) {
        Instruction insn = context.insn;
        int terms = 0;
        if (insn.base != Cpu.ZERO) {
            registers.readLoosely(insn.base, addressSize());
            terms++;
        }
        if (insn.index != Cpu.ZERO) {
            registers.readLoosely(insn.index, addressSize()).op(ISHL, insn.scale);
            terms++;
        }
        if (insn.liveDisplacement != null) {
            accesses.pushField(insn.liveDisplacement);
            terms++;
        }
        int constant = distance + (insn.liveDisplacement == null ? insn.displacement : 0);
        if (terms == 0) {
            return code.push(constant & insn.addressMask);
        }
        for (; terms > 1; terms--) {
            code.op(IADD);
        }
        return code.op(IADD, constant).op(IAND, insn.addressMask);
    }

    /** Checks a part of the memory operand. */
    Place locate(int distance, int size, boolean write) {
        Instruction insn = context.insn;
        boolean onStack = insn.segment == context.cpu.ss
                && (insn.base == Cpu.ESP || insn.base == Cpu.EBP)
                && insn.index == Cpu.ZERO
                && insn.liveDisplacement == null
                && addressSize() == context.stackSize();
        if (onStack) {
            return accesses.locateOnStack(insn.base, insn.displacement + distance, size, write);
        }
        if (insn.hasFixedAddress()) {
            int offset = insn.displacement + distance & insn.addressMask;
            return accesses.locateFixed(insn.segment, offset, addressSize(), size, write);
        }
        address(distance);
        return accesses.locate(context.insn.segment, addressSize(), size, write);
    }

    /** Reads an operand into a local. Reading memory may bail out, so it must be the instruction's last check. */
    void read(Operand operand, int target) {
        if (operand.memory) {
            accesses.read(locate(0, operand.size, false), target);
        } else {
            push(operand).store(target);
        }
    }

    /** Reads an operand in a way that has no effect, so that the instruction can still bail out afterwards. */
    void readRepeatably(Operand operand, int target) {
        if (operand.memory) {
            accesses.read(accesses.backed(locate(0, operand.size, false)), target);
        } else {
            read(operand, target);
        }
    }

    /** Pushes a register or an immediate. */
    Code push(Operand operand) {
        if (!operand.isImmediate()) {
            return registers.read(operand);
        }
        Field live = context.insn.liveImmediate;
        return live != null && operand == context.insn.immediateOperand()
                ? accesses.pushField(live).op(IAND, operand.mask)
                : code.push(operand.immediate);
    }

    /** Whether an operand's value is known now. */
    boolean isConstant(Operand operand) {
        return operand.isImmediate() && context.insn.liveImmediate == null;
    }

    /** Checks that the destination can be written. */
    void prepare() {
        Operand operand = context.insn.destination;
        destination = operand.memory ? locate(0, operand.size, true) : null;
    }

    /** Checks that the destination can be written, and reads it into a local. */
    void modify(int target) {
        prepare();
        if (destination == null || destination.mayBeDevice()) {
            read(context.insn.destination, target);
        } else {
            accesses.read(destination, target);
        }
    }

    /** Writes a local to the destination, once that has been checked. */
    void store(int source) {
        if (context.insn.destination.memory && destination != null) {
            accesses.write(destination, source);
        } else {
            code.load(source);
            registers.write(context.insn.destination);
        }
    }

    /** Checks a slot at a distance from the top of the stack. */
    Place locateOnStack(int distance, int size, boolean write) {
        return accesses.locateOnStack(Cpu.ESP, distance, size, write);
    }

    void moveStack(int distance) {
        StackSpan span = registers.checkedSpans[Cpu.ESP];
        registers.readLoosely(Cpu.ESP, context.stackSize()).op(IADD, distance);
        registers.write(Cpu.ESP, context.stackSize());
        if (span != null && Accesses.isNear(span.moved + distance)) {
            span.moved += distance;
            registers.checkedSpans[Cpu.ESP] = span;
        }
    }
}
