package org.jet86.machine.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.CpuModel;
import org.jet86.core.state.Checksums;
import org.jet86.core.state.Snapshot;
import org.jet86.jit.Jit;
import org.jet86.testroms.TestRoms;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Nothing that a guest does is an exception or a hang, on any machine. Taking checksums asserts that the state is one
 * that could be loaded. {@code -Djet86.seeds=N} tries more.
 */
@Timeout(value = 120, threadMode = ThreadMode.SEPARATE_THREAD)
class RandomGuestsTest {
    private static final int NOISE = 0x1000;

    @TempDir
    Path folder;

    static Stream<Arguments> cases() {
        List<String> machines = Rig.machines();
        return IntStream.range(0, machines.size() * Integer.getInteger("jet86.seeds", 1))
                .mapToObj(seed -> Arguments.of(machines.get(seed % machines.size()), seed));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void callsCodeAndPorts(String machine, int seed) throws IOException {
        try (Rig rig = Rig.started(machine, folder)) {
            Snapshot fresh = Snapshot.of(rig.chassis);
            calls(rig, new SplittableRandom(seed), 150);
            fresh.restoreInto(rig.chassis);
            ports(rig, new SplittableRandom(seed), 150);
            fresh.restoreInto(rig.chassis);
            code(rig, new SplittableRandom(seed), 4);
        }
    }

    static void calls(Rig rig, SplittableRandom random, int count) {
        CallNoise noise = new CallNoise(rig, random);
        for (int i = 0; i < count && rig.canEnter(); i++) {
            noise.call();
        }
        Checksums.of(rig.chassis);
        rig.look();
    }

    static void ports(Rig rig, SplittableRandom random, int count) {
        PortNoise noise = new PortNoise(rig, random);
        for (int i = 1; i <= count; i++) {
            noise.burst();
            if (i % 50 == 0) {
                rig.look();
                Checksums.of(rig.chassis);
            }
        }
    }

    /** In each mode that the CPU has, with the interpreter and then with the compiler. */
    static void code(Rig rig, SplittableRandom random, int count) {
        CpuModel model = rig.guest.cpu().model;
        Snapshot fresh = Snapshot.of(rig.chassis);
        for (int i = 0; i < count; i++) {
            if (i == count / 2) {
                Jit.attach(rig.chassis.processor(), new Jit.Options(4, false, 1 << 20));
            }
            fresh.restoreInto(rig.chassis);
            enterNoise(rig, random);
            for (int turn = 0; turn < 20; turn++) {
                rig.runMicros(model.has386() ? 150 : 1500);
                // Its handler goes on elsewhere, so this gets the noise out of a loop or a halt.
                rig.guest.cpu().nmiBlocked = false;
                rig.chassis.processor().raiseNmi();
            }
        }
        rig.look();
    }

    static void enterNoise(Rig rig, SplittableRandom random) {
        CpuModel model = rig.guest.cpu().model;
        int modes = model.has386() ? 4 : model.has286() ? 2 : 1;
        rig.enter(program(random));
        for (int register = 0; register < Cpu.ZERO; register++) {
            rig.guest.cpu().regs[register] = random.nextInt(random.nextBoolean() ? 0x60 : 0x10000);
        }
        rig.guest.setAl(random.nextInt(modes));
    }

    /** Pure noise soon halts or jumps away, so most of those opcodes give way to system ones and short loops. */
    private static byte[] program(SplittableRandom random) {
        byte[] code = new byte[2 * NOISE];
        random.nextBytes(code);
        for (int at = NOISE; at < code.length - 1; at++) {
            switch (code[at] & 0xFF) {
                case 0xF4, 0x9A, 0xEA, 0xE8, 0xE9 -> code[at] = random.nextInt(20) > 0 ? 0x0F : code[at];
                case 0xC2, 0xC3, 0xCA, 0xCB, 0xCF, 0xCD -> code[at] = random.nextInt(20) > 0 ? 0x66 : code[at];
                case 0xE2 -> code[++at] = (byte) -random.nextInt(3, 30);
                case 0x0F -> code[++at] = (byte) random.nextInt(4);
                default -> {}
            }
        }
        byte[] start = TestRoms.bytes("cpu/noise.bin");
        System.arraycopy(start, 0, code, 0, start.length);
        return code;
    }
}
