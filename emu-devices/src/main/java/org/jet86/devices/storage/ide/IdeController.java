package org.jet86.devices.storage.ide;

import static org.jet86.devices.storage.AtDiskRegisters.ABORTED;
import static org.jet86.devices.storage.AtDiskRegisters.BAD_BLOCK;
import static org.jet86.devices.storage.AtDiskRegisters.BUSY;
import static org.jet86.devices.storage.AtDiskRegisters.CONTROL_NO_INTERRUPT;
import static org.jet86.devices.storage.AtDiskRegisters.CONTROL_RESET;
import static org.jet86.devices.storage.AtDiskRegisters.COUNT;
import static org.jet86.devices.storage.AtDiskRegisters.DATA_REQUEST;
import static org.jet86.devices.storage.AtDiskRegisters.DIAGNOSTIC_PASSED;
import static org.jet86.devices.storage.AtDiskRegisters.FAILED;
import static org.jet86.devices.storage.AtDiskRegisters.ID_NOT_FOUND;
import static org.jet86.devices.storage.AtDiskRegisters.READY;
import static org.jet86.devices.storage.AtDiskRegisters.SEEK_COMPLETE;
import static org.jet86.devices.storage.AtDiskRegisters.UNCORRECTABLE;
import static org.jet86.devices.storage.AtDiskRegisters.WRITE_FAULT;
import static org.jet86.devices.storage.Disk.SECTOR_BYTES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jet86.core.bus.InterruptLine;
import org.jet86.core.bus.PortBus;
import org.jet86.core.bus.PortDevice;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.core.time.Timer;
import org.jet86.devices.storage.Disk;
import org.jet86.devices.storage.DiskThread;
import org.jet86.devices.storage.DiskTransfer;
import org.jet86.devices.storage.FixedDisk;
import org.jet86.devices.storage.Geometry;
import org.jet86.devices.storage.HardDiskGeometry;
import org.jspecify.annotations.Nullable;

/**
 * An IDE cable with one or two hard disks: the AT's fixed disk registers, with the ATA additions of IDENTIFY, LBA and
 * multiple-sector blocks. The CPU moves the data, a word at a time. A read interrupts before each block; a write
 * interrupts after each.
 */
public final class IdeController implements PortDevice, Stateful {
    private static final int DATA = 0x1F0;
    private static final int ERROR_FEATURES = 0x1F1;
    private static final int STATUS_COMMAND = 0x1F7;
    private static final int ALTERNATE_STATUS_CONTROL = 0x3F6;

    private static final int IDLE = READY | SEEK_COMPLETE;

    private static final int POWER_MODE_ACTIVE = 0xFF;
    private static final long COMMAND_NS = 50_000;
    private static final long SECTOR_NS = 50_000;

    private final List<IdeDrive> drives = new ArrayList<>();
    private final @Nullable FixedDisk surface;
    private final int maxMultiple;
    private final Clock clock;
    private final InterruptLine irq;
    private final DiskTransfer transfer;
    private final Timer timer;
    private final TaskFile taskFile = new TaskFile();
    private AtaCommand command = AtaCommand.UNKNOWN;
    private boolean longTransfer;
    private int unit;
    private int status = IDLE;
    private int error = DIAGNOSTIC_PASSED;
    private int control;
    private boolean interrupting;
    private int lba;
    private int sectorsLeft;
    private int blockSectors;
    private int position;
    private int pendingError;

    /** There must be one disk or two. */
    public IdeController(Clock clock, InterruptLine irq, DiskThread thread, List<Disk> disks) {
        this(clock, irq, thread, null, IdeDrive.MAX_MULTIPLE);
        for (Disk disk : disks) {
            drives.add(new IdeDrive(disk, drives.size(), HardDiskGeometry.physical(disk)));
        }
    }

    /** With one drive, which starts with its type's geometry and heeds its bad-sector flags. */
    public static IdeController of(
            Clock clock, InterruptLine irq, DiskThread thread, FixedDisk drive, int maxMultiple) {
        IdeController cable = new IdeController(clock, irq, thread, drive, maxMultiple);
        boolean translated = drive.geometry().heads() > HardDiskGeometry.MAX_ATA_HEADS;
        cable.drives.add(
                new IdeDrive(drive.disk(), 0, translated ? HardDiskGeometry.physical(drive.disk()) : drive.geometry()));
        return cable;
    }

