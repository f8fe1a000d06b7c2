package org.jet86.devices.storage.mfm;

import static org.jet86.devices.storage.Disk.SECTOR_BYTES;

import java.util.Arrays;
import java.util.List;
import org.jet86.core.bus.InterruptLine;
import org.jet86.core.bus.PortBus;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.core.time.Timer;
import org.jet86.devices.dma.DmaChannel;
import org.jet86.devices.storage.DiskThread;
import org.jet86.devices.storage.DiskTransfer;
import org.jet86.devices.storage.Ecc;
import org.jet86.devices.storage.FixedDisk;
import org.jet86.devices.storage.Geometry;

/**
 * The controller on IBM's two fixed disk adapters for the XT, and on their imitations. It has one sector of buffer and
 * counts sectors from 0. A command that fails leaves its cause and address in four sense bytes for that drive.
 */
public final class XtController implements Stateful {
    /**
     * How makes differ.
     *
     * @param sectorMask the bits of the control block's third byte that are the sector
     * @param checksInterleave whether a format with an interleave outside 1 to 16 fails
     * @param formatsFromBuffer whether a format fills sectors from the buffer, and not with 6Ch
     */
    public record Dialect(int sectorMask, boolean checksInterleave, boolean formatsFromBuffer) {
        public static final Dialect IBM = new Dialect(0x3F, false, true);
    }

    public static final int UNITS = 2;

    private static final int BASE = 0x320;

    private static final int NO_ERROR = 0x00;
    private static final int WRITE_FAULT = 0x03;
    private static final int NOT_READY = 0x04;
    private static final int STILL_SEEKING = 0x08;
    private static final int DATA_ERROR = 0x11;
    private static final int NO_ADDRESS_MARK = 0x12;
    private static final int SECTOR_NOT_FOUND = 0x14;
    private static final int SEEK_ERROR = 0x15;
    private static final int CORRECTED = 0x18;
    private static final int BAD_TRACK = 0x19;
    private static final int INVALID_COMMAND = 0x20;
    private static final int ILLEGAL_ADDRESS = 0x21;
    private static final int ILLEGAL_PARAMETER = 0x22;
    private static final int ADDRESS_VALID = 0x80;

    private static final int UNIT_SHIFT = 5;
    private static final int HEAD_MASK = 0x1F;
    private static final int FAILED = 0x02;
    private static final int SENSE_BYTES = 4;
    private static final int CHARACTERISTICS_BYTES = 8;
    private static final int MAX_INTERLEAVE = 16;
    private static final int MAX_BURST_BITS = 11;
    private static final byte FILLER = 0x6C;

    /** IBM's ROM fails unless the request line drops after the last command byte. */
    private static final long COMMAND_NS = 200_000;

    /** What happens when the timer next fires. */
    private enum Step {
        DECODE,
        DATA_MOVED,
        SECTOR_FETCHED,
        SECTOR_STORED,
        COMPLETE
    }

    private final List<FixedDisk> drives;
    private final Dialect dialect;
    private final XtHostInterface host;
    private final DiskTransfer transfer;
    private final Timer timer;
    private final Actuator[] arms = new Actuator[UNITS];
    private final int[] cylinders = new int[UNITS];
    private final int[] heads = new int[UNITS];
    private final int[] burstLimits = new int[UNITS];
    private final byte[] sense = new byte[UNITS * SENSE_BYTES];
    private final byte[] buffer = new byte[FixedDisk.LONG_SECTOR_BYTES];
    private Step step = Step.DECODE;
    private XtCommand command = XtCommand.INVALID;
    private int unit;
    private int cylinder;
    private int head;
    private int sector;
    private int count;
    private int burstBits;
    private int outcome;

    /** The switches are what port 322h reads. */
    public XtController(
            Clock clock,
            InterruptLine irq,
            DmaChannel dma,
            DiskThread thread,
            List<FixedDisk> drives,
            Dialect dialect,
            int switches) {
        this.drives = List.copyOf(drives);
        this.dialect = dialect;
        this.host = new XtHostInterface(this, irq, dma, switches);
        this.transfer = thread.newTransfer(SECTOR_BYTES);
        this.timer = clock.newTimer(this::advance);
        Arrays.setAll(arms, i -> new Actuator(clock));
        Arrays.fill(buffer, FILLER);
        dma.setListener(host);
        reset();
    }

    public void attach(PortBus ports) {
        ports.attach(BASE, XtHostInterface.PORTS, host);
    }

    /** Until it is told otherwise, the controller takes both drives for the XT's 10 MB one. */
    public void reset() {
        timer.cancel();
        host.reset();
        Arrays.fill(cylinders, 306);
        Arrays.fill(heads, 4);
        Arrays.fill(burstLimits, MAX_BURST_BITS);
        Arrays.fill(sense, (byte) 0);
    }

