package org.jet86.core.memory;

import java.nio.ByteOrder;
import org.agrona.UnsafeApi;

/**
 * Unchecked little-endian access to the backing array and its guards. A caller passes only offsets that the memory
 * map gave it, or that it compared with the bounds of plain RAM: that is what keeps a guest inside its memory.
 * VarHandle views would check again, and cost HotSpot far more to inline into every access of a region.
 */
public final class Raw {
    private static final long BYTES = UnsafeApi.arrayBaseOffset(byte[].class);
    private static final long INTS = UnsafeApi.arrayBaseOffset(int[].class);
    private static final long LONGS = UnsafeApi.arrayBaseOffset(long[].class);

    static {
        if (!ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN)) {
            throw new IllegalStateException("Jet86 needs a little-endian host");
        }
    }

    private Raw() {}

    /** An unsigned value of 1, 2 or 4 bytes. */
    public static int get(byte[] ram, int offset, int size) {
        return size == 2 ? get16(ram, offset) : size == 1 ? get8(ram, offset) : get32(ram, offset);
    }

    public static int get8(byte[] ram, long offset) {
        return UnsafeApi.getByte(ram, BYTES + offset) & 0xFF;
    }

    public static int get16(byte[] ram, int offset) {
        return UnsafeApi.getChar(ram, BYTES + offset);
    }

    public static int get32(byte[] ram, long offset) {
        return UnsafeApi.getInt(ram, BYTES + offset);
    }

    public static long get64(byte[] ram, int offset) {
        return UnsafeApi.getLong(ram, BYTES + offset);
    }

    public static void put(byte[] ram, int offset, int size, int value) {
        if (size == 2) {
            put16(ram, offset, value);
        } else if (size == 1) {
            put8(ram, offset, value);
        } else {
            put32(ram, offset, value);
        }
    }

    public static void put8(byte[] ram, int offset, int value) {
        UnsafeApi.putByte(ram, BYTES + offset, (byte) value);
    }

    public static void put16(byte[] ram, int offset, int value) {
        UnsafeApi.putShort(ram, BYTES + offset, (short) value);
    }

    public static void put32(byte[] ram, int offset, int value) {
        UnsafeApi.putInt(ram, BYTES + offset, value);
    }

    public static void put64(byte[] ram, int offset, long value) {
        UnsafeApi.putLong(ram, BYTES + offset, value);
    }

    /** The four bytes at a byte's offset. */
    public static int getInts(int[] ints, int offset) {
        return UnsafeApi.getInt(ints, INTS + offset);
    }

    public static void putInts(int[] ints, int offset, int value) {
        UnsafeApi.putInt(ints, INTS + offset, value);
    }

    /** Lets HotSpot see that arrays are not null, which it would otherwise allow for at each access. */
    public static void requirePresent(byte[] first, int[] second, byte[] third) {
        if ((first.length | second.length | third.length) < 0) {
            throw new IllegalArgumentException();
        }
    }

    public static int guard32(long[] guards, int offset) {
        return UnsafeApi.getInt(guards, LONGS + offset);
    }
}
