package org.jet86.devices.grid.keyboard;

import static org.jet86.devices.board.KbcProtocol.BYTE_NS;
import static org.jet86.devices.board.KbcProtocol.DISABLE_KEYBOARD;
import static org.jet86.devices.board.KbcProtocol.ENABLE_KEYBOARD;
import static org.jet86.devices.board.KbcProtocol.MODE_KEYBOARD_IRQ;
import static org.jet86.devices.board.KbcProtocol.MODE_KEYBOARD_OFF;
import static org.jet86.devices.board.KbcProtocol.MODE_SYSTEM;
import static org.jet86.devices.board.KbcProtocol.MODE_TRANSLATE;
import static org.jet86.devices.board.KbcProtocol.OUTPUT_A20;
import static org.jet86.devices.board.KbcProtocol.OUTPUT_KEYBOARD_IRQ;
import static org.jet86.devices.board.KbcProtocol.OUTPUT_RUN;
import static org.jet86.devices.board.KbcProtocol.READ_INPUT;
import static org.jet86.devices.board.KbcProtocol.READ_MODE;
import static org.jet86.devices.board.KbcProtocol.READ_OUTPUT;
import static org.jet86.devices.board.KbcProtocol.READ_TEST_PINS;
import static org.jet86.devices.board.KbcProtocol.SELF_TEST;
import static org.jet86.devices.board.KbcProtocol.SELF_TEST_PASSED;
import static org.jet86.devices.board.KbcProtocol.STATUS_COMMAND;
import static org.jet86.devices.board.KbcProtocol.STATUS_FULL;
import static org.jet86.devices.board.KbcProtocol.STATUS_UNLOCKED;
import static org.jet86.devices.board.KbcProtocol.TEST_KEYBOARD;
import static org.jet86.devices.board.KbcProtocol.WRITE_MODE;
import static org.jet86.devices.board.KbcProtocol.WRITE_OUTPUT;
import static org.jet86.devices.board.KbcProtocol.pulsesReset;

import org.jet86.core.bus.InterruptLine;
import org.jet86.core.bus.PortDevice;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.core.time.Timer;
import org.jet86.devices.board.A20Gate;
import org.jet86.devices.input.ActiveLayout;
import org.jet86.devices.input.Key;
import org.jet86.devices.input.KeyInput;
import org.jet86.devices.input.Keyboard;
import org.jet86.devices.input.KeyboardLayout;
import org.jet86.devices.input.ScanCodes;

/**
 * The 8042 with GRiD's program. To software it is an AT's keyboard controller with five more commands, and without a
 * key lock. It also scans the {@link BuiltInKeys} and times the {@link Backlight}.
 */
public final class Grid8042 implements PortDevice, KeyInput, Stateful {
    public static final int DATA_PORT = 0x60;
    public static final int COMMAND_PORT = 0x64;
    public static final int SET_BACKLIGHT = 0x09;

    private static final int ENABLE_KEYPAD = 0x06;
    private static final int DISABLE_KEYPAD = 0x07;
    private static final int READ_VERSION = 0x08;
    private static final int REPLACE_KEY = 0x0A;
    private static final int NONE = -1;

    private static final int MODE_IGNORE_LOCK = 0x08;

    /** The scan enable, the scan latch, and four sense lines with no key down. */
    private static final int INPUT_IDLE = 0x9F;

    private static final int INPUT_BACKLIGHT = 0x20;
    private static final int OUTPUT_IDLE = 0xCC;
    private static final int TEST_CLOCK = 0x01;
    private static final int TEST_DATA = 0x02;

    /** 1 October 1988, as DOS packs a date. */
    private static final int VERSION = 8 << 9 | 10 << 5 | 1;

    private static final long KEYS_TEST_NS = 400_000_000;

    private final Socket socket;
    private final BuiltInKeys keys;
    private final Keyboard external;
    private final Backlight backlight;
    private final InterruptLine irq;
    private final A20Gate a20;
    private final Runnable resetCpu;
    private final Timer transfer;
    private final Timer keysTest;
    private final OutputQueue answers = new OutputQueue(8);
    private int mode;
    private int data;
    private boolean full;
    private boolean dataIsAnswer;
    private boolean wroteCommand;
    private boolean breakSeen;
    private int displaced = NONE;
    private int awaitingData = NONE;
    private int keyToReplace = NONE;

    public Grid8042(Clock clock, Socket socket, InterruptLine irq, A20Gate a20, Runnable resetCpu, InterruptLine lamp) {
        this.socket = socket;
        this.irq = irq;
        this.a20 = a20;
        this.resetCpu = resetCpu;
        transfer = clock.newTimer(this::finishTransfer);
        keysTest = clock.newTimer(this::finishKeysTest);
        keys = new BuiltInKeys(clock, this::update);
        external = new Keyboard(clock);
        backlight = new Backlight(clock, lamp);
        external.onOutput(this::update);
        reset();
    }

    public void reset() {
        keys.reset();
        keys.setKeypad(socket != Socket.KEYPAD);
        external.reset();
        backlight.reset();
        answers.clear();
        keysTest.cancel();
        mode = MODE_TRANSLATE | MODE_IGNORE_LOCK;
        full = false;
        breakSeen = false;
        displaced = NONE;
        awaitingData = NONE;
        update();
    }

    /** Names the layout in use, which says whether the host's right Alt key is AltGr. */
    public void follow(ActiveLayout layout) {
        keys.setAltGr(() -> layout.get() != KeyboardLayout.US);
    }

    @Override
    public void setKey(Key key, boolean down) {
        backlight.restart();
        if (socket == Socket.KEYBOARD) {
            external.setKey(key, down);
        } else {
            keys.setKey(key, down);
        }
    }

