package org.jet86.devices.storage.floppy;

import static org.jet86.devices.storage.Disk.SECTOR_BYTES;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jet86.core.bus.PortDevice;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.core.time.Timer;
import org.jet86.devices.dma.DmaChannel;
import org.jet86.devices.storage.Disk;
import org.jet86.devices.storage.DiskThread;
import org.jet86.devices.storage.DiskTransfer;
import org.jet86.devices.storage.FloppyDrive;
import org.jet86.devices.storage.Geometry;
import org.jet86.devices.storage.Markings;
import org.jet86.devices.storage.OddTrack;
import org.jspecify.annotations.Nullable;

/**
 * The execution phase of the 765's commands that touch the disk's surface. It works through the track a sector at a
 * time, until the DMA terminal count, the last sector or an error.
 *
 * <p>A raw image holds data alone: every track has sectors 1 to N of 512 bytes, in MFM. Tracks of other kinds, and
 * deleted-data marks, go in the drive's {@link Markings}.
 */
final class Execution implements Stateful {
    static final int RESULT_BYTES = 7;

    private static final int MULTI_TRACK = 0x80;
    private static final int MFM = 0x40;
    private static final int SKIP = 0x20;
    private static final int SIZE_CODE_512 = 2;
    private static final int ID_BYTES = 4;
    private static final int SCAN_WILDCARD = 0xFF;

    /** Far quicker than a real disk, yet long enough for a driver to get ready for the interrupt. */
    private static final long SEARCH_NS = 2_000_000;

    private static final long SECTOR_NS = 500_000;
    private static final long BYTE_NS = 2_000;
    private static final long REVOLUTION_NS = 200_000_000;

    /** What happens when the timer next fires. */
    private enum Step {
        FIND_SECTOR,
        SECTOR_FETCHED,
        SECTOR_READ,
        REQUEST_BYTE,
        BYTE_OVERDUE,
        SECTOR_STORED,
        SECTOR_WRITTEN
    }

    private final FloppyController controller;
    private final Clock clock;
    private final DmaChannel dma;
    private final DiskTransfer transfer;
    private final Timer timer;

    /** What passes to or from the computer: a sector, or the ID of one to be formatted. */
    private final byte[] data = new byte[OddTrack.bytesIn(OddTrack.MAX_SIZE_CODE)];

    /** The sector that a scan compares with. */
    private final byte[] onDisk = new byte[data.length];

    private Step step = Step.FIND_SECTOR;
    private Command command = Command.INVALID;
    private int options;
    private int headAndUnit;
    private int cylinder;
    private int head;
    private int sector;
    private int sizeCode;
    private int endOfTrack;
    private int lastParameter;
    private int sectorsDone;
    private int lba;
    private int position;
    private boolean terminalCount;
    private boolean wrongMark;
    private int st0;
    private int st1;
    private int st2;

    Execution(FloppyController controller, Clock clock, DmaChannel dma, DiskThread thread) {
        this.controller = controller;
        this.clock = clock;
        this.dma = dma;
        this.transfer = thread.newTransfer(SECTOR_BYTES);
        this.timer = clock.newTimer(this::advance);
    }

    void start(int[] bytes) {
        command = Command.of(bytes[0]);
        options = bytes[0];
        headAndUnit = bytes[1] & (Status.HEAD | Status.UNIT);
        if (command == Command.FORMAT) {
            sizeCode = bytes[2];
            endOfTrack = bytes[3];
        } else if (command != Command.READ_ID) {
            cylinder = bytes[2];
            head = bytes[3];
            sector = command == Command.READ_TRACK ? 1 : bytes[4];
            sizeCode = bytes[5];
            endOfTrack = bytes[6];
        }
        lastParameter = bytes[command.bytes() - 1];
        sectorsDone = 0;
        terminalCount = false;
        st0 = 0;
        st1 = 0;
        st2 = 0;
        schedule(Step.FIND_SECTOR, SEARCH_NS);
    }

    void cancel() {
        timer.cancel();
        step = Step.FIND_SECTOR;
    }

    /** In non-DMA mode: whether a byte is waiting to be read or written. */
    boolean awaitsCpu() {
        return step == Step.BYTE_OVERDUE;
    }

    int readByte() {
        if (!awaitsCpu() || command.takesData()) {
            return PortDevice.FLOATING;
        }
        int value = data[position] & 0xFF;
        byteMoved();
        return value;
    }

    void writeByte(int value) {
        if (awaitsCpu() && command.takesData()) {
            data[position] = (byte) value;
            byteMoved();
        }
    }

