package org.jet86.dos.xms;

import java.util.Arrays;
import org.jet86.core.memory.Memory;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;

/** The extended memory blocks, which share all that lies above the HMA. Handles count from 1. */
final class Blocks implements Stateful {
    static final int KB = 1024;
    static final int HMA_KB = 64;
    static final int NO_HANDLE = 0;

    private static final int HANDLES = 128;
    private static final int FIRST_KB = KB + HMA_KB;
    private static final int MAX_LOCKS = 255;
    private static final int NOWHERE = -1;

    private final Memory memory;
    private final boolean[] open = new boolean[HANDLES + 1];
    private final int[] startsKb = new int[HANDLES + 1];
    private final int[] sizesKb = new int[HANDLES + 1];
    private final int[] locks = new int[HANDLES + 1];

    Blocks(Memory memory) {
        this.memory = memory;
    }

    void reset() {
        Arrays.fill(open, false);
        Arrays.fill(sizesKb, 0);
        Arrays.fill(locks, 0);
    }

    boolean isOpen(int handle) {
        return handle <= HANDLES && open[handle];
    }

    int address(int handle) {
        return startsKb[handle] * KB;
    }

    int sizeKb(int handle) {
        return sizesKb[handle];
    }

    int lockCount(int handle) {
        return locks[handle];
    }

    int freeHandles() {
        int free = 0;
        for (int handle = 1; handle <= HANDLES; handle++) {
            free += open[handle] ? 0 : 1;
        }
        return free;
    }

    int firstFreeHandle() {
        for (int handle = 1; handle <= HANDLES; handle++) {
            if (!open[handle]) {
                return handle;
            }
        }
        return NO_HANDLE;
    }

    int freeKb() {
        int free = endKb() - FIRST_KB;
        for (int size : sizesKb) {
            free -= size;
        }
        return free;
    }

    int largestFreeKb() {
        int largest = 0;
        for (int at = FIRST_KB; at < endKb(); at = nextGap(at)) {
            largest = Math.max(largest, roomAt(at));
        }
        return largest;
    }

    /** Gives a handle a size, opening it if need be. A block that cannot grow in place moves, with its contents. */
    int resize(int handle, long sizeKb) {
        if (locks[handle] != 0) {
            return Status.LOCKED;
        }
        int oldKb = sizesKb[handle];
        sizesKb[handle] = 0;
        int start = oldKb != 0 && roomAt(startsKb[handle]) >= sizeKb ? startsKb[handle] : firstFit(sizeKb);
        if (start == NOWHERE) {
            sizesKb[handle] = oldKb;
            return Status.OUT_OF_MEMORY;
        }
        if (oldKb != 0 && start != startsKb[handle]) {
            copy(address(handle), start * KB, oldKb * KB);
        }
        open[handle] = true;
        startsKb[handle] = start;
        sizesKb[handle] = (int) sizeKb;
        return Status.OK;
    }

    /** A board may take extended memory away from one boot to the next. */
    private int endKb() {
        return Math.max(FIRST_KB, KB + memory.extendedBytes() / KB);
    }

    /** Copies within extended memory, where an address is its own offset. The ranges may overlap. */
    void copy(int from, int to, int length) {
        memory.aboutToWrite(to, length);
        System.arraycopy(memory.bytes(), from, memory.bytes(), to, length);
    }

    int free(int handle) {
        if (locks[handle] != 0) {
            return Status.LOCKED;
        }
        open[handle] = false;
        sizesKb[handle] = 0;
        return Status.OK;
    }

    int lock(int handle) {
        if (locks[handle] == MAX_LOCKS) {
            return Status.TOO_MANY_LOCKS;
        }
        locks[handle]++;
        return Status.OK;
    }

    int unlock(int handle) {
        if (locks[handle] == 0) {
            return Status.NOT_LOCKED;
        }
        locks[handle]--;
        return Status.OK;
    }

    private int firstFit(long sizeKb) {
        for (int at = FIRST_KB; at < endKb(); at = nextGap(at)) {
            if (roomAt(at) >= sizeKb) {
                return at;
            }
        }
        return sizeKb == 0 ? FIRST_KB : NOWHERE;
    }

    /** The distance from a place that is not inside a block to the next block. */
    private int roomAt(int atKb) {
        int next = nextBlock(atKb);
        return (next == NO_HANDLE ? endKb() : startsKb[next]) - atKb;
    }

    private int nextGap(int atKb) {
        int next = nextBlock(atKb);
        return next == NO_HANDLE ? endKb() : startsKb[next] + sizesKb[next];
    }

    private int nextBlock(int atKb) {
        int next = NO_HANDLE;
        for (int handle = 1; handle <= HANDLES; handle++) {
            if (sizesKb[handle] != 0
                    && startsKb[handle] >= atKb
                    && (next == NO_HANDLE || startsKb[handle] < startsKb[next])) {
                next = handle;
            }
        }
        return next;
    }

    @Override
    public void exchange(StateStream state) {
        state.flags("open", open);
        state.ints("startsKb", startsKb, 0, endKb());
        state.ints("sizesKb", sizesKb, 0, endKb());
        state.ints("locks", locks);
        for (int handle = 1; handle <= HANDLES; handle++) {
            state.require(sizesKb[handle] == 0 || hasOwnRoom(handle), "startsKb and sizesKb give a block no room");
        }
    }

    private boolean hasOwnRoom(int handle) {
        int start = startsKb[handle];
        return start >= FIRST_KB && nextBlock(start) == handle && sizesKb[handle] <= roomAt(start + 1) + 1;
    }
}
