package org.jet86.machine.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.SplittableRandom;
import org.jet86.core.cpu.Cpu;
import org.jet86.core.cpu.Guest;

/** Calls of the BIOS, DOS and the drivers. Their arguments are often plausible, or what the last call returned. */
final class CallNoise {
    private static final int DATA = Rig.SEGMENT + 0x1000;
    static final int XMS = -1;
    private static final int CD_REQUEST = 0x1510;
    private static final int[] CD_COMMANDS = {3, 3, 12, 12, 128, 130, 131, 132, 132, 133, 136};

    /** A vector, and the first and last AX of a range of its functions. */
    private static final int[][] SERVICES = {
        {0x05, 0, 0xFF},
        {0x10, 0, 0x1CFF},
        {0x10, 0, 0x1CFF},
        {0x10, 0x1000, 0x13FF},
        {0x10, 0x4F00, 0x4F15},
        {0x10, 0, 0xFF},
        {0x10, 0, 0xFFFF},
        {0x13, 0, 0x19FF},
        {0x13, 0x4100, 0x49FF},
        {0x13, 0, 0xFFFF},
        {0x14, 0, 0x5FF},
        {0x14, 0, 0xFFFF},
        {0x15, 0x8000, 0x91FF},
        {0x15, 0xC000, 0xC2FF},
        {0x15, 0xD000, 0xE8FF},
        {0x15, 0, 0xFFFF},
        {0x16, 0, 0x12FF},
        {0x16, 0, 0xFFFF},
        {0x17, 0, 0x3FF},
        {0x17, 0, 0xFFFF},
        {0x1A, 0, 0xBFF},
        {0x1A, 0, 0xFFFF},
        {0x21, 0x100, 0x6CFF},
        {0x21, 0x100, 0x6CFF},
        {0x21, 0x100, 0x6CFF},
        {0x21, 0xF00, 0x29FF},
        {0x21, 0x3900, 0x4FFF},
        {0x21, 0x3900, 0x4FFF},
        {0x21, 0x4400, 0x4411},
        {0x21, 0x5600, 0x6CFF},
        {0x21, 0x6D00, 0xFFFF},
        {0x25, 0, 0xFF},
        {0x26, 0, 0xFF},
        {0x29, 0, 0xFF},
        {0x2E, 0, 0xFF},
        {0x2F, 0x1100, 0x16FF},
        {0x2F, 0x1500, 0x1510},
        {0x2F, CD_REQUEST, CD_REQUEST},
        {0x2F, CD_REQUEST, CD_REQUEST},
        {0x2F, 0, 0xFFFF},
        {0x33, 0, 0x35},
        {0x33, 0, 0x35},
        {0x40, 0, 0x19FF},
        {0x5A, 0, 0xFFFF},
        {0x67, 0x4000, 0x5DFF},
        {0x67, 0x4000, 0x5DFF},
        {XMS, 0, 0x12FF},
        {XMS, 0x800, 0xFFF},
        {XMS, 0x8800, 0x8FFF}
    };

    private static final String[] NAMES = {
        "F",
        "P.COM",
        "D",
        "D\\G",
        "*.*",
        "A:\\F",
        "A:D",
        "A:*.*",
        "D:\\F",
        "E:\\*.*",
        "D:\\D",
        "D:\\D\\..",
        "..",
        "\\",
        "",
        "C:",
        "CON",
        "NUL",
        "PRN",
        "AUX",
        "CLOCK$",
        "EMMXXXX0",
        "Z:\\COMMAND.COM",
        "\0F          ",
        "\1F          ",
        "\4???????????",
        "\377\0\0\0\0\0\10\1???????????",
        "D\\".repeat(70),
        "\345.\377",
        "\33[5;300H\33[9@"
    };

    /** With the registers kept: INT 2Fh for the entry point, and a far call of it if there is an XMS driver. */
    private static final byte[] CALL_XMS = HexFormat.of()
            .parseHex("505306" + "31db8ec3b81043cd2f" + "2e891e00012e8c060201" + "85db" + "075b58" + "7405"
                    + "2eff1e0001" + "f4ebfd");

    private final Rig rig;
    private final SplittableRandom random;
    private final Guest guest;

    CallNoise(Rig rig, SplittableRandom random) {
        this.rig = rig;
        this.random = random;
        guest = rig.guest;
    }

