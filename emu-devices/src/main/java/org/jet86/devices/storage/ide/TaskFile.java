package org.jet86.devices.storage.ide;

import static org.jet86.devices.storage.AtDiskRegisters.COUNT;
import static org.jet86.devices.storage.AtDiskRegisters.CYLINDER_HIGH;
import static org.jet86.devices.storage.AtDiskRegisters.CYLINDER_LOW;
import static org.jet86.devices.storage.AtDiskRegisters.DRIVE_HEAD;
import static org.jet86.devices.storage.AtDiskRegisters.HEAD_MASK;
import static org.jet86.devices.storage.AtDiskRegisters.SECOND_DRIVE;
import static org.jet86.devices.storage.AtDiskRegisters.SECTOR;

import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.devices.storage.Geometry;

/** The registers that hold a command's parameters, and afterwards how far it got. */
final class TaskFile implements Stateful {

    private static final int LBA_MODE = 0x40;
    private static final int ALWAYS_SET = 0xA0;

    private final int[] registers = new int[DRIVE_HEAD + 1];

    int get(int register) {
        return register == DRIVE_HEAD ? registers[register] | ALWAYS_SET : registers[register];
    }

    void set(int register, int value) {
        registers[register] = value & 0xFF;
    }

    /** The values after a reset, by which drivers tell a disk from a CD-ROM drive. */
    void setSignature() {
        set(COUNT, 1);
        set(SECTOR, 1);
        set(CYLINDER_LOW, 0);
        set(CYLINDER_HIGH, 0);
        set(DRIVE_HEAD, 0);
    }

    int unit() {
        return (registers[DRIVE_HEAD] & SECOND_DRIVE) != 0 ? 1 : 0;
    }

    int head() {
        return registers[DRIVE_HEAD] & HEAD_MASK;
    }

    int sectorCount() {
        return registers[COUNT] == 0 ? 256 : registers[COUNT];
    }

    /** The addressed sector, or {@link Geometry#NOWHERE}. */
    int lba(Geometry geometry) {
        return lba(geometry, registers[SECTOR]);
    }

    /** The same for commands that address a track, and take no sector number. */
    int trackLba(Geometry geometry) {
        return lba(geometry, isLba() ? registers[SECTOR] : 1);
    }

    void setAddress(int lba, Geometry geometry) {
        int cylinder = isLba() ? lba >> Byte.SIZE : geometry.cylinderOf(lba);
        int head = isLba() ? lba >> 24 : geometry.headOf(lba);
        set(SECTOR, isLba() ? lba : geometry.sectorOf(lba));
        set(CYLINDER_LOW, cylinder);
        set(CYLINDER_HIGH, cylinder >> Byte.SIZE);
        set(DRIVE_HEAD, registers[DRIVE_HEAD] & ~HEAD_MASK | head & HEAD_MASK);
    }

    int lba(Geometry geometry, int sector) {
        int cylinder = registers[CYLINDER_HIGH] << Byte.SIZE | registers[CYLINDER_LOW];
        return isLba() ? head() << 24 | cylinder << Byte.SIZE | sector : geometry.lba(cylinder, head(), sector);
    }

    private boolean isLba() {
        return (registers[DRIVE_HEAD] & LBA_MODE) != 0;
    }

    @Override
    public void exchange(StateStream state) {
        state.ints("registers", registers, 0, 0xFF);
    }
}
