package org.jet86.devices.grid;

import java.util.Arrays;
import java.util.List;
import org.jet86.core.bus.PortBus;
import org.jet86.core.bus.PortDevice;
import org.jet86.core.memory.Memory;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;

/** The two application ROM sockets. One at a time can be switched into the display's 128 KB of addresses. */
public final class RomSockets implements PortDevice, Stateful {
    public static final int SOCKETS = 2;
    public static final int WINDOW = 0xA0000;
    public static final int WINDOW_BYTES = 128 * 1024;
    public static final int SMALLEST_CHIP_BYTES = 8 * 1024;
    public static final int ENABLE_PORT = 0x405;
    public static final int SELECT_PORT = 0x440;

    private final Memory memory;
    private final Runnable showDisplay;
    private final int offset;
    private final int[] chipBytes = new int[SOCKETS];
    private boolean enabled;
    private int selected;

    /**
     * @param chips for each socket, an image whose size divides the window's, or an empty one
     * @param showDisplay puts the display's memory back on the bus
     */
    public RomSockets(Memory memory, List<byte[]> chips, Runnable showDisplay) {
        this.memory = memory;
        this.showDisplay = showDisplay;
        offset = memory.allocate(SOCKETS * WINDOW_BYTES);
        Arrays.fill(memory.bytes(), offset, offset + SOCKETS * WINDOW_BYTES, (byte) FLOATING);
        for (int socket = 0; socket < SOCKETS; socket++) {
            byte[] chip = chips.get(socket);
            chipBytes[socket] = chip.length;
            // A small chip lacks the upper address pins, so it repeats.
            for (int at = 0; chip.length > 0 && at < WINDOW_BYTES; at += chip.length) {
                System.arraycopy(chip, 0, memory.bytes(), offset + socket * WINDOW_BYTES + at, chip.length);
            }
        }
    }

    public void attach(PortBus ports) {
        ports.attach(ENABLE_PORT, 1, this);
        ports.attach(SELECT_PORT, 1, this);
    }

    /** The size of the chip in a socket, or 0. */
    public int chipBytes(int socket) {
        return chipBytes[socket];
    }

    /** A byte of the window as it is with a socket switched in. */
    public int peek(int socket, int at) {
        return memory.bytes()[offset + socket * WINDOW_BYTES + at] & 0xFF;
    }

    public void reset() {
        enabled = false;
        selected = 0;
        map();
    }

    @Override
    public int read(int port) {
        return FLOATING;
    }

    @Override
    public void write(int port, int value) {
        if (port == ENABLE_PORT) {
            enabled = (value & 1) != 0;
        } else {
            selected = value;
        }
        map();
    }

    private void map() {
        if (enabled && selected < SOCKETS) {
            memory.mapReadOnly(WINDOW, WINDOW_BYTES, offset + selected * WINDOW_BYTES);
        } else {
            memory.unmap(WINDOW, WINDOW_BYTES);
        }
        if (!enabled) {
            showDisplay.run();
        }
    }

    @Override
    public void exchange(StateStream state) {
        state.ints("chipBytes", chipBytes, 0, WINDOW_BYTES);
        enabled = state.flag("enabled", enabled);
        selected = state.int32("selected", selected) & 0xFF;
        if (state.isLoading()) {
            map();
        }
    }
}