    private IdeController(
            Clock clock, InterruptLine irq, DiskThread thread, @Nullable FixedDisk surface, int maxMultiple) {
        this.surface = surface;
        this.maxMultiple = maxMultiple;
        this.clock = clock;
        this.irq = irq;
        this.transfer = thread.newTransfer(maxMultiple * SECTOR_BYTES);
        this.timer = clock.newTimer(this::endBusy);
        taskFile.setSignature();
    }

    /** Gives this cable's ports to a device, which is the cable or something in front of it. */
    public void attach(PortBus ports, PortDevice device) {
        ports.attach(DATA, STATUS_COMMAND - DATA + 1, device);
        ports.attach(ALTERNATE_STATUS_CONTROL, 1, device);
    }

    /** The geometry by which the drive now takes addresses. */
    public Geometry geometry() {
        return drive().translation();
    }

    /** The block address of a sector on the track that the task file names, or {@link Geometry#NOWHERE}. */
    public int lbaOnTrack(int sector) {
        return taskFile.lba(geometry(), sector);
    }

    public void reset() {
        setControl(CONTROL_RESET);
        setControl(0);
        drives.forEach(IdeDrive::powerOn);
    }

    @Override
    public boolean isWide(int port) {
        return port == DATA;
    }

    @Override
    public int read(int port) {
        if (port == DATA) {
            return readWord(port) & 0xFF;
        }
        if (port == STATUS_COMMAND && command == AtaCommand.WRITE && timer.isPending()) {
            stallUntilWritten();
        } else if (port == STATUS_COMMAND && isDrivePresent()) {
            setInterrupt(false);
        }
        if (port == STATUS_COMMAND || port == ALTERNATE_STATUS_CONTROL || status == BUSY) {
            // The first drive answers for a missing second one, with a status of zero.
            return isDrivePresent() ? status : 0;
        }
        return port == ERROR_FEATURES ? error : taskFile.get(port - DATA);
    }

    @Override
    public void write(int port, int value) {
        if (port == ALTERNATE_STATUS_CONTROL) {
            setControl(value);
        } else if (port == DATA) {
            writeWord(port, value);
        } else if (status != BUSY && port == STATUS_COMMAND) {
            start(value);
        } else if (status != BUSY) {
            taskFile.set(port - DATA, value);
            setInterrupt(interrupting);
        }
    }

    @Override
    public int readWord(int port) {
        if ((status & DATA_REQUEST) == 0 || command.takesData()) {
            return 0xFFFF;
        }
        byte[] buffer = transfer.buffer();
        // An image has no ECC bytes. They follow a long transfer's sector one to an access, and read as zero.
        int value = isAtEcc() ? 0 : buffer[position] & 0xFF | (buffer[position + 1] & 0xFF) << Byte.SIZE;
        if (advance()) {
            blockRead();
        }
        return value;
    }

    @Override
    public void writeWord(int port, int value) {
        if ((status & DATA_REQUEST) != 0 && command.takesData()) {
            byte[] buffer = transfer.buffer();
            buffer[position] = (byte) value;
            buffer[position + 1] = (byte) (value >> Byte.SIZE);
            if (advance()) {
                blockWritten();
            }
        }
    }

    /**
     * The Bochs BIOS reads the status once after each sector, and takes "busy" for an error. So that read waits for the
     * sector. It began before the interrupt, which it therefore leaves for a driver that wants one.
     */
    private void stallUntilWritten() {
        clock.spendNs(Math.max(0, timer.deadlineNs() - clock.nowNs()));
        timer.cancel();
        endBusy();
    }

    private boolean isAtEcc() {
        return position >= blockSectors * SECTOR_BYTES;
    }

    /** Counts an access to the data register, and tells whether it was the block's last. */
    private boolean advance() {
        position += isAtEcc() ? 1 : 2;
        return position == blockSectors * SECTOR_BYTES + (longTransfer ? IdeDrive.ECC_BYTES : 0);
    }

    private void setControl(int value) {
        if ((value & CONTROL_RESET) != 0) {
            timer.cancel();
            taskFile.setSignature();
            status = BUSY;
            interrupting = false;
        } else if ((control & CONTROL_RESET) != 0) {
            status = IDLE;
            error = DIAGNOSTIC_PASSED;
        }
        control = value;
        setInterrupt(interrupting);
    }