    void call() {
        call(SERVICES[random.nextInt(SERVICES.length)], 20_000);
    }

    void call(int vector, int patienceMicros) {
        int[][] services =
                Arrays.stream(SERVICES).filter(service -> service[0] == vector).toArray(int[][]::new);
        call(services[random.nextInt(services.length)], patienceMicros);
    }

    private void call(int[] service, int patienceMicros) {
        int ax = random.nextInt(service[1], service[2] + 1);
        if (service[2] - service[1] > 0xFF && random.nextInt(4) > 0) {
            ax = ax & 0xFF00 | random.nextInt(random.nextBoolean() ? 4 : 0x32);
        }
        // These end the program, and with it the machine.
        boolean ends = service[0] == 0x21 && (ax >> 8 == 0x4C || ax >> 8 == 0x31);
        if (ends || service[0] != XMS && rig.chassis.memory().read32(service[0] * 4) == 0) {
            return;
        }
        rig.enter(service[0] == XMS ? CALL_XMS : new byte[] {(byte) 0xCD, (byte) service[0], -12, -21, -3});
        setArguments();
        guest.setAx(ax);
        if (service[0] == 0x13 && random.nextInt(4) > 0) {
            guest.setDl(random.nextInt(2) << 7);
        }
        if (service[0] == 0x2F && ax >> 8 == CD_REQUEST >> 8) {
            aimAtCd(ax);
        }
        for (int wait = 100; wait < patienceMicros && !(guest.cpu().halted && guest.cs() == Rig.SEGMENT); wait *= 3) {
            rig.runMicros(wait);
        }
    }

    private void aimAtCd(int ax) {
        guest.setCx(3 + random.nextInt(2));
        if (ax == CD_REQUEST) {
            guest.write8(guest.es(), guest.bx() + 2, CD_COMMANDS[random.nextInt(CD_COMMANDS.length)]);
            guest.write8(guest.es(), guest.bx() + 13, random.nextInt(2));
            if (random.nextBoolean()) {
                guest.write32(guest.es(), guest.bx() + 14, DATA << 16);
                guest.write8(DATA, 0, random.nextInt(16));
            }
        }
    }

    private void setArguments() {
        int[] registers = guest.cpu().regs;
        int result = guest.ax();
        for (int register : new int[] {Cpu.EBX, Cpu.ECX, Cpu.EDX, Cpu.EBP, Cpu.ESI, Cpu.EDI}) {
            int value = random.nextInt(10) == 0 ? result : word();
            if (random.nextInt(6) > 0) {
                boolean wide = guest.cpu().model.has386() && random.nextInt(8) == 0;
                registers[register] = wide ? word() << 16 | value : value;
            }
        }
        // The last segments reach the end of the address space, and harm no RAM on the way.
        guest.setDs(random.nextInt(12) == 0 ? 0xA000 + random.nextInt(0x6000) : DATA);
        guest.setEs(random.nextInt(12) == 0 ? 0xFFFF : DATA + 0x800);
        fill(guest.es(), guest.bx());
        fill(guest.es(), guest.di());
        fill(guest.ds(), guest.si());
        fill(guest.ds(), guest.dx());
    }

    private void fill(int segment, int offset) {
        int address = Guest.linear(segment, offset);
        if (segment > DATA + 0x800 || random.nextInt(4) == 0) {
            return;
        }
        for (int at = 0; at < 48; at += 2) {
            rig.chassis.memory().write16(address + at, random.nextInt(3) == 0 ? 0 : word());
        }
        if (random.nextBoolean()) {
            byte[] name = (NAMES[random.nextInt(NAMES.length)] + '\0').getBytes(StandardCharsets.ISO_8859_1);
            rig.chassis.memory().write(address, name, 0, name.length);
        }
    }

    private int word() {
        return switch (random.nextInt(10)) {
            case 0 -> 0;
            case 1, 2, 3 -> random.nextInt(8);
            case 4 -> random.nextInt(0x140);
            case 5 -> random.nextInt(0x20) << 8 | random.nextInt(0x50);
            case 6 -> 0xFFFF - random.nextInt(4);
            case 7 -> (1 << random.nextInt(16)) - random.nextInt(2);
            default -> random.nextInt(0x10000);
        };
    }
}
