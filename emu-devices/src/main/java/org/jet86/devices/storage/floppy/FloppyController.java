package org.jet86.devices.storage.floppy;

import java.util.List;
import java.util.function.IntSupplier;
import org.jet86.core.bus.InterruptLine;
import org.jet86.core.bus.PortBus;
import org.jet86.core.bus.PortDevice;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.core.time.Timer;
import org.jet86.devices.dma.DmaChannel;
import org.jet86.devices.storage.Disk;
import org.jet86.devices.storage.DiskThread;
import org.jet86.devices.storage.FloppyDrive;
import org.jet86.devices.storage.FloppyDriveType;
import org.jspecify.annotations.Nullable;

/**
 * A floppy adapter: an NEC 765 and the latches around it. A command is written a byte at a time to the data
 * register, executes, and leaves result bytes to be read from the same register. Seeks have no result: they run in the
 * background, and end with an interrupt whose cause is fetched by another command.
 *
 * <p>The 765's unit select pins are not wired. The digital output register picks the drive, whose motor must be on.
 */
public final class FloppyController implements PortDevice, Stateful {
    private static final int DIGITAL_OUTPUT = 2;
    private static final int MAIN_STATUS = 4;
    private static final int DATA = 5;
    private static final int DIGITAL_INPUT_RATE = 7;

    private static final int DOR_SELECT = 0x03;
    private static final int DOR_NOT_RESET = 0x04;
    private static final int DOR_IRQ_AND_DMA = 0x08;
    private static final int DOR_MOTOR_0 = 0x10;

    private static final int MSR_BUSY = 0x10;
    private static final int MSR_NON_DMA = 0x20;
    private static final int MSR_TO_CPU = 0x40;
    private static final int MSR_READY = 0x80;

    private static final int DIR_CHANGED = 0x80;
    private static final int RATE_MASK = 0x03;
    private static final int UNITS = 4;
    private static final int RECALIBRATE_STEPS = 77;
    private static final int NONE = -1;
    private static final long RESET_NS = 20_000;
    private static final long MIN_SEEK_NS = 500_000;

    /** At the step rate that follows a reset, firmware that recalibrates before each read would take minutes. */
    private static final long LENIENT_STEP_NS = 100_000;

    private static final int STEP_RATES = 16;
    private static final int BIOS_STEP_RATE = 0xD;

    private enum Phase {
        COMMAND,
        EXECUTION,
        RESULT
    }

    private final List<FloppyDrive> drives;
    private final FloppyAdapter adapter;
    private final InterruptLine irq;
    private final Execution execution;
    private final Timer resetTimer;
    private final Timer[] seekTimers = new Timer[UNITS];
    private final int[] command = new int[Command.MAX_BYTES];
    private final int[] result = new int[Execution.RESULT_BYTES];
    private final int[] presentCylinder = new int[UNITS];
    private final int[] seekStatus = new int[UNITS];
    private final int[] unsensedStatus = {NONE, NONE, NONE, NONE};
    private final int[] changesSeen = new int[UNITS];
    private @Nullable IntSupplier fixedDiskLines;
    private Phase phase = Phase.COMMAND;
    private int stepRate;
    private int index;
    private int resultLength;
    private int digitalOutput;
    private int dataRate = FloppyDriveType.RATE_250K;
    private int seekingUnits;
    private boolean nonDma;
    private boolean interrupting;

    public FloppyController(
            Clock clock,
            InterruptLine irq,
            DmaChannel dma,
            DiskThread thread,
            List<FloppyDrive> drives,
            FloppyAdapter adapter) {
        this.adapter = adapter;
        this.drives = List.copyOf(drives);
        this.irq = irq;
        this.execution = new Execution(this, clock, dma, thread);
        this.resetTimer = clock.newTimer(this::pollDrives);
        for (int i = 0; i < UNITS; i++) {
            int unit = i;
            seekTimers[i] = clock.newTimer(() -> endSeek(unit));
        }
    }

