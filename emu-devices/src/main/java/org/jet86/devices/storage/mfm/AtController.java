package org.jet86.devices.storage.mfm;

import static org.jet86.devices.storage.AtDiskRegisters.ABORTED;
import static org.jet86.devices.storage.AtDiskRegisters.BAD_BLOCK;
import static org.jet86.devices.storage.AtDiskRegisters.BUSY;
import static org.jet86.devices.storage.AtDiskRegisters.CONTROL_NO_INTERRUPT;
import static org.jet86.devices.storage.AtDiskRegisters.CONTROL_RESET;
import static org.jet86.devices.storage.AtDiskRegisters.CORRECTED;
import static org.jet86.devices.storage.AtDiskRegisters.COUNT;
import static org.jet86.devices.storage.AtDiskRegisters.CYLINDER_HIGH;
import static org.jet86.devices.storage.AtDiskRegisters.CYLINDER_LOW;
import static org.jet86.devices.storage.AtDiskRegisters.DATA_REQUEST;
import static org.jet86.devices.storage.AtDiskRegisters.DIAGNOSTIC_PASSED;
import static org.jet86.devices.storage.AtDiskRegisters.DRIVE_HEAD;
import static org.jet86.devices.storage.AtDiskRegisters.FAILED;
import static org.jet86.devices.storage.AtDiskRegisters.HEAD_MASK;
import static org.jet86.devices.storage.AtDiskRegisters.ID_NOT_FOUND;
import static org.jet86.devices.storage.AtDiskRegisters.INDEX;
import static org.jet86.devices.storage.AtDiskRegisters.READY;
import static org.jet86.devices.storage.AtDiskRegisters.SECOND_DRIVE;
import static org.jet86.devices.storage.AtDiskRegisters.SECTOR;
import static org.jet86.devices.storage.AtDiskRegisters.SEEK_COMPLETE;
import static org.jet86.devices.storage.AtDiskRegisters.UNCORRECTABLE;
import static org.jet86.devices.storage.AtDiskRegisters.WRITE_FAULT;
import static org.jet86.devices.storage.Disk.SECTOR_BYTES;

import java.util.Arrays;
import java.util.List;
import org.jet86.core.bus.InterruptLine;
import org.jet86.core.bus.PortBus;
import org.jet86.core.bus.PortDevice;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.core.time.Timer;
import org.jet86.devices.storage.DiskThread;
import org.jet86.devices.storage.DiskTransfer;
import org.jet86.devices.storage.Ecc;
import org.jet86.devices.storage.FixedDisk;
import org.jet86.devices.storage.Geometry;

/**
 * The fixed disk half of the AT's disk adapter, a Western Digital design from which IDE grew. Here the controller is on
 * the card and the drives are bare: an address is a real place on the disk, a drive cannot name itself, and sectors can
 * be flagged bad. A read interrupts before each sector; a write interrupts after each.
 */
public final class AtController implements PortDevice, Stateful {
    /**
     * How boards differ.
     *
     * @param base 1F0h, or 170h for the secondary addresses
     * @param statusAtControl whether the control register reads as a copy of the status
     * @param eccInHighByte whether a long transfer's check bytes use the top half of the data bus
     * @param earlySeekInterrupt whether a seek interrupts as it starts, and not as it ends
     */
    public record Wiring(int base, boolean statusAtControl, boolean eccInHighByte, boolean earlySeekInterrupt) {
        public static final Wiring IBM = new Wiring(0x1F0, false, false, false);
        public static final Wiring IBM_SECONDARY = new Wiring(0x170, false, false, false);
    }

    public static final int MAX_BURST_BITS = 5;

    private static final int DATA = 0;
    private static final int ERROR_PRECOMPENSATION = 1;
    private static final int STATUS_COMMAND = 7;
    private static final int CONTROL = 0x206;

    private static final int HEAD_BIT_3 = 0x08;
    private static final int SIZE_MASK = 0x60;
    private static final int SIZE_512 = 0x20;

    private static final int CONTROL_HEAD_BIT_3 = 0x08;

    private static final int UNITS = 2;
    private static final int FLAG_BAD = 0x80;
    private static final long COMMAND_NS = 100_000;
    private static final long INDEX_NS = 200_000;

