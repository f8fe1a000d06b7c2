package org.jet86.core.cpu;

import org.jet86.core.memory.Memory;
import org.jet86.core.memory.MemoryDevice;
import org.jet86.core.memory.Raw;
import org.jspecify.annotations.Nullable;

/**
 * The CPU's data accesses: segment checks, translation and the access itself. Sizes are 1, 2 or 4 bytes and values are
 * unsigned. An access that faults has changed nothing.
 */
public final class Mmu {
    // Bits of reached. Conventional memory has none.
    public static final int REACHED_HIGH_RAM = 1;

    /** Through the TLB, to the backing offset that equals the linear address. */
    public static final int REACHED_IN_PLACE = 1 << 1;

    public static final int REACHED_MAPPED = 1 << 2;
    public static final int REACHED_BUS = 1 << 3;

    /** The widest access that compiled code makes after a single range check. */
    public static final int MAX_ACCESS_BYTES = 8;

    /** What accesses have reached since this was cleared. It tells the JIT which checks a block needs. */
    public transient int reached;

    private transient boolean sampling;
    private transient @Nullable Footprint footprints;

    public final Translator translator;
    public final Memory memory;

    private final Cpu cpu;
    private final byte[] ram;
    private final transient long[] guards;
    private final int lowEnd;
    private final int highEnd;

    public Mmu(Cpu cpu, Memory memory) {
        this.cpu = cpu;
        this.memory = memory;
        translator = new Translator(cpu, memory);
        ram = memory.bytes();
        guards = memory.guards().words();
        for (Segment segment : cpu.segments) {
            segment.setConventionalBytes(memory.conventionalBytes());
        }
        lowEnd = memory.conventionalBytes() - MAX_ACCESS_BYTES;
        highEnd = Memory.MEGABYTE + memory.extendedBytes() - MAX_ACCESS_BYTES;
    }

    public int read(Segment segment, int offset, int size) {
        return isPlain(segment, offset, size)
                ? Raw.get(ram, segment.base + offset, size)
                : readAny(segment, offset, size);
    }

    public void write(Segment segment, int offset, int size, int value) {
        if (isPlain(segment, offset, size)) {
            put(segment.base + offset, size, value);
        } else {
            writeAny(segment, offset, size, value);
        }
    }

    /**
     * The backing offset of a routine access, or {@link Memory#NONE} for one that could fault, fill the TLB, or reach a
     * device or a guard. The caller knows that {@link Facts#UNWATCHED} holds.
     */
    public int locate(Segment segment, int offset, int size, boolean write) {
        int place = segment.base + offset;
        if (!isPlain(segment, offset, size)) {
            if (Integer.toUnsignedLong(offset) + size > (write ? segment.writeEnd : segment.readEnd)) {
                return Memory.NONE;
            }
            if (!isDirect(place, cpu.mode)) {
                int entry = translator.cachedEntry(place, write, cpu.mode);
                if ((entry & Tlb.BACKED) == 0 || (place & Memory.PAGE_MASK) + size > Memory.PAGE_BYTES) {
                    return Memory.NONE;
                }
                place = reach(place, entry);
            }
        }
        return write && isGuarded(place, size) ? Memory.NONE : place;
    }

    /** Adds every access to a chain of footprints, until {@link #stopSampling}. */
    public void startSampling(@Nullable Footprint chain) {
        sampling = true;
        footprints = chain;
        cpu.plainSegments = 0;
    }

    /** Returns the chain. */
    public @Nullable Footprint stopSampling() {
        sampling = false;
        cpu.setFacts(cpu.facts);
        return footprints;
    }

    /** The usual access of real mode, which is kept small enough to inline everywhere. */
    private boolean isPlain(Segment segment, int offset, int size) {
        return Integer.toUnsignedLong(offset) + size <= segment.lowRamEnd
                && (cpu.plainSegments >> segment.index & 1) != 0;
    }

