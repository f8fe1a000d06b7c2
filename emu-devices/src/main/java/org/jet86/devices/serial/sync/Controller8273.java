package org.jet86.devices.serial.sync;

import java.util.function.IntSupplier;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.devices.dma.DmaChannel;
import org.jet86.devices.serial.sync.Modes.Bit;

/** The Intel 8273's registers and commands. It takes each byte at once, so its buffers are never seen full. */
final class Controller8273 implements SyncLine.Station, Stateful {
    private static final int COMMAND_STATUS = 0;
    private static final int PARAMETER_RESULT = 1;
    private static final int TRANSMIT_RESULT = 2;
    private static final int RECEIVE_RESULT = 3;
    private static final int DATA = 4;

    private static final int TRANSMIT_RESULT_READY = 0x01;
    private static final int RECEIVE_RESULT_READY = 0x02;
    private static final int TRANSMIT_INTERRUPT = 0x04;
    private static final int RECEIVE_INTERRUPT = 0x08;
    private static final int RESULT_READY = 0x10;
    private static final int COMMAND_BUSY = 0x80;

    private static final int READ_PORT_A = 0x22;
    private static final int READ_PORT_B = 0x23;
    private static final int GENERAL_RECEIVE = 0xC0;
    private static final int SELECTIVE_RECEIVE = 0xC1;
    private static final int LOOP_RECEIVE = 0xC2;
    private static final int DISABLE_RECEIVER = 0xC5;
    private static final int TRANSMIT_FRAME = 0xC8;
    private static final int TRANSMIT_TRANSPARENT = 0xC9;
    private static final int LOOP_TRANSMIT = 0xCA;
    private static final int ABORT_FRAME = 0xCC;
    private static final int ABORT_TRANSPARENT = 0xCD;
    private static final int ABORT_LOOP = 0xCE;

    private static final int CTS = 0x01;
    private static final int CARRIER = 0x02;
    private static final int PORT_A_UNUSED = 0xE0;
    private static final int RTS = 0x01;
    private static final int USER_OUTPUTS = 0x1E;
    private static final int FLAG_DETECT = 0x20;
    private static final int PORT_B_UNUSED = 0xC0;

    final SyncLine line;

    private final IntSupplier userInputs;
    private final Runnable pinsChanged;
    private final Modes modes = new Modes();
    private final FrameSender sender;
    private final FrameReceiver receiver;
    private final int[] parameters = new int[4];
    private int command;
    private int given;
    private boolean busy;
    private int result;
    private boolean resultReady;
    private boolean heldInReset;

    Controller8273(SyncAdapter.Wiring wiring, DmaChannel dma, IntSupplier userInputs, Runnable pinsChanged) {
        this.userInputs = userInputs;
        this.pinsChanged = pinsChanged;
        line = new SyncLine(wiring.clock(), wiring.link(), wiring.bitRate(), this);
        sender = new FrameSender(wiring.clock(), modes, dma, line, this);
        receiver = new FrameReceiver(modes, dma, sender::endOfPoll);
    }

    void reset() {
        modes.reset();
        sender.reset();
        receiver.reset();
        busy = false;
        resultReady = false;
    }

    boolean interrupts() {
        return sender.interrupts() || receiver.interrupts();
    }

    int read(int register) {
        if (register == COMMAND_STATUS) {
            return (busy ? COMMAND_BUSY : 0)
                    | (resultReady ? RESULT_READY : 0)
                    | (receiver.interrupts() ? RECEIVE_INTERRUPT : 0)
                    | (sender.interrupts() ? TRANSMIT_INTERRUPT : 0)
                    | (receiver.hasResult() ? RECEIVE_RESULT_READY : 0)
                    | (sender.hasResult() ? TRANSMIT_RESULT_READY : 0);
        }
        resultReady &= register != PARAMETER_RESULT;
        int value =
                switch (register) {
                    case PARAMETER_RESULT -> result;
                    case TRANSMIT_RESULT -> sender.takeResult();
                    case RECEIVE_RESULT -> receiver.takeResult();
                    default -> receiver.takeData();
                };
        // The interrupt falls between one result and the next.
        pinsChanged.run();
        lineChanged();
        return value;
    }

