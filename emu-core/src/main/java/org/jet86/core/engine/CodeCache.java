package org.jet86.core.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jet86.core.cpu.Coprocessor;
import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Mmu;
import org.jet86.core.cpu.Tlb;
import org.jet86.core.cpu.Translator;
import org.jet86.core.cpu.Traps;
import org.jet86.core.memory.Guards;
import org.jet86.core.memory.Memory;
import org.jet86.core.memory.MemoryWatcher;
import org.jspecify.annotations.Nullable;

/**
 * The decoded blocks. They are filed by where their bytes are, so they survive being mapped out and in again. A block
 * is known to be at its linear address for as long as the translator's epoch stays the same.
 */
public final class CodeCache implements MemoryWatcher {
    private static final int RECENT_SLOTS = 1 << 14;
    private static final int BUCKETS = 1 << 16;
    private static final int MAX_INSTRUCTIONS = 600_000;
    private static final int MAX_VARIANTS = 4;

    /** Rewritten code that has run this often unchanged is guarded again. */
    private static final int SETTLED_RUNS = 20_000;

    private final Cpu cpu;
    private final Memory memory;
    private final Translator translator;
    private final Rewrites rewrites;
    private final CodePages pages;
    private final BlockBuilder builder;
    private final Predecessors predecessors = new Predecessors();
    private final @Nullable Block[] recent = new Block[RECENT_SLOTS];
    private final @Nullable Block[] buckets = new Block[BUCKETS];
    private final BitSet usedBuckets = new BitSet();
    private final BitSet physicalPagesRun = new BitSet();
    private final List<Block> changed = new ArrayList<>();
    private @Nullable Accelerator accelerator;
    private int instructions;
    private long decodedBlocks;
    private long retiredBlocks;

    CodeCache(Cpu cpu, Mmu mmu, Traps traps) {
        this.cpu = cpu;
        memory = mmu.memory;
        translator = mmu.translator;
        int pageCount = memory.bytes().length >>> Memory.PAGE_SHIFT;
        rewrites = new Rewrites(pageCount);
        pages = new CodePages(memory.guards(), rewrites, pageCount);
        builder = new BlockBuilder(cpu, mmu, traps, rewrites);
    }

    public long decodedBlocks() {
        return decodedBlocks;
    }

    public long retiredBlocks() {
        return retiredBlocks;
    }

    /** The block at an address if that is known without any look-up that the guest could notice. */
    public @Nullable Block recent(int csBase, int eip, int mode) {
        Block block = recent[recentSlot(csBase + eip)];
        return block != null && block.epoch == translator.epoch && isAt(block, csBase, eip, mode) ? block : null;
    }

    /** A guarded block that was decoded from the given backing offset, wherever that is mapped now. */
    public @Nullable Block filed(int offset, int csBase, int eip, int mode) {
        for (Block block = buckets[bucket(offset)]; block != null; block = block.chained) {
            if (block.guarded && block.offset == offset && isAt(block, csBase, eip, mode)) {
                return block;
            }
        }
        return null;
    }

    /** An older block that leads to another, if one is known. */
    public @Nullable Block predecessor(Block block) {
        Block known = predecessors.of(block);
        return known != null ? known : block.jumpedFrom;
    }

    /** Has the probe see the instructions at some linear addresses. It drops all decoded and compiled code. */
    public void setBreakpoints(Set<Integer> addresses) {
        builder.breakpoints = Set.copyOf(addresses);
        clear();
    }

    void setAccelerator(Accelerator accelerator) {
        clear();
        this.accelerator = accelerator;
    }

    void setCoprocessor(Coprocessor coprocessor) {
        clear();
        builder.setCoprocessor(coprocessor);
    }

    /** Whether a block that was reached through a link is the one at CS:EIP. */
    boolean isCurrent(Block block) {
        return block.eip == cpu.eip && block.csBase == cpu.cs.base && (block.stamp == cpu.stamp || restamp(block));
    }

    private boolean restamp(Block block) {
        if (block.epoch != translator.epoch || block.mode != cpu.mode || !isInLimit(block)) {
            return false;
        }
        block.stamp = cpu.stamp;
        return true;
    }

    /** The block at CS:EIP. Fetching it may fault. */
    Block current() {
        Block block = recent[recentSlot(cpu.cs.base + cpu.eip)];
        return block != null && isCurrent(block) ? block : find();
    }

    private Block find() {
        if (Integer.compareUnsigned(cpu.eip, cpu.cs.limit) > 0) {
            throw cpu.protectionFault();
        }
        if (instructions > MAX_INSTRUCTIONS) {
            clear();
        }
        int linear = cpu.cs.base + cpu.eip;
        int offset = backingOffset(linear);
        Block block = offset == Memory.NONE ? null : search(offset, linear);
        if (block == null) {
            block = builder.build(offset);
            add(block);
        }
        if (block.guarded) {
            physicalPagesRun.set(translator.physical(linear, false, cpu.mode) >>> Memory.PAGE_SHIFT);
            if (block.secondPage != Memory.NONE) {
                int second = linear + block.firstLength();
                physicalPagesRun.set(translator.physical(second, false, cpu.mode) >>> Memory.PAGE_SHIFT);
            }
            block.epoch = translator.epoch;
            recent[recentSlot(linear)] = block;
        }
        return block;
    }

