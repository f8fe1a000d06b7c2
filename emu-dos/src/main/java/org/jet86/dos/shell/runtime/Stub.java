package org.jet86.dos.shell.runtime;

import java.nio.charset.StandardCharsets;
import org.jet86.core.cpu.Guest;
import org.jet86.core.memory.Firmware;

/** The layout of stub.bin, as offsets from its PSP. */
public final class Stub {
    public static final int NAME = 0x104;
    public static final int LARGE_BUFFER_SEGMENT = 0x10E;
    public static final int ALWAYS_FAIL = 0x110;
    public static final int FAR_TARGET = 0x130;
    public static final int TRANSFER_AREA = 0x140;
    public static final int BUFFER = 0x1E0;
    public static final int BUFFER_BYTES = 1024;

    static final int NAME_BYTES = 8;
    static final int ABORTED = 0x103;
    static final int PROCESS = 0x10C;
    static final int MESSAGE = 0x170;

    private static final int ORIGIN = 0x100;
    private static final int ROUTINES = 0x112;

    private Stub() {}

    /** The COM file of the program with a name. A copy works under any file name. */
    public static byte[] image(String name) {
        byte[] image = Firmware.load(Stub.class, "stub.bin");
        System.arraycopy(name.getBytes(StandardCharsets.ISO_8859_1), 0, image, NAME - ORIGIN, name.length());
        return image;
    }

    /** Where the stub keeps a routine's offset. */
    public static int tableEntry(Routine routine) {
        int index = routine.ordinal();
        return ROUTINES + 2 * index;
    }

    static void enter(Guest guest, Routine routine) {
        guest.jump(guest.cs(), guest.read16(guest.cs(), tableEntry(routine)));
    }

    static String read(Guest guest, int linear, int length) {
        byte[] bytes = new byte[length];
        guest.read(linear, bytes, 0, length);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    static void write(Guest guest, int linear, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        guest.write(linear, bytes, 0, bytes.length);
    }
}
