package org.jet86.core.exec;

import static org.jet86.core.exec.Step.field;

import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Facts;
import org.jet86.core.cpu.Mmu;
import org.jet86.core.cpu.Segment;
import org.jet86.core.memory.Memory;
import org.jet86.core.memory.Raw;

/** The steps of calls, returns and segment registers. A method that returns false has changed nothing. */
final class ControlSteps {
    private static final int LAST_WHOLE_POINTER = Segment.REAL_MODE_LIMIT + 1 - Integer.BYTES;

    private final Cpu cpu;
    private final Mmu mmu;
    private final byte[] ram;
    private final int[] regs;
    private final Segment[] segments;

    ControlSteps(Cpu cpu, Mmu mmu) {
        this.cpu = cpu;
        this.mmu = mmu;
        ram = mmu.memory.bytes();
        regs = cpu.regs;
        segments = cpu.segments;
    }

    boolean goTo(int target) {
        boolean allowed = Integer.toUnsignedLong(target) <= Integer.toUnsignedLong(cpu.cs.limit);
        if (allowed) {
            cpu.eip = target;
        }
        return allowed;
    }

    boolean run(byte[] steps, long at, int place) {
        int access = field(steps, at, Step.ACCESS);
        int source = access == Step.LOADS_SOURCE ? Step.load(ram, steps, at, place) : Step.source(regs, steps, at);
        int kind = field(steps, at, Step.KIND);
        switch (kind) {
            case Step.PUSH_MEMORY -> {
                return push(field(steps, at, Step.ACCESS_BYTES), source);
            }
            case Step.CALL -> {
                int returnEip = cpu.eip;
                if (!goTo(source)) {
                    return false;
                }
                Step.push(regs, ram, steps, at, place, returnEip);
            }
            case Step.RETURN -> {
                if (!goTo(source)) {
                    return false;
                }
                Step.release(regs, steps, at);
            }
            case Step.STORE_SEGMENT -> {
                if (access == 0) {
                    Step.set(regs, steps, at, segments[Step.code(steps, at)].selector);
                } else {
                    Step.store(ram, steps, at, place, segments[Step.code(steps, at)].selector);
                }
            }
            case Step.PUSH_SEGMENT -> Step.push(regs, ram, steps, at, place, segments[Step.code(steps, at)].selector);
            default -> {
                if (!loadSegment(steps, at, place, source)) {
                    return false;
                }
                if (kind == Step.LOAD_POINTER) {
                    Step.set(regs, steps, at, source);
                }
            }
        }
        return true;
    }

    private boolean push(int size, int value) {
        int top = regs[Cpu.ESP] - size & cpu.stackMask();
        int place = mmu.locate(cpu.ss, top, size, true);
        if (place != Memory.NONE) {
            Raw.put(ram, place, size, value);
            cpu.setRegister(Cpu.ESP, top, cpu.stackMask());
        }
        return place != Memory.NONE;
    }

    private boolean loadSegment(byte[] steps, long at, int place, int source) {
        int kind = field(steps, at, Step.KIND);
        Segment segment = segments[Step.code(steps, at)];
        // Even in a larger segment, the second half of a pointer may wrap round.
        boolean split = kind != Step.LOAD_SEGMENT && (char) Step.offset(regs, steps, at) > LAST_WHOLE_POINTER;
        if (split || (cpu.facts & Facts.full64k(segment.index)) == 0) {
            return false;
        }
        int selector = kind == Step.LOAD_SEGMENT ? source : source >>> Short.SIZE;
        if (kind == Step.CALL_FAR) {
            Step.push(regs, ram, steps, at, place, segment.selector << Short.SIZE | cpu.eip);
        } else if (kind == Step.RETURN_FAR) {
            Step.release(regs, steps, at);
        }
        if (kind >= Step.CALL_FAR) {
            cpu.eip = (char) source;
        }
        segment.loadReal(selector);
        return true;
    }
}
