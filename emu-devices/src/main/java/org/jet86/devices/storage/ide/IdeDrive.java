package org.jet86.devices.storage.ide;

import static org.jet86.devices.storage.Bytes.put16;
import static org.jet86.devices.storage.Bytes.put32;

import java.util.Arrays;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.devices.storage.Disk;
import org.jet86.devices.storage.Geometry;
import org.jet86.devices.storage.HardDiskGeometry;

/** One drive on the cable: its disk, the settings that commands give it, and how it describes itself. */
public final class IdeDrive implements Stateful {
    static final int MAX_MULTIPLE = 16;
    static final int ECC_BYTES = 4;

    private static final int MAX_CYLINDERS = 0xFFFF;
    private static final int FIXED_DISK = 0x0040;
    private static final int LBA_SUPPORTED = 0x0200;
    private static final int PIO_MODE_2 = 0x0200;
    private static final int MULTIPLE_VALID = 0x0100;
    private static final int ATA_1_TO_3 = 0x000E;

    private final Disk disk;
    private final int unit;
    private final Geometry physical;
    private Geometry translation;
    private int multiple;

    IdeDrive(Disk disk, int unit, Geometry physical) {
        this.disk = disk;
        this.unit = unit;
        this.physical = physical;
        this.translation = physical;
    }

    /** The answer to IDENTIFY DEVICE from a drive that has just been switched on. */
    public static byte[] identity(Disk disk, int unit) {
        byte[] block = new byte[Disk.SECTOR_BYTES];
        new IdeDrive(disk, unit, HardDiskGeometry.physical(disk)).identify(block);
        return block;
    }

    Disk disk() {
        return disk;
    }

    /** The geometry by which it takes addresses that are not LBA. */
    Geometry translation() {
        return translation;
    }

    void translate(int heads, int sectorsPerTrack) {
        int perCylinder = heads * sectorsPerTrack;
        int cylinders = Math.min((disk.sectors() + perCylinder - 1) / perCylinder, MAX_CYLINDERS);
        translation = new Geometry(cylinders, heads, sectorsPerTrack);
    }

    /** Sectors to an interrupt for READ and WRITE MULTIPLE; 0 while those are off. */
    int multiple() {
        return multiple;
    }

    void setMultiple(int sectors) {
        multiple = sectors;
    }

    void powerOn() {
        translation = physical;
        multiple = 0;
    }

    void identify(byte[] block) {
        int currentCylinders = Math.min(translation.cylinders(), disk.sectors() / translation.sectorsPerCylinder());
        Arrays.fill(block, 0, Disk.SECTOR_BYTES, (byte) 0);
        putWord(block, 0, FIXED_DISK);
        putWord(block, 1, physical.cylinders());
        putWord(block, 3, physical.heads());
        putWord(block, 4, physical.sectorsPerTrack() * Disk.SECTOR_BYTES);
        putWord(block, 5, Disk.SECTOR_BYTES);
        putWord(block, 6, physical.sectorsPerTrack());
        putText(block, 10, 10, "JET86-" + unit);
        putWord(block, 21, MAX_MULTIPLE); // The buffer's size.
        putWord(block, 22, ECC_BYTES);
        putText(block, 23, 4, "1.0");
        putText(block, 27, 20, "Jet86 hard disk");
        putWord(block, 47, 0x8000 | MAX_MULTIPLE);
        putWord(block, 48, 1); // Doubleword I/O works.
        putWord(block, 49, LBA_SUPPORTED);
        putWord(block, 51, PIO_MODE_2);
        putWord(block, 53, 1); // Words 54 to 58 are valid.
        putWord(block, 54, currentCylinders);
        putWord(block, 55, translation.heads());
        putWord(block, 56, translation.sectorsPerTrack());
        put32(block, 2 * 57, (long) currentCylinders * translation.sectorsPerCylinder());
        putWord(block, 59, multiple == 0 ? 0 : MULTIPLE_VALID | multiple);
        put32(block, 2 * 60, disk.sectors());
        putWord(block, 80, ATA_1_TO_3);
    }

    private static void putWord(byte[] block, int word, int value) {
        put16(block, 2 * word, value);
    }

    /** The first character of each pair goes in the high byte. */
    private static void putText(byte[] block, int firstWord, int words, String text) {
        for (int i = 0; i < 2 * words; i++) {
            block[2 * firstWord + (i ^ 1)] = (byte) (i < text.length() ? text.charAt(i) : ' ');
        }
    }

    @Override
    public void exchange(StateStream state) {
        translation = new Geometry(
                state.int32("cylinders", translation.cylinders(), 0, Integer.MAX_VALUE),
                state.int32("heads", translation.heads(), 1, 0xFFFF),
                state.int32("sectorsPerTrack", translation.sectorsPerTrack(), 1, 0xFFFF));
        multiple = state.int32("multiple", multiple, 0, 0xFF);
    }
}
