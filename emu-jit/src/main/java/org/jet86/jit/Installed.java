package org.jet86.jit;

import java.util.ArrayList;
import java.util.List;
import org.jet86.core.engine.Block;
import org.jet86.jit.emit.RegionCompiler;
import org.jet86.jit.plan.Node;
import org.jet86.jit.plan.Plan;
import org.jet86.jit.runtime.Region;
import org.jspecify.annotations.Nullable;

/** A compiled region in the cache, with its hooks into the blocks. */
final class Installed {
    final List<Block> seeds;
    final boolean full;

    /** How many regions of the same routine came before it. */
    final int generation;

    final int bytes;

    final Region region;

    /** How many of those, and it, were replaced because a premise had failed. */
    int refusals;

    private final List<Block> members = new ArrayList<>();
    private final List<Block> entries = new ArrayList<>();

    Installed(Plan plan, RegionCompiler.Result result, @Nullable Installed replaced) {
        generation = replaced == null ? 0 : replaced.generation + 1;
        refusals = replaced == null ? 0 : replaced.refusals;
        seeds = plan.seeds();
        full = plan.isFull();
        bytes = result.classFile().length;
        region = result.region();
        region.notes = new Promotion(region, bytes);
        for (Node node : plan.nodes()) {
            Notes notes = Notes.of(node.block);
            if (!notes.regions.contains(this)) {
                notes.regions.add(this);
                members.add(node.block);
            }
            if (!node.isInlined()) {
                notes.home = this;
            }
        }
        for (Node entry : result.entries()) {
            entry.block.compiled = region;
            entry.block.entry = entries.size();
            entries.add(entry.block);
        }
    }

    List<Block> members() {
        return members;
    }

    /** Whether later regions have left it any way in. */
    boolean isReachable() {
        for (Block entry : entries) {
            if (entry.compiled == region) {
                return true;
            }
        }
        return false;
    }

    void unhook() {
        region.retire();
        for (Block member : members) {
            Notes notes = Notes.of(member);
            notes.regions.remove(this);
            if (notes.home == this) {
                notes.home = null;
            }
            if (member.compiled == region) {
                member.compiled = null;
            }
        }
    }
}