    private void start(int code) {
        if (!isDrivePresent() && AtaCommand.of(code) != AtaCommand.DIAGNOSE) {
            return;
        }
        command = AtaCommand.of(code);
        longTransfer = AtaCommand.isLong(code);
        unit = isDrivePresent() ? taskFile.unit() : 0;
        error = 0;
        pendingError = 0;
        blockSectors = 1;
        sectorsLeft = taskFile.sectorCount();
        lba = taskFile.lba(drive().translation());
        setInterrupt(false);
        if (command.isMultiple() && drive().multiple() == 0) {
            failSoon(ABORTED);
            return;
        }
        switch (command) {
            case READ, READ_MULTIPLE, VERIFY -> fetchBlock();
            case WRITE, WRITE_MULTIPLE -> requestBlock();
            case FORMAT_TRACK, WRITE_BUFFER -> requestData();
            case FLUSH -> {
                transfer.startFlush(drive().disk());
                becomeBusy(COMMAND_NS);
            }
            default -> becomeBusy(COMMAND_NS);
        }
    }

    private void endBusy() {
        if (pendingError != 0) {
            finish(pendingError);
            return;
        }
        switch (command) {
            case READ, READ_MULTIPLE, VERIFY -> blockFetched();
            case WRITE, WRITE_MULTIPLE, FORMAT_TRACK, FLUSH -> blockStored();
            case IDENTIFY -> {
                drive().identify(transfer.buffer());
                offerData();
            }
            case READ_BUFFER -> offerData();
            case DIAGNOSE -> {
                taskFile.setSignature();
                finish(0);
                error = DIAGNOSTIC_PASSED;
            }
            default -> finish(runWithoutData());
        }
    }

    /** Returns the error bits. */
    private int runWithoutData() {
        int count = taskFile.get(COUNT);
        switch (command) {
            case SEEK -> {
                return drive().disk().contains(taskFile.trackLba(drive().translation()), 1) ? 0 : ID_NOT_FOUND;
            }
            case SET_PARAMETERS -> {
                if (count == 0) {
                    return ABORTED;
                }
                drive().translate(taskFile.head() + 1, count);
            }
            case SET_MULTIPLE -> {
                if (count > maxMultiple || Integer.bitCount(count) > 1) {
                    return ABORTED;
                }
                drive().setMultiple(count);
            }
            case CHECK_POWER_MODE -> taskFile.set(COUNT, POWER_MODE_ACTIVE);
            default -> {}
        }
        return command == AtaCommand.UNKNOWN ? ABORTED : 0;
    }

    private void sizeBlock() {
        blockSectors = Math.min(sectorsLeft, command.isMultiple() ? drive().multiple() : 1);
    }

    /** Fails the command if the block is not on the disk, or is flagged as bad. */
    private boolean findBlock() {
        if (drive().disk().contains(lba, blockSectors)) {
            for (int i = 0; surface != null && command != AtaCommand.FORMAT_TRACK && i < blockSectors; i++) {
                if (surface.isBad(lba + i)) {
                    taskFile.setAddress(lba + i, drive().translation());
                    failSoon(BAD_BLOCK);
                    return false;
                }
            }
            return true;
        }
        if (lba >= 0) {
            taskFile.setAddress(Math.max(lba, drive().disk().sectors()), drive().translation());
        }
        failSoon(ID_NOT_FOUND);
        return false;
    }

    /** Leaves the task file at the last sector done. */
    private void countBlock() {
        lba += blockSectors;
        sectorsLeft -= blockSectors;
        taskFile.setAddress(lba - 1, drive().translation());
        taskFile.set(COUNT, sectorsLeft);
    }

    private void fetchBlock() {
        sizeBlock();
        if (findBlock()) {
            transfer.startRead(drive().disk(), lba, blockSectors);
            becomeBusy(blockSectors * SECTOR_NS);
        }
    }

    private void blockFetched() {
        if (!transfer.await()) {
            taskFile.setAddress(lba, drive().translation());
            finish(UNCORRECTABLE);
            return;
        }
        countBlock();
        if (command != AtaCommand.VERIFY) {
            offerData();
        } else if (sectorsLeft > 0) {
            fetchBlock();
        } else {
            finish(0);
        }
    }

    private void blockRead() {
        if (sectorsLeft > 0 && (command == AtaCommand.READ || command == AtaCommand.READ_MULTIPLE)) {
            fetchBlock();
        } else {
            status = IDLE;
        }
    }

