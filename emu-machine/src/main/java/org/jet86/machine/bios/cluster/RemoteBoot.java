package org.jet86.machine.bios.cluster;

import org.jet86.core.cpu.Guest;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.devices.cluster.ClusterAdapter;
import org.jet86.devices.cluster.Frame;
import org.jet86.devices.cluster.ReturnCode;
import org.jet86.devices.storage.Bytes;

/** Loads a program from a disk server, a step at each call. Its messages are a command, a session and a status. */
final class RemoteBoot implements Stateful {
    /** What the ROM is to do next. It knows these by their order. */
    enum Step {
        WAIT,
        SHOW_PROGRESS,
        RUN,
        GIVE_UP
    }

    private enum Phase {
        JOINING,
        CALLING,
        LOADING
    }

    private static final byte[] USUAL_SETTINGS = {0, 4, 10, 73, 40, 8, 2, 20, 10, 75, 50, 50, 50, 7, (byte) 200};
    private static final byte ASK_FOR_SERVER = (byte) 0x91;
    private static final byte SERVER_HERE = (byte) 0x92;
    private static final byte ASK_FOR_BLOCK = (byte) 0x93;
    private static final byte BLOCK = (byte) 0x94;
    private static final int STATUS = 3;
    private static final int SECTOR = 4;
    private static final int BLOCK_DATA = 6;
    private static final int BLOCK_BYTES = 512;

    private static final int LOAD_ADDRESS = 0x7C00;
    private static final int MEMORY_KB = 0x413;
    private static final int SERVER_VECTOR = 0xE1 * 4;
    private static final int CALLS = 9;
    private static final long CALL_NS = 4 * Clock.NS_PER_SECOND;
    private static final long BLOCK_NS = 20 * Clock.NS_PER_SECOND;
    private static final long KEEP_ALIVE_NS = 30 * Clock.NS_PER_SECOND;

    private final Clock clock;
    private Phase phase = Phase.JOINING;
    private int calls;
    private int server;
    private int session;
    private int sector;
    private long deadlineNs;

    RemoteBoot(Clock clock) {
        this.clock = clock;
    }

    void begin(ClusterAdapter adapter) {
        phase = Phase.JOINING;
        calls = 0;
        sector = 0;
        adapter.initialise(USUAL_SETTINGS);
    }

    Step step(Guest guest, ClusterAdapter adapter) {
        if (adapter.isBusy()) {
            return Step.WAIT;
        }
        if (adapter.readiness() != ReturnCode.SUCCESS) {
            return Step.GIVE_UP;
        }
        Frame frame = adapter.peek(false);
        if (frame != null) {
            adapter.remove(false);
            return take(guest, adapter, frame);
        }
        boolean late = phase == Phase.JOINING || clock.nowNs() >= deadlineNs;
        if (late && (phase == Phase.LOADING || calls++ == CALLS)) {
            return Step.GIVE_UP;
        }
        if (late) {
            phase = Phase.CALLING;
            deadlineNs = clock.nowNs() + CALL_NS;
            adapter.transmit(Frame.BROADCAST_ADDRESS, Frame.BROADCAST, new byte[] {ASK_FOR_SERVER, 0, 0}, false);
        } else if (phase == Phase.LOADING && adapter.takeResult() != ReturnCode.SUCCESS) {
            askForBlock(adapter);
        }
        return Step.WAIT;
    }

    private Step take(Guest guest, ClusterAdapter adapter, Frame frame) {
        byte[] data = frame.data();
        if (phase == Phase.CALLING && data.length > STATUS && data[0] == SERVER_HERE) {
            server = frame.source();
            session = Bytes.u16(data, 1);
            phase = Phase.LOADING;
            guest.write32(SERVER_VECTOR, server);
        } else if (phase != Phase.LOADING || frame.source() != server || frame.control() != Frame.INFORMATION) {
            return Step.WAIT;
        } else if (data.length < BLOCK_DATA || data[0] != BLOCK) {
            // The manual does not give the keep-alive's code, so anything else from the server is one.
            deadlineNs = clock.nowNs() + KEEP_ALIVE_NS;
            return Step.WAIT;
        } else {
            int address = LOAD_ADDRESS + sector * BLOCK_BYTES;
            int length = data.length - BLOCK_DATA;
            if (data[STATUS] != 0
                    || Bytes.u16(data, SECTOR) != sector
                    || address + length > guest.read16(MEMORY_KB) * 1024) {
                return Step.GIVE_UP;
            }
            guest.write(address, data, BLOCK_DATA, length);
            sector++;
            if (length != BLOCK_BYTES) {
                return Step.RUN;
            }
        }
        if (data[STATUS] != 0) {
            return Step.GIVE_UP;
        }
        deadlineNs = clock.nowNs() + BLOCK_NS;
        askForBlock(adapter);
        return Step.SHOW_PROGRESS;
    }

    private void askForBlock(ClusterAdapter adapter) {
        byte[] request = {ASK_FOR_BLOCK, (byte) session, (byte) (session >> Byte.SIZE), 0};
        adapter.transmit(server, Frame.INFORMATION, request, false);
    }

    @Override
    public void exchange(StateStream state) {
        phase = state.choice("phase", phase);
        calls = state.int32("calls", calls);
        server = state.int32("server", server, 0, 0xFF);
        session = state.int32("session", session);
        sector = state.int32("sector", sector, 0, 0xFFFF);
        deadlineNs = state.int64("deadlineNs", deadlineNs);
    }
}
