package org.jet86.core.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jet86.core.cpu.Mmu;
import org.jet86.core.decode.Instruction;
import org.jet86.core.memory.Guards;
import org.jet86.core.memory.Memory;
import org.jspecify.annotations.Nullable;

/** Which guarded blocks lie in each page of the backing array. It keeps the code guards on exactly their bytes. */
final class CodePages {
    private final Guards guards;
    private final Rewrites rewrites;
    private final List<@Nullable List<Block>> pages;

    CodePages(Guards guards, Rewrites rewrites, int pageCount) {
        this.guards = guards;
        this.rewrites = rewrites;
        pages = new ArrayList<>(Collections.nCopies(pageCount, null));
    }

    void add(Block block) {
        blocksAt(block.offset).add(block);
        if (block.secondPage != Memory.NONE) {
            blocksAt(block.secondPage).add(block);
        }
        guard(block);
    }

    /** Takes out the blocks that a write inside one page changes, adding them to {@code changed}. */
    void written(int offset, int length, List<Block> changed) {
        if (length > Mmu.MAX_ACCESS_BYTES) {
            // New code is being loaded, and what the old code did says nothing of it.
            rewrites.forget(offset, length);
        } else {
            for (int at = offset; at < offset + length; at++) {
                if (guards.any(at, 1, Guards.CODE)) {
                    rewrites.count(at);
                }
            }
        }
        int from = changed.size();
        takeOverlapping(blocksAt(offset), offset, offset + length, changed);
        for (int i = from; i < changed.size(); i++) {
            Block block = changed.get(i);
            guards.clear(block.offset, block.firstLength(), Guards.CODE);
            if (block.secondPage != Memory.NONE) {
                blocksAt(block.offset).remove(block);
                blocksAt(block.secondPage).remove(block);
                guards.clear(block.secondPage, block.length - block.firstLength(), Guards.CODE);
            }
        }
        for (int i = from; i < changed.size(); i++) {
            Block block = changed.get(i);
            guardSurvivors(block.offset, block.firstLength());
            if (block.secondPage != Memory.NONE) {
                guardSurvivors(block.secondPage, block.length - block.firstLength());
            }
        }
    }

    void clear() {
        for (int page = 0; page < pages.size(); page++) {
            if (pages.set(page, null) != null) {
                guards.clear(page << Memory.PAGE_SHIFT, Memory.PAGE_BYTES, Guards.CODE);
                rewrites.forget(page << Memory.PAGE_SHIFT, Memory.PAGE_BYTES);
            }
        }
    }

    private static void takeOverlapping(List<Block> blocks, int start, int end, List<Block> taken) {
        for (int i = blocks.size() - 1; i >= 0; i--) {
            if (blocks.get(i).overlaps(start, end)) {
                taken.add(blocks.get(i));
                blocks.set(i, blocks.get(blocks.size() - 1));
                blocks.remove(blocks.size() - 1);
            }
        }
    }

    private void guardSurvivors(int offset, int length) {
        List<Block> blocks = blocksAt(offset);
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i).overlaps(offset, offset + length)) {
                guard(blocks.get(i));
            }
        }
    }

    private void guard(Block block) {
        for (Instruction insn : block.instructions) {
            for (int i = 0; i < insn.length; i++) {
                if (!insn.isLiveByte(i)) {
                    guards.set(block.offsetOf(insn.eip - block.eip + i), 1, Guards.CODE);
                }
            }
        }
    }

    private List<Block> blocksAt(int offset) {
        List<Block> blocks = pages.get(offset >>> Memory.PAGE_SHIFT);
        if (blocks == null) {
            blocks = new ArrayList<>();
            pages.set(offset >>> Memory.PAGE_SHIFT, blocks);
        }
        return blocks;
    }
}