    void describeResult(int[] result) {
        result[0] = st0 | headAndUnit;
        result[1] = st1;
        result[2] = st2;
        result[3] = cylinder;
        result[4] = head;
        result[5] = sector;
        result[6] = sizeCode;
    }

    private void schedule(Step next, long ns) {
        step = next;
        timer.scheduleIn(ns);
    }

    private void advance() {
        switch (step) {
            case FIND_SECTOR -> findSector();
            case SECTOR_FETCHED -> sectorFetched();
            case SECTOR_READ -> sectorRead();
            case REQUEST_BYTE -> {
                schedule(Step.BYTE_OVERDUE, REVOLUTION_NS);
                controller.setInterrupt(true);
            }
            case BYTE_OVERDUE -> fail(Status.ST1_OVERRUN, 0);
            case SECTOR_STORED -> sectorStored();
            case SECTOR_WRITTEN -> sectorWritten();
        }
    }

    private void findSector() {
        FloppyDrive drive = controller.selectedDrive();
        Disk disk = drive == null ? null : drive.disk();
        if (disk != null && command.writesDisk() && disk.isWriteProtected()) {
            fail(Status.ST1_NOT_WRITABLE, 0);
        } else if (drive == null || disk == null || !isTrackUsable(drive, disk.geometry())) {
            fail(Status.ST1_MISSING_ADDRESS_MARK, 0);
        } else if (command == Command.READ_ID) {
            readId(drive, disk.geometry());
        } else if (command == Command.FORMAT) {
            exchangeData();
        } else {
            seekImplicitly(drive, disk.geometry());
            if (locate(drive, disk.geometry())) {
                beginSector(drive, disk);
            }
        }
    }

    private boolean isTrackUsable(FloppyDrive drive, Geometry geometry) {
        OddTrack track = oddTrack(drive);
        boolean hasMarks = track == null ? !isFm() : track.isFm() == isFm() && track.sectorCount() > 0;
        return (hasMarks || command == Command.FORMAT) && controller.isRateRightFor(drive) && side() < geometry.heads();
    }

    private void readId(FloppyDrive drive, Geometry geometry) {
        OddTrack track = oddTrack(drive);
        if (track == null && cylinderUnderHead(drive) >= geometry.cylinders()) {
            fail(Status.ST1_MISSING_ADDRESS_MARK, 0);
            return;
        }
        int slots = track == null ? geometry.sectorsPerTrack() : track.sectorCount();
        int slot = (int) (clock.nowNs() / (REVOLUTION_NS / slots) % slots);
        int id = track == null ? id(cylinderUnderHead(drive), side(), slot + 1, SIZE_CODE_512) : track.id(slot);
        cylinder = id >>> 24;
        head = id >> 16 & 0xFF;
        sector = id >> 8 & 0xFF;
        sizeCode = id & 0xFF;
        finish();
    }

    /** A real 765 reports the wrong cylinder. Its successors can seek here, and the Bochs BIOS counts on that. */
    private void seekImplicitly(FloppyDrive drive, Geometry geometry) {
        if (controller.adapter().lenient()
                && oddTrack(drive) == null
                && cylinder != cylinderUnderHead(drive)
                && cylinder < geometry.cylinders()) {
            controller.moveToCylinder(drive, headAndUnit & Status.UNIT, cylinder);
        }
    }

    /** Finds the sector with the current ID on the track under the head, or fails. */
    private boolean locate(FloppyDrive drive, Geometry geometry) {
        OddTrack track = oddTrack(drive);
        lba = geometry.lba(cylinder, head, sector);
        if (track == null
                ? cylinder == cylinderUnderHead(drive)
                        && lba != Geometry.NOWHERE
                        && head == side()
                        && sizeCode == SIZE_CODE_512
                : slotOn(track) != OddTrack.NOT_FOUND) {
            return true;
        }
        fail(Status.ST1_NO_DATA, cylinder == cylinderUnderHead(drive) ? 0 : Status.ST2_WRONG_CYLINDER);
        return false;
    }

    private void beginSector(FloppyDrive drive, Disk disk) {
        OddTrack track = oddTrack(drive);
        boolean deleted = drive.markings().isDeleted(cylinderUnderHead(drive), side(), sector);
        wrongMark =
                !command.writesDisk() && command != Command.READ_TRACK && deleted != (command == Command.READ_DELETED);
        st2 |= wrongMark ? Status.ST2_CONTROL_MARK : 0;
        if (command.writesDisk()) {
            exchangeData();
        } else if (wrongMark && (options & SKIP) != 0) {
            nextSector();
        } else if (track == null) {
            transfer.startRead(disk, lba, 1);
            schedule(Step.SECTOR_FETCHED, SECTOR_NS);
        } else {
            Arrays.fill(data, (byte) 0);
            track.read(slotOn(track), data);
            schedule(Step.SECTOR_READ, SECTOR_NS);
        }
    }

