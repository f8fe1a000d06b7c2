package org.jet86.devices.grid.keyboard;

import java.util.function.BooleanSupplier;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.core.time.Timer;
import org.jet86.devices.input.Key;
import org.jet86.devices.input.ScanCodes;

/** The part of the 8042's program that scans the key matrix, and passes it off as the AT's 84-key keyboard. */
final class BuiltInKeys implements Stateful {
    private static final int SELF_TEST_PASSED = 0xAA;
    private static final int SET_LIGHTS = 0xED;
    private static final int ECHO = 0xEE;
    private static final int SET_TYPEMATIC = 0xF3;
    private static final int ENABLE = 0xF4;
    private static final int DISABLE = 0xF5;
    private static final int SET_DEFAULTS = 0xF6;
    private static final int ACKNOWLEDGE = 0xFA;
    private static final int RESEND = 0xFE;
    private static final int RESET = 0xFF;
    private static final int NO_COMMAND = -1;

    private static final int OVERRUN = 0x00;
    private static final int LIGHTS = 0x07;
    private static final int NUM_LOCK_LIGHT = 0x02;
    private static final int LONGEST_SEQUENCE = 4;

    /** The matrix has no diodes, so a third key could be a ghost. Modifiers have lines of their own. */
    private static final int ROLLOVER = 2;

    /** Far deeper than the real buffer, since a host delivers keys in bursts. */
    private static final int BUFFER_BYTES = 256;

    /** 15 characters a second after 500 ms. */
    private static final int DEFAULT_TYPEMATIC = 0x28;

    private static final long DELAY_UNIT_NS = 250_000_000;
    private static final long PERIOD_UNIT_NS = 4_170_000;

    private final KeyMap map = new KeyMap();
    private final OutputQueue replies = new OutputQueue(8);
    private final OutputQueue codes = new OutputQueue(BUFFER_BYTES);
    private final boolean[] held = new boolean[256];

    /** What each key sent as it went down, which it takes back whatever Fn has done since. */
    private final int[] strokes = new int[256];

    private final Runnable listener;
    private final Timer repeat;
    private transient BooleanSupplier hasAltGr = () -> false;
    private int repeatingUsage;
    private int typematic = DEFAULT_TYPEMATIC;
    private int lights;
    private int awaitingArgument = NO_COMMAND;
    private int lastSent;
    private boolean scanning = true;
    private boolean keypad = true;

    /** The listener hears of bytes that the keys send of their own accord. */
    BuiltInKeys(Clock clock, Runnable listener) {
        this.listener = listener;
        repeat = clock.newTimer(this::repeatKey);
    }

    void reset() {
        receive(RESET);
        replies.clear();
        map.reset();
        keypad = true;
    }

    void replace(int code, int replacement) {
        map.replace(code, replacement);
    }

    void setAltGr(BooleanSupplier hasAltGr) {
        this.hasAltGr = hasAltGr;
    }

    void setKeypad(boolean enabled) {
        keypad = enabled;
    }

    /** The host's Menu and Windows keys are Fn. */
    void setKey(Key key, boolean down) {
        int usage = key.usage();
        if (held[usage] == down) {
            return;
        }
        held[usage] = down;
        if (down) {
            strokes[usage] = scanning && isSeen(key) ? strokeOf(key) : KeyMap.NOTHING;
        }
        int stroke = strokes[usage];
        if (stroke == KeyMap.NOTHING) {
            return;
        }
        if (down) {
            repeatingUsage = usage;
            repeat.scheduleIn(((typematic >> 5 & 3) + 1) * DELAY_UNIT_NS);
        } else {
            strokes[usage] = KeyMap.NOTHING;
            if (usage == repeatingUsage) {
                repeat.cancel();
            }
        }
        if (scanning && codes.room() > LONGEST_SEQUENCE) {
            send(stroke >> Byte.SIZE, down);
            send(stroke & 0xFF, down);
        } else if (scanning) {
            codes.add(OVERRUN);
        }
        listener.run();
    }