    private final List<FixedDisk> drives;
    private final Wiring wiring;
    private final Clock clock;
    private final InterruptLine irq;
    private final DiskTransfer transfer;
    private final Timer timer;
    private final Actuator[] arms = new Actuator[UNITS];
    private final int[] lastHead = new int[UNITS];
    private final int[] lastSector = new int[UNITS];
    private final int[] registers = new int[STATUS_COMMAND];
    private final byte[] buffer = new byte[FixedDisk.LONG_SECTOR_BYTES];
    private AtCommand command = AtCommand.INVALID;
    private boolean longTransfer;
    private int unit;

    /** The bits that are the controller's own. The selected drive supplies the rest. */
    private int status;

    private int error;
    private int pendingError;
    private int control;
    private int position;
    private int lba;
    private boolean interrupting;

    public AtController(Clock clock, InterruptLine irq, DiskThread thread, List<FixedDisk> drives, Wiring wiring) {
        this.drives = List.copyOf(drives);
        this.wiring = wiring;
        this.clock = clock;
        this.irq = irq;
        this.transfer = thread.newTransfer(SECTOR_BYTES);
        this.timer = clock.newTimer(this::endBusy);
        Arrays.setAll(arms, i -> new Actuator(clock));
        reset();
    }

    /** Gives this controller's ports to a device, which is the controller or something in front of it. */
    public void attach(PortBus ports, PortDevice device) {
        ports.attach(wiring.base(), STATUS_COMMAND + 1, device);
        ports.attach(wiring.base() + CONTROL, 1, device);
    }

    public void reset() {
        setControl(CONTROL_RESET);
        setControl(0);
    }

    /** Bits 6 to 0 of the digital input register: write gate, head and drive selects, which are low when active. */
    public int cableLines() {
        int lines = selectedHead() << 2 | 1 << selectedUnit();
        return ~(lines | (status == BUSY && command.takesData() ? 0x40 : 0)) & 0x7F;
    }

    @Override
    public boolean isWide(int port) {
        return port == wiring.base();
    }

    @Override
    public int read(int port) {
        int register = port - wiring.base();
        if (register == CONTROL) {
            return wiring.statusAtControl() ? status() : FLOATING;
        } else if (register == STATUS_COMMAND) {
            setInterrupt(false);
            return status();
        } else if (status == BUSY) {
            return status();
        }
        return switch (register) {
            case DATA -> readWord(port) & 0xFF;
            case ERROR_PRECOMPENSATION -> error;
            default -> registers[register];
        };
    }

    @Override
    public void write(int port, int value) {
        int register = port - wiring.base();
        if (register == CONTROL) {
            setControl(value);
        } else if (register == DATA) {
            writeWord(port, value);
        } else if (status != BUSY && register == STATUS_COMMAND) {
            start(value);
        } else if (status != BUSY) {
            registers[register] = value;
        }
    }

    @Override
    public int readWord(int port) {
        if ((status & DATA_REQUEST) == 0 || command.takesData()) {
            return 0xFFFF;
        }
        int value = buffer[position++] & 0xFF;
        if (position < SECTOR_BYTES) {
            value |= (buffer[position++] & 0xFF) << Byte.SIZE;
        } else if (wiring.eccInHighByte()) {
            value <<= Byte.SIZE;
        }
        if (position == sectorBytes()) {
            status &= ~DATA_REQUEST;
            if ((status & FAILED) == 0 && countSector()) {
                fetch();
            }
        }
        return value;
    }

    @Override
    public void writeWord(int port, int value) {
        if ((status & DATA_REQUEST) == 0 || !command.takesData()) {
            return;
        }
        if (position < SECTOR_BYTES) {
            buffer[position++] = (byte) value;
            buffer[position++] = (byte) (value >> Byte.SIZE);
        } else {
            buffer[position++] = (byte) (wiring.eccInHighByte() ? value >> Byte.SIZE : value);
        }
        if (position == sectorBytes()) {
            position = 0;
            store();
        }
    }

    private int status() {
        if (selectedUnit() >= drives.size()) {
            return status;
        }
        return status
                | READY
                | (arms[selectedUnit()].isSeeking() ? 0 : SEEK_COMPLETE)
                | (clock.nowNs() % Actuator.REVOLUTION_NS >= Actuator.REVOLUTION_NS - INDEX_NS ? INDEX : 0);
    }

