package org.jet86.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.CpuModel;
import org.jet86.core.memory.Memory;
import org.jet86.jit.plan.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionCacheTest {
    private static final int START = 0x1000;
    private static final int INC_AX = 0x40;
    private static final int INC_BX = 0x43;
    private static final int RET = 0xC3;
    private static final long MOST_NS = 60_000_000_000L;

    @Test
    void fullCacheDropsItsOldestRegionsAndTheirClassesUnload() {
        int loops = 200;
        try (Rig rig = rig(new Jit.Options(4, false, 20_000))) {
            rig.load(START, loop(50, INC_AX));
            run(rig, START);
            WeakReference<Class<?>> first = classAt(rig, START + 3);

            for (int i = 1; i <= loops; i++) {
                rig.load(START + 16 * i, loop(50, INC_AX));
                run(rig, START + 16 * i);
            }

            assertThat(rig.cpu.regs[Cpu.EAX]).isEqualTo(50 * (loops + 1));
            assertThat(rig.jit.regionsCompiled()).isGreaterThan(loops);
            assertThat(rig.jit.bytesCached()).isLessThanOrEqualTo(20_000);
            System.gc();
            assertThat(first.get()).isNull();
        }
    }

    @Test
    void backgroundCompilerTakesOverAHotLoop() {
        try (Rig rig = rig(Jit.Options.DEFAULT)) {
            rig.load(START, loop(0xFFFF, INC_AX));
            int runs = 0;
            while (rig.compiledInstructions() == 0 && runs < 20_000) {
                run(rig, START);
                runs++;
            }
            assertThat(rig.compiledInstructions()).isPositive();
            assertThat(rig.cpu.regs[Cpu.EAX]).isEqualTo(-runs & 0xFFFF);
        }
    }

    @Test
    void loadingTheSameCodeAgainKeepsItsRegionAndOtherCodeDropsIt() {
        try (Rig rig = rig(new Jit.Options(4, false, 20_000))) {
            rig.load(START, loop(50, INC_AX));
            run(rig, START);
            rig.load(START, loop(50, INC_AX));
            assertThat(rig.jit.regionsCached()).isEqualTo(1);

            rig.load(START, loop(50, INC_BX));
            assertThat(rig.jit.regionsCached()).isZero();
            run(rig, START);
            assertThat(rig.cpu.regs[Cpu.EAX]).isEqualTo(50);
            assertThat(rig.cpu.regs[Cpu.EBX]).isEqualTo(50);
        }
    }

    @Test
    void bankedCodeFollowsTheMapAndIsNotCompiledAgain() {
        int window = 0xC000;
        try (Rig rig = rig(new Jit.Options(4, false, 20_000))) {
            int[] opcodes = {INC_AX, INC_BX};
            int banks = rig.memory.allocate(2 * Memory.PAGE_BYTES);
            for (int round = 0; round < 10; round++) {
                rig.memory.mapRam(window, Memory.PAGE_BYTES, banks + round % 2 * Memory.PAGE_BYTES);
                rig.load(window, loop(50 + round % 2, opcodes[round % 2]));
                run(rig, window);
            }
            assertThat(rig.cpu.regs[Cpu.EAX]).isEqualTo(5 * 50);
            assertThat(rig.cpu.regs[Cpu.EBX]).isEqualTo(5 * 51);
            assertThat(rig.jit.regionsInvalidated()).isZero();
        }
    }

    @Test
    void switchTooLargeForOneRegionIsSharedByAFew() {
        try (Probe probe = new Probe("big-switch", CpuModel.I80486, Rig.Engine.COMPILED_WHEN_WARM)) {
            int sum = 40 * (119 * 120 / 2);
            assertThat(probe.run()).isEqualTo("%02X %02X", sum & 0xFF, sum >> 8 & 0xFF);
            assertThat(probe.rig.jit.regionsCached()).isBetween(2L, 30L);
            assertThat(probe.rig.compiledInstructions()).isGreaterThan(probe.rig.clock.instructions() / 2);
        }
    }

    @ParameterizedTest
    @CsvSource({"5, true", "100, false"})
    void routineWithALoopIsCopiedIntoItsCallerOnlyIfTheLoopIsBrief(int turns, boolean inlined) {
        int calls = 3000;
        byte[] routine = loop(turns, INC_AX);
        routine[routine.length - 1] = (byte) RET;
        // MOV DX, calls; CALL the routine; DEC DX; JNZ back to the call; HLT.
        byte[] caller = {
            (byte) 0xBA, (byte) calls, (byte) (calls >> 8), (byte) 0xE8, 10, 0, 0x4A, 0x75, -6, (byte) Rig.HLT
        };
        try (Rig rig = rig(new Jit.Options(1000, false, 20_000))) {
            List<Node> nodes = new ArrayList<>();
            rig.jit.setObserver((plan, classFile) -> nodes.addAll(plan.nodes()));
            rig.load(START, caller);
            rig.load(START + 16, routine);
            run(rig, START);

            assertThat(rig.cpu.regs[Cpu.EAX]).isEqualTo(calls * turns & 0xFFFF);
            assertThat(nodes.stream().anyMatch(Node::isInlined)).isEqualTo(inlined);
        }
    }

    private static Rig rig(Jit.Options options) {
        return new Rig(CpuModel.I80486, options, new Memory(640 * 1024, 0, 2 * Memory.PAGE_BYTES));
    }

    private static WeakReference<Class<?>> classAt(Rig rig, int eip) {
        return new WeakReference<>(
                rig.processor.engine().cache().recent(0, eip, 0).compiled.getClass());
    }

    /** MOV CX, count; then a LOOP over one instruction; then HLT. */
    private static byte[] loop(int count, int opcode) {
        return new byte[] {
            (byte) 0xB9, (byte) count, (byte) (count >> 8), (byte) opcode, (byte) 0xE2, -3, (byte) Rig.HLT
        };
    }

    private static void run(Rig rig, int eip) {
        rig.cpu.cs.loadReal(0);
        rig.cpu.eip = eip;
        rig.runToHalt(MOST_NS);
    }
}