    private void requestBlock() {
        sizeBlock();
        requestData();
    }

    private void blockWritten() {
        if (command == AtaCommand.WRITE_BUFFER) {
            becomeBusy(COMMAND_NS);
        } else if (drive().disk().isWriteProtected()) {
            failSoon(ABORTED);
        } else if (command == AtaCommand.FORMAT_TRACK) {
            // The block was an interleave table, which means nothing to an image.
            Arrays.fill(transfer.buffer(), (byte) 0);
            lba = taskFile.trackLba(drive().translation());
            sectorsLeft = drive().translation().sectorsPerTrack();
            storeBlock();
        } else {
            storeBlock();
        }
    }

    private void storeBlock() {
        if (findBlock()) {
            transfer.startWrite(drive().disk(), lba, blockSectors);
            becomeBusy(blockSectors * SECTOR_NS);
        }
    }

    private void blockStored() {
        if (!transfer.await()) {
            finish(ABORTED);
            status |= WRITE_FAULT;
            return;
        }
        if (command != AtaCommand.FLUSH) {
            countBlock();
        }
        if (command == AtaCommand.FLUSH || sectorsLeft == 0) {
            finish(0);
        } else if (command == AtaCommand.FORMAT_TRACK) {
            storeBlock();
        } else {
            requestBlock();
            setInterrupt(true);
        }
    }

    private void requestData() {
        position = 0;
        status = IDLE | DATA_REQUEST;
    }

    private void offerData() {
        requestData();
        setInterrupt(true);
    }

    private void becomeBusy(long ns) {
        status = BUSY;
        timer.scheduleIn(ns);
    }

    private void failSoon(int errorBits) {
        pendingError = errorBits;
        becomeBusy(COMMAND_NS);
    }

    private void finish(int errorBits) {
        error = errorBits;
        status = errorBits == 0 ? IDLE : IDLE | FAILED;
        setInterrupt(true);
    }

    private void setInterrupt(boolean active) {
        interrupting = active;
        irq.set(active && (control & CONTROL_NO_INTERRUPT) == 0 && taskFile.unit() == unit);
    }

    private boolean isDrivePresent() {
        return taskFile.unit() < drives.size();
    }

    /** The drive that took the last command. */
    private IdeDrive drive() {
        return drives.get(unit);
    }

    @Override
    public void exchange(StateStream state) {
        for (int i = 0; i < drives.size(); i++) {
            state.part("drive" + i, drives.get(i));
            state.require(drives.get(i).multiple() <= maxMultiple, "a drive's multiple is over the buffer's size");
        }
        state.part("transfer", transfer);
        state.part("timer", timer);
        state.part("taskFile", taskFile);
        command = state.choice("command", command);
        longTransfer = state.flag("longTransfer", longTransfer);
        unit = state.int32("unit", unit, 0, Math.max(0, drives.size() - 1));
        status = state.int32("status", status);
        error = state.int32("error", error);
        control = state.int32("control", control);
        interrupting = state.flag("interrupting", interrupting);
        lba = state.int32("lba", lba);
        sectorsLeft = state.int32("sectorsLeft", sectorsLeft, 0, 0xFFFF);
        blockSectors = state.int32("blockSectors", blockSectors, 0, maxMultiple);
        position = state.int32("position", position, 0, transfer.buffer().length);
        pendingError = state.int32("pendingError", pendingError);
        state.require(
                !timer.isPending() || status == BUSY && timer.deadlineNs() - clock.nowNs() < Clock.NS_PER_SECOND,
                "the timer does not fit the status");
        boolean requesting = (status & DATA_REQUEST) != 0;
        state.require(
                !requesting && (!timer.isPending() || pendingError != 0) || isBlockPossible(),
                "blockSectors does not fit the command");
        int endOfData = blockSectors * SECTOR_BYTES;
        state.require(
                !requesting
                        || (isAtEcc() ? longTransfer && position < endOfData + IdeDrive.ECC_BYTES : position % 2 == 0),
                "position is not in the block");
    }

    private boolean isBlockPossible() {
        return !drives.isEmpty()
                && blockSectors > 0
                && (command.isMultiple() ? drive().multiple() > 0 && !longTransfer : blockSectors == 1)
                && (!command.takesData() || blockSectors <= sectorsLeft);
    }
}
