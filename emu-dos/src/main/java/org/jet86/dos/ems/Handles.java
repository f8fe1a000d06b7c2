package org.jet86.dos.ems;

import java.util.Arrays;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;

/** Which handle owns which of the board's pages. Handle 0 is the operating system's, and is always open. */
final class Handles implements Stateful {
    static final int COUNT = 255;
    static final int NO_PAGE = -1;
    static final int NO_HANDLE = -1;

    private static final int[] NO_PAGES = {};

    private final boolean[] open = new boolean[COUNT];
    private final long[] names = new long[COUNT];

    // By board page. These two are the saved form; pagesOf is their inverse.
    private final int[] owners;
    private final int[] logicalNumbers;
    private final int[][] pagesOf = new int[COUNT][];

    Handles(int totalPages) {
        owners = new int[totalPages];
        logicalNumbers = new int[totalPages];
        reset();
    }

    void reset() {
        Arrays.fill(open, false);
        Arrays.fill(names, 0);
        Arrays.fill(owners, NO_HANDLE);
        Arrays.fill(logicalNumbers, 0);
        Arrays.fill(pagesOf, NO_PAGES);
        open[0] = true;
    }

    int totalPages() {
        return owners.length;
    }

    int freePages() {
        int free = 0;
        for (int owner : owners) {
            free += owner == NO_HANDLE ? 1 : 0;
        }
        return free;
    }

    boolean isOpen(int handle) {
        return handle < COUNT && open[handle];
    }

    int openCount() {
        int count = 0;
        for (boolean isOpen : open) {
            count += isOpen ? 1 : 0;
        }
        return count;
    }

    /** The lowest handle that is not open, or {@link #NO_HANDLE}. */
    int firstFree() {
        for (int handle = 1; handle < COUNT; handle++) {
            if (!open[handle]) {
                return handle;
            }
        }
        return NO_HANDLE;
    }

    int pageCount(int handle) {
        return pagesOf[handle].length;
    }

    int boardPage(int handle, int logicalPage) {
        return pagesOf[handle][logicalPage];
    }

    /** Gives a handle a number of pages, opening it if need be. Those that it keeps stay as they are. */
    int resize(int handle, int count) {
        int[] old = pagesOf[handle];
        if (count > totalPages()) {
            return Status.MORE_THAN_EXISTS;
        }
        if (count - old.length > freePages()) {
            return Status.MORE_THAN_IS_FREE;
        }
        for (int logical = count; logical < old.length; logical++) {
            owners[old[logical]] = NO_HANDLE;
        }
        int[] pages = Arrays.copyOf(old, count);
        for (int logical = old.length, page = 0; logical < count; page++) {
            if (owners[page] == NO_HANDLE) {
                owners[page] = handle;
                logicalNumbers[page] = logical;
                pages[logical++] = page;
            }
        }
        pagesOf[handle] = pages;
        open[handle] = true;
        return Status.OK;
    }

    void release(int handle) {
        resize(handle, 0);
        names[handle] = 0;
        open[handle] = handle == 0;
    }

    /** The eight bytes of a name, little-endian. Zero is no name. */
    long name(int handle) {
        return names[handle];
    }

    void setName(int handle, long name) {
        names[handle] = name;
    }

    int named(long name) {
        for (int handle = 0; handle < COUNT; handle++) {
            if (open[handle] && names[handle] == name) {
                return handle;
            }
        }
        return NO_HANDLE;
    }

    @Override
    public void exchange(StateStream state) {
        state.flags("open", open);
        state.longs("names", names);
        state.ints("owners", owners, NO_HANDLE, COUNT - 1);
        state.ints("logicalNumbers", logicalNumbers, 0, Math.max(0, owners.length - 1));
        if (state.isLoading()) {
            int[] counts = new int[COUNT];
            for (int owner : owners) {
                if (owner != NO_HANDLE) {
                    counts[owner]++;
                }
            }
            Arrays.setAll(pagesOf, handle -> new int[counts[handle]]);
            for (int page = 0; page < owners.length; page++) {
                if (owners[page] != NO_HANDLE) {
                    state.require(logicalNumbers[page] < counts[owners[page]], "logicalNumbers has a gap");
                    pagesOf[owners[page]][logicalNumbers[page]] = page;
                }
            }
        }
    }
}