    void commandReceived() {
        byte[] block = host.data;
        command = XtCommand.of(block[0] & 0xFF);
        unit = block[1] >> UNIT_SHIFT & 1;
        head = block[1] & HEAD_MASK;
        cylinder = (block[2] & 0xC0) << 2 | block[3] & 0xFF;
        sector = command.reads() || command.writes() ? block[2] & dialect.sectorMask() : 0;
        count = block[4] & 0xFF;
        outcome = NO_ERROR;
        schedule(Step.DECODE, COMMAND_NS);
    }

    void dataMoved() {
        schedule(Step.DATA_MOVED, 0);
    }

    private void schedule(Step next, long ns) {
        step = next;
        timer.scheduleIn(ns);
    }

    private void advance() {
        switch (step) {
            case DECODE -> decode();
            case DATA_MOVED -> useData();
            case SECTOR_FETCHED -> sectorFetched();
            case SECTOR_STORED -> sectorStored();
            case COMPLETE -> finish(NO_ERROR);
        }
    }

    private void decode() {
        if (command.needsDrive() && unit >= drives.size()) {
            finish(NOT_READY);
            return;
        }
        switch (command) {
            case TEST_READY -> finish(arms[unit].isSeeking() ? STILL_SEEKING : NO_ERROR);
            case RECALIBRATE, TEST_DRIVE -> schedule(Step.COMPLETE, arms[unit].seek(0));
            case SENSE -> send(sense, unit * SENSE_BYTES, SENSE_BYTES);
            case SET_CHARACTERISTICS -> host.receive(CHARACTERISTICS_BYTES);
            case READ_BURST_LENGTH -> {
                host.data[0] = (byte) burstBits;
                host.send(1);
            }
            case READ_BUFFER -> send(buffer, 0, SECTOR_BYTES);
            case WRITE_BUFFER -> host.receive(SECTOR_BYTES);
            case TEST_RAM, TEST_CONTROLLER -> finish(NO_ERROR);
            case INVALID -> finish(INVALID_COMMAND);
            default -> {
                if (command.formats() && dialect.checksInterleave() && (count < 1 || count > MAX_INTERLEAVE)) {
                    finish(ILLEGAL_PARAMETER);
                } else {
                    beginSector();
                }
            }
        }
    }

    private void send(byte[] source, int start, int length) {
        System.arraycopy(source, start, host.data, 0, length);
        host.send(length);
    }

    private void beginSector() {
        int error = checkAddress();
        if (error != NO_ERROR) {
            finish(error);
        } else if (command == XtCommand.SEEK) {
            // The drive buffers the steps, so the command ends before the seek does.
            arms[unit].seek(cylinder);
            finish(NO_ERROR);
        } else if (command.reads()) {
            transfer.startRead(drive().disk(), lba(), 1);
            schedule(Step.SECTOR_FETCHED, arms[unit].seek(cylinder) + Actuator.SECTOR_NS);
        } else if (command.writes()) {
            host.receive(sectorBytes());
        } else {
            store();
        }
    }

    private int checkAddress() {
        if (cylinder >= cylinders[unit] || head >= heads[unit]) {
            return ILLEGAL_ADDRESS;
        } else if (drive().lba(cylinder, 0, 1) == Geometry.NOWHERE) {
            return SEEK_ERROR;
        } else if (head >= drive().geometry().heads()) {
            return NO_ADDRESS_MARK;
        } else if (lba() == Geometry.NOWHERE) {
            return SECTOR_NOT_FOUND;
        }
        return (command.reads() || command.writes()) && drive().isBad(lba()) ? BAD_TRACK : NO_ERROR;
    }

    private void useData() {
        byte[] data = host.data;
        if (command.reads()) {
            nextSector();
        } else if (command.writes()) {
            System.arraycopy(data, 0, buffer, 0, sectorBytes());
            store();
        } else {
            if (command == XtCommand.WRITE_BUFFER) {
                System.arraycopy(data, 0, buffer, 0, SECTOR_BYTES);
            } else if (command == XtCommand.SET_CHARACTERISTICS) {
                // The cylinders for reduced current and precompensation mean nothing to an image.
                cylinders[unit] = (data[0] & 0xFF) << Byte.SIZE | data[1] & 0xFF;
                heads[unit] = data[2] & 0xFF;
                burstLimits[unit] = Math.min(data[7] & 0xFF, MAX_BURST_BITS);
            }
            finish(NO_ERROR);
        }
    }

