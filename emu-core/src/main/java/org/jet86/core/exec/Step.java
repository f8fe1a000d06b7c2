package org.jet86.core.exec;

import static org.jet86.core.memory.Raw.get32;
import static org.jet86.core.memory.Raw.get8;

import org.jet86.core.cpu.Cpu;
import org.jet86.core.decode.Instruction;
import org.jet86.core.memory.Raw;

/**
 * The layout of a common instruction in the byte array of its block, and how to reach its operands. What the
 * interpreter gets is seldom in the host's caches, and one {@link Instruction} fills as many lines as a block of steps.
 */
final class Step {
    // The fields of a step. A register is the offset of its lowest byte, and a size is the bits of an int above it.
    static final int KIND = 0;
    static final int ACCESS = 1;
    static final int DESTINATION = 2;
    static final int SOURCE = 3;
    static final int SIGN_SHIFT = 4;
    static final int SOURCE_SIGN_SHIFT = 5;
    static final int ACCESS_BYTES = 6;
    static final int SEGMENT = 7;
    static final int BASE = 8;
    static final int INDEX = 9;
    static final int SCALE = 10;
    static final int ADDRESS_SIGN_SHIFT = 11;
    static final int DISPLACEMENT = 12;
    /** Also the target of a jump. A far call has its selector in the high half. */
    static final int IMMEDIATE = 16;
    /** A condition, a segment register's number, or which variety of its kind the operation is. */
    static final int CODE = 20;

    static final int OPERATION = 21;
    /** A branch has no operation. */
    static final int TAKEN_CYCLES = OPERATION;
    /** How many instructions of the block come before it. */
    static final int NUMBER = 22;

    static final int BYTES = 24;

    // The bits of an access.
    static final int LOADS_SOURCE = 1;
    static final int LOADS_DESTINATION = 2;
    static final int STORES = 4;

    // The kinds. NONE leaves the work to the instruction itself, and each block ends with such a step.
    static final int NONE = 0;
    static final int MOVE = 1;
    static final int LOAD = 2;
    static final int STORE = 3;
    static final int PUSH = 4;
    static final int POP = 5;
    static final int JUMP_IF = 6;
    static final int JUMP = 7;
    static final int LOOP = 8;
    static final int CALCULATE = 9;
    static final int PUSH_MEMORY = 10;
    static final int CALL = 11;
    static final int RETURN = 12;
    static final int STORE_SEGMENT = 13;
    static final int PUSH_SEGMENT = 14;

    // These load a segment register, and are only made for 16-bit operands without descriptors.
    static final int LOAD_SEGMENT = 15;
    static final int LOAD_POINTER = 16;
    static final int CALL_FAR = 17;
    static final int RETURN_FAR = 18;

    // The operations of CALCULATE.
    static final int COMPARE = 0;
    static final int TEST = 1;
    static final int ADD = 2;
    static final int SUBTRACT = 3;
    static final int LOGIC = 4;
    static final int INCREMENT = 5;
    static final int DECREMENT = 6;
    static final int LOAD_ADDRESS = 7;
    static final int SHIFT = 8;
    static final int ROTATE = 9;
    static final int MOVE_SIGNED = 10;

    // The varieties of logic: whether it keeps the bits that both operands have, and those that only one has.
    static final int KEEPS_COMMON = 1;
    static final int KEEPS_DIFFERENT = 2;

    /** The variety of addition and subtraction that takes CF in. */
    static final int WITH_CARRY = 1;

    private Step() {}

    static int field(byte[] steps, long at, int field) {
        return get8(steps, at + field);
    }

    static int immediate(byte[] steps, long at) {
        return get32(steps, at + IMMEDIATE);
    }

    static int code(byte[] steps, long at) {
        return get8(steps, at + CODE);
    }

    static int source(int[] regs, byte[] steps, long at) {
        return Raw.getInts(regs, get8(steps, at + SOURCE)) & mask(steps, at + SOURCE_SIGN_SHIFT) | immediate(steps, at);
    }

    static int destination(int[] regs, byte[] steps, long at) {
        return Raw.getInts(regs, get8(steps, at + DESTINATION)) & mask(steps, at + SIGN_SHIFT);
    }

    static void set(int[] regs, byte[] steps, long at, int value) {
        merge(regs, get8(steps, at + DESTINATION), value, mask(steps, at + SIGN_SHIFT));
    }

    static int load(byte[] ram, byte[] steps, long at, int place) {
        return Raw.get(ram, place, get8(steps, at + ACCESS_BYTES));
    }

    static void store(byte[] ram, byte[] steps, long at, int place, int value) {
        Raw.put(ram, place, get8(steps, at + ACCESS_BYTES), value);
    }

    static int offset(int[] regs, byte[] steps, long at) {
        int scaled = Raw.getInts(regs, get8(steps, at + INDEX)) << get8(steps, at + SCALE);
        return Raw.getInts(regs, get8(steps, at + BASE)) + scaled + get32(steps, at + DISPLACEMENT)
                & mask(steps, at + ADDRESS_SIGN_SHIFT);
    }

    static void push(int[] regs, byte[] ram, byte[] steps, long at, int place, int value) {
        store(ram, steps, at, place, value);
        moveStack(regs, steps, at, get32(steps, at + DISPLACEMENT));
    }

    private static void moveStack(int[] regs, byte[] steps, long at, int distance) {
        int top = Raw.getInts(regs, Cpu.ESP * Integer.BYTES) + distance;
        merge(regs, Cpu.ESP * Integer.BYTES, top, mask(steps, at + ADDRESS_SIGN_SHIFT));
    }

    /** Drops what a pop or a return has read. */
    static void release(int[] regs, byte[] steps, long at) {
        moveStack(regs, steps, at, get8(steps, at + ACCESS_BYTES) + immediate(steps, at));
    }

    private static void merge(int[] regs, int register, int value, int mask) {
        int old = Raw.getInts(regs, register);
        Raw.putInts(regs, register, old ^ (old ^ value) & mask);
    }

    private static int mask(byte[] steps, long signShiftAt) {
        return -1 >>> get8(steps, signShiftAt);
    }
}
