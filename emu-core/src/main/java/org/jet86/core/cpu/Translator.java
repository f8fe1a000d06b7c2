package org.jet86.core.cpu;

import org.jet86.core.memory.Guards;
import org.jet86.core.memory.Memory;
import org.jet86.core.memory.MemoryWatcher;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jspecify.annotations.Nullable;

/** Takes linear addresses to physical ones, through the page tables and the A20 gate, and keeps the TLBs true. */
public final class Translator implements Stateful {
    private static final int A20 = 1 << 20;

    /** Changes whenever code or data may have moved to other linear addresses, or a claim on guards has lapsed. */
    public transient int epoch = 1;

    private final Cpu cpu;
    private final Memory memory;
    private final PageTables pageTables;
    private final Tlb supervisor = new Tlb();
    private @Nullable Tlb user;
    private @Nullable DataWatch watch;
    private int addressMask;

    Translator(Cpu cpu, Memory memory) {
        this.cpu = cpu;
        this.memory = memory;
        pageTables = new PageTables(cpu, memory);
        addressMask = cpu.model.addressMask();
        updateFacts();
        // Not a lambda, whose linking would slow the start.
        memory.guards().onTrespass(new Runnable() {
            @Override
            public void run() {
                codeMoved();
            }
        });
        memory.addWatcher(new MemoryWatcher() {
            @Override
            public void remapped(int address, int length) {
                dropPhysical(address, length);
            }

            @Override
            public void guardedWrite(int offset, int length) {
                if (memory.guards().any(offset, length, Guards.PAGE_TABLE)) {
                    flush();
                }
            }
        });
    }

    public boolean isA20Enabled() {
        return (addressMask & A20) != 0;
    }

    public void setA20(boolean enabled) {
        int mask = cpu.model.addressMask() & (enabled ? -1 : ~A20);
        if (mask != addressMask) {
            addressMask = mask;
            updateFacts();
            flush();
        }
    }

    /** Sets CR0, with whatever that does to translation. */
    public void setCr0(int value) {
        // The user TLB only serves with paging on, so it outlives a trip to real mode.
        if (((cpu.cr0 ^ value) & (Cpu.CR0_PG | Cpu.CR0_WP)) != 0) {
            supervisor.flush();
        }
        cpu.cr0 = value;
        cpu.modeChanged();
    }

    /** Sets CR3. Reloading the same value flushes nothing, since the TLB is never stale. */
    public void setCr3(int value) {
        if (value != cpu.cr3) {
            cpu.cr3 = value;
            flush();
        }
    }

    /** The TLB that serves some bits of {@link Mode}. */
    public Tlb tlb(int mode) {
        if (!isPagedUser(mode)) {
            return supervisor;
        }
        if (user == null) {
            user = new Tlb();
        }
        return user;
    }

    /** The {@link Tlb} entry for an access, which may raise a page fault. */
    public int entry(int linear, boolean write, int mode) {
        Tlb tlb = tlb(mode);
        int[] entries = write ? tlb.write : tlb.read;
        if (entries[linear >>> Memory.PAGE_SHIFT] == 0) {
            int physical = physical(linear, write, mode);
            if (isWatched(linear)) {
                return Tlb.entry(linear, physical, write ? memory.writeOffset(physical) : memory.readOffset(physical));
            }
            tlb.fill(linear, physical, write, memory);
        }
        return entries[linear >>> Memory.PAGE_SHIFT];
    }

    /** The same, or zero if the TLB lacks it. */
    int cachedEntry(int linear, boolean write, int mode) {
        Tlb tlb = isPagedUser(mode) ? user : supervisor;
        return tlb == null ? 0 : (write ? tlb.write : tlb.read)[linear >>> Memory.PAGE_SHIFT];
    }

    /** The physical address for an access, which may raise a page fault. */
    public int physical(int linear, boolean write, int mode) {
        boolean paging = (mode & Mode.PAGING) != 0;
        return (paging ? pageTables.walk(linear, write, isPagedUser(mode), addressMask) : linear) & addressMask;
    }

