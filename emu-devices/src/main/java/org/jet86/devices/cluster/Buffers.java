package org.jet86.devices.cluster;

import java.util.ArrayList;
import java.util.List;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jspecify.annotations.Nullable;

/** The card's receive buffers, as the initialisation control block lays them out. */
final class Buffers implements Stateful {
    static final int BLOCK_BYTES = 15;

    private static final int OPTIONS = 0;
    private static final int LARGE_COUNT = 1;
    private static final int SMALL_COUNT = 2;
    private static final int LARGE_SIZE = 3;
    private static final int SMALL_SIZE = 4;
    private static final int SILENT_TRIES = 5;
    private static final int REJECTED_RETRIES = 6;

    private static final int MONITOR = 0x01;
    private static final int MONITOR_OWN = 0x02;
    private static final int NO_VIRTUAL_BUFFER = 0x04;
    private static final int LARGE_UNIT = 8;

    /** The card's RAM, less a page for its tables. */
    private static final int POOL_BYTES = ClusterAdapter.RAM_BYTES - 256;

    private final byte[] block = new byte[BLOCK_BYTES];
    private final List<Frame> queue = new ArrayList<>();
    private @Nullable Frame virtual;

    /** Returns whether the block is valid. */
    boolean configure(byte[] values) {
        System.arraycopy(values, 0, block, 0, BLOCK_BYTES);
        clear();
        int large = value(LARGE_COUNT) + (has(NO_VIRTUAL_BUFFER) ? 0 : 1);
        int total = large * value(LARGE_SIZE) * LARGE_UNIT + value(SMALL_COUNT) * value(SMALL_SIZE);
        return total <= POOL_BYTES && value(OPTIONS) < 2 * NO_VIRTUAL_BUFFER && (has(MONITOR) || !has(MONITOR_OWN));
    }

    void clear() {
        queue.clear();
        virtual = null;
    }

    int silentTries() {
        return value(SILENT_TRIES);
    }

    int rejectedRetries() {
        return value(REJECTED_RETRIES);
    }

    boolean monitors() {
        return has(MONITOR);
    }

    void monitor(Frame frame, boolean concernsUs) {
        if (concernsUs || !has(MONITOR_OWN)) {
            enqueue(frame.excerpt(value(SMALL_SIZE) - Frame.HEADER - 1));
        }
    }

    /** Returns whether there was a buffer for it. */
    boolean add(Frame frame) {
        if (frame.control() != Frame.VIRTUAL_DISK) {
            return enqueue(frame);
        }
        boolean fits = virtual == null && !has(NO_VIRTUAL_BUFFER) && fitsLarge(frame);
        virtual = fits ? frame : virtual;
        return fits;
    }

    /** A small frame takes a large buffer when the small ones are full. */
    private boolean enqueue(Frame frame) {
        int large = fitsSmall(frame) ? 0 : 1;
        for (Frame each : queue) {
            large += fitsSmall(each) ? 0 : 1;
        }
        return (fitsSmall(frame) || fitsLarge(frame))
                && large <= value(LARGE_COUNT)
                && queue.size() < value(LARGE_COUNT) + value(SMALL_COUNT)
                && queue.add(frame);
    }

    private boolean fitsSmall(Frame frame) {
        return frame.bytes.length <= value(SMALL_SIZE);
    }

    private boolean fitsLarge(Frame frame) {
        return frame.bytes.length <= value(LARGE_SIZE) * LARGE_UNIT;
    }

    @Nullable
    Frame peek(boolean fromVirtual) {
        return fromVirtual ? virtual : queue.isEmpty() ? null : queue.get(0);
    }

    void remove(boolean fromVirtual) {
        if (fromVirtual) {
            virtual = null;
        } else {
            queue.remove(0);
        }
    }

    private boolean has(int option) {
        return (value(OPTIONS) & option) != 0;
    }

    private int value(int index) {
        return block[index] & 0xFF;
    }

    @Override
    public void exchange(StateStream state) {
        state.bytes("block", block);
        byte[] disk = state.blob("virtual", virtual == null ? new byte[0] : virtual.bytes);
        virtual = disk.length < Frame.HEADER ? null : new Frame(disk);
        List<Frame> before = List.copyOf(queue);
        int count = Math.min(state.int32("count", before.size()), 2 * 0xFF);
        queue.clear();
        for (int i = 0; i < count; i++) {
            byte[] bytes = i < before.size() ? before.get(i).bytes : new byte[Frame.HEADER];
            bytes = state.blob("frame" + i, bytes);
            state.require(bytes.length >= Frame.HEADER, "a frame is shorter than its header");
            queue.add(new Frame(bytes));
        }
    }
}