    private void setControl(int value) {
        if ((value & CONTROL_RESET) != 0) {
            timer.cancel();
            status = BUSY;
            interrupting = false;
        } else if ((control & CONTROL_RESET) != 0) {
            for (int i = 0; i < drives.size(); i++) {
                // A real one must be told these, but a BIOS that does not use the ports never tells it.
                lastHead[i] = drives.get(i).geometry().heads() - 1;
                lastSector[i] = drives.get(i).geometry().sectorsPerTrack();
            }
            diagnose();
        }
        control = value;
        setInterrupt(interrupting);
    }

    private void diagnose() {
        Arrays.fill(registers, 0);
        registers[COUNT] = 1;
        registers[SECTOR] = 1;
        status = 0;
        error = DIAGNOSTIC_PASSED;
    }

    private void start(int code) {
        command = AtCommand.of(code);
        longTransfer = AtCommand.isLong(code);
        unit = selectedUnit();
        status = 0;
        error = 0;
        pendingError = 0;
        position = 0;
        setInterrupt(false);
        if (command == AtCommand.INVALID || unit >= drives.size() && command != AtCommand.DIAGNOSE) {
            failSoon(ABORTED);
            return;
        }
        switch (command) {
            case READ, VERIFY -> fetch();
            case WRITE, FORMAT_TRACK -> status = DATA_REQUEST;
            case RESTORE -> becomeBusy(COMMAND_NS + arms[unit].seek(0));
            case SEEK -> {
                long seekNs = arms[unit].seek(cylinder());
                becomeBusy(COMMAND_NS + (wiring.earlySeekInterrupt() ? 0 : seekNs));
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
            case READ, VERIFY -> fetched();
            case WRITE, FORMAT_TRACK -> stored();
            case DIAGNOSE -> {
                diagnose();
                setInterrupt(true);
            }
            case SET_PARAMETERS -> {
                lastHead[unit] = registers[DRIVE_HEAD] & HEAD_MASK;
                lastSector[unit] = registers[COUNT];
                finish(0);
            }
            default -> finish(0);
        }
    }

    /** Finds a sector on the addressed track, or fails the command. */
    private boolean locate(int sector) {
        lba = drive().lba(cylinder(), selectedHead(), sector);
        if (lba == Geometry.NOWHERE || (registers[DRIVE_HEAD] & SIZE_MASK) != SIZE_512) {
            failSoon(ID_NOT_FOUND);
        } else if (command != AtCommand.FORMAT_TRACK && drive().isBad(lba)) {
            failSoon(BAD_BLOCK);
        }
        return pendingError == 0;
    }

    private void fetch() {
        if (locate(registers[SECTOR])) {
            transfer.startRead(drive().disk(), lba, 1);
            becomeBusy(arms[unit].seek(cylinder()) + Actuator.SECTOR_NS);
        }
    }

    private void fetched() {
        int burst = transfer.await() ? 0 : Ecc.UNCORRECTABLE;
        System.arraycopy(transfer.buffer(), 0, buffer, 0, SECTOR_BYTES);
        if (longTransfer) {
            drive().appendEcc(lba, buffer);
        } else if (burst == 0) {
            burst = drive().correct(lba, buffer, MAX_BURST_BITS);
        }
        if (command == AtCommand.VERIFY && burst != Ecc.UNCORRECTABLE && countSector()) {
            fetch();
            return;
        }
        // A sector that cannot be corrected is still delivered.
        finish(burst == Ecc.UNCORRECTABLE ? UNCORRECTABLE : 0);
        status |= (burst > 0 ? CORRECTED : 0) | (command == AtCommand.READ ? DATA_REQUEST : 0);
        position = 0;
    }

    /** A format's buffer is a table of a flag and a sector number for each slot of the track, taken in turn. */
    private void store() {
        boolean format = command == AtCommand.FORMAT_TRACK;
        if (!locate(format ? buffer[position + 1] & 0xFF : registers[SECTOR])) {
            return;
        }
        if (format) {
            Arrays.fill(transfer.buffer(), (byte) 0);
        } else {
            System.arraycopy(buffer, 0, transfer.buffer(), 0, SECTOR_BYTES);
        }
        transfer.startWrite(drive().disk(), lba, 1);
        becomeBusy(arms[unit].seek(cylinder()) + Actuator.SECTOR_NS);
    }

    private void stored() {
        if (!transfer.await()) {
            finish(ABORTED);
            status |= WRITE_FAULT;
        } else if (command == AtCommand.WRITE) {
            drive().written(lba, buffer, longTransfer);
            finish(0);
            status |= countSector() ? DATA_REQUEST : 0;
        } else {
            drive().formatted(lba, (buffer[position] & FLAG_BAD) != 0);
            position += 2;
            if (countDown()) {
                store();
            } else {
                finish(0);
            }
        }
    }

    private boolean countDown() {
        registers[COUNT] = registers[COUNT] - 1 & 0xFF;
        return registers[COUNT] != 0;
    }

    /** Counts a sector as done. If more are wanted it moves the address on, by what SET PARAMETERS gave. */
    private boolean countSector() {
        if (!countDown()) {
            return false;
        }
        if (registers[SECTOR] != lastSector[unit]) {
            registers[SECTOR] = registers[SECTOR] + 1 & 0xFF;
            return true;
        }
        registers[SECTOR] = 1;
        int head = registers[DRIVE_HEAD] & HEAD_MASK;
        if (head == lastHead[unit]) {
            int next = cylinder() + 1;
            registers[CYLINDER_LOW] = next & 0xFF;
            registers[CYLINDER_HIGH] = next >> Byte.SIZE;
        }
        registers[DRIVE_HEAD] =
                registers[DRIVE_HEAD] & ~HEAD_MASK | (head == lastHead[unit] ? 0 : head + 1 & HEAD_MASK);
        return true;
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
        status = errorBits == 0 ? 0 : FAILED;
        setInterrupt(true);
    }

    private void setInterrupt(boolean active) {
        interrupting = active;
        irq.set(active && (control & CONTROL_NO_INTERRUPT) == 0);
    }

    private int sectorBytes() {
        return longTransfer ? FixedDisk.LONG_SECTOR_BYTES : SECTOR_BYTES;
    }

    private int cylinder() {
        return (registers[CYLINDER_HIGH] & 0x03) << Byte.SIZE | registers[CYLINDER_LOW];
    }

    /** The fourth head select wire carries "reduced write current" unless the control register says otherwise. */
    private int selectedHead() {
        return registers[DRIVE_HEAD] & ((control & CONTROL_HEAD_BIT_3) != 0 ? HEAD_MASK : HEAD_MASK & ~HEAD_BIT_3);
    }

    private int selectedUnit() {
        return (registers[DRIVE_HEAD] & SECOND_DRIVE) != 0 ? 1 : 0;
    }

    private FixedDisk drive() {
        return drives.get(unit);
    }

    @Override
    public void exchange(StateStream state) {
        state.part("transfer", transfer);
        state.part("timer", timer);
        for (int i = 0; i < UNITS; i++) {
            state.part("arm" + i, arms[i]);
        }
        state.ints("lastHead", lastHead);
        state.ints("lastSector", lastSector);
        state.ints("registers", registers, 0, 0xFF);
        state.bytes("buffer", buffer);
        command = state.choice("command", command);
        longTransfer = state.flag("longTransfer", longTransfer);
        unit = state.int32("unit", unit, 0, UNITS - 1);
        status = state.int32("status", status);
        error = state.int32("error", error);
        pendingError = state.int32("pendingError", pendingError);
        control = state.int32("control", control);
        position = state.int32("position", position, 0, buffer.length);
        lba = state.int32("lba", lba);
        interrupting = state.flag("interrupting", interrupting);
        state.require(!timer.isPending() || status == BUSY, "the timer does not fit the status");
        state.require(
                !timer.isPending() || pendingError != 0 || canEndBusy(),
                "unit, lba or position does not fit the command");
        state.require(
                (status & DATA_REQUEST) == 0
                        || unit < drives.size()
                                && position < sectorBytes()
                                && (position % 2 == 0 || position > SECTOR_BYTES),
                "unit or position does not fit the request for data");
    }

    private boolean canEndBusy() {
        boolean onDisk = unit < drives.size() && drive().disk().contains(lba, 1);
        return switch (command) {
            case READ, VERIFY -> onDisk;
            case WRITE -> onDisk && position == 0;
            // The table has two bytes for each sector to come.
            case FORMAT_TRACK -> onDisk && position + 2 * (registers[COUNT] - 1 & 0xFF) < SECTOR_BYTES;
            default -> true;
        };
    }
}