    private void sectorFetched() {
        if (transfer.await()) {
            System.arraycopy(transfer.buffer(), 0, data, 0, SECTOR_BYTES);
            sectorRead();
        } else {
            fail(Status.ST1_DATA_ERROR, Status.ST2_DATA_ERROR);
        }
    }

    private void sectorRead() {
        System.arraycopy(data, 0, onDisk, 0, dataLength());
        exchangeData();
    }

    /** With the smallest sectors, the command's last byte may ask for only a part of each. */
    private int dataLength() {
        int whole = OddTrack.bytesIn(sizeCode);
        if (command == Command.FORMAT) {
            return ID_BYTES;
        }
        return sizeCode == 0 && lastParameter != 0 && !command.scans() ? Math.min(lastParameter, whole) : whole;
    }

    private void exchangeData() {
        position = 0;
        if (controller.isNonDma()) {
            schedule(Step.REQUEST_BYTE, BYTE_NS);
        } else if (dma.isMasked() || !controller.isDmaEnabled()) {
            fail(Status.ST1_OVERRUN, 0);
        } else {
            position = command.takesData()
                    ? dma.readMemory(data, 0, dataLength())
                    : dma.writeMemory(data, 0, dataLength());
            terminalCount = dma.reachedTerminalCount();
            dataExchanged();
        }
    }

    private void byteMoved() {
        controller.setInterrupt(false);
        if (++position < dataLength()) {
            schedule(Step.REQUEST_BYTE, BYTE_NS);
        } else {
            cancel();
            dataExchanged();
        }
    }

    private void dataExchanged() {
        if (command.writesDisk()) {
            store();
        } else if (command.scans()) {
            scan();
        } else if (wrongMark) {
            finish();
        } else {
            nextSector();
        }
    }

    private void store() {
        FloppyDrive drive = controller.selectedDrive();
        Disk disk = drive == null ? null : drive.disk();
        if (drive == null || disk == null) {
            fail(Status.ST1_MISSING_ADDRESS_MARK, 0);
            return;
        }
        // A terminal count in the middle of a sector leaves the rest of it zero.
        Arrays.fill(data, position, data.length, (byte) 0);
        if (command == Command.FORMAT) {
            format(drive, disk);
        } else if (locate(drive, disk.geometry())) {
            drive.markings().setDeleted(cylinderUnderHead(drive), side(), sector, command == Command.WRITE_DELETED);
            OddTrack track = oddTrack(drive);
            if (track == null) {
                writeToImage(disk);
            } else {
                track.write(slotOn(track), data);
                schedule(Step.SECTOR_WRITTEN, SECTOR_NS);
            }
        }
    }

    /** Lays down the sector whose ID has just come. One of the image's kind must be one that the image has. */
    private void format(FloppyDrive drive, Disk disk) {
        cylinder = data[0] & 0xFF;
        head = data[1] & 0xFF;
        sector = data[2] & 0xFF;
        if (sectorsDone == 0 && (isFm() || sizeCode != SIZE_CODE_512)) {
            drive.markings().formatOddly(cylinderUnderHead(drive), side(), isFm(), sizeCode);
        } else if (sectorsDone == 0) {
            drive.markings().formatPlainly(cylinderUnderHead(drive), side());
        }
        seekImplicitly(drive, disk.geometry());
        OddTrack track = oddTrack(drive);
        if (track != null) {
            track.append(ByteBuffer.wrap(data).getInt(), (byte) lastParameter);
            schedule(Step.SECTOR_WRITTEN, SECTOR_NS);
        } else if (locate(drive, disk.geometry())) {
            Arrays.fill(data, (byte) lastParameter);
            writeToImage(disk);
        }
    }

    private void writeToImage(Disk disk) {
        System.arraycopy(data, 0, transfer.buffer(), 0, SECTOR_BYTES);
        transfer.startWrite(disk, lba, 1);
        schedule(Step.SECTOR_STORED, SECTOR_NS);
    }

    private void sectorStored() {
        if (transfer.await()) {
            sectorWritten();
        } else {
            st0 |= Status.ST0_EQUIPMENT_CHECK;
            fail(Status.ST1_DATA_ERROR, 0);
        }
    }