    private void sectorFetched() {
        if (!transfer.await()) {
            finish(DATA_ERROR);
            return;
        }
        System.arraycopy(transfer.buffer(), 0, buffer, 0, SECTOR_BYTES);
        if (command.isLong()) {
            drive().appendEcc(lba(), buffer);
        } else {
            int burst = drive().correct(lba(), buffer, burstLimits[unit]);
            if (burst == Ecc.UNCORRECTABLE) {
                finish(DATA_ERROR);
                return;
            } else if (burst > 0) {
                burstBits = burst;
                outcome = CORRECTED;
            }
        }
        if (command == XtCommand.VERIFY) {
            nextSector();
        } else {
            send(buffer, 0, sectorBytes());
        }
    }

    private void store() {
        if (command.formats() && !dialect.formatsFromBuffer()) {
            Arrays.fill(buffer, FILLER);
        }
        System.arraycopy(buffer, 0, transfer.buffer(), 0, SECTOR_BYTES);
        transfer.startWrite(drive().disk(), lba(), 1);
        schedule(Step.SECTOR_STORED, arms[unit].seek(cylinder) + Actuator.SECTOR_NS);
    }

    private void sectorStored() {
        if (!transfer.await()) {
            finish(WRITE_FAULT);
            return;
        }
        if (command.formats()) {
            drive().formatted(lba(), command == XtCommand.FORMAT_BAD_TRACK);
        } else {
            drive().written(lba(), buffer, command.isLong());
        }
        nextSector();
    }

    /** A corrected sector is delivered, and then ends the command. A count of 0 stands for 256. */
    private void nextSector() {
        if (outcome != NO_ERROR || isLastSector()) {
            finish(outcome);
            return;
        }
        count = count - 1 & 0xFF;
        if (++sector == drive().geometry().sectorsPerTrack()) {
            sector = 0;
            if (++head == heads[unit]) {
                head = 0;
                cylinder++;
            }
        }
        beginSector();
    }

    private boolean isLastSector() {
        if (!command.formats()) {
            return count == 1;
        }
        boolean lastTrack = head == heads[unit] - 1
                && (cylinder == cylinders[unit] - 1 || drive().lba(cylinder + 1, 0, 1) == Geometry.NOWHERE);
        return sector == drive().geometry().sectorsPerTrack() - 1 && (command != XtCommand.FORMAT_DRIVE || lastTrack);
    }

    private void finish(int code) {
        int at = unit * SENSE_BYTES;
        sense[at] = (byte) (code | (command.takesAddress() ? ADDRESS_VALID : 0));
        sense[at + 1] = (byte) (unit << UNIT_SHIFT | head);
        sense[at + 2] = (byte) (cylinder >> 2 & 0xC0 | sector);
        sense[at + 3] = (byte) cylinder;
        host.complete(unit << UNIT_SHIFT | (code == NO_ERROR ? 0 : FAILED));
    }

    private int sectorBytes() {
        return command.isLong() ? FixedDisk.LONG_SECTOR_BYTES : SECTOR_BYTES;
    }

    private int lba() {
        return drive().lba(cylinder, head, sector + 1);
    }

    private FixedDisk drive() {
        return drives.get(unit);
    }

    @Override
    public void exchange(StateStream state) {
        state.part("host", host);
        state.part("transfer", transfer);
        state.part("timer", timer);
        for (int i = 0; i < UNITS; i++) {
            state.part("arm" + i, arms[i]);
        }
        state.ints("cylinders", cylinders, 0, 0xFFFF);
        state.ints("heads", heads, 0, 0xFF);
        state.ints("burstLimits", burstLimits, 0, MAX_BURST_BITS);
        state.bytes("sense", sense);
        state.bytes("buffer", buffer);
        step = state.choice("step", step);
        command = state.choice("command", command);
        unit = state.int32("unit", unit, 0, UNITS - 1);
        cylinder = state.int32("cylinder", cylinder, 0, 0xFFFF);
        head = state.int32("head", head, 0, 0xFF);
        sector = state.int32("sector", sector, 0, 0xFF);
        count = state.int32("count", count, 0, 0xFF);
        burstBits = state.int32("burstBits", burstBits);
        outcome = state.int32("outcome", outcome);
        state.require(!timer.isPending() || host.isWaiting(), "the timer does not fit the phase");
        boolean moving = host.isMovingData() || timer.isPending() && step == Step.DATA_MOVED;
        boolean onDisk = timer.isPending() && (step == Step.SECTOR_FETCHED || step == Step.SECTOR_STORED)
                || moving && (command.reads() || command.writes());
        state.require(
                !onDisk || unit < drives.size() && lba() != Geometry.NOWHERE, "the sector in use is not on a disk");
    }
}
