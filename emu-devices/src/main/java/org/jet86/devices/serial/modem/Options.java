package org.jet86.devices.serial.modem;

import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;

/** The S registers, and the settings that commands change. */
final class Options implements Stateful {
    static final int RINGS_TO_ANSWER = 0;
    static final int RING_COUNT = 1;
    static final int ESCAPE = 2;
    static final int RETURN = 3;
    static final int LINE_FEED = 4;
    static final int BACKSPACE = 5;
    static final int DIAL_TONE_SECONDS = 6;
    static final int CARRIER_SECONDS = 7;
    static final int COMMA_SECONDS = 8;
    static final int DETECT_TENTHS = 9;
    static final int TONE_MS = 11;
    static final int GUARD_TIME = 12;
    static final int SELF_TEST = 16;

    // What the fall of DTR does: the values of &D.
    static final int DTR_IGNORED = 0;
    static final int DTR_ESCAPES = 1;
    static final int DTR_HANGS_UP = 2;
    static final int DTR_RESETS = 3;

    final ModemModel model;
    final int[] registers;
    int selected;
    boolean echo;
    boolean halfDuplex;
    boolean quiet;
    boolean verbose;
    boolean trueCarrier;
    int resultLevel;
    int dtrAction;

    Options(ModemModel model) {
        this.model = model;
        registers = new int[model.registers().size()];
        reset();
    }

    void reset() {
        for (int i = 0; i < registers.length; i++) {
            registers[i] = model.registers().get(i);
        }
        selected = 0;
        echo = true;
        halfDuplex = false;
        quiet = false;
        verbose = true;
        trueCarrier = true;
        resultLevel = model.resultLevel();
        dtrAction = DTR_HANGS_UP;
    }

    /** Bit 0 of S16 is the analogue loopback. */
    boolean isSelfTesting() {
        return registers.length > SELF_TEST && (registers[SELF_TEST] & 1) != 0;
    }

    /** Bit 2 of S16 sends a test pattern while on line. */
    boolean sendsPattern() {
        return registers.length > SELF_TEST && (registers[SELF_TEST] & 4) != 0;
    }

    String summary() {
        StringBuilder text = new StringBuilder("E" + (echo ? 1 : 0) + " F" + (halfDuplex ? 0 : 1) + " Q"
                + (quiet ? 1 : 0) + " V" + (verbose ? 1 : 0) + " X" + resultLevel);
        for (int i = 0; i <= GUARD_TIME; i++) {
            text.append(" S").append(i).append('=').append(registers[i]);
        }
        return text.toString();
    }

    @Override
    public void exchange(StateStream state) {
        state.ints("registers", registers, 0, 0xFF);
        selected = state.int32("selected", selected, 0, registers.length - 1);
        echo = state.flag("echo", echo);
        halfDuplex = state.flag("halfDuplex", halfDuplex);
        quiet = state.flag("quiet", quiet);
        verbose = state.flag("verbose", verbose);
        trueCarrier = state.flag("trueCarrier", trueCarrier);
        resultLevel = state.int32("resultLevel", resultLevel);
        dtrAction = state.int32("dtrAction", dtrAction);
    }
}