    /** The backing offset of a page of code, or {@link Memory#NONE} unless fetching from it has no visible effect. */
    public int peekCodePage(int linear, int mode) {
        int physical = linear & ~Memory.PAGE_MASK;
        if ((mode & Mode.PAGING) != 0) {
            physical = pageTables.peek(linear, isPagedUser(mode), addressMask);
        }
        return physical == PageTables.UNKNOWN ? Memory.NONE : memory.readOffset(physical & addressMask);
    }

    /**
     * The physical page of a linear one, before the A20 gate, or {@link Memory#NONE} unless an access would neither
     * fault nor change a page table.
     */
    public int peekDataPage(int linear, boolean write, int mode) {
        if ((mode & Mode.PAGING) == 0) {
            return linear & ~Memory.PAGE_MASK;
        }
        int frame = write
                ? pageTables.peekWritable(linear, isPagedUser(mode), addressMask)
                : pageTables.peek(linear, isPagedUser(mode), addressMask);
        return frame == PageTables.UNKNOWN ? Memory.NONE : frame;
    }

    /** For a debugger: the physical address of a linear one, or -1 if there is none. It leaves no trace. */
    public long lookUp(int linear) {
        int frame = (cpu.mode & Mode.PAGING) == 0 ? linear & ~Memory.PAGE_MASK : pageTables.lookUp(linear, addressMask);
        return frame == PageTables.UNKNOWN
                ? -1
                : Integer.toUnsignedLong((frame | linear & Memory.PAGE_MASK) & addressMask);
    }

    /** Call it again whenever the watch comes to cover more. */
    public void setWatch(@Nullable DataWatch watch) {
        this.watch = watch;
        updateFacts();
        flush();
    }

    public boolean isWatched(int linear) {
        return watch != null && watch.coversPage(linear);
    }

    void noticeAccess(int linear, int length, boolean write) {
        if (watch != null) {
            watch.accessed(linear, length, write);
        }
    }

    public void flush() {
        supervisor.flush();
        if (user != null) {
            user.flush();
        }
        pageTables.releaseGuards();
        codeMoved();
    }

    /** Says that code may now be at other linear addresses. */
    public void codeMoved() {
        epoch++;
        cpu.stamp++;
    }

    private void dropPhysical(int address, int length) {
        supervisor.dropPhysical(address >>> Memory.PAGE_SHIFT, length >>> Memory.PAGE_SHIFT);
        if (user != null) {
            user.dropPhysical(address >>> Memory.PAGE_SHIFT, length >>> Memory.PAGE_SHIFT);
        }
        if (overlaps(address, length, 0, memory.conventionalBytes())
                || overlaps(address, length, Memory.MEGABYTE, memory.extendedBytes())) {
            updateFacts();
        }
    }

    private static boolean overlaps(int address, int length, int start, int bytes) {
        return address < start + bytes && address + length > start;
    }

    private void updateFacts() {
        int highEnd = Memory.MEGABYTE + memory.extendedBytes();
        boolean high = isA20Enabled()
                && memory.extendedBytes() > 0
                && ((highEnd - 1) & addressMask) == highEnd - 1
                && isPlainRam(Memory.MEGABYTE, highEnd);
        cpu.setFacts(cpu.facts & ~(Facts.LOW_RAM | Facts.HIGH_RAM)
                | (isPlainRam(0, memory.conventionalBytes()) ? Facts.LOW_RAM : 0)
                | (high ? Facts.HIGH_RAM : 0));
    }

    private boolean isPlainRam(int start, int end) {
        if (watch != null) {
            return false;
        }
        for (int address = start; address < end; address += Memory.PAGE_BYTES) {
            if (memory.writeOffset(address) != address) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPagedUser(int mode) {
        return (mode & (Mode.PAGING | Mode.USER)) == (Mode.PAGING | Mode.USER);
    }

    @Override
    public void exchange(StateStream state) {
        setA20(state.flag("a20", isA20Enabled()));
        if (state.isLoading()) {
            flush();
        }
    }
}
