package org.jet86.core.engine;

import java.util.Arrays;
import java.util.Set;
import org.jet86.core.cpu.Coprocessor;
import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Mmu;
import org.jet86.core.cpu.Traps;
import org.jet86.core.decode.Decoder;
import org.jet86.core.decode.Field;
import org.jet86.core.decode.Flow;
import org.jet86.core.decode.Instruction;
import org.jet86.core.decode.Op;
import org.jet86.core.memory.Memory;
import org.jspecify.annotations.Nullable;

/** Decodes the block at CS:EIP, allowing for what the guest has been seen to patch. */
final class BlockBuilder {
    private static final int MAX_INSTRUCTIONS = 32;

    private final Cpu cpu;
    private final byte[] ram;
    private final Rewrites rewrites;
    private final Fetcher fetcher;
    private final Decoder decoder;
    private final Instruction[] decoded = new Instruction[MAX_INSTRUCTIONS];

    /** Linear addresses whose instructions make blocks of their own, which are neither kept nor compiled. */
    Set<Integer> breakpoints = Set.of();

    // The block being built.
    private int offset;
    private int firstLength;

    BlockBuilder(Cpu cpu, Mmu mmu, Traps traps, Rewrites rewrites) {
        this.cpu = cpu;
        this.rewrites = rewrites;
        ram = mmu.memory.bytes();
        fetcher = new Fetcher(cpu, mmu);
        decoder = new Decoder(cpu, fetcher, traps);
    }

    void setCoprocessor(Coprocessor coprocessor) {
        decoder.setCoprocessor(coprocessor);
    }

    /** Takes the backing offset of CS:EIP. Code that cannot be guarded comes as a block of one instruction. */
    Block build(int startOffset) {
        offset = startOffset;
        firstLength = Memory.runInPage(startOffset, Memory.PAGE_BYTES);
        fetcher.begin();
        Instruction insn = decoder.decode(cpu.eip);
        decoded[0] = insn;
        if (fetcher.irregular || isBreakpoint(insn)) {
            return new Block(cpu.cs.base, cpu.mode, Memory.NONE, Memory.NONE, Arrays.copyOf(decoded, 1));
        }
        if (!adoptPatches(insn)) {
            Block block = finish(1);
            byte[] bytes = new byte[insn.length];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = ram[block.offsetOf(i)];
            }
            block.expectedBytes = bytes;
            return block;
        }
        fetcher.readAhead();
        int count = 1;
        while (count < MAX_INSTRUCTIONS && insn.flow == Flow.NEXT && !insn.pollsAt(insn.nextEip)) {
            insn = decoder.decode(insn.nextEip);
            if (fetcher.overrun || isBreakpoint(insn) || !adoptPatches(insn)) {
                break;
            }
            decoded[count++] = insn;
        }
        Block block = finish(count);
        block.guarded = true;
        return block;
    }

    private boolean isBreakpoint(Instruction insn) {
        return !breakpoints.isEmpty() && breakpoints.contains(cpu.cs.base + insn.eip);
    }

    private Block finish(int count) {
        Instruction last = decoded[count - 1];
        int secondPage = last.eip + last.length - cpu.eip > firstLength ? fetcher.secondPage : Memory.NONE;
        return new Block(cpu.cs.base, cpu.mode, offset, secondPage, Arrays.copyOf(decoded, count));
    }

    /** Makes patched operands live. Returns false if the instruction's other bytes change too often. */
    private boolean adoptPatches(Instruction insn) {
        int start = insn.eip - cpu.eip;
        if (insn.entry == insn.op && insn.op != Op.INVALID && insn.op != Op.TOO_LONG) {
            insn.liveImmediate = liveField(start + insn.immediateAt, insn.immediateSize);
            insn.liveDisplacement = liveField(start + insn.displacementAt, insn.displacementSize);
            if (insn.liveImmediate != null || insn.liveDisplacement != null) {
                insn.entry = Op.RELOAD_OPERANDS;
            }
        }
        for (int i = 0; i < insn.length; i++) {
            if (rewrites.isRestless(offsetOf(start + i)) && !insn.isLiveByte(i)) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Field liveField(int distance, int size) {
        boolean patched = false;
        for (int i = 0; i < size; i++) {
            patched |= rewrites.wasPatched(offsetOf(distance + i));
        }
        return patched && offsetOf(distance + size - 1) == offsetOf(distance) + size - 1
                ? new Field(offsetOf(distance), size)
                : null;
    }

    private int offsetOf(int distance) {
        return distance < firstLength ? offset + distance : fetcher.secondPage + distance - firstLength;
    }
}