    private int readAny(Segment segment, int offset, int size) {
        if (sampling) {
            footprints = Footprint.add(footprints, segment, offset, size, false);
        }
        if (Integer.toUnsignedLong(offset) + size > segment.readEnd || (cpu.facts & Facts.UNWATCHED) == 0) {
            return readChecked(segment, offset, size);
        }
        return readLinear(segment.base + offset, size, cpu.mode);
    }

    private void writeAny(Segment segment, int offset, int size, int value) {
        if (sampling) {
            footprints = Footprint.add(footprints, segment, offset, size, true);
        }
        if (Integer.toUnsignedLong(offset) + size > segment.writeEnd || (cpu.facts & Facts.UNWATCHED) == 0) {
            writeChecked(segment, offset, size, value);
        } else {
            writeLinear(segment.base + offset, size, value, cpu.mode);
        }
    }

    /** Reads an operand that is about to be written, so that the write cannot fault. */
    public int readForWrite(Segment segment, int offset, int size) {
        if (isPlain(segment, offset, size)) {
            return Raw.get(ram, segment.base + offset, size);
        }
        checkWritable(segment, offset, size);
        return readAny(segment, offset, size);
    }

    /** Raises whatever fault a write of up to a page would, so that a wide operand can be stored in pieces. */
    public void checkWritable(Segment segment, int offset, int length) {
        if (Integer.toUnsignedLong(offset) + length > segment.writeEnd && cpu.model.has286()) {
            checkSegment(segment, offset, length, true);
        }
        if ((cpu.mode & Mode.PAGING) != 0) {
            checkPages(segment.base + offset, length, true, cpu.mode);
        }
    }

    /** Reads a descriptor table or a TSS, which paging treats as the supervisor's access. */
    public int readSystem(int linear, int size) {
        return readLinear(linear, size, cpu.mode & ~Mode.USER);
    }

    public void writeSystem(int linear, int size, int value) {
        writeLinear(linear, size, value, cpu.mode & ~Mode.USER);
    }

    /** Reads with the given bits of {@link Mode}. */
    public int readLinear(int linear, int size, int mode) {
        return isDirect(linear, mode) ? Raw.get(ram, linear, size) : readMapped(linear, size, mode);
    }

    public void writeLinear(int linear, int size, int value, int mode) {
        if (isDirect(linear, mode)) {
            put(linear, size, value);
        } else {
            writeMapped(linear, size, value, mode);
        }
    }

    /** Raises whatever page fault an access to a range would. */
    public void checkPages(int linear, int length, boolean write, int mode) {
        for (int done = 0; done < length; done += Memory.runInPage(linear + done, length - done)) {
            translator.entry(linear + done, write, mode);
        }
    }

    /** Reads a physical address that has no backing bytes. */
    public int readBus(int physical, int size) {
        MemoryDevice device = memory.deviceAt(physical);
        if (device == null) {
            return -1 >>> (Integer.SIZE - Byte.SIZE * size);
        }
        return size == 1 ? device.read8(physical) : size == 2 ? device.read16(physical) : device.read32(physical);
    }

    public void writeBus(int physical, int size, int value) {
        MemoryDevice device = memory.deviceAt(physical);
        if (device == null) {
            return;
        }
        if (size == 1) {
            device.write8(physical, value & 0xFF);
        } else if (size == 2) {
            device.write16(physical, value & 0xFFFF);
        } else {
            device.write32(physical, value);
        }
    }

    private boolean isDirect(int linear, int mode) {
        if ((mode & Mode.PAGING) != 0 || linear < 0) {
            return false;
        }
        if (linear <= lowEnd) {
            return (cpu.facts & Facts.LOW_RAM) != 0;
        }
        if (linear < Memory.MEGABYTE || linear > highEnd || (cpu.facts & Facts.HIGH_RAM) == 0) {
            return false;
        }
        reached |= REACHED_HIGH_RAM;
        return true;
    }