    /** Gives this adapter's ports to a device, which is the adapter or something in front of it. */
    public void attach(PortBus ports, PortDevice device) {
        ports.attach(adapter.base() + DIGITAL_OUTPUT, 1, device);
        ports.attach(adapter.base() + MAIN_STATUS, 2, device);
        if (adapter.rates() != FloppyAdapter.Rates.NO_REGISTER) {
            ports.attach(adapter.base() + DIGITAL_INPUT_RATE, 1, device);
        }
    }

    public FloppyAdapter adapter() {
        return adapter;
    }

    /** Lets a fixed disk controller drive bits 6 to 0 of the digital input register. */
    public void shareInputRegister(IntSupplier lines) {
        fixedDiskLines = lines;
    }

    public void reset() {
        setDigitalOutput(0);
        dataRate = FloppyDriveType.RATE_250K;
        nonDma = false;
    }

    /** For firmware that does its work without the ports: leaves the chip reset, specified for DMA, and idle. */
    public void settleAfterReset() {
        resetChip();
        digitalOutput |= DOR_NOT_RESET | DOR_IRQ_AND_DMA;
        nonDma = false;
        stepRate = BIOS_STEP_RATE;
        updateInterrupt();
    }

    /** For the same firmware: leaves a drive selected, spinning and on a cylinder, as a transfer would. */
    public void settleAfterAccess(int unit, int cylinder) {
        FloppyDrive drive = drives.get(unit);
        digitalOutput = DOR_MOTOR_0 << unit | DOR_IRQ_AND_DMA | DOR_NOT_RESET | unit;
        dataRate = adapter.rateFor(drive);
        drive.step(1);
        moveToCylinder(drive, unit, cylinder);
        updateInterrupt();
    }

    @Override
    public int read(int port) {
        return switch (port - adapter.base()) {
            case DIGITAL_OUTPUT -> adapter.lenient() ? digitalOutput : FLOATING;
            case MAIN_STATUS -> mainStatus();
            case DATA -> readData();
            default ->
                (readChangeLine() ? DIR_CHANGED : 0)
                        | (fixedDiskLines == null ? FLOATING : fixedDiskLines.getAsInt()) & ~DIR_CHANGED;
        };
    }

    private boolean readChangeLine() {
        FloppyDrive drive = selectedDrive();
        if (drive == null || adapter.changeLine() != FloppyAdapter.ChangeLine.UNTIL_READ) {
            return drive != null && adapter.changeLine() != FloppyAdapter.ChangeLine.NONE && drive.isChangeLineActive();
        }
        int seen = changesSeen[digitalOutput & DOR_SELECT];
        changesSeen[digitalOutput & DOR_SELECT] = drive.changes();
        return seen != drive.changes() || drive.disk() == null;
    }

    @Override
    public void write(int port, int value) {
        switch (port - adapter.base()) {
            case DIGITAL_OUTPUT -> setDigitalOutput(value);
            case DATA -> writeData(value);
            case DIGITAL_INPUT_RATE -> dataRate = value & RATE_MASK;
            default -> {}
        }
    }

    private int mainStatus() {
        if ((digitalOutput & DOR_NOT_RESET) == 0) {
            return 0;
        }
        int status =
                switch (phase) {
                    case COMMAND -> index == 0 ? MSR_READY : MSR_READY | MSR_BUSY;
                    case EXECUTION -> nonDma ? MSR_BUSY | MSR_NON_DMA | nonDmaHandshake() : MSR_BUSY;
                    case RESULT -> MSR_READY | MSR_TO_CPU | MSR_BUSY;
                };
        return status | seekingUnits;
    }

    private int nonDmaHandshake() {
        return (execution.awaitsCpu() ? MSR_READY : 0) | (Command.of(command[0]).takesData() ? 0 : MSR_TO_CPU);
    }

    private void setDigitalOutput(int value) {
        if ((value & DOR_NOT_RESET) == 0) {
            resetChip();
        } else if ((digitalOutput & DOR_NOT_RESET) == 0) {
            resetTimer.scheduleIn(RESET_NS);
        }
        digitalOutput = value;
        updateInterrupt();
    }

