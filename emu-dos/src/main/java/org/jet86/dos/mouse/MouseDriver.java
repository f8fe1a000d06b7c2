package org.jet86.dos.mouse;

import org.jet86.core.bus.PortBus;
import org.jet86.core.cpu.Guest;
import org.jet86.core.cpu.TrapRange;
import org.jet86.core.cpu.Traps;
import org.jet86.core.memory.Firmware;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.dos.kernel.DriverSetup;
import org.jet86.dos.kernel.ResidentDriver;
import org.jspecify.annotations.Nullable;

/**
 * A driver for a PS/2 or Microsoft serial mouse. It reaches the mouse as any driver does, through the BIOS and
 * interrupts, from the resident code in {@code mouse.bin.asm}.
 */
public final class MouseDriver implements ResidentDriver, Stateful, TrapRange {
    private static final int VIDEO_VECTOR = 0x10;
    private static final int MOUSE_VECTOR = 0x33;

    // Traps, as in mouse.bin.asm.
    private static final int SERVICE = 0x0710;
    private static final int PS2_PACKET = 0x0711;
    private static final int SERIAL_BYTE = 0x0712;
    private static final int MODE_SET = 0x0713;

    private final PortBus ports;

    /** Made when a program first uses the mouse: most never do. */
    private @Nullable Pointer pointer;

    private @Nullable MouseServices services;

    public MouseDriver(Traps traps, PortBus ports) {
        this.ports = ports;
        traps.register(SERVICE, MODE_SET, this);
    }

    @Override
    public void load(DriverSetup setup) {
        pointer = null;
        services = null;
        Guest guest = setup.guest();
        int segment = setup.place("MOUSE", Firmware.load(MouseDriver.class, "mouse.bin"));
        int oldVideo = setup.hook(VIDEO_VECTOR, segment, guest.read16(segment, Resident.VIDEO_HOOK_POINTER));
        int oldService = setup.hook(MOUSE_VECTOR, segment, guest.read16(segment, Resident.SERVICE_POINTER));
        guest.write32(segment, Resident.OLD_VIDEO, oldVideo);
        guest.write32(segment, Resident.OLD_SERVICE, oldService);
    }

    private Pointer start() {
        pointer = new Pointer(ports);
        services = new MouseServices(pointer);
        return pointer;
    }

    @Override
    public void exchange(StateStream state) {
        if (state.flag("started", pointer != null)) {
            state.part("pointer", pointer != null ? pointer : start());
        } else {
            pointer = null;
            services = null;
        }
    }

    @Override
    public void onTrap(int id, Guest guest) {
        if (pointer == null && id != MODE_SET) {
            start().reset(guest);
        }
        if (pointer == null || services == null) {
            return;
        }
        switch (id) {
            case SERVICE -> services.call(guest);
            case PS2_PACKET -> pointer.takePs2Packet(guest);
            case SERIAL_BYTE -> pointer.takeSerialByte(guest);
            default -> pointer.modeChanged(guest);
        }
    }
}