    private int readChecked(Segment segment, int offset, int size) {
        if (!cpu.model.has286() && !segment.allows(offset, size, false)) {
            return readLinear(segment.base + (offset & 0xFFFF), 1, 0)
                    | readLinear(segment.base + (offset + 1 & 0xFFFF), 1, 0) << Byte.SIZE;
        }
        watch(segment, offset, size, false);
        return readLinear(segment.base + offset, size, cpu.mode);
    }

    private void writeChecked(Segment segment, int offset, int size, int value) {
        if (!cpu.model.has286() && !segment.allows(offset, size, true)) {
            writeLinear(segment.base + (offset & 0xFFFF), 1, value, 0);
            writeLinear(segment.base + (offset + 1 & 0xFFFF), 1, value >> Byte.SIZE, 0);
            return;
        }
        watch(segment, offset, size, true);
        writeLinear(segment.base + offset, size, value, cpu.mode);
    }

    private void watch(Segment segment, int offset, int size, boolean write) {
        checkSegment(segment, offset, size, write);
        int linear = segment.base + offset;
        if ((linear & size - 1) != 0 && cpu.checksAlignment()) {
            throw cpu.fault(Fault.ALIGNMENT, 0);
        }
        cpu.debug.dataAccessed(linear, size, write);
    }

    private void checkSegment(Segment segment, int offset, int size, boolean write) {
        if (!segment.allows(offset, size, write)) {
            // In real mode the 286 reports an overrun of the stack segment like any other.
            boolean stack = segment == cpu.ss && (cpu.model.has386() || cpu.isProtected());
            throw cpu.fault(stack ? Fault.STACK : Fault.PROTECTION, 0);
        }
        if (Descriptor.isExpandDown(segment.rights)) {
            reached |= REACHED_BUS;
        }
    }

    private int readMapped(int linear, int size, int mode) {
        if (Memory.runInPage(linear, size) < size) {
            checkPages(linear, size, false, mode);
            int value = 0;
            for (int i = 0; i < size; i++) {
                value |= readMapped(linear + i, 1, mode) << Byte.SIZE * i;
            }
            return value;
        }
        int entry = translator.entry(linear, false, mode);
        translator.noticeAccess(linear, size, false);
        if ((entry & Tlb.BACKED) != 0) {
            return Raw.get(ram, reach(linear, entry), size);
        }
        reached |= REACHED_BUS;
        return readBus(linear + entry - Tlb.BUS, size);
    }

    private void writeMapped(int linear, int size, int value, int mode) {
        if (Memory.runInPage(linear, size) < size) {
            checkPages(linear, size, true, mode);
            for (int i = 0; i < size; i++) {
                writeMapped(linear + i, 1, value >> Byte.SIZE * i, mode);
            }
            return;
        }
        int entry = translator.entry(linear, true, mode);
        translator.noticeAccess(linear, size, true);
        if ((entry & Tlb.BACKED) != 0) {
            put(reach(linear, entry), size, value);
        } else {
            reached |= REACHED_BUS;
            writeBus(linear + entry - Tlb.BUS, size, value);
        }
    }

    /** Notes an access through a TLB entry that has backing bytes, and returns its backing offset. */
    private int reach(int linear, int entry) {
        reached |= entry == Tlb.BACKED ? REACHED_IN_PLACE : REACHED_MAPPED;
        return linear + entry - Tlb.BACKED;
    }

    private void noticeGuardedWrite(int offset, int size, int value) {
        if ((Raw.get(ram, offset, size) ^ value) << (Integer.SIZE - Byte.SIZE * size) != 0) {
            memory.aboutToWrite(offset, size);
        }
    }

    private void put(int offset, int size, int value) {
        if (isGuarded(offset, size)) {
            noticeGuardedWrite(offset, size, value);
        }
        Raw.put(ram, offset, size, value);
    }

    private boolean isGuarded(int offset, int size) {
        return Raw.guard32(guards, offset) << (Integer.SIZE - Byte.SIZE * size) != 0;
    }
}
