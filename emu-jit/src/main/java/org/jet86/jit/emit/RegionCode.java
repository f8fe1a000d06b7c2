package org.jet86.jit.emit;

import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IRETURN;

import java.util.ArrayList;
import java.util.List;
import org.jet86.core.cpu.Tlb;
import org.jet86.core.engine.Outcome;
import org.jet86.jit.plan.Entries;
import org.jet86.jit.plan.Node;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Writes the body of a region's {@code run} method: the way in, the blocks, and the ways out. */
final class RegionCode {
    private final Context context;
    private final Code code;
    private final Entries entries;
    private final BlockCode blocks;
    private final Edges edges;

    /** By node: where the copies of its lead-in meet, and entries are routed. */
    private final Label[] joins;

    RegionCode(Context context, Entries entries, Liveness liveness, Tlb tlb) {
        this.context = context;
        this.entries = entries;
        code = context.code;
        edges = new Edges(context, entries);
        blocks = new BlockCode(context, edges, liveness, tlb);
        joins = new Label[context.plan.nodes().size()];
        for (int i = 0; i < joins.length; i++) {
            joins[i] = new Label();
        }
    }

    void write() {
        Label real = new Label();
        code.load(Local.LEFT).jump(IFGE, real).push(Outcome.REFUSED).op(IRETURN).mark(real);
        declareLocals();
        Label valid = new Label();
        code.push(0);
        blocks.callOuts.jumpIfStillValid(valid);
        code.loadThis()
                .call(Member.IS_VALID)
                .jump(IFNE, valid)
                .push(Outcome.REFUSED)
                .op(IRETURN)
                .mark(valid);
        context.registers.fillAllButFlags();
        route(null);
        for (Node node : inFlowOrder()) {
            writeApproaches();
            writeNode(node);
        }
        writeApproaches();
        context.writeExits();
    }

    private void writeNode(Node node) {
        // A node with approaches is never entered here. Writing its lead-in still readies the emitters for the rest.
        code.mark(edges.start(node));
        int leadInEnd = edges.leadInEnd(node);
        code.mute(leadInEnd >= 0);
        blocks.writeLeadIn(node, leadInEnd, edges.flagSetterAt(node));
        code.mute(false);
        if (leadInEnd >= 0 || entries.isOnTheWay(node)) {
            code.mark(joins[node.index()]);
        }
        if (entries.isOnTheWay(node)) {
            Label rest = new Label();
            code.load(Local.ENTRY).jump(IFEQ, rest);
            route(node);
            code.mark(rest);
        }
        blocks.writeRest(node, leadInEnd);
    }

    private void writeApproaches() {
        for (Edges.Approach approach : edges.approaches) {
            code.mark(approach.label());
            blocks.writeLeadIn(approach.node(), edges.leadInEnd(approach.node()), approach.flagSetter());
            code.goTo(joins[approach.node().index()]);
        }
        edges.approaches.clear();
    }

    private void declareLocals() {
        code.load(Local.LEFT).op(IADD, 1).store(Local.ENTRY).load(Local.RIGHT).store(Local.DEPTH);
        for (int local = Local.VALUE; local < Local.RESULT; local++) {
            if (local != Local.ENTRY && local != Local.DEPTH) {
                code.push(0).store(local);
            }
        }
        for (int local = Local.RESULT; local < Local.REAL; local += 2) {
            code.pushLong(0).storeLong(local);
        }
        for (int local = Local.REAL; context.usage.x87 && local < Local.END; local += 2) {
            code.op(DCONST_0).variable(DSTORE, local);
        }
        code.markFirst(Local.frame(Member.GENERATED, context.usage.x87));
    }

    /** Sends control on towards its entry, from a loop's header or from the start. */
    private void route(@Nullable Node from) {
        List<Node> all = entries.all();
        Label[] targets = new Label[all.size()];
        Label refuse = new Label();
        List<Node> arrivals = new ArrayList<>();
        for (int i = 0; i < targets.length; i++) {
            Node stop = entries.nextStop(from, all.get(i));
            if (stop == all.get(i)) {
                arrivals.add(stop);
            }
            targets[i] = stop == null ? refuse : stop == all.get(i) ? new Label() : joins[stop.index()];
        }
        code.load(Local.ENTRY).tableSwitch(1, refuse, targets);
        code.mark(refuse).push(Outcome.REFUSED).op(IRETURN);
        for (Node entry : arrivals) {
            // The flags are loaded this late so that they do not look live all along the way.
            code.mark(targets[all.indexOf(entry)]).push(0).store(Local.ENTRY);
            context.registers.fillFlags();
            context.flagSetter = null;
            code.goTo(edges.approach(entry));
        }
    }

    /** In reverse postorder only a loop jumps backwards, and HotSpot counts backward jumps as heat. */
    private List<Node> inFlowOrder() {
        List<Node> order = new ArrayList<>();
        boolean[] seen = new boolean[joins.length];
        for (Node node : context.plan.nodes()) {
            if (entries.isOutermost(node)) {
                visit(node, seen, order);
            }
        }
        return order;
    }

    private static void visit(Node node, boolean[] seen, List<Node> order) {
        if (!seen[node.index()]) {
            seen[node.index()] = true;
            for (Node next : node.successors()) {
                visit(next, seen, order);
            }
            order.add(0, node);
        }
    }
}
