package org.jet86.devices.grid;

import static org.jet86.devices.storage.AtDiskRegisters.BUSY;
import static org.jet86.devices.storage.AtDiskRegisters.CONTROL_RESET;
import static org.jet86.devices.storage.AtDiskRegisters.DATA_REQUEST;
import static org.jet86.devices.storage.AtDiskRegisters.SECOND_DRIVE;

import org.jet86.core.bus.InterruptLine;
import org.jet86.core.bus.PortBus;
import org.jet86.core.bus.PortDevice;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.core.time.Timer;
import org.jet86.devices.storage.DiskThread;
import org.jet86.devices.storage.FixedDisk;
import org.jet86.devices.storage.ide.IdeController;

/**
 * A Conner drive of 1988, from before the ATA standard. A plain IDE drive moves its data. This adds what is its own:
 * the commands that it knows, its identity, its bad-sector flags and its spindle motor.
 */
public final class ConnerDrive implements PortDevice, Stateful {
    public static final int COUNT_PORT = 0x1F2;
    public static final int DRIVE_HEAD_PORT = 0x1F6;
    public static final int COMMAND_PORT = 0x1F7;

    public static final int STANDBY = 0xE0;
    public static final int IDLE = 0xE1;
    public static final int STANDBY_WITH_TIMER = 0xE2;
    public static final int IDLE_WITH_TIMER = 0xE3;

    /** The range of the idle timer, in units of five seconds. */
    public static final int FEWEST_UNITS = 0x0C;

    public static final int MOST_UNITS = 0xDC;

    private static final int DATA_PORT = 0x1F0;
    private static final int FEATURE_PORT = 0x1F1;
    private static final int CONTROL_PORT = 0x3F6;

    private static final int RECALIBRATE = 0x10;
    private static final int FORMAT = 0x50;
    private static final int SEEK = 0x70;
    private static final int DIAGNOSE = 0x90;
    private static final int SET_PARAMETERS = 0x91;
    private static final int READ_MULTIPLE = 0xC4;
    private static final int WRITE_MULTIPLE = 0xC5;
    private static final int SET_MULTIPLE = 0xC6;
    private static final int READ_BUFFER = 0xE4;
    private static final int CHECK_POWER = 0xE5;
    private static final int SLEEP = 0xE6;
    private static final int WRITE_BUFFER = 0xE8;
    private static final int IDENTIFY = 0xEC;
    private static final int SET_LOOK_AHEAD = 0xEF;
    private static final int INVALID = 0xFF;

    /** The AT's sector size and ECC bits, which are only stored. One of them later came to mean LBA. */
    private static final int STORED_BITS = 0xE0;

    private static final int LOOK_AHEAD_ON = 0xAA;
    private static final int LOOK_AHEAD_OFF = 0x55;
    private static final int BAD_SECTOR = 0x80;
    private static final long UNIT_NS = 5 * Clock.NS_PER_SECOND;

    private final ConnerModel model;
    private final FixedDisk disk;
    private final IdeController ide;
    private final transient int[] identity;
    private final Timer idleTimer;
    private int command = INVALID;
    private int wordsMoved;
    private int feature;
    private int storedBits;
    private int idleUnits;
    private boolean spinning = true;
    private boolean asleep;

    /** Whether the count register holds the answer to a check of the power mode. */
    private boolean countShowsStandby;

    public ConnerDrive(ConnerModel model, FixedDisk disk, Clock clock, InterruptLine irq, DiskThread thread) {
        this.model = model;
        this.disk = disk;
        ide = IdeController.of(clock, irq, thread, disk, ConnerModel.MAX_MULTIPLE);
        identity = model.identity(ide.geometry());
        idleTimer = clock.newTimer(() -> spinning = false);
    }

    public void attach(PortBus ports) {
        ide.attach(ports, this);
    }

    /** The bus's reset, which alone ends sleep. */
    public void reset() {
        asleep = false;
        forgetSettings();
    }

    /** The heads have been used, so the disk spins. */
    public void accessed() {
        spinning = true;
        restartIdleTimer();
    }

    private void forgetSettings() {
        ide.reset();
        command = INVALID;
        storedBits = 0;
        idleUnits = 0;
        countShowsStandby = false;
        idleTimer.cancel();
    }

    @Override
    public boolean isWide(int port) {
        return ide.isWide(port);
    }

    @Override
    public int read(int port) {
        if (port == DATA_PORT) {
            return readWord(port) & 0xFF;
        }
        int value = ide.read(port);
        if (port == DRIVE_HEAD_PORT && !has(BUSY)) {
            return value & ~STORED_BITS | storedBits;
        }
        return port == COUNT_PORT && countShowsStandby && !has(BUSY) ? 0 : value;
    }

