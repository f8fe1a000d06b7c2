package org.jet86.devices.storage.mfm;

import org.jet86.core.bus.InterruptLine;
import org.jet86.core.bus.PortDevice;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.devices.dma.DmaChannel;
import org.jet86.devices.dma.DmaListener;
import org.jet86.devices.storage.FixedDisk;

/**
 * The four ports of the XT's fixed disk adapter. They speak a simple SASI: the computer selects the controller, sends
 * six command bytes, moves any data by DMA or through the data port, and reads a completion byte.
 */
final class XtHostInterface implements PortDevice, DmaListener, Stateful {
    static final int PORTS = 4;

    private static final int DATA = 0;
    private static final int STATUS_RESET = 1;
    private static final int SWITCHES_SELECT = 2;

    private static final int REQUEST = 0x01;
    private static final int TO_HOST = 0x02;
    private static final int NOT_DATA = 0x04;
    private static final int BUSY = 0x08;
    private static final int DMA_REQUEST = 0x10;
    private static final int INTERRUPT = 0x20;

    private static final int ENABLE_DMA = 0x01;
    private static final int ENABLE_INTERRUPT = 0x02;

    private static final int COMMAND_BYTES = 6;

    private enum Phase {
        IDLE(0),
        COMMAND(BUSY | NOT_DATA | REQUEST),
        WORKING(BUSY),
        DATA_FROM_HOST(BUSY | REQUEST),
        DATA_TO_HOST(BUSY | TO_HOST | REQUEST),
        COMPLETION(BUSY | NOT_DATA | TO_HOST | REQUEST);

        private final int lines;

        Phase(int lines) {
            this.lines = lines;
        }
    }

    /** The bytes on their way in or out. */
    final byte[] data = new byte[FixedDisk.LONG_SECTOR_BYTES];

    private final XtController controller;
    private final InterruptLine irq;
    private final DmaChannel dma;
    private final int switches;
    private Phase phase = Phase.IDLE;
    private int enables;
    private int position;
    private int length;

    XtHostInterface(XtController controller, InterruptLine irq, DmaChannel dma, int switches) {
        this.controller = controller;
        this.irq = irq;
        this.dma = dma;
        this.switches = switches;
    }

    void reset() {
        enables = 0;
        enter(Phase.IDLE, 0);
    }

    /** Offers the start of {@link #data}. */
    void send(int bytes) {
        enter(Phase.DATA_TO_HOST, bytes);
    }

    void receive(int bytes) {
        enter(Phase.DATA_FROM_HOST, bytes);
    }

    void complete(int completionByte) {
        data[0] = (byte) completionByte;
        enter(Phase.COMPLETION, 1);
    }

    @Override
    public int read(int port) {
        return switch (port % PORTS) {
            case DATA -> readData();
            case STATUS_RESET -> phase.lines | (wantsDma() ? DMA_REQUEST : 0) | (isInterrupting() ? INTERRUPT : 0);
            case SWITCHES_SELECT -> switches;
            default -> FLOATING;
        };
    }

    @Override
    public void write(int port, int value) {
        switch (port % PORTS) {
            case DATA -> {
                if (phase == Phase.COMMAND || phase == Phase.DATA_FROM_HOST) {
                    data[position] = (byte) value;
                    moved(1);
                }
            }
            case STATUS_RESET -> controller.reset();
            case SWITCHES_SELECT -> {
                if (phase == Phase.IDLE) {
                    enter(Phase.COMMAND, COMMAND_BYTES);
                }
            }
            default -> {
                enables = value;
                driveLines();
            }
        }
    }

    @Override
    public void maskChanged(boolean masked) {
        driveLines();
    }

    private int readData() {
        if ((phase.lines & TO_HOST) == 0) {
            return FLOATING;
        }
        int value = data[position] & 0xFF;
        moved(1);
        return value;
    }

    private void moved(int bytes) {
        position += bytes;
        if (position == length) {
            Phase ended = phase;
            enter(ended == Phase.COMPLETION ? Phase.IDLE : Phase.WORKING, 0);
            if (ended == Phase.COMMAND) {
                controller.commandReceived();
            } else if (ended != Phase.COMPLETION) {
                controller.dataMoved();
            }
        }
    }

    private void enter(Phase next, int bytes) {
        phase = next;
        position = 0;
        length = bytes;
        driveLines();
    }

    private void driveLines() {
        irq.set(isInterrupting());
        dma.setRequest(wantsDma());
        while (wantsDma() && !dma.isMasked()) {
            moved(
                    phase == Phase.DATA_TO_HOST
                            ? dma.writeMemory(data, position, length - position)
                            : dma.readMemory(data, position, length - position));
        }
    }

    boolean isWaiting() {
        return phase == Phase.WORKING;
    }

    boolean isMovingData() {
        return phase == Phase.DATA_TO_HOST || phase == Phase.DATA_FROM_HOST;
    }

    private boolean wantsDma() {
        return (enables & ENABLE_DMA) != 0 && isMovingData();
    }

    private boolean isInterrupting() {
        return (enables & ENABLE_INTERRUPT) != 0 && phase == Phase.COMPLETION;
    }

    @Override
    public void exchange(StateStream state) {
        state.bytes("data", data);
        phase = state.choice("phase", phase);
        enables = state.int32("enables", enables);
        position = state.int32("position", position, 0, data.length);
        length = state.int32("length", length, 0, data.length);
        state.require((phase.lines & REQUEST) == 0 || position < length, "position is past the length");
    }
}