    private void resetChip() {
        execution.cancel();
        resetTimer.cancel();
        for (int unit = 0; unit < UNITS; unit++) {
            seekTimers[unit].cancel();
            unsensedStatus[unit] = NONE;
            presentCylinder[unit] = 0;
        }
        phase = Phase.COMMAND;
        index = 0;
        seekingUnits = 0;
        interrupting = false;
    }

    /** The ready line is tied high, so after a reset the chip finds that all four units have just become ready. */
    private void pollDrives() {
        resetTimer.cancel();
        for (int unit = 0; unit < UNITS; unit++) {
            unsensedStatus[unit] = Status.ST0_READY_CHANGED | unit;
        }
        setInterrupt(true);
    }

    private int readData() {
        if (phase == Phase.EXECUTION) {
            return execution.readByte();
        }
        if (phase == Phase.COMMAND) {
            return FLOATING;
        }
        if (index == 0 && resultLength == Execution.RESULT_BYTES) {
            setInterrupt(false);
        }
        int value = result[index++];
        if (index == resultLength) {
            phase = Phase.COMMAND;
            index = 0;
        }
        return value;
    }

    private void writeData(int value) {
        if (phase == Phase.EXECUTION) {
            execution.writeByte(value);
        } else if (phase == Phase.COMMAND && (digitalOutput & DOR_NOT_RESET) != 0) {
            if (resetTimer.isPending()) {
                pollDrives();
            }
            command[index++] = value;
            if (index == Command.of(command[0]).bytes()) {
                index = 0;
                execute(Command.of(command[0]));
            }
        }
    }

    private void execute(Command kind) {
        int unit = command[1] & Status.UNIT;
        switch (kind) {
            case SPECIFY -> {
                stepRate = command[1] >> 4;
                nonDma = (command[2] & 1) != 0;
            }
            case SENSE_DRIVE -> answer(1, driveStatus(), 0);
            case SENSE_INTERRUPT -> senseInterrupt();
            case RECALIBRATE -> recalibrate(unit);
            case SEEK -> startSeek(command[2] - presentCylinder[unit], command[2], command[1] & (Status.HEAD | unit));
            case INVALID -> answer(1, Status.ST0_INVALID, 0);
            default -> {
                forgetInterrupts();
                phase = Phase.EXECUTION;
                execution.start(command);
            }
        }
    }

    private int driveStatus() {
        int status = Status.ST3_READY | Status.ST3_TWO_SIDED | command[1] & (Status.HEAD | Status.UNIT);
        FloppyDrive drive = selectedDrive();
        if (drive != null) {
            Disk disk = drive.disk();
            status |= drive.headPosition() == 0 ? Status.ST3_TRACK_0 : 0;
            status |= disk == null || disk.isWriteProtected() ? Status.ST3_WRITE_PROTECTED : 0;
        }
        return status;
    }

    private void senseInterrupt() {
        setInterrupt(false);
        for (int unit = 0; unit < UNITS; unit++) {
            if (unsensedStatus[unit] != NONE) {
                answer(2, unsensedStatus[unit], presentCylinder[unit]);
                unsensedStatus[unit] = NONE;
                return;
            }
        }
        answer(1, Status.ST0_INVALID, 0);
    }

    /** Firmware often senses one of a reset's four interrupts, or none of a seek's, and goes on. */
    private void forgetInterrupts() {
        for (int unit = 0; unit < UNITS; unit++) {
            if (unsensedStatus[unit] >= Status.ST0_READY_CHANGED) {
                unsensedStatus[unit] = NONE;
            }
        }
        setInterrupt(false);
    }

    private void recalibrate(int unit) {
        FloppyDrive drive = selectedDrive();
        if (drive != null && drive.headPosition() <= RECALIBRATE_STEPS) {
            startSeek(-drive.headPosition(), 0, unit);
        } else {
            startSeek(-RECALIBRATE_STEPS, 0, Status.ST0_ABNORMAL | Status.ST0_EQUIPMENT_CHECK | unit);
        }
    }