    @Override
    public int readWord(int port) {
        boolean identifying = command == IDENTIFY && has(DATA_REQUEST);
        int value = ide.readWord(port);
        return identifying ? identity[wordsMoved++ % identity.length] : value;
    }

    @Override
    public void writeWord(int port, int value) {
        // A format's data is a flag and a number for each sector. To assign or free a spare leaves an image as it is.
        if (command == FORMAT && has(DATA_REQUEST)) {
            int lba = ide.lbaOnTrack(value >> Byte.SIZE);
            if (disk.disk().contains(lba, 1)) {
                disk.formatted(lba, (value & BAD_SECTOR) != 0);
            }
        }
        ide.writeWord(port, value);
    }

    @Override
    public void write(int port, int value) {
        if (asleep || port != CONTROL_PORT && has(BUSY)) {
            return;
        }
        switch (port) {
            case DATA_PORT -> writeWord(port, value);
            case COMMAND_PORT -> {
                if ((ide.read(DRIVE_HEAD_PORT) & SECOND_DRIVE) == 0 || value == DIAGNOSE) {
                    start(value);
                }
            }
            case DRIVE_HEAD_PORT -> {
                storedBits = value & STORED_BITS;
                ide.write(port, value & ~STORED_BITS);
            }
            default -> {
                feature = port == FEATURE_PORT ? value : feature;
                countShowsStandby &= port != COUNT_PORT;
                if (port == CONTROL_PORT && (value & CONTROL_RESET) != 0) {
                    forgetSettings();
                }
                ide.write(port, value);
            }
        }
    }

    private void start(int code) {
        int count = read(COUNT_PORT);
        ide.write(COUNT_PORT, count);
        command = knows(code) ? code : INVALID;
        wordsMoved = 0;
        countShowsStandby = command == CHECK_POWER && !spinning;
        storedBits = command == DIAGNOSE ? 0 : storedBits;
        if (command == STANDBY_WITH_TIMER || command == IDLE_WITH_TIMER) {
            idleUnits = count == 0 ? 0 : Math.max(FEWEST_UNITS, Math.min(count, MOST_UNITS));
        }
        switch (command) {
            case STANDBY, STANDBY_WITH_TIMER, SLEEP -> spinning = false;
            case IDLE, IDLE_WITH_TIMER, READ_MULTIPLE, WRITE_MULTIPLE -> spinning = true;
            default -> spinning |= command < DIAGNOSE;
        }
        asleep = command == SLEEP;
        restartIdleTimer();
        // A seek is never in error, and moves nothing that an image has.
        ide.write(COMMAND_PORT, (command & 0xF0) == SEEK ? RECALIBRATE : command);
    }

    private boolean knows(int code) {
        return switch (code) {
            case 0x20, 0x21, 0x22, 0x23, 0x30, 0x31, 0x32, 0x33, 0x40, 0x41 -> true;
            case FORMAT, DIAGNOSE, SET_PARAMETERS, READ_BUFFER, WRITE_BUFFER, IDENTIFY -> true;
            case READ_MULTIPLE, WRITE_MULTIPLE, SET_MULTIPLE -> model.hasLargeBuffer();
            case SET_LOOK_AHEAD -> model.hasLargeBuffer() && (feature == LOOK_AHEAD_ON || feature == LOOK_AHEAD_OFF);
            case STANDBY, IDLE, STANDBY_WITH_TIMER, IDLE_WITH_TIMER, CHECK_POWER, SLEEP -> model.hasPowerCommands();
            default -> (code & 0xF0) == RECALIBRATE || (code & 0xF0) == SEEK;
        };
    }

    private void restartIdleTimer() {
        if (spinning && idleUnits > 0) {
            idleTimer.scheduleIn(idleUnits * UNIT_NS);
        } else {
            idleTimer.cancel();
        }
    }

    private boolean has(int statusBit) {
        return (ide.read(CONTROL_PORT) & statusBit) != 0;
    }

    @Override
    public void exchange(StateStream state) {
        state.part("ide", ide);
        state.part("idleTimer", idleTimer);
        command = state.int32("command", command);
        wordsMoved = state.int32("wordsMoved", wordsMoved, 0, 0xFFFF);
        feature = state.int32("feature", feature);
        storedBits = state.int32("storedBits", storedBits);
        idleUnits = state.int32("idleUnits", idleUnits, 0, MOST_UNITS);
        spinning = state.flag("spinning", spinning);
        asleep = state.flag("asleep", asleep);
        countShowsStandby = state.flag("countShowsStandby", countShowsStandby);
    }
}
