package org.jet86.devices.sound.midi;

import static org.jet86.devices.sound.midi.MidiReceiver.ALL_SOUND_OFF;
import static org.jet86.devices.sound.midi.MidiReceiver.CONTROL_CHANGE;
import static org.jet86.devices.sound.midi.MidiReceiver.KIND_MASK;
import static org.jet86.devices.sound.midi.MidiReceiver.NOTE_OFF;
import static org.jet86.devices.sound.midi.MidiReceiver.NOTE_ON;
import static org.jet86.devices.sound.midi.MidiReceiver.PITCH_BEND;
import static org.jet86.devices.sound.midi.MidiReceiver.PROGRAM_CHANGE;

import java.util.Arrays;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;

/** What one MIDI channel has been told, so that a synthesiser can join in the middle of a tune. */
final class ChannelMemory implements Stateful {
    private static final int VALUES = 128;
    private static final byte UNSET = -1;
    private static final int DRUM_CHANNEL = 9;

    private static final int MODULATION = 1;
    private static final int DATA_ENTRY = 6;
    private static final int EXPRESSION = 11;
    private static final int DATA_ENTRY_FINE = 38;
    private static final int FIRST_PEDAL = 64;
    private static final int LAST_PEDAL = 67;
    private static final int DATA_INCREMENT = 96;
    private static final int UNREGISTERED_FINE = 98;
    private static final int UNREGISTERED = 99;
    private static final int REGISTERED_FINE = 100;
    private static final int REGISTERED = 101;
    private static final int RESET_CONTROLLERS = 121;
    private static final int LOCAL_CONTROL = 122;

    private final int channel;
    private final byte[] velocities = new byte[VALUES];
    private final byte[] controllers = new byte[ALL_SOUND_OFF];

    /** The bend range, fine tuning and coarse tuning. */
    private final byte[] registered = new byte[3];

    private int program;
    private int bend;

    ChannelMemory(int channel) {
        this.channel = channel;
        reset();
    }

    void reset() {
        Arrays.fill(velocities, (byte) 0);
        Arrays.fill(controllers, UNSET);
        Arrays.fill(registered, UNSET);
        program = 0;
        bend = UNSET;
    }

    void remember(int status, int first, int second) {
        switch (status & KIND_MASK) {
            case NOTE_OFF -> velocities[first] = 0;
            // Drums are struck, and many tunes never release them.
            case NOTE_ON -> velocities[first] = (byte) (channel == DRUM_CHANNEL ? 0 : second);
            case CONTROL_CHANGE -> control(first, second);
            case PROGRAM_CHANGE -> program = first;
            case PITCH_BEND -> bend = first + second * VALUES;
            default -> {}
        }
    }

    private void control(int controller, int value) {
        if (controller == DATA_ENTRY) {
            int parameter = controllers[REGISTERED_FINE];
            if (controllers[REGISTERED] == 0 && parameter != UNSET && parameter < registered.length) {
                registered[parameter] = (byte) value;
            }
        } else if (controller == UNREGISTERED || controller == UNREGISTERED_FINE) {
            Arrays.fill(controllers, REGISTERED_FINE, REGISTERED + 1, UNSET);
        } else if (controller == RESET_CONTROLLERS) {
            controllers[MODULATION] = UNSET;
            controllers[EXPRESSION] = UNSET;
            Arrays.fill(controllers, FIRST_PEDAL, LAST_PEDAL + 1, UNSET);
            Arrays.fill(controllers, REGISTERED_FINE, REGISTERED + 1, UNSET);
            bend = UNSET;
        } else if (controller >= ALL_SOUND_OFF) {
            if (controller != LOCAL_CONTROL) {
                Arrays.fill(velocities, (byte) 0);
            }
        } else if (controller != DATA_ENTRY_FINE && (controller < DATA_INCREMENT || controller >= REGISTERED_FINE)) {
            controllers[controller] = (byte) value;
        }
    }

    boolean holdsNote() {
        for (byte velocity : velocities) {
            if (velocity != 0) {
                return true;
            }
        }
        return false;
    }

    /** Brings a receiver that has just been reset to this state, and strikes the keys that are down. */
    void replay(MidiReceiver receiver) {
        for (int i = 0; i < registered.length; i++) {
            if (registered[i] != UNSET) {
                receiver.message(CONTROL_CHANGE | channel, REGISTERED, 0);
                receiver.message(CONTROL_CHANGE | channel, REGISTERED_FINE, i);
                receiver.message(CONTROL_CHANGE | channel, DATA_ENTRY, registered[i]);
            }
        }
        for (int i = 0; i < controllers.length; i++) {
            if (controllers[i] != UNSET) {
                receiver.message(CONTROL_CHANGE | channel, i, controllers[i]);
            }
        }
        receiver.message(PROGRAM_CHANGE | channel, program, 0);
        if (bend != UNSET) {
            receiver.message(PITCH_BEND | channel, bend % VALUES, bend / VALUES);
        }
        for (int i = 0; i < VALUES; i++) {
            if (velocities[i] != 0) {
                receiver.message(NOTE_ON | channel, i, velocities[i]);
            }
        }
    }

    @Override
    public void exchange(StateStream state) {
        state.bytes("velocities", velocities);
        state.bytes("controllers", controllers);
        state.bytes("registered", registered);
        program = state.int32("program", program, 0, VALUES - 1);
        bend = state.int32("bend", bend, UNSET, VALUES * VALUES - 1);
        state.require(
                least(velocities) >= 0 && least(controllers) >= UNSET && least(registered) >= UNSET,
                "velocities, controllers or registered has more than seven bits");
    }

    private static int least(byte[] values) {
        int least = 0;
        for (byte value : values) {
            least = Math.min(least, value);
        }
        return least;
    }
}
