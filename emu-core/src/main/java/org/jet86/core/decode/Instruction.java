package org.jet86.core.decode;

import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Footprint;
import org.jet86.core.cpu.Segment;
import org.jspecify.annotations.Nullable;

/** One decoded instruction. Only the decoder and the code cache write its fields. */
public final class Instruction {
    public static final int NO_REPEAT = 0;
    public static final int REPNE = 0xF2;
    public static final int REPE = 0xF3;

    public Op op = Op.INVALID;

    /** What the interpreter dispatches on: the operation itself, or a step to take before it. */
    public Op entry = Op.INVALID;

    public Flow flow = Flow.NEXT;
    public final int eip;
    public int nextEip;
    public int length;

    /** The size of the operation in bytes. */
    public int size;

    /** The bits of an int above {@link #size}: shifting left and back by this extends the sign. */
    public int signShift;

    public boolean operand32;
    public int repeat;

    // An operand that is absent reads as zero. An operand that is only read is the source.
    public Operand destination;
    public Operand source;
    public Operand third;

    /** A condition code, a segment or system register's number, a trap's id, or a coprocessor opcode. */
    public int code;

    /** Where a direct jump or call goes. */
    public int target;

    // The memory operand is at segment:(base + (index << scale) + displacement & addressMask).
    public Segment segment;
    public int base = Cpu.ZERO;
    public int index = Cpu.ZERO;
    public int scale;
    public int displacement;
    public int addressMask;

    public int cycles;

    /** What a taken branch adds, or what each element of a repeated string instruction costs. */
    public int extraCycles;

    // Where the patchable fields start in the instruction's bytes, and their sizes; zero if there is none.
    public int immediateAt;
    public int immediateSize;
    public int displacementAt;
    public int displacementSize;

    public @Nullable Field liveImmediate;
    public @Nullable Field liveDisplacement;

    /** How many instructions of its block come before it. */
    public int number;

    /** What the block was charged for the instructions after this one. */
    public long laterCharge;

    /** What it reached in the runs that were sampled. */
    public @Nullable Footprint footprints;

    Instruction(int eip, Segment segment, Operand none) {
        this.eip = eip;
        this.segment = segment;
        destination = none;
        source = none;
        third = none;
    }

    public boolean hasMemoryOperand() {
        return destination.memory || source.memory;
    }

    /** Whether the memory operand's offset is the same at each execution. */
    public boolean hasFixedAddress() {
        return base == Cpu.ZERO && index == Cpu.ZERO && liveDisplacement == null;
    }

    /** The operand that {@link #immediateAt} locates. */
    public Operand immediateOperand() {
        return source.isImmediate() ? source : third;
    }

    /** Whether one of the instruction's bytes belongs to a field that is read afresh at each execution. */
    public boolean isLiveByte(int at) {
        return liveImmediate != null && at >= immediateAt && at < immediateAt + immediateSize
                || liveDisplacement != null && at >= displacementAt && at < displacementAt + displacementSize;
    }

    /** Whether an interrupt can be taken after this instruction, given where it went. */
    public boolean pollsAt(int newEip) {
        return flow.pollsAt(newEip, eip + length - 1);
    }

    /** Whether the next instruction usually runs after this one, sooner or later. */
    public boolean comesBack() {
        return switch (op) {
            case JMP, JMP_INDIRECT, RET, JMP_FAR, RET_FAR, IRET, HLT, INVALID, TOO_LONG, LOADALL -> false;
            default -> true;
        };
    }

    /** Whether interrupts and single steps are held off until the next instruction has run. */
    public boolean castsShadow(boolean anySegment) {
        return (op == Op.LOAD_SEGMENT || op == Op.POP_SEGMENT) && (anySegment || code == Segment.SS);
    }
}
