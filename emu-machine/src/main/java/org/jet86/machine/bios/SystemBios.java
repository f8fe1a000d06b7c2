package org.jet86.machine.bios;

import org.jet86.core.cpu.Guest;
import org.jet86.core.cpu.TrapRange;
import org.jet86.core.memory.Firmware;
import org.jet86.core.memory.Memory;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.devices.input.ActiveLayout;
import org.jet86.devices.video.Fonts;
import org.jet86.machine.chassis.Chassis;

/** The ROM at F8000h, and the one handler behind its traps. Its source is {@code layout.inc}. */
public final class SystemBios implements Stateful, TrapRange {
    private static final int ADDRESS = 0xF8000;

    /** Our video, disk and DOS ROMs lie between here and the system BIOS. */
    private static final int OPTION_ROMS = 0xF0000;

    private static final int FONT_ADDRESS = 0xFFA6E;
    private static final int FONT_CHARACTERS = 128;
    private static final int FONT_ROWS = 8;

    // Traps, as in names.inc.
    private static final int POST = 0x0100;
    private static final int SCAN_CODE = 0x0101;
    private static final int KEYBOARD_SERVICE = 0x0102;
    private static final int LIGHTS = 0x0103;
    private static final int SYSTEM_SERVICE = 0x0104;
    private static final int POINTER_BYTE = 0x0105;
    private static final int POINTER_HANDLER = 0x0106;
    private static final int POINTER_RESTART = 0x0107;
    private static final int OPTION_ROM = 0x0108;

    /** An accent that fits no letter makes two keystrokes, and the ring always keeps one slot empty. */
    private static final int SLOTS_FOR_A_KEY = 3;

    private final Memory memory;
    private final Post post;
    private final CharacterKeys characters;
    private final ScanCodeDecoder decoder;
    private final IdleDetector idle;
    private final KeyboardServices keyboard;
    private final SystemServices system;
    private final PointerPackets pointer = new PointerPackets();

    public SystemBios(Chassis chassis, BiosSpec spec) {
        memory = chassis.memory();
        post = new Post(chassis, spec.hasEnhancedKeyboard());
        characters = new CharacterKeys(chassis.require(ActiveLayout.class));
        decoder = new ScanCodeDecoder(characters);
        idle = new IdleDetector(chassis.clock(), memory, chassis.ports());
        keyboard = new KeyboardServices(idle, spec);
        system = new SystemServices(chassis);
        byte[] rom = spec.image();
        System.arraycopy(Fonts.glyphs(FONT_ROWS), 0, rom, FONT_ADDRESS - ADDRESS, FONT_CHARACTERS * FONT_ROWS);
        chassis.claimMemory(OPTION_ROMS, Memory.MEGABYTE - OPTION_ROMS);
        memory.mapRom(ADDRESS, Firmware.withChecksum(rom));
        chassis.processor().traps().register(POST, OPTION_ROM, this);
    }

    /** Whether one more key would fit in the type-ahead buffer. Before POST has made the buffer, none does. */
    public boolean hasRoomForKey() {
        int size = memory.read16(DataArea.KEYS_END_POINTER) - memory.read16(DataArea.KEYS_START_POINTER);
        int used = memory.read16(DataArea.KEYS_TAIL) - memory.read16(DataArea.KEYS_HEAD);
        return size > 0 && (used == 0 || size - Math.floorMod(used, size) >= SLOTS_FOR_A_KEY * 2);
    }

    @Override
    public void exchange(StateStream state) {
        state.part("characters", characters);
        state.part("idle", idle);
        state.part("pointer", pointer);
    }

    @Override
    public void onTrap(int id, Guest guest) {
        switch (id) {
            case POST -> {
                post.fillDataArea(guest);
                characters.reset();
                pointer.reset();
            }
            case SCAN_CODE -> decoder.takeByte(guest);
            case KEYBOARD_SERVICE -> keyboard.call(guest);
            case LIGHTS -> ScanCodeDecoder.checkLights(guest);
            case SYSTEM_SERVICE -> system.call(guest);
            case POINTER_BYTE -> pointer.takeByte(guest);
            case POINTER_HANDLER -> pointer.setHandler(guest);
            case POINTER_RESTART -> pointer.restart(guest);
            default -> post.checkOptionRom(guest);
        }
    }
}
