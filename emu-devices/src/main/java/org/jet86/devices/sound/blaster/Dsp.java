package org.jet86.devices.sound.blaster;

import static org.jet86.devices.sound.blaster.Transfer.AUTO_INIT;
import static org.jet86.devices.sound.blaster.Transfer.HIGH_SPEED;
import static org.jet86.devices.sound.blaster.Transfer.PRO_STEREO;
import static org.jet86.devices.sound.blaster.Transfer.RECORD;
import static org.jet86.devices.sound.blaster.Transfer.REFERENCE;
import static org.jet86.devices.sound.blaster.Transfer.SIGNED;
import static org.jet86.devices.sound.blaster.Transfer.STEREO;

import java.util.function.IntConsumer;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.devices.dma.DmaListener;
import org.jet86.devices.sound.ByteQueue;

/** The card's microcontroller, which Creative calls the DSP. It takes a command byte and up to three parameters. */
final class Dsp implements DmaListener, Stateful {
    private static final int DIRECT_OUTPUT = 0x10;
    private static final int PLAY = 0x14;
    private static final int PLAY_ADPCM_2 = 0x16;
    private static final int PLAY_ADPCM_2_REFERENCE = 0x17;
    private static final int PLAY_AUTO = 0x1C;
    private static final int PLAY_ADPCM_2_AUTO = 0x1F;
    private static final int DIRECT_INPUT = 0x20;
    private static final int RECORD_ONCE = 0x24;
    private static final int RECORD_AUTO = 0x2C;
    private static final int FIRST_MIDI_UART = 0x34;
    private static final int LAST_MIDI_UART = 0x37;
    private static final int MIDI_OUTPUT = 0x38;
    private static final int SET_TIME_CONSTANT = 0x40;
    private static final int SET_OUTPUT_RATE = 0x41;
    private static final int SET_INPUT_RATE = 0x42;
    private static final int CONTINUE_AUTO_8 = 0x45;
    private static final int CONTINUE_AUTO_16 = 0x47;
    private static final int SET_BLOCK_SIZE = 0x48;
    private static final int PLAY_ADPCM_4 = 0x74;
    private static final int PLAY_ADPCM_4_REFERENCE = 0x75;
    private static final int PLAY_ADPCM_3 = 0x76;
    private static final int PLAY_ADPCM_3_REFERENCE = 0x77;
    private static final int PLAY_ADPCM_4_AUTO = 0x7D;
    private static final int PLAY_ADPCM_3_AUTO = 0x7F;
    private static final int PLAY_SILENCE = 0x80;
    private static final int PLAY_FAST_AUTO = 0x90;
    private static final int PLAY_FAST = 0x91;
    private static final int RECORD_FAST_AUTO = 0x98;
    private static final int RECORD_FAST = 0x99;
    private static final int FIRST_GENERAL_16 = 0xB0;
    private static final int FIRST_GENERAL_8 = 0xC0;
    private static final int PAUSE_8 = 0xD0;
    private static final int SPEAKER_ON = 0xD1;
    private static final int SPEAKER_OFF = 0xD3;
    private static final int CONTINUE_8 = 0xD4;
    private static final int PAUSE_16 = 0xD5;
    private static final int CONTINUE_16 = 0xD6;
    private static final int SPEAKER_STATUS = 0xD8;
    private static final int EXIT_AUTO_16 = 0xD9;
    private static final int EXIT_AUTO_8 = 0xDA;

    // In the Sound Blaster 16's general commands, and in their mode byte.
    private static final int GENERAL_RECORD = 0x08;
    private static final int GENERAL_AUTO_INIT = 0x04;
    private static final int MODE_SIGNED = 0x10;
    private static final int MODE_STEREO = 0x20;

    private static final int NO_COMMAND = -1;
    private static final int READY = 0xAA;
    private static final int SILENT_SAMPLE = 0x80;
    private static final int RESET_BLOCK_UNITS = 0x800;
    private static final int POLLS_PER_BUSY = 8;
    private static final long PS_PER_US = 1_000_000;
    private static final long PS_PER_SECOND = 1_000_000_000_000L;
    private static final int MIN_PERIOD_US = 11;
    private static final int MIN_RATE = 4000;
    private static final int MAX_RATE = 48_000;

    private final Clock clock;
    private final boolean sb16;
    private final BusLink bus;
    private final Transfer transfer;
    private final Dac dac;
    private final IntConsumer midi;
    private final ByteQueue replies = new ByteQueue();
    private final Identification identification;
    private final int[] parameters = new int[3];
    private int command = NO_COMMAND;
    private int received;
    private int blockUnits = RESET_BLOCK_UNITS;
    private boolean speakerOn;
    private boolean midiMode;
    private boolean heldInReset;
    private int polls;

