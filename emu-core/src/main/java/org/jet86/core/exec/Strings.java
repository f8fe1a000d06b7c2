package org.jet86.core.exec;

import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Facts;
import org.jet86.core.cpu.Fault;
import org.jet86.core.cpu.Flags;
import org.jet86.core.cpu.Mmu;
import org.jet86.core.decode.Instruction;
import org.jet86.core.decode.Op;
import org.jet86.core.time.Clock;

/** String instructions. A repeated one runs in chunks, between which interrupts are taken. */
final class Strings {
    private final Cpu cpu;
    private final int[] regs;
    private final Mmu mmu;
    private final Clock clock;
    private final Operands operands;
    private final Ports ports;
    private final BulkStrings bulk;
    private final VideoWaits videoWaits;

    /** Elements in a chunk: about 60 microseconds' worth at the model's own speed. */
    private final int chunk;

    Strings(Cpu cpu, Mmu mmu, Clock clock, Operands operands, Ports ports) {
        this.cpu = cpu;
        this.regs = cpu.regs;
        this.mmu = mmu;
        this.clock = clock;
        this.operands = operands;
        this.ports = ports;
        bulk = new BulkStrings(cpu, mmu);
        videoWaits = new VideoWaits(cpu.model);
        chunk = cpu.model.has486() ? 1024 : cpu.model.has286() ? 128 : 16;
    }

    void run(Instruction insn) {
        if (insn.repeat == Instruction.NO_REPEAT) {
            element(insn);
            return;
        }
        // Compiled code calls here, so where this goes says nothing of the checks that the rest of its block needs.
        int reached = mmu.reached;
        boolean port = insn.op == Op.INS || insn.op == Op.OUTS;
        int limit = (cpu.facts & Facts.UNWATCHED) == 0 ? 1 : port ? Math.min(chunk, 64) : chunk;
        if (repeat(insn, (int) Math.min(Integer.toUnsignedLong(count(insn)), limit)) && count(insn) != 0) {
            cpu.eip = insn.eip;
        }
        mmu.reached = reached;
    }

    /** Returns false if a comparison ended the repeat. */
    private boolean repeat(Instruction insn, int elements) {
        boolean compares = insn.op == Op.CMPS || insn.op == Op.SCAS;
        int cycles = insn.extraCycles + waitCycles(insn);
        for (int left = elements; left > 0; ) {
            // The last element is never skipped in bulk, as it may have to set the flags.
            int done = bulk.run(insn, compares ? left - 1 : left);
            if (done > 0) {
                finishElements(insn, done, cycles);
                left -= done;
                continue;
            }
            element(insn);
            finishElements(insn, 1, cycles);
            left--;
            if (compares && Flags.isZero(cpu.result) != (insn.repeat == Instruction.REPE)) {
                return false;
            }
        }
        return true;
    }

    /** A whole chunk is charged by where it starts. */
    private int waitCycles(Instruction insn) {
        int source = insn.segment.base + (regs[Cpu.ESI] & insn.addressMask);
        int destination = cpu.es.base + (regs[Cpu.EDI] & insn.addressMask);
        boolean writes = insn.op != Op.CMPS && insn.op != Op.SCAS;
        return (usesSource(insn.op) ? videoWaits.cycles(source, insn.size, false) : 0)
                + (usesDestination(insn.op) ? videoWaits.cycles(destination, insn.size, writes) : 0);
    }

    private void finishElements(Instruction insn, int elements, int cycles) {
        cpu.setRegister(Cpu.ECX, regs[Cpu.ECX] - elements, insn.addressMask);
        clock.fuel += Clock.charge(elements * cycles, 0);
    }

    private void element(Instruction insn) {
        int size = insn.size;
        int source = regs[Cpu.ESI] & insn.addressMask;
        int destination = regs[Cpu.EDI] & insn.addressMask;
        try {
            switch (insn.op) {
                case MOVS -> mmu.write(cpu.es, destination, size, mmu.read(insn.segment, source, size));
                case CMPS -> compare(insn, mmu.read(insn.segment, source, size), destination);
                case STOS -> mmu.write(cpu.es, destination, size, regs[Cpu.EAX]);
                case LODS -> operands.store(insn, mmu.read(insn.segment, source, size));
                case SCAS -> compare(insn, operands.plain(insn.destination), destination);
                case INS -> input(insn, destination);
                default -> ports.write(port(insn), size, mmu.read(insn.segment, source, size));
            }
        } catch (Fault fault) {
            if (!cpu.model.has386() && !cpu.isProtected()) {
                advanceAs286DoesOnFault(insn, source, destination);
            }
            throw fault;
        }
        advance(insn, usesSource(insn.op), usesDestination(insn.op));
    }

    /** The 286 steps each pointer as it starts the access, and the count as it starts the element. */
    private void advanceAs286DoesOnFault(Instruction insn, int source, int destination) {
        boolean sourceFaults = usesSource(insn.op) && !insn.segment.allows(source, insn.size, false);
        boolean destinationFaults = usesDestination(insn.op) && !cpu.es.allows(destination, insn.size, false);
        boolean destinationFirst = insn.op == Op.CMPS;
        advance(
                insn,
                usesSource(insn.op) && !(destinationFirst && destinationFaults),
                usesDestination(insn.op) && (destinationFirst || !sourceFaults));
        if (insn.repeat != Instruction.NO_REPEAT) {
            finishElements(insn, 1, insn.extraCycles);
        }
    }

    private void compare(Instruction insn, int left, int destination) {
        Alu.difference(cpu, left, mmu.read(cpu.es, destination, insn.size), 0, insn.signShift);
    }

    /** Reading a port cannot be undone, so the write is checked first. */
    private void input(Instruction insn, int destination) {
        int port = port(insn);
        mmu.checkWritable(cpu.es, destination, insn.size);
        mmu.write(cpu.es, destination, insn.size, ports.read(port, insn.size));
    }

    private int port(Instruction insn) {
        return ports.permitted(operands.source(insn), insn.size);
    }

    private void advance(Instruction insn, boolean source, boolean destination) {
        int step = cpu.has(Flags.DF) ? -insn.size : insn.size;
        if (source) {
            cpu.setRegister(Cpu.ESI, regs[Cpu.ESI] + step, insn.addressMask);
        }
        if (destination) {
            cpu.setRegister(Cpu.EDI, regs[Cpu.EDI] + step, insn.addressMask);
        }
    }

    private int count(Instruction insn) {
        return regs[Cpu.ECX] & insn.addressMask;
    }

    private static boolean usesSource(Op op) {
        return op != Op.STOS && op != Op.SCAS && op != Op.INS;
    }

    private static boolean usesDestination(Op op) {
        return op != Op.LODS && op != Op.OUTS;
    }
}