    private void sectorWritten() {
        if (command != Command.FORMAT) {
            nextSector();
        } else if (++sectorsDone >= endOfTrack || terminalCount) {
            finish();
        } else {
            schedule(Step.FIND_SECTOR, BYTE_NS);
        }
    }

    private void scan() {
        int order = 0;
        for (int i = 0; i < position && order == 0; i++) {
            if ((data[i] & 0xFF) != SCAN_WILDCARD && (onDisk[i] & 0xFF) != SCAN_WILDCARD) {
                order = Byte.compareUnsigned(onDisk[i], data[i]);
            }
        }
        if (order == 0 || command == (order < 0 ? Command.SCAN_LOW_OR_EQUAL : Command.SCAN_HIGH_OR_EQUAL)) {
            st2 = order == 0 ? Status.ST2_SCAN_EQUAL : 0;
            finish();
        } else {
            st2 = Status.ST2_SCAN_NOT_SATISFIED;
            nextSector();
        }
    }

    /** Moves the ID on, as the result must show it even if the command ends here. */
    private void nextSector() {
        boolean multiTrack = (options & MULTI_TRACK) != 0 && command != Command.READ_TRACK;
        boolean endOfCylinder = sector == endOfTrack && (!multiTrack || side() == 1);
        boolean changeSide = sector == endOfTrack && !endOfCylinder;
        if (sector == endOfTrack) {
            sector = 1;
            head ^= multiTrack ? 1 : 0;
            cylinder += endOfCylinder ? 1 : 0;
        } else {
            sector += command.scans() && lastParameter == 2 ? 2 : 1;
        }
        if (terminalCount || endOfCylinder && command.scans()) {
            finish();
        } else if (endOfCylinder) {
            fail(Status.ST1_END_OF_CYLINDER, 0);
        } else {
            headAndUnit |= changeSide ? Status.HEAD : 0;
            schedule(Step.FIND_SECTOR, BYTE_NS);
        }
    }

    private void fail(int status1, int status2) {
        st0 |= Status.ST0_ABNORMAL;
        st1 |= status1;
        st2 |= status2;
        finish();
    }

    private void finish() {
        cancel();
        controller.finish();
    }

    private int side() {
        return (headAndUnit & Status.HEAD) != 0 ? 1 : 0;
    }

    private boolean isFm() {
        return (options & MFM) == 0;
    }

    private @Nullable OddTrack oddTrack(FloppyDrive drive) {
        return drive.markings().oddTrack(cylinderUnderHead(drive), side());
    }

    private int slotOn(OddTrack track) {
        return track.find(id(cylinder, head, sector, sizeCode));
    }

    private static int id(int cylinder, int head, int sector, int sizeCode) {
        return cylinder << 24 | head << 16 | (sector & 0xFF) << 8 | sizeCode;
    }

    private static int cylinderUnderHead(FloppyDrive drive) {
        return drive.headPosition() / drive.stepsPerCylinder();
    }

    boolean isUnderWay() {
        return timer.isPending();
    }

    @Override
    public void exchange(StateStream state) {
        state.part("transfer", transfer);
        state.part("timer", timer);
        state.bytes("data", data);
        state.bytes("onDisk", onDisk);
        wrongMark = state.flag("wrongMark", wrongMark);
        step = state.choice("step", step);
        command = state.choice("command", command);
        options = state.int32("options", options);
        headAndUnit = state.int32("headAndUnit", headAndUnit, 0, Status.HEAD | Status.UNIT);
        cylinder = state.int32("cylinder", cylinder, 0, 0x100);
        head = state.int32("head", head, 0, 0xFF);
        sector = state.int32("sector", sector, 0, Integer.MAX_VALUE);
        sizeCode = state.int32("sizeCode", sizeCode, 0, 0xFF);
        endOfTrack = state.int32("endOfTrack", endOfTrack, 0, 0xFF);
        lastParameter = state.int32("lastParameter", lastParameter, 0, 0xFF);
        sectorsDone = state.int32("sectorsDone", sectorsDone);
        lba = state.int32("lba", lba);
        position = state.int32("position", position, 0, data.length);
        terminalCount = state.flag("terminalCount", terminalCount);
        st0 = state.int32("st0", st0);
        st1 = state.int32("st1", st1);
        st2 = state.int32("st2", st2);
        state.require(
                step != Step.REQUEST_BYTE && !awaitsCpu() || position < data.length, "position is past the sector");
    }
}
