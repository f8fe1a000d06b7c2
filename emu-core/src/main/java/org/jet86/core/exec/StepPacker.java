package org.jet86.core.exec;

import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Mode;
import org.jet86.core.cpu.Segment;
import org.jet86.core.decode.Instruction;
import org.jet86.core.decode.Op;
import org.jet86.core.decode.Operand;
import org.jet86.core.memory.Raw;

/** Gives each instruction of a block its {@link Step}. */
public final class StepPacker {
    private StepPacker() {}

    /** Packs a block that was decoded in a {@link Mode}. */
    public static byte[] pack(Instruction[] instructions, int mode) {
        byte[] steps = new byte[(instructions.length + 1) * Step.BYTES];
        for (int i = 0; i <= instructions.length; i++) {
            steps[i * Step.BYTES + Step.NUMBER] = (byte) i;
            int kind = i < instructions.length ? kindOf(instructions[i], mode) : Step.NONE;
            if (kind != Step.NONE) {
                packOperation(instructions[i], kind, steps, i * Step.BYTES);
                packAccess(instructions[i], kind, mode, steps, i * Step.BYTES);
            }
        }
        return steps;
    }

    private static int varietyOf(Op op) {
        return switch (op) {
            case ADC, SBB -> Step.WITH_CARRY;
            case AND -> Step.KEEPS_COMMON;
            case XOR -> Step.KEEPS_DIFFERENT;
            case OR -> Step.KEEPS_COMMON | Step.KEEPS_DIFFERENT;
            case SHL, SHR, SAR, ROL, ROR, RCL, RCR -> Shifts.directionOf(op);
            default -> 0;
        };
    }

    private static int kindOf(Instruction insn, int mode) {
        Operand source = insn.source;
        boolean real = insn.size == 2 && (mode & (Mode.DESCRIPTORS | Mode.CODE32)) == 0;
        boolean realData = real && insn.code != Segment.CS && insn.code != Segment.SS;
        return switch (insn.entry) {
            case JCC -> Step.JUMP_IF;
            case JMP -> Step.JUMP;
            case LOOP -> Step.LOOP;
            case MOV -> insn.destination.memory ? Step.STORE : source.memory ? Step.LOAD : Step.MOVE;
            case PUSH -> source.memory ? Step.PUSH_MEMORY : source.register == Cpu.ESP ? Step.NONE : Step.PUSH;
            case POP -> insn.destination.memory ? Step.NONE : Step.POP;
            case CMP, TEST, ADD, ADC, SUB, SBB, AND, OR, XOR, INC, DEC, LEA, MOVSX -> Step.CALCULATE;
            case SHL, SHR, SAR, ROL, ROR, RCL, RCR ->
                source.isImmediate() && source.immediate > 0 && source.immediate < Integer.SIZE
                        ? Step.CALCULATE
                        : Step.NONE;
            case CALL -> Step.CALL;
            case RET -> Step.RETURN;
            case STORE_SEGMENT -> Step.STORE_SEGMENT;
            case PUSH_SEGMENT -> insn.size == 2 ? Step.PUSH_SEGMENT : Step.NONE;
            case LOAD_SEGMENT -> realData ? Step.LOAD_SEGMENT : Step.NONE;
            case LOAD_POINTER -> realData ? Step.LOAD_POINTER : Step.NONE;
            case CALL_FAR -> real && !source.memory ? Step.CALL_FAR : Step.NONE;
            case RET_FAR -> real ? Step.RETURN_FAR : Step.NONE;
            default -> Step.NONE;
        };
    }

    private static int operationOf(Op op) {
        return switch (op) {
            case CMP -> Step.COMPARE;
            case TEST -> Step.TEST;
            case ADD, ADC -> Step.ADD;
            case SUB, SBB -> Step.SUBTRACT;
            case AND, OR, XOR -> Step.LOGIC;
            case INC -> Step.INCREMENT;
            case DEC -> Step.DECREMENT;
            case LEA -> Step.LOAD_ADDRESS;
            case SHL, SHR, SAR -> Step.SHIFT;
            case ROL, ROR, RCL, RCR -> Step.ROTATE;
            default -> Step.MOVE_SIGNED;
        };
    }