    @Override
    public boolean isIdle() {
        return !keys.hasOutput() && !external.hasOutput();
    }

    @Override
    public int read(int port) {
        if (port == COMMAND_PORT) {
            return STATUS_UNLOCKED
                    | mode & MODE_SYSTEM
                    | (wroteCommand ? STATUS_COMMAND : 0)
                    | (full ? STATUS_FULL : 0);
        }
        int value = data;
        full = false;
        irq.lower();
        update();
        return value;
    }

    @Override
    public void write(int port, int value) {
        int command = awaitingData;
        awaitingData = NONE;
        wroteCommand = port == COMMAND_PORT;
        if (wroteCommand) {
            answers.clear();
            keyToReplace = NONE;
            runCommand(value);
        } else {
            takeData(command, value);
        }
        update();
    }

    private void runCommand(int command) {
        switch (command) {
            case ENABLE_KEYPAD, DISABLE_KEYPAD -> keys.setKeypad(command == ENABLE_KEYPAD && socket != Socket.KEYPAD);
            case READ_VERSION -> {
                answer(VERSION & 0xFF);
                answers.add(VERSION >> Byte.SIZE);
            }
            case SET_BACKLIGHT, REPLACE_KEY, WRITE_MODE, WRITE_OUTPUT -> awaitingData = command;
            case READ_MODE -> answer(mode);
            case SELF_TEST -> {
                mode |= MODE_SYSTEM;
                answer(SELF_TEST_PASSED);
                keysTest.scheduleIn(KEYS_TEST_NS);
            }
            case TEST_KEYBOARD -> answer(0);
            case DISABLE_KEYBOARD -> mode |= MODE_KEYBOARD_OFF;
            case ENABLE_KEYBOARD -> mode &= ~MODE_KEYBOARD_OFF;
            case READ_INPUT -> answer(INPUT_IDLE | (backlight.isOn() ? INPUT_BACKLIGHT : 0));
            case READ_OUTPUT ->
                answer(OUTPUT_IDLE | OUTPUT_RUN | (a20.isOpen() ? OUTPUT_A20 : 0) | (full ? OUTPUT_KEYBOARD_IRQ : 0));
            case READ_TEST_PINS -> answer(TEST_DATA | ((mode & MODE_KEYBOARD_OFF) == 0 ? TEST_CLOCK : 0));
            default -> {
                if (pulsesReset(command)) {
                    resetCpu.run();
                }
            }
        }
    }

    private void takeData(int command, int value) {
        switch (command) {
            case SET_BACKLIGHT -> backlight.setMinutes(value);
            case REPLACE_KEY -> {
                if (keyToReplace == NONE) {
                    keyToReplace = value;
                    awaitingData = REPLACE_KEY;
                } else {
                    keys.replace(keyToReplace, value);
                }
            }
            case WRITE_MODE -> mode = value | MODE_IGNORE_LOCK;
            case WRITE_OUTPUT -> {
                a20.set((value & OUTPUT_A20) != 0);
                if ((value & OUTPUT_RUN) == 0) {
                    resetCpu.run();
                }
            }
            default -> {
                mode &= ~MODE_KEYBOARD_OFF;
                keys.receive(value);
                if (socket == Socket.KEYBOARD) {
                    keys.dropReplies();
                    external.receive(value);
                }
            }
        }
    }

    /** An answer takes the buffer at once; a key's code that was waiting there comes again after it. */
    private void answer(int value) {
        displaced = full && !dataIsAnswer ? data : displaced;
        fill(value, true);
    }

    private void fill(int value, boolean isAnswer) {
        data = value;
        dataIsAnswer = isAnswer;
        full = true;
        transfer.cancel();
    }

    private void update() {
        if (!full && !answers.isEmpty()) {
            fill(answers.take(), true);
        } else if (!full && !transfer.isPending() && (displaced != NONE || isSending())) {
            transfer.scheduleIn(BYTE_NS);
        }
        irq.set(full && (mode & MODE_KEYBOARD_IRQ) != 0);
    }

    private boolean isSending() {
        return (mode & MODE_KEYBOARD_OFF) == 0 && !isIdle();
    }

    private void finishTransfer() {
        if (displaced != NONE) {
            fill(displaced, false);
            displaced = NONE;
        } else if (isSending()) {
            int code = keys.hasOutput() ? keys.takeOutput() : external.takeOutput();
            if ((mode & MODE_TRANSLATE) == 0) {
                fill(code, false);
            } else if (code != ScanCodes.BREAK_PREFIX) {
                fill(ScanCodes.toSet1(code) | (breakSeen ? ScanCodes.BREAK_BIT : 0), false);
            }
            breakSeen = !full;
        }
        update();
    }

    private void finishKeysTest() {
        keys.passSelfTest();
        update();
    }

    @Override
    public void exchange(StateStream state) {
        state.part("keys", keys);
        state.part("external", external);
        state.part("backlight", backlight);
        state.part("answers", answers);
        state.part("transfer", transfer);
        state.part("keysTest", keysTest);
        mode = state.int32("mode", mode);
        data = state.int32("data", data);
        full = state.flag("full", full);
        dataIsAnswer = state.flag("dataIsAnswer", dataIsAnswer);
        wroteCommand = state.flag("wroteCommand", wroteCommand);
        breakSeen = state.flag("breakSeen", breakSeen);
        displaced = state.int32("displaced", displaced);
        awaitingData = state.int32("awaitingData", awaitingData);
        keyToReplace = state.int32("keyToReplace", keyToReplace, NONE, 0xFF);
    }
}
