package org.jet86.machine.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.jet86.core.state.Snapshot;
import org.jet86.testroms.TestRoms;

/** Takes a machine through all kinds of work, and pauses often in the middle of it. */
final class Activities {
    /** Each is followed by a halt. */
    private static final List<String> CALLS = List.of(
            // Read and write three sectors, of the diskette and then of the fixed disk.
            "b80302b9010231d2bb0010cd13" + "b80303cd13",
            "b80302b90102ba8000bb0010cd13" + "b80303cd13",
            // Reset the mouse, and show it in text and then in graphics.
            "31c0cd33b80100cd33",
            "b80600cd1031c0cd33b80100cd33",
            // Take four pages of EMS, map one, and save the map.
            "b443bb0400cd67b8004431dbcd67b447cd67");

    private static final List<String> COMMANDS = List.of(
            "echo for %%a in (*.* x) do type %%a>B.BAT",
            "call B 1 2", "dir /s|sort|more", "copy P.COM A:", "command /c pause", "choice", "lh mem");

    private final Rig rig;
    private final SplittableRandom random;
    private final Runnable pause;

    Activities(Rig rig, SplittableRandom random, Runnable pause) {
        this.rig = rig;
        this.random = random;
        this.pause = pause;
    }

    void run(int steps) {
        Snapshot fresh = Snapshot.of(rig.chassis);
        for (String call : CALLS) {
            rig.enter(HexFormat.of().parseHex("0e07" + call + "f4ebfd"));
            for (int i = 0; i < steps && !(rig.guest.cpu().halted && rig.guest.cs() == Rig.SEGMENT); i++) {
                runAndPause(100 + 50 * i * i);
            }
        }
        CallNoise calls = new CallNoise(rig, random);
        for (int i = 0; i < 3 * steps && rig.canEnter(); i++) {
            calls.call();
            pause.run();
        }
        fresh.restoreInto(rig.chassis);
        runProgram("state/busy.com", steps);
        fresh.restoreInto(rig.chassis);
        runProgram("cdrom/play.com", steps / 4);
        fresh.restoreInto(rig.chassis);
        runScripts();
        fresh.restoreInto(rig.chassis);
        useShell(steps);
        fresh.restoreInto(rig.chassis);
        PortNoise noise = new PortNoise(rig, random);
        for (int i = 0; i < 6 * steps; i++) {
            noise.burst();
            pause.run();
        }
        for (int i = 0; i < steps / 8; i++) {
            fresh.restoreInto(rig.chassis);
            RandomGuestsTest.enterNoise(rig, random);
            runAndPause(500);
        }
    }

    private void runScripts() {
        PortScripts scripts = new PortScripts(rig);
        for (List<String> script : scripts.fitting()) {
            for (List<String> steps : List.of(script, PortScripts.jumbled(script, random))) {
                for (String step : steps) {
                    scripts.perform(step);
                    pause.run();
                }
            }
        }
    }

    private void runProgram(String name, int steps) {
        byte[] tail = "\4 2 L\r".getBytes(StandardCharsets.US_ASCII);
        rig.chassis.memory().write((Rig.SEGMENT << 4) + 0x80, tail, 0, tail.length);
        byte[] program = TestRoms.bytes(name);
        rig.chassis.memory().write((Rig.SEGMENT << 4) + 0x100, program, 0, program.length);
        rig.enter(HexFormat.of().parseHex("0e1f0e07e9f900"));
        for (int i = 0; i < steps; i++) {
            runAndPause(random.nextInt(8000));
        }
    }

    /** The program makes way for a second shell, which is typed at through the BIOS's buffer. */
    private void useShell(int steps) {
        byte[] name = "Z:\\COMMAND.COM\0".getBytes(StandardCharsets.US_ASCII);
        byte[] block = HexFormat.of().parseHex("0000" + "0e010050".repeat(3) + "000d");
        rig.chassis.memory().write((Rig.SEGMENT << 4) + 0x100, block, 0, block.length);
        rig.chassis.memory().write((Rig.SEGMENT << 4) + 0x120, name, 0, name.length);
        rig.enter(HexFormat.of().parseHex("0e1f0e07bb0001ba2001b8004bcd21f4ebfd"));
        rig.runMicros(100_000);
        for (String command : COMMANDS.subList(0, Math.min(COMMANDS.size(), steps / 2))) {
            for (char c : (command + "\r").toCharArray()) {
                rig.runMicros(c == '\r' ? 100_000 : 10_000);
                if (c == '\r') {
                    pause.run();
                }
                rig.stuffKey(c);
            }
            for (int i = 0; i < steps / 2; i++) {
                runAndPause(100 + 100 * i * i);
            }
            rig.stuffKey('y');
            rig.runMicros(300_000);
            rig.stuffKey('\33');
        }
    }

    private void runAndPause(int micros) {
        rig.runMicros(micros);
        pause.run();
    }
}
