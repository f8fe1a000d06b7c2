package org.jet86.devices.sound.midi;

import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;

/** Cuts the bytes on a MIDI cable into messages, with running status. It drops those about timing and songs. */
final class MidiParser implements Stateful {
    private static final int FIRST_STATUS = 0x80;
    private static final int EXCLUSIVE = 0xF0;
    private static final int END_OF_EXCLUSIVE = 0xF7;
    private static final int FIRST_REAL_TIME = 0xF8;

    /** Longer ones mean nothing to the module, and are dropped. */
    private static final int MAX_EXCLUSIVE_BYTES = 16;

    private final MidiReceiver receiver;
    private final byte[] bytes = new byte[MAX_EXCLUSIVE_BYTES];
    private int status;
    private int length;

    MidiParser(MidiReceiver receiver) {
        this.receiver = receiver;
    }

    void accept(int value) {
        if (value >= FIRST_REAL_TIME) {
            return;
        }
        if (value >= FIRST_STATUS) {
            if (status == EXCLUSIVE && length < bytes.length) {
                bytes[length] = (byte) END_OF_EXCLUSIVE;
                receiver.exclusive(bytes, length + 1);
            }
            status = value <= EXCLUSIVE ? value : 0;
            bytes[0] = (byte) value;
            length = 1;
        } else if (status != 0 && length < bytes.length) {
            bytes[length++] = (byte) value;
            int kind = status & MidiReceiver.KIND_MASK;
            boolean single = kind == MidiReceiver.PROGRAM_CHANGE || kind == MidiReceiver.CHANNEL_PRESSURE;
            if (status != EXCLUSIVE && length == (single ? 2 : 3)) {
                length = 1;
                receiver.message(status, bytes[1], single ? 0 : bytes[2]);
            }
        }
    }

    @Override
    public void exchange(StateStream state) {
        status = state.int32("status", status, 0, EXCLUSIVE);
        length = state.int32("length", length, 0, bytes.length);
        state.bytes("bytes", bytes);
        state.require(
                status == 0
                        || (status == EXCLUSIVE
                                ? bytes[0] == (byte) EXCLUSIVE
                                : status >= FIRST_STATUS && (length == 1 || length == 2 && bytes[1] >= 0)),
                "status, length and bytes are not the start of a message");
    }
}
