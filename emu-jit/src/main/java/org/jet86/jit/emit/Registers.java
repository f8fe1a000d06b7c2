package org.jet86.jit.emit;

import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.IUSHR;

import java.util.Arrays;
import org.jet86.core.cpu.Cpu;
import org.jet86.core.decode.Operand;
import org.jet86.core.time.Clock;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The guest's registers, flags and fuel, which live in locals while a region runs. */
final class Registers {
    private static final int COUNT = 8;

    /** By register: the span that has been checked since it last changed other than by a push or a pop. */
    final @Nullable StackSpan[] checkedSpans = new StackSpan[COUNT];

    private final Code code;
    private final Constants constants;
    private final Cpu cpu;
    private final Clock clock;
    private final Usage usage;

    Registers(Code code, Constants constants, Cpu cpu, Clock clock, Usage usage) {
        this.code = code;
        this.constants = constants;
        this.cpu = cpu;
        this.clock = clock;
        this.usage = usage;
    }

    /** Pushes a register, zero-extended. */
    Code read(int register, int size) {
        return read(register, size, 0);
    }

    Code read(Operand operand) {
        return read(operand.register, operand.size, operand.shift);
    }

    /** Pushes a register whose bits above the given size will be ignored. */
    Code readLoosely(int register, int size) {
        note(register, size);
        return code.load(Local.REGISTERS + register);
    }

    /** Pops a value into a register, ignoring its excess bits. */
    void write(int register, int size) {
        write(register, size, 0);
    }

    void write(Operand operand) {
        write(operand.register, operand.size, operand.shift);
    }

    Code read(int register, int size, int shift) {
        readLoosely(register, size).op(IUSHR, shift);
        return size + shift / Byte.SIZE == localSize(register) ? code : code.op(IAND, Operand.maskOf(size));
    }

    void write(int register, int size, int shift) {
        note(register, size);
        usage.written |= 1 << register;
        checkedSpans[register] = null;
        code.op(IAND, Operand.maskOf(size)).op(ISHL, shift);
        if (size != localSize(register)) {
            code.load(Local.REGISTERS + register)
                    .op(IAND, ~(Operand.maskOf(size) << shift))
                    .op(IOR);
        }
        code.store(Local.REGISTERS + register);
    }

    /** Loads the locals from the CPU. */
    void fill() {
        fillAllButFlags();
        fillFlags();
    }

    void forgetSpans() {
        Arrays.fill(checkedSpans, null);
    }

    void fillAllButFlags() {
        forgetSpans();
        for (int register = 0; register < COUNT; register++) {
            if (has(usage.used, register)) {
                code.get(constants.of(cpu.regs)).push(register).op(IALOAD);
                code.op(IAND, Operand.maskOf(localSize(register))).store(Local.REGISTERS + register);
            }
        }
        fillFuel();
    }

    void fillFlags() {
        code.get(constants.of(cpu)).op(Opcodes.DUP).op(Opcodes.DUP);
        code.get(Member.RESULT).storeLong(Local.RESULT);
        code.get(Member.AUX).store(Local.AUX);
        code.get(Member.CARRY).store(Local.CARRY);
    }

    /** Stores the locals to the CPU. The work is in a method of its own, to keep the region small. */
    void spill() {
        for (int register = 0; register < COUNT; register++) {
            if (has(usage.written, register)) {
                code.load(Local.REGISTERS + register);
            }
        }
        code.load(Local.AUX).load(Local.CARRY).loadLong(Local.RESULT).loadLong(Local.FUEL);
        code.call(spillMethod());
    }

    void fillFuel() {
        code.get(constants.of(clock)).get(Member.FUEL).storeLong(Local.FUEL);
    }

    void spillFuel() {
        code.get(constants.of(clock)).loadLong(Local.FUEL).put(Member.FUEL);
    }

    void writeSpillMethod(ClassVisitor type) {
        Member spill = spillMethod();
        MethodVisitor method = type.visitMethod(
                Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, spill.name(), spill.descriptor(), null, null);
        Code body = new Code(method);
        int argument = 0;
        for (int register = 0; register < COUNT; register++) {
            if (has(usage.written, register)) {
                body.get(constants.of(cpu.regs)).push(register);
                if (has(usage.wide, register)) {
                    body.load(argument++);
                } else {
                    body.op(Opcodes.DUP2).op(IALOAD).op(IAND, 0xFFFF_0000).with(IOR, argument++);
                }
                body.op(IASTORE);
            }
        }
        body.get(constants.of(cpu)).load(argument).put(Member.AUX);
        body.get(constants.of(cpu)).load(argument + 1).put(Member.CARRY);
        body.get(constants.of(cpu)).loadLong(argument + 2).put(Member.RESULT);
        body.get(constants.of(clock)).loadLong(argument + 4).put(Member.FUEL);
        body.op(Opcodes.RETURN);
        method.visitMaxs(4, argument + 6);
    }

    private Member spillMethod() {
        String arguments = "I".repeat(Integer.bitCount(usage.written));
        return Member.function(Member.GENERATED, "spill", "(".concat(arguments).concat("IIJJ)V"));
    }

    private int localSize(int register) {
        return has(usage.wide, register) ? 4 : 2;
    }

    private void note(int register, int size) {
        usage.used |= 1 << register;
        usage.wide |= size == 4 ? 1 << register : 0;
    }

    private static boolean has(int mask, int register) {
        return (mask >> register & 1) != 0;
    }
}