    Dsp(Clock clock, BlasterModel model, BusLink bus, Transfer transfer, Dac dac, IntConsumer midi) {
        this.clock = clock;
        this.sb16 = model == BlasterModel.SB16;
        this.bus = bus;
        this.transfer = transfer;
        this.dac = dac;
        this.midi = midi;
        this.identification = new Identification(clock, model, bus, replies);
        setSpeaker(false);
    }

    @Override
    public void catchUp() {
        transfer.catchUp();
    }

    @Override
    public void maskChanged(boolean masked) {
        identification.sendAnswer();
        transfer.retry();
    }

    /** Drives the reset line. A reset that ends high-speed or MIDI mode keeps the settings. */
    void setReset(boolean high) {
        if (high && !heldInReset) {
            if (midiMode || isDeaf()) {
                abandon();
            } else {
                reset();
            }
        } else if (!high && heldInReset) {
            replies.add(READY);
        }
        heldInReset = high;
    }

    void reset() {
        abandon();
        transfer.reset();
        blockUnits = RESET_BLOCK_UNITS;
        heldInReset = false;
        setSpeaker(false);
    }

    private void abandon() {
        transfer.stop();
        identification.reset();
        replies.clear();
        bus.acknowledge(BusLink.BYTE_TRANSFER | BusLink.WORD_TRANSFER);
        command = NO_COMMAND;
        midiMode = false;
    }

    boolean hasReply() {
        return !replies.isEmpty();
    }

    int readReply() {
        return replies.read();
    }

    /** A DSP that plays is busy now and then, and some programs wait to see that. */
    boolean pollBusy() {
        if (transfer.isRunning()) {
            polls = (polls + 1) % POLLS_PER_BUSY;
        }
        return heldInReset || isDeaf() || transfer.isRunning() && polls == 0;
    }

    void write(int value) {
        if (heldInReset || isDeaf()) {
            return;
        }
        if (midiMode) {
            midi.accept(value);
            return;
        }
        if (command == NO_COMMAND) {
            command = value;
            received = 0;
        } else {
            parameters[received++] = value;
        }
        if (received == parameterCount()) {
            execute();
            command = NO_COMMAND;
        }
    }

    /** Before the Sound Blaster 16, high speed leaves no time to take commands. */
    private boolean isDeaf() {
        return !sb16 && transfer.isHighSpeed();
    }

    private boolean isGeneralTransfer() {
        return sb16 && command >= FIRST_GENERAL_16 && command < PAUSE_8;
    }

    private int parameterCount() {
        return switch (command) {
            case DIRECT_OUTPUT, MIDI_OUTPUT, SET_TIME_CONSTANT -> 1;
            case PLAY, RECORD_ONCE, SET_BLOCK_SIZE, PLAY_SILENCE -> 2;
            case PLAY_ADPCM_2, PLAY_ADPCM_3, PLAY_ADPCM_4 -> 2;
            case PLAY_ADPCM_2_REFERENCE, PLAY_ADPCM_3_REFERENCE, PLAY_ADPCM_4_REFERENCE -> 2;
            case SET_OUTPUT_RATE, SET_INPUT_RATE -> sb16 ? 2 : 0;
            default -> isGeneralTransfer() ? 3 : identification.parameterCount(command);
        };
    }

