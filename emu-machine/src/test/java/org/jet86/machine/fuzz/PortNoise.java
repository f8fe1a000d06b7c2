package org.jet86.machine.fuzz;

import java.util.SplittableRandom;
import org.jet86.core.bus.PortBus;
import org.jet86.devices.input.Key;
import org.jet86.machine.session.Inputs;
import org.jet86.machine.session.Internals;

/** Reads and writes of ports and adapter memory, in bursts at one chip, so that commands get their parameters. */
final class PortNoise {
    private final Rig rig;
    private final SplittableRandom random;
    private final PortBus bus;

    private final int[] groups;

    PortNoise(Rig rig, SplittableRandom random) {
        this.rig = rig;
        this.random = random;
        bus = rig.chassis.ports();
        groups = rig.portGroups;
    }

    /** Reads and writes every port. */
    void touchAll() {
        for (int group : groups) {
            for (int port = group; port <= (group | 7); port++) {
                bus.write8(port, bus.read8(port));
                bus.read8(port);
            }
        }
    }

    /** Writes to each port of a group, while no time passes. */
    void scribble(int group) {
        for (int i = 0; i < 64; i++) {
            bus.write8(group + i % (8 - group % 8), value());
        }
    }

    /** Goes on with whatever transfer a chip is in, without giving it a new command. */
    void drain(int group) {
        boolean writes = random.nextInt(3) == 0;
        int port = group + (random.nextBoolean() ? 0 : random.nextInt(8));
        for (int i = 0; i < 600; i++) {
            if (writes) {
                bus.write8(port, value());
            } else {
                bus.read8(i < 16 ? group + i : port);
            }
        }
    }

    void burst() {
        burst(random.nextInt(50) == 0 ? random.nextInt(0x10000) : groups[random.nextInt(groups.length)]);
    }

    void burst(int group) {
        int favourite = group + random.nextInt(8);
        for (int left = random.nextInt(random.nextInt(20) == 0 ? 1500 : 60); left > 0; left--) {
            access(random.nextBoolean() ? favourite : group + random.nextInt(random.nextBoolean() ? 2 : 16));
            rig.chassis.clock().advanceNs(random.nextInt(16) == 0 ? random.nextInt(100_000) : 1000);
        }
        for (int left = 8; left > 0; left--) {
            int address = 0xA0000 + random.nextInt(random.nextBoolean() ? 0x20000 : 0x60000);
            rig.chassis.memory().write32(address, rig.chassis.memory().read16(address ^ 2) + random.nextInt());
        }
        if (random.nextInt(10) == 0) {
            Inputs inputs = Internals.session(rig.machine).inputs();
            inputs.key(Key.values()[random.nextInt(Key.values().length)], random.nextBoolean());
            inputs.mouseMove(random.nextInt(-300, 300), random.nextInt(-300, 300));
            inputs.mouseButtons(random.nextInt(8));
            rig.runMicros(random.nextInt(5000));
        }
        rig.chassis.sliceEnded();
    }

    private void access(int port) {
        switch (random.nextInt(12)) {
            case 0, 1, 2 -> bus.read8(port);
            case 3 -> bus.read32(port);
            case 4, 5 -> bus.write16(port, value() << 8 | value());
            default -> bus.write8(port, value());
        }
    }

    private int value() {
        return switch (random.nextInt(8)) {
            case 0 -> 0;
            case 1 -> 0xFF;
            case 2 -> random.nextInt(4);
            case 3, 4 -> random.nextInt(0x20);
            default -> random.nextInt(0x100);
        };
    }
}
