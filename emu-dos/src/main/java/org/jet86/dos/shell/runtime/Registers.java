package org.jet86.dos.shell.runtime;

import org.jet86.core.cpu.Flags;
import org.jet86.core.cpu.Guest;

/** The registers before or after a call. DS and ES start as the program's own segment, and the rest as zero. */
public final class Registers {
    private static final int AX = 0;
    private static final int BX = 1;
    private static final int CX = 2;
    private static final int DX = 3;
    private static final int SI = 4;
    private static final int DI = 5;
    private static final int DS = 6;
    private static final int ES = 7;
    private static final int CARRY = 8;

    private final long[] values;

    Registers(long[] values) {
        this.values = values;
    }

    Registers(int ax, int segment) {
        this(new long[] {ax, 0, 0, 0, 0, 0, segment, segment, 0});
    }

    static long[] capture(Guest guest) {
        int carry = guest.flag(Flags.CF) ? 1 : 0;
        return new long[] {
            guest.ax(), guest.bx(), guest.cx(), guest.dx(), guest.si(), guest.di(), guest.ds(), guest.es(), carry
        };
    }

    static boolean couldBe(long[] values) {
        long bits = 0;
        for (long value : values) {
            bits |= value;
        }
        return values.length == CARRY + 1 && bits >>> Short.SIZE == 0;
    }

    void load(Guest guest) {
        guest.setAx(ax());
        guest.setBx(bx());
        guest.setCx(cx());
        guest.setDx(dx());
        guest.setSi(si());
        guest.setDi((int) values[DI]);
        guest.setDs((int) values[DS]);
        guest.setEs(es());
        guest.setFlag(Flags.CF, false);
    }

    private Registers set(int register, int value) {
        values[register] = value & 0xFFFF;
        return this;
    }

    public Registers withBx(int value) {
        return set(BX, value);
    }

    public Registers withCx(int value) {
        return set(CX, value);
    }

    public Registers withDx(int value) {
        return set(DX, value);
    }

    public Registers withSi(int value) {
        return set(SI, value);
    }

    public Registers withDi(int value) {
        return set(DI, value);
    }

    public Registers withDs(int value) {
        return set(DS, value);
    }

    public Registers withEs(int value) {
        return set(ES, value);
    }

    public int ax() {
        return (int) values[AX];
    }

    public int al() {
        return ax() & 0xFF;
    }

    public int ah() {
        return ax() >> Byte.SIZE;
    }

    public int bx() {
        return (int) values[BX];
    }

    public int cx() {
        return (int) values[CX];
    }

    public int dx() {
        return (int) values[DX];
    }

    public int si() {
        return (int) values[SI];
    }

    public int es() {
        return (int) values[ES];
    }

    /** Whether the carry flag came back set. */
    public boolean failed() {
        return values[CARRY] != 0;
    }
}
