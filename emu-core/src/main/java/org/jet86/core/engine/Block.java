package org.jet86.core.engine;

import java.util.Arrays;
import org.jet86.core.cpu.Segment;
import org.jet86.core.decode.Flow;
import org.jet86.core.decode.Instruction;
import org.jet86.core.decode.Op;
import org.jet86.core.exec.StepPacker;
import org.jet86.core.memory.Memory;
import org.jet86.core.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * A run of decoded instructions with one way in and one way out, and what the interpreter has seen of it. Blocks may
 * overlap. A block lies in one page, unless its first instruction runs over into a second.
 */
public final class Block {
    private static final int MAX_TARGETS = 256;
    private static final Block[] NO_TARGETS = {};

    // Where the block is: the same bytes make another block at another address or in another mode.
    public final int eip;
    public final int csBase;
    public final int mode;

    /** The backing offset of the first byte, or {@link Memory#NONE} for code that is read from a device. */
    public final int offset;

    /** The backing offset of the second page, or {@link Memory#NONE}. */
    public final int secondPage;

    public final int length;
    public final Instruction[] instructions;
    public final Instruction first;
    public final Instruction last;

    // All that the interpreter usually needs of the instructions, so that it need not touch them.
    final byte[] steps;
    final int nextEip;
    final Flow flow;
    final boolean endsInSti;

    /** Whether the interpreter may go straight on to a linked block. A compiled caller may be waiting for a return. */
    final boolean chains;

    /** What running all of it adds to the clock's fuel. */
    public final long charge;

    /** How often it was interpreted. */
    public int runs;

    /** The bits of {@code Mmu.reached} that any run set. */
    public int reached;

    /** The facts that held in every run. */
    public int facts = -1;

    /** The value of {@link #runs} for the next run that notes footprints and segments, or zero for none. */
    public int sampleAt;

    public @Nullable SeenSegments segments;

    /** Where an indirect jump or call has gone. */
    public Block[] targets = NO_TARGETS;

    /** The indirect jump that first led here, if one did. */
    @Nullable
    Block jumpedFrom;

    /** Compiled code that can be entered here, and the number of the entry. */
    public @Nullable CompiledCode compiled;

    public int entry;

    /** The value of {@link #runs} at which the accelerator next hears of the block. */
    public int hotAt;

    /** The accelerator's own notes. */
    public @Nullable Object notes;

    /** Whether its bytes are guarded and unchanged. Only such a block can be compiled. */
    public boolean guarded;

    /** How many blocks were decoded before it. */
    long sequence;

    /** The CPU's stamp when the block was last found to be current. */
    long stamp;

    /** The translator's epoch when the block was last known to be at its address. */
    int epoch;

    /** The block that last came next without a jump, and the one that last came next by a jump. */
    @Nullable
    Block following;

    @Nullable
    Block target;

    /** The next block in the same bucket of the cache. */
    @Nullable
    Block chained;

    /** For code that is rewritten too often to guard: the bytes that must be there. */
    byte @Nullable [] expectedBytes;

    /** How often in a row {@link #expectedBytes} were there. */
    int streak;

    Block(int csBase, int mode, int offset, int secondPage, Instruction[] instructions) {
        this.csBase = csBase;
        this.mode = mode;
        this.offset = offset;
        this.secondPage = secondPage;
        this.instructions = instructions;
        first = instructions[0];
        last = instructions[instructions.length - 1];
        eip = first.eip;
        length = last.eip + last.length - eip;
        steps = StepPacker.pack(instructions, mode);
        nextEip = last.nextEip;
        flow = last.flow;
        endsInSti = last.op == Op.STI;
        chains = last.op != Op.RET && last.op != Op.RET_FAR && last.op != Op.IRET && !endsInSti;
        long total = 0;
        for (int i = instructions.length - 1; i >= 0; i--) {
            instructions[i].laterCharge = total;
            instructions[i].number = i;
            total += Clock.charge(instructions[i].cycles, 1);
        }
        charge = total;
    }

    /** The offset of the last byte in the code segment. */
    public int lastEip() {
        return eip + length - 1;
    }

    /** How many of its bytes are in the first page. */
    public int firstLength() {
        return Memory.runInPage(offset, length);
    }

    /** The backing offset of the byte at a distance from the start. */
    int offsetOf(int distance) {
        return distance < firstLength() ? offset + distance : secondPage + distance - firstLength();
    }

    boolean overlaps(int start, int end) {
        return offset < end && offset + firstLength() > start
                || secondPage != Memory.NONE && secondPage < end && secondPage + length - firstLength() > start;
    }

    void sampleSegments(Segment[] now) {
        if (segments == null) {
            segments = new SeenSegments(now);
        } else {
            segments.add(now);
        }
    }

    void addTarget(Block block) {
        for (int i = 0; i < targets.length; i++) {
            if (targets[i].eip == block.eip && targets[i].csBase == block.csBase) {
                targets[i] = block;
                return;
            }
        }
        if (targets.length < MAX_TARGETS) {
            targets = Arrays.copyOf(targets, targets.length + 1);
            targets[targets.length - 1] = block;
        }
    }

    /** Stops the block at once if it is running, and lets go of other blocks. */
    void retire() {
        guarded = false;
        epoch = 0;
        stamp = 0;
        following = null;
        target = null;
        jumpedFrom = null;
        targets = NO_TARGETS;
    }
}