    private boolean isSeen(Key key) {
        if (KeyMap.isModifier(key)) {
            return true;
        }
        int others = 0;
        for (int usage = 0; usage < Key.MENU.usage(); usage++) {
            others += strokes[usage] == KeyMap.NOTHING ? 0 : 1;
        }
        return key.usage() < Key.MENU.usage() && others < ROLLOVER;
    }

    private int strokeOf(Key key) {
        if (key == Key.PAUSE || key == Key.PRINT_SCREEN) {
            return map.special(key, isHeld(Key.LEFT_CTRL, Key.RIGHT_CTRL), isHeld(Key.LEFT_ALT, Key.RIGHT_ALT));
        }
        if (key == Key.RIGHT_ALT && hasAltGr.getAsBoolean()) {
            return KeyMap.ALT_GR;
        }
        boolean fn = held[Key.MENU.usage()] || isHeld(Key.LEFT_GUI, Key.RIGHT_GUI);
        return map.stroke(key, fn, keypad, (lights & NUM_LOCK_LIGHT) != 0);
    }

    private boolean isHeld(Key left, Key right) {
        return held[left.usage()] || held[right.usage()];
    }

    private void send(int code, boolean down) {
        if (code != KeyMap.NOTHING) {
            if (!down) {
                codes.add(ScanCodes.BREAK_PREFIX);
            }
            codes.add(code);
        }
    }

    private void repeatKey() {
        if (codes.isEmpty()) {
            send(strokes[repeatingUsage] & 0xFF, true);
            listener.run();
        }
        repeat.scheduleIn((8L + (typematic & 7) << (typematic >> 3 & 3)) * PERIOD_UNIT_NS);
    }

    /** Takes a keyboard command, or its argument. Those of the later keyboards are acknowledged and ignored. */
    void receive(int value) {
        int command = awaitingArgument;
        awaitingArgument = value == SET_LIGHTS || value == SET_TYPEMATIC ? value : NO_COMMAND;
        if (value < SET_LIGHTS) {
            lights = command == SET_LIGHTS ? value & LIGHTS : lights;
            typematic = command == SET_TYPEMATIC ? value : typematic;
            replies.add(command == NO_COMMAND ? RESEND : ACKNOWLEDGE);
            return;
        }
        replies.add(value == ECHO ? ECHO : value == RESEND ? lastSent : ACKNOWLEDGE);
        if (value == ENABLE || value == DISABLE || value == SET_DEFAULTS || value == RESET) {
            codes.clear();
            repeat.cancel();
            scanning = value != DISABLE;
            typematic = value == ENABLE ? typematic : DEFAULT_TYPEMATIC;
        }
        if (value == RESET) {
            lights = 0;
            passSelfTest();
        }
    }

    void passSelfTest() {
        replies.add(SELF_TEST_PASSED);
    }

    void dropReplies() {
        replies.clear();
    }

    boolean hasOutput() {
        return !replies.isEmpty() || !codes.isEmpty();
    }

    int takeOutput() {
        lastSent = replies.isEmpty() ? codes.take() : replies.take();
        return lastSent;
    }

    @Override
    public void exchange(StateStream state) {
        state.part("map", map);
        state.part("replies", replies);
        state.part("codes", codes);
        state.flags("held", held);
        state.ints("strokes", strokes);
        state.part("repeat", repeat);
        repeatingUsage = state.int32("repeatingUsage", repeatingUsage, -1, strokes.length - 1);
        typematic = state.int32("typematic", typematic);
        lights = state.int32("lights", lights);
        awaitingArgument = state.int32("awaitingArgument", awaitingArgument);
        lastSent = state.int32("lastSent", lastSent);
        scanning = state.flag("scanning", scanning);
        keypad = state.flag("keypad", keypad);
        state.require(repeatingUsage >= 0 || !repeat.isPending(), "what repeats is not a key");
    }
}
