package org.jet86.dos.ansi;

import org.jet86.core.cpu.Guest;
import org.jet86.core.cpu.TrapRange;
import org.jet86.core.cpu.Traps;
import org.jet86.core.memory.Firmware;
import org.jet86.dos.kernel.ConsoleLink;
import org.jet86.dos.kernel.DriverSetup;
import org.jet86.dos.kernel.ResidentDriver;

/** ANSI.SYS, as MS-DOS's help describes it. A program that prints no escape never comes here. */
public final class AnsiDriver implements ResidentDriver, TrapRange {
    private static final int FAST_OUTPUT_VECTOR = 0x29;
    private static final int MULTIPLEX_VECTOR = 0x2F;

    // In a device's header.
    private static final int STRATEGY = 6;
    private static final int INTERRUPT = 8;

    // Traps, as in ansi.bin.asm.
    private static final int CHARACTER = 0x0740;
    private static final int DISPLAY = 0x0741;
    private static final int KEY = 0x0742;

    private final ConsoleLink console;

    public AnsiDriver(Traps traps, ConsoleLink console) {
        this.console = console;
        traps.register(CHARACTER, KEY, this);
    }

    @Override
    public void load(DriverSetup setup) {
        Guest guest = setup.guest();
        int segment = setup.place("ANSI", Firmware.load(AnsiDriver.class, "ansi.bin"));
        int oldOutput = setup.hook(FAST_OUTPUT_VECTOR, segment, guest.read16(segment, Resident.INT_29_POINTER));
        int oldMultiplex = setup.hook(MULTIPLEX_VECTOR, segment, guest.read16(segment, Resident.INT_2F_POINTER));
        guest.write32(segment, Resident.OLD_29, oldOutput);
        guest.write32(segment, Resident.OLD_2F, oldMultiplex);
        int old = console.device();
        int oldSegment = old >>> Short.SIZE;
        guest.write32(segment, Resident.OLD_STRATEGY, old & 0xFFFF0000 | guest.read16(oldSegment, old + STRATEGY));
        guest.write32(segment, Resident.OLD_INTERRUPT, old & 0xFFFF0000 | guest.read16(oldSegment, old + INTERRUPT));
        setup.linkDevice(segment, 0);
    }

    @Override
    public void onTrap(int id, Guest guest) {
        switch (id) {
            case CHARACTER -> new Terminal(guest, console).take(guest.al());
            case DISPLAY -> new DisplayControl(guest).call();
            default -> new Keys(guest, console).translate();
        }
    }
}