    private static void packOperation(Instruction insn, int kind, byte[] steps, int at) {
        boolean hasCode = kind == Step.JUMP_IF || kind >= Step.STORE_SEGMENT;
        boolean branches = kind == Step.JUMP_IF || kind == Step.LOOP;
        boolean hasTarget = branches || kind == Step.JUMP || kind == Step.CALL;
        Operand destination =
                kind == Step.LOOP ? Operand.register(Cpu.ECX, insn.addressMask == -1 ? 4 : 2) : insn.destination;
        int selector = kind == Step.CALL_FAR ? insn.third.immediate << Short.SIZE : 0;
        steps[at + Step.KIND] = (byte) kind;
        steps[at + Step.DESTINATION] = offsetOf(destination.register, destination.shift);
        steps[at + Step.SOURCE] = offsetOf(insn.source.register, insn.source.shift);
        steps[at + Step.SIGN_SHIFT] = signShiftOf(kind == Step.LOOP ? destination.size : insn.size);
        steps[at + Step.SOURCE_SIGN_SHIFT] = signShiftOf(hasTarget ? Integer.BYTES : insn.source.size);
        Raw.put32(steps, at + Step.IMMEDIATE, hasTarget ? insn.target : insn.source.immediate | selector);
        steps[at + Step.CODE] = (byte) (kind >= Step.CALL_FAR ? Segment.CS : hasCode ? insn.code : varietyOf(insn.op));
        steps[at + Step.OPERATION] = (byte) (branches ? insn.extraCycles : operationOf(insn.op));
    }

    /** The stack's slot is the memory operand of whatever has no other. A far pointer is one access. */
    private static void packAccess(Instruction insn, int kind, int mode, byte[] steps, int at) {
        boolean pushes = kind == Step.PUSH || kind == Step.PUSH_SEGMENT || kind == Step.CALL || kind == Step.CALL_FAR;
        boolean onStack = pushes || kind == Step.POP || kind == Step.RETURN || kind == Step.RETURN_FAR;
        int operandBytes = insn.source.memory ? insn.source.size : insn.size;
        int bytes = kind >= Step.LOAD_POINTER ? Integer.BYTES : operandBytes;
        int addressBits = !onStack ? Integer.bitCount(insn.addressMask) : (mode & Mode.STACK32) != 0 ? 32 : 16;
        steps[at + Step.ACCESS] = (byte) (pushes ? Step.STORES : onStack ? Step.LOADS_SOURCE : accessOf(insn, kind));
        steps[at + Step.ACCESS_BYTES] = (byte) bytes;
        steps[at + Step.SEGMENT] = (byte) (onStack ? Segment.SS : insn.segment.index);
        steps[at + Step.BASE] = offsetOf(onStack ? Cpu.ESP : insn.base, 0);
        steps[at + Step.INDEX] = offsetOf(insn.index, 0);
        steps[at + Step.SCALE] = (byte) insn.scale;
        steps[at + Step.ADDRESS_SIGN_SHIFT] = (byte) (Integer.SIZE - addressBits);
        Raw.put32(steps, at + Step.DISPLACEMENT, pushes ? -bytes : insn.displacement);
    }

    private static int accessOf(Instruction insn, int kind) {
        if (!insn.destination.memory) {
            return insn.source.memory && insn.op != Op.LEA ? Step.LOADS_SOURCE : 0;
        }
        return (kind == Step.STORE || kind == Step.STORE_SEGMENT ? 0 : Step.LOADS_DESTINATION)
                | (insn.op == Op.CMP || insn.op == Op.TEST ? 0 : Step.STORES);
    }

    private static byte offsetOf(int register, int shift) {
        return (byte) (register * Integer.BYTES + shift / Byte.SIZE);
    }

    private static byte signShiftOf(int size) {
        return (byte) (Integer.SIZE - Byte.SIZE * size);
    }
}