    private void execute() {
        switch (command) {
            case DIRECT_OUTPUT -> dac.set(clock.nowNs(), parameters[0] - SILENT_SAMPLE << Byte.SIZE);
            case DIRECT_INPUT -> replies.add(SILENT_SAMPLE);
            case MIDI_OUTPUT -> midi.accept(parameters[0]);
            case SET_TIME_CONSTANT -> transfer.setPeriodPs(Math.max(256 - parameters[0], MIN_PERIOD_US) * PS_PER_US);
            case SET_BLOCK_SIZE -> {
                blockUnits = length(0);
                transfer.setBlockUnits(blockUnits);
            }
            case PLAY -> transfer.start(Format.PCM_8, PRO_STEREO, length(0));
            case PLAY_AUTO -> transfer.start(Format.PCM_8, PRO_STEREO | AUTO_INIT, blockUnits);
            case PLAY_FAST -> transfer.start(Format.PCM_8, PRO_STEREO | HIGH_SPEED, blockUnits);
            case PLAY_FAST_AUTO -> transfer.start(Format.PCM_8, PRO_STEREO | HIGH_SPEED | AUTO_INIT, blockUnits);
            case RECORD_ONCE -> transfer.start(Format.PCM_8, RECORD, length(0));
            case RECORD_AUTO -> transfer.start(Format.PCM_8, RECORD | AUTO_INIT, blockUnits);
            case RECORD_FAST -> transfer.start(Format.PCM_8, RECORD | HIGH_SPEED, blockUnits);
            case RECORD_FAST_AUTO -> transfer.start(Format.PCM_8, RECORD | HIGH_SPEED | AUTO_INIT, blockUnits);
            case PLAY_ADPCM_2 -> transfer.start(Format.ADPCM_2, 0, length(0));
            case PLAY_ADPCM_3 -> transfer.start(Format.ADPCM_3, 0, length(0));
            case PLAY_ADPCM_4 -> transfer.start(Format.ADPCM_4, 0, length(0));
            case PLAY_ADPCM_2_REFERENCE -> transfer.start(Format.ADPCM_2, REFERENCE, length(0));
            case PLAY_ADPCM_3_REFERENCE -> transfer.start(Format.ADPCM_3, REFERENCE, length(0));
            case PLAY_ADPCM_4_REFERENCE -> transfer.start(Format.ADPCM_4, REFERENCE, length(0));
            case PLAY_ADPCM_2_AUTO -> transfer.start(Format.ADPCM_2, REFERENCE | AUTO_INIT, blockUnits);
            case PLAY_ADPCM_3_AUTO -> transfer.start(Format.ADPCM_3, REFERENCE | AUTO_INIT, blockUnits);
            case PLAY_ADPCM_4_AUTO -> transfer.start(Format.ADPCM_4, REFERENCE | AUTO_INIT, blockUnits);
            case PLAY_SILENCE -> transfer.start(Format.SILENCE, 0, length(0));
            case PAUSE_8, CONTINUE_8 -> transfer.setPaused(command == PAUSE_8);
            case EXIT_AUTO_8 -> setAutoInit(false, false);
            case SPEAKER_ON, SPEAKER_OFF -> setSpeaker(command == SPEAKER_ON);
            case SPEAKER_STATUS -> replies.add(speakerOn ? 0xFF : 0);
            default -> {
                midiMode = command >= FIRST_MIDI_UART && command <= LAST_MIDI_UART;
                identification.execute(command, parameters[0], parameters[1]);
                if (sb16) {
                    executeOnSb16();
                }
            }
        }
    }

    private void executeOnSb16() {
        switch (command) {
            case SET_OUTPUT_RATE, SET_INPUT_RATE -> {
                int rate = parameters[0] << Byte.SIZE | parameters[1];
                transfer.setPeriodPs(PS_PER_SECOND / Math.max(MIN_RATE, Math.min(rate, MAX_RATE)));
            }
            // Only one transfer runs at a time, so either pair of commands acts on it.
            case PAUSE_16, CONTINUE_16 -> transfer.setPaused(command == PAUSE_16);
            case EXIT_AUTO_16 -> setAutoInit(true, false);
            case CONTINUE_AUTO_8, CONTINUE_AUTO_16 -> setAutoInit(command == CONTINUE_AUTO_16, true);
            default -> {
                if (isGeneralTransfer()) {
                    int options = ((command & GENERAL_RECORD) != 0 ? RECORD : 0)
                            | ((command & GENERAL_AUTO_INIT) != 0 ? AUTO_INIT : 0)
                            | ((parameters[0] & MODE_SIGNED) != 0 ? SIGNED : 0)
                            | ((parameters[0] & MODE_STEREO) != 0 ? STEREO : 0);
                    transfer.start(command < FIRST_GENERAL_8 ? Format.PCM_16 : Format.PCM_8, options, length(1));
                }
            }
        }
    }

    private void setAutoInit(boolean words, boolean autoInit) {
        if (transfer.movesWords() == words) {
            transfer.setAutoInit(autoInit);
        }
    }

    /** Lengths are sent low byte first, less one. */
    private int length(int first) {
        return (parameters[first] | parameters[first + 1] << Byte.SIZE) + 1;
    }

    /** A Sound Blaster 16 only remembers the switch. */
    private void setSpeaker(boolean on) {
        speakerOn = on;
        dac.setMuted(!on && !sb16);
    }

    @Override
    public void exchange(StateStream state) {
        command = state.int32("command", command, NO_COMMAND, 0xFF);
        received = state.int32("received", received, 0, parameters.length);
        state.ints("parameters", parameters, 0, 0xFF);
        blockUnits = state.int32("blockUnits", blockUnits, 0, 0x10000);
        setSpeaker(state.flag("speakerOn", speakerOn));
        midiMode = state.flag("midiMode", midiMode);
        heldInReset = state.flag("heldInReset", heldInReset);
        polls = state.int32("polls", polls);
        state.part("replies", replies);
        state.part("identification", identification);
        state.require(command == NO_COMMAND || received < parameterCount(), "received is more than the command takes");
    }
}