    private void startSeek(int steps, int cylinder, int status) {
        int unit = status & Status.UNIT;
        forgetInterrupts();
        FloppyDrive drive = selectedDrive();
        if (drive != null) {
            drive.step(steps);
        }
        presentCylinder[unit] = cylinder;
        seekStatus[unit] = status | Status.ST0_SEEK_END;
        unsensedStatus[unit] = NONE;
        seekingUnits |= 1 << unit;
        seekTimers[unit].scheduleIn(MIN_SEEK_NS + Math.abs(steps) * stepNs());
    }

    /** The chip's clock follows the data rate, and so do its times. */
    private long stepNs() {
        if (adapter.lenient()) {
            return LENIENT_STEP_NS;
        }
        long unitNs =
                switch (adapter.effectiveRate(dataRate)) {
                    case FloppyDriveType.RATE_250K -> 2_000_000;
                    case FloppyDriveType.RATE_300K -> 1_666_667;
                    default -> 1_000_000;
                };
        return (STEP_RATES - stepRate) * unitNs;
    }

    private void endSeek(int unit) {
        seekingUnits &= ~(1 << unit);
        unsensedStatus[unit] = seekStatus[unit];
        setInterrupt(true);
    }

    private void answer(int length, int first, int second) {
        result[0] = first;
        result[1] = second;
        resultLength = length;
        phase = Phase.RESULT;
    }

    private void updateInterrupt() {
        irq.set(interrupting && isDmaEnabled());
    }

    void setInterrupt(boolean active) {
        interrupting = active;
        updateInterrupt();
    }

    /** Ends the execution phase. */
    void finish() {
        execution.describeResult(result);
        resultLength = Execution.RESULT_BYTES;
        phase = Phase.RESULT;
        setInterrupt(true);
    }

    void moveToCylinder(FloppyDrive drive, int unit, int cylinder) {
        drive.step(cylinder * drive.stepsPerCylinder() - drive.headPosition());
        presentCylinder[unit] = drive.headPosition();
    }

    /** The drive that the output register selects, if its motor is on. */
    public @Nullable FloppyDrive selectedDrive() {
        int unit = digitalOutput & DOR_SELECT;
        return unit < drives.size() && (digitalOutput & DOR_MOTOR_0 << unit) != 0 ? drives.get(unit) : null;
    }

    boolean isRateRightFor(FloppyDrive drive) {
        return adapter.reads(drive, dataRate);
    }

    boolean isNonDma() {
        return nonDma;
    }

    boolean isDmaEnabled() {
        return (digitalOutput & DOR_IRQ_AND_DMA) != 0;
    }

    @Override
    public void exchange(StateStream state) {
        state.part("execution", execution);
        state.part("resetTimer", resetTimer);
        for (int unit = 0; unit < UNITS; unit++) {
            state.part("seekTimer" + unit, seekTimers[unit]);
        }
        for (int unit = 0; unit < drives.size(); unit++) {
            state.part("drive" + unit, drives.get(unit));
        }
        state.ints("command", command, 0, 0xFF);
        state.ints("result", result);
        state.ints("presentCylinder", presentCylinder);
        state.ints("seekStatus", seekStatus);
        state.ints("unsensedStatus", unsensedStatus);
        state.ints("changesSeen", changesSeen);
        stepRate = state.int32("stepRate", stepRate, 0, 0xF);
        phase = state.choice("phase", phase);
        index = state.int32("index", index, 0, Math.max(command.length, result.length));
        resultLength = state.int32("resultLength", resultLength, 0, result.length);
        digitalOutput = state.int32("digitalOutput", digitalOutput);
        dataRate = state.int32("dataRate", dataRate, 0, 3);
        seekingUnits = state.int32("seekingUnits", seekingUnits);
        nonDma = state.flag("nonDma", nonDma);
        interrupting = state.flag("interrupting", interrupting);
        state.require(
                phase == Phase.RESULT
                        ? index < resultLength
                        : phase == Phase.EXECUTION
                                || index < Command.of(command[0]).bytes(),
                "the command or result is past its end");
        state.require(
                phase == Phase.EXECUTION ? index == 0 : !execution.isUnderWay(),
                "index or execution does not fit the phase");
    }
}