    private @Nullable Block search(int offset, int linear) {
        Block found = null;
        int variants = 0;
        for (Block block = buckets[bucket(offset)]; block != null; block = block.chained) {
            if (block.offset != offset || !isAt(block, cpu.cs.base, cpu.eip, cpu.mode)) {
                continue;
            }
            boolean fits = found == null && isInLimit(block) && hasSecondPage(block, linear);
            if (block.guarded && fits) {
                return block;
            }
            if (fits && hasExpectedBytes(block) && !hasSettled(block)) {
                found = block;
            } else if (!block.guarded) {
                block.streak = 0;
                if (++variants >= MAX_VARIANTS || !isStillRestless(block)) {
                    unfile(block);
                }
            }
        }
        return found;
    }

    private boolean hasSecondPage(Block block, int linear) {
        return block.secondPage == Memory.NONE
                || block.secondPage == translator.peekCodePage(linear + block.firstLength(), cpu.mode);
    }

    private boolean hasExpectedBytes(Block block) {
        byte[] expected = block.expectedBytes;
        for (int i = 0; expected != null && i < expected.length; i++) {
            if (memory.bytes()[block.offsetOf(i)] != expected[i]) {
                return false;
            }
        }
        return true;
    }

    private boolean hasSettled(Block block) {
        if (++block.streak < SETTLED_RUNS) {
            return false;
        }
        for (int i = 0; i < block.length; i++) {
            rewrites.forget(block.offsetOf(i), 1);
        }
        return true;
    }

    private boolean isStillRestless(Block block) {
        for (int i = 0; i < block.length; i++) {
            if (rewrites.isRestless(block.offsetOf(i))) {
                return true;
            }
        }
        return false;
    }

    private void add(Block block) {
        block.sequence = decodedBlocks++;
        if (block.offset == Memory.NONE) {
            return;
        }
        block.chained = buckets[bucket(block.offset)];
        buckets[bucket(block.offset)] = block;
        usedBuckets.set(bucket(block.offset));
        instructions += block.instructions.length;
        if (block.guarded) {
            pages.add(block);
            if (accelerator != null) {
                predecessors.add(block);
                accelerator.decoded(block);
            }
        }
    }

    /** The block keeps its own link, so that a walk of the bucket can go on. */
    private void unfile(Block block) {
        Block previous = buckets[bucket(block.offset)];
        if (previous == block) {
            buckets[bucket(block.offset)] = block.chained;
        }
        for (; previous != null && previous != block; previous = previous.chained) {
            if (previous.chained == block) {
                previous.chained = block.chained;
                break;
            }
        }
        instructions -= block.instructions.length;
    }

    private void retire(Block block) {
        retiredBlocks++;
        block.chained = null;
        block.retire();
        if (accelerator != null) {
            accelerator.retired(block);
        }
    }

    /** Drops every block. */
    public void clear() {
        for (int i = usedBuckets.nextSetBit(0); i >= 0; i = usedBuckets.nextSetBit(i + 1)) {
            for (Block block = buckets[i]; block != null; block = buckets[i]) {
                unfile(block);
                retire(block);
            }
        }
        usedBuckets.clear();
        pages.clear();
    }

    @Override
    public void guardedWrite(int offset, int length) {
        for (int at = offset; at < offset + length; at = (at | Memory.PAGE_MASK) + 1) {
            int run = Memory.runInPage(at, offset + length - at);
            if (memory.guards().any(at, run, Guards.CODE)) {
                pages.written(at, run, changed);
            }
        }
        for (int i = 0; i < changed.size(); i++) {
            unfile(changed.get(i));
            retire(changed.get(i));
        }
        changed.clear();
    }

    @Override
    public void remapped(int address, int length) {
        int firstRun = physicalPagesRun.nextSetBit(address >>> Memory.PAGE_SHIFT);
        if (firstRun >= 0 && firstRun < (address >>> Memory.PAGE_SHIFT) + (length >>> Memory.PAGE_SHIFT)) {
            physicalPagesRun.clear();
            translator.codeMoved();
        }
    }

    private int backingOffset(int linear) {
        int entry = translator.entry(linear, false, cpu.mode);
        return (entry & Tlb.BACKED) != 0 ? linear + entry - Tlb.BACKED : Memory.NONE;
    }

    private boolean isInLimit(Block block) {
        return Integer.compareUnsigned(block.lastEip(), cpu.cs.limit) <= 0;
    }

    private static boolean isAt(Block block, int csBase, int eip, int mode) {
        return block.eip == eip && block.csBase == csBase && block.mode == mode;
    }

    private static int recentSlot(int linear) {
        return (linear ^ linear >>> 14) & RECENT_SLOTS - 1;
    }

    private static int bucket(int offset) {
        return (offset ^ offset >>> 16) & BUCKETS - 1;
    }
}
