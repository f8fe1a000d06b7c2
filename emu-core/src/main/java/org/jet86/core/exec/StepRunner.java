package org.jet86.core.exec;

import static org.jet86.core.exec.Step.field;

import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Flags;
import org.jet86.core.cpu.Mmu;
import org.jet86.core.cpu.Segment;
import org.jet86.core.memory.Memory;
import org.jet86.core.memory.Raw;
import org.jet86.core.time.Clock;

/**
 * Runs {@link Step}s. Like compiled code, it stops before anything that is not routine, and leaves that instruction to
 * the {@link Interpreter}. That keeps the loop small, so HotSpot compiles it early in a run.
 */
public final class StepRunner {
    private static final int ZERO_CONDITION = 4;

    private final Cpu cpu;
    private final Mmu mmu;
    private final Clock clock;
    private final ControlSteps control;
    private final byte[] ram;
    private final int[] regs;
    private final Segment[] segments;

    public StepRunner(Cpu cpu, Mmu mmu, Clock clock) {
        this.cpu = cpu;
        this.mmu = mmu;
        this.clock = clock;
        control = new ControlSteps(cpu, mmu);
        regs = cpu.regs;
        segments = cpu.segments;
        ram = mmu.memory.bytes();
    }

    public static boolean hasStep(byte[] steps, int number) {
        return steps[number * Step.BYTES + Step.KIND] != Step.NONE;
    }

    /**
     * Runs a block from one of its instructions on, while EIP is the address after the block and nothing is watched.
     * Returns the number of the first instruction that it has not run.
     */
    public int run(byte[] steps, int first) {
        int[] regs = this.regs;
        byte[] ram = this.ram;
        Raw.requirePresent(steps, regs, ram);
        for (long at = (long) first * Step.BYTES; ; at += Step.BYTES) {
            int place = 0;
            if (field(steps, at, Step.ACCESS) != 0) {
                place = locate(regs, steps, at);
                if (place == Memory.NONE) {
                    return field(steps, at, Step.NUMBER);
                }
            }
            switch (field(steps, at, Step.KIND)) {
                case Step.NONE -> {
                    return field(steps, at, Step.NUMBER);
                }
                case Step.MOVE -> Step.set(regs, steps, at, Step.source(regs, steps, at));
                case Step.LOAD -> Step.set(regs, steps, at, Step.load(ram, steps, at, place));
                case Step.STORE -> Step.store(ram, steps, at, place, Step.source(regs, steps, at));
                case Step.PUSH -> Step.push(regs, ram, steps, at, place, Step.source(regs, steps, at));
                case Step.POP -> {
                    Step.release(regs, steps, at);
                    Step.set(regs, steps, at, Step.load(ram, steps, at, place));
                }
                case Step.JUMP_IF -> {
                    return field(steps, at, Step.NUMBER) + (!holds(Step.code(steps, at)) || branch(steps, at) ? 1 : 0);
                }
                case Step.JUMP -> {
                    return field(steps, at, Step.NUMBER) + (control.goTo(Step.immediate(steps, at)) ? 1 : 0);
                }
                case Step.LOOP -> {
                    int count = Step.destination(regs, steps, at) - 1;
                    if (count != 0 && !branch(steps, at)) {
                        return field(steps, at, Step.NUMBER);
                    }
                    Step.set(regs, steps, at, count);
                    return field(steps, at, Step.NUMBER) + 1;
                }
                case Step.CALCULATE -> calculate(steps, at, place);
                default -> {
                    if (!control.run(steps, at, place)) {
                        return field(steps, at, Step.NUMBER);
                    }
                }
            }
        }
    }

    private void calculate(byte[] steps, long at, int place) {
        Cpu cpu = this.cpu;
        int[] regs = this.regs;
        byte[] ram = this.ram;
        Raw.requirePresent(steps, regs, ram);
        int access = field(steps, at, Step.ACCESS);
        int signShift = field(steps, at, Step.SIGN_SHIFT);
        int right = access == Step.LOADS_SOURCE ? Step.load(ram, steps, at, place) : Step.source(regs, steps, at);
        int left = access > Step.LOADS_SOURCE ? Step.load(ram, steps, at, place) : Step.destination(regs, steps, at);
        int value;
        switch (field(steps, at, Step.OPERATION)) {
            case Step.COMPARE -> {
                Alu.difference(cpu, left, right, 0, signShift);
                return;
            }
            case Step.TEST -> {
                Alu.logical(cpu, left & right, signShift);
                return;
            }
            case Step.ADD -> value = Alu.sum(cpu, left, right, cpu.carry & Step.code(steps, at), signShift);
            case Step.SUBTRACT -> value = Alu.difference(cpu, left, right, cpu.carry & Step.code(steps, at), signShift);
            case Step.LOGIC -> value = Alu.logical(cpu, combine(left, right, Step.code(steps, at)), signShift);
            case Step.INCREMENT -> value = Alu.incremented(cpu, left, signShift);
            case Step.DECREMENT -> value = Alu.decremented(cpu, left, signShift);
            case Step.LOAD_ADDRESS -> value = Step.offset(regs, steps, at);
            case Step.ROTATE -> value = Alu.rotated(cpu, Step.code(steps, at), left, right, signShift);
            case Step.SHIFT -> value = Alu.shifted(cpu, Step.code(steps, at), left, right, signShift);
            default -> {
                int shift = field(steps, at, Step.SOURCE_SIGN_SHIFT);
                value = right << shift >> shift;
            }
        }
        if (access >= Step.STORES) {
            Step.store(ram, steps, at, place, value);
        } else {
            Step.set(regs, steps, at, value);
        }
    }

    private int locate(int[] regs, byte[] steps, long at) {
        Segment segment = segments[field(steps, at, Step.SEGMENT)];
        boolean write = field(steps, at, Step.ACCESS) >= Step.STORES;
        return mmu.locate(segment, Step.offset(regs, steps, at), field(steps, at, Step.ACCESS_BYTES), write);
    }

    private boolean holds(int condition) {
        return (condition & ~1) == ZERO_CONDITION
                ? Flags.isZero(cpu.result) == (condition == ZERO_CONDITION)
                : Flags.test(condition, cpu.result, cpu.aux, cpu.carry);
    }

    private boolean branch(byte[] steps, long at) {
        boolean allowed = control.goTo(Step.immediate(steps, at));
        if (allowed) {
            clock.fuel += Clock.charge(field(steps, at, Step.TAKEN_CYCLES), 0);
        }
        return allowed;
    }

    private static int combine(int left, int right, int variety) {
        return left & right & -(variety & Step.KEEPS_COMMON) | (left ^ right) & -(variety / Step.KEEPS_DIFFERENT);
    }
}
