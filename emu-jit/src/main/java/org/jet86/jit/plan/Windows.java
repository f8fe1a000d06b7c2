package org.jet86.jit.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jet86.core.cpu.Footprint;
import org.jet86.core.cpu.Mode;
import org.jet86.core.cpu.Segment;
import org.jet86.core.decode.Instruction;
import org.jet86.core.decode.Op;
import org.jet86.core.engine.SeenSegments;
import org.jet86.jit.runtime.Window;
import org.jspecify.annotations.Nullable;

/** The windows of a plan's instructions. They are chosen on the CPU loop, from footprints and from memory as it is. */
public final class Windows {
    /** Says which instructions have left their windows too often to be given another. */
    public interface History {
        boolean strays(Node node, Instruction insn);
    }

    private final Map<Instruction, List<Window>> chosen = new HashMap<>();
    private final List<Window> shared = new ArrayList<>();

    // By segment: what all the blocks have seen.
    private final int[] bases = new int[Segment.COUNT];
    private final long[] readEnds = new long[Segment.COUNT];
    private final long[] writeEnds = new long[Segment.COUNT];

    private int moved;
    private int pinned;

    /** None at all. */
    Windows() {}

    Windows(Plan plan, Survey survey, History history) {
        findSteadySegments(plan);
        for (Node node : plan.nodes()) {
            for (Instruction insn : node.block.instructions) {
                if (insn.footprints != null && !chosen.containsKey(insn) && !history.strays(node, insn)) {
                    chosen.put(insn, choose(insn, plan, survey));
                }
            }
        }
    }

    /** The window for an access by an instruction, if it has one. */
    public @Nullable Window of(Instruction insn, Segment segment, boolean write) {
        for (Window window : chosen.getOrDefault(insn, List.of())) {
            if (window.segment() == segment && window.writable() == write) {
                return window;
            }
        }
        return null;
    }

    /** Whether a segment has windows, and so must keep its base while the region runs. */
    public boolean pins(int segment) {
        return (pinned >> segment & 1) != 0;
    }

    public int base(int segment) {
        return bases[segment];
    }

    private void findSteadySegments(Plan plan) {
        boolean first = true;
        for (Node node : plan.nodes()) {
            SeenSegments seen = node.block.segments;
            for (int i = 0; seen != null && i < Segment.COUNT; i++) {
                moved |= seen.moved | (first || seen.bases[i] == bases[i] ? 0 : 1 << i);
                bases[i] = seen.bases[i];
                readEnds[i] = first ? seen.readEnds[i] : Math.min(readEnds[i], seen.readEnds[i]);
                writeEnds[i] = first ? seen.writeEnds[i] : Math.min(writeEnds[i], seen.writeEnds[i]);
            }
            first &= seen == null;
            if ((node.block.mode & Mode.DESCRIPTORS) == 0) {
                noteLoads(node.block.instructions);
            }
        }
    }

    /** Without descriptors, compiled code loads segments itself, and does not look at its premises afterwards. */
    private void noteLoads(Instruction[] instructions) {
        for (Instruction insn : instructions) {
            if (insn.op == Op.LOAD_SEGMENT || insn.op == Op.POP_SEGMENT || insn.op == Op.LOAD_POINTER) {
                moved |= 1 << insn.code;
            }
        }
    }

    private List<Window> choose(Instruction insn, Plan plan, Survey survey) {
        List<Window> windows = new ArrayList<>(2);
        boolean fixed = insn.hasMemoryOperand() && insn.hasFixedAddress();
        for (Footprint print = insn.footprints; print != null; print = print.next) {
            int segment = print.segment.index;
            if ((moved >> segment & 1) != 0) {
                continue;
            }
            // A read of the stack may share its check with the writes that follow.
            for (int write = print.written || segment == Segment.SS ? 1 : 0; write >= 0; write--) {
                boolean exact = fixed && print.segment == insn.segment && print.end - print.start <= Long.BYTES;
                Window window = find(print, write != 0, exact, plan, survey);
                if (window != null) {
                    windows.add(window);
                    pinned |= 1 << segment;
                }
            }
        }
        return windows;
    }

    private @Nullable Window find(Footprint print, boolean write, boolean exact, Plan plan, Survey survey) {
        for (Window window : shared) {
            if (window.segment() == print.segment
                    && window.writable() == write
                    && window.covers(print.start, print.end)) {
                return window;
            }
        }
        int segment = print.segment.index;
        long end = write ? Math.min(readEnds[segment], writeEnds[segment]) : readEnds[segment];
        if (print.end > end) {
            return null;
        }
        Survey.Bounds bounds = exact
                ? new Survey.Bounds(bases[segment], print.start, print.end)
                : new Survey.Bounds(bases[segment], 0, Math.min(end, 1L << Integer.SIZE));
        Window window = survey.around(print, bounds, write, plan.root().mode);
        if (window == null || (plan.facts() & window.fact()) == 0) {
            return null;
        }
        if (!exact) {
            shared.add(window);
        }
        return window;
    }
}