    void write(int register, int value) {
        if (register == DATA) {
            sender.giveData(value);
        } else if (register == TRANSMIT_RESULT) {
            // This address is the test mode register, whose bit 0 resets the chip.
            heldInReset = (value & 1) != 0;
        } else if (register == COMMAND_STATUS) {
            command = value;
            given = 0;
            busy = true;
        } else if (register == PARAMETER_RESULT && busy) {
            parameters[given++] = value;
        }
        if (heldInReset) {
            reset();
        } else if (busy && given >= parameterCount()) {
            busy = false;
            obey();
        }
        lineChanged();
    }

    private int parameterCount() {
        return switch (command) {
            case GENERAL_RECEIVE, TRANSMIT_TRANSPARENT -> 2;
            case SELECTIVE_RECEIVE, LOOP_RECEIVE -> 4;
            case TRANSMIT_FRAME, LOOP_TRANSMIT -> modes.has(Bit.BUFFERED) ? 4 : 2;
            default -> Modes.isModeCommand(command) ? 1 : 0;
        };
    }

    private void obey() {
        int length = parameters[0] | parameters[1] << Byte.SIZE;
        int pair = parameters[2] | parameters[3] << Byte.SIZE;
        switch (command) {
            case READ_PORT_A ->
                answer(PORT_A_UNUSED
                        | userInputs.getAsInt()
                        | (line.clearToSend() ? CTS : 0)
                        | (line.carrier() ? CARRIER : 0));
            case READ_PORT_B ->
                answer(PORT_B_UNUSED
                        | modes.portB() & USER_OUTPUTS
                        | (requestsToSend() ? RTS : 0)
                        | (receiver.isAtFlag() ? FLAG_DETECT : 0));
            case GENERAL_RECEIVE -> receiver.start(FrameReceiver.Kind.GENERAL, length, 0);
            case SELECTIVE_RECEIVE -> receiver.start(FrameReceiver.Kind.SELECTIVE, length, pair);
            case LOOP_RECEIVE -> receiver.start(FrameReceiver.Kind.LOOP, length, pair);
            case DISABLE_RECEIVER -> receiver.stop();
            case TRANSMIT_FRAME -> sender.start(FrameSender.Kind.FRAME, length, pair);
            case TRANSMIT_TRANSPARENT -> sender.start(FrameSender.Kind.TRANSPARENT, length, 0);
            case LOOP_TRANSMIT -> sender.start(FrameSender.Kind.LOOP, length, pair);
            case ABORT_FRAME, ABORT_TRANSPARENT, ABORT_LOOP -> sender.abort();
            default -> modes.obey(command, parameters[0]);
        }
    }

    private void answer(int value) {
        result = value;
        resultReady = true;
    }

    /** The chip raises RTS by itself for as long as it transmits. */
    private boolean requestsToSend() {
        return modes.has(Bit.RTS) || sender.isActive();
    }

    @Override
    public boolean isListening() {
        return !receiver.hasResult() && (receiver.isActive() || sender.awaitsPoll() || modes.has(Bit.ONE_BIT_DELAY));
    }

    @Override
    public int characterBits() {
        return Byte.SIZE;
    }

    @Override
    public void receive(int character) {
        boolean repeats = modes.has(Bit.ONE_BIT_DELAY) && !line.isLooped() && !modes.has(Bit.LOOPBACK);
        if (repeats && (sender.awaitsPoll() || !sender.isActive())) {
            line.send(character);
        }
        receiver.receive(character);
    }

    @Override
    public void lineChanged() {
        line.setControl(modes.has(Bit.DTR), requestsToSend());
        sender.update();
        line.setControl(modes.has(Bit.DTR), requestsToSend());
        receiver.update(line.carrier() || modes.has(Bit.LOOPBACK));
        line.poll();
        pinsChanged.run();
    }

    @Override
    public void exchange(StateStream state) {
        state.part("line", line);
        state.part("modes", modes);
        state.part("sender", sender);
        state.part("receiver", receiver);
        state.ints("parameters", parameters);
        command = state.int32("command", command);
        given = state.int32("given", given, 0, parameters.length);
        result = state.int32("result", result);
        busy = state.flag("busy", busy);
        resultReady = state.flag("resultReady", resultReady);
        heldInReset = state.flag("heldInReset", heldInReset);
        state.require(!busy || given < parameters.length, "given leaves no room for a parameter");
    }
}
