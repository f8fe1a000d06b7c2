package org.jet86.core.cpu;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The handlers that firmware reaches with the trap instruction: {@code FE FF 4A 38} and a 16-bit id. No x86 defines
 * {@code FE /7}. With other bytes after it, or an id that has no handler, it does what the modelled CPU does.
 *
 * <p>The high byte of an id is its owner: 1 system BIOS, 2 video BIOS, 3 disk BIOS, 4 DOS kernel, 5 shell, 6 memory
 * managers, 7 other drivers. Saved states hold ids in guest memory, so an id never changes its meaning.
 */
public final class Traps {
    /** The two bytes after {@code FE FF}, as a little-endian word. */
    public static final int SIGNATURE = 0x384A;

    private @Nullable TrapHandler[] handlers = new TrapHandler[0];

    /** Adds a handler, before the CPU first runs. */
    public void register(int id, TrapHandler handler) {
        if (find(id) != null) {
            throw new IllegalStateException("trap " + Integer.toHexString(id) + "h is taken");
        }
        if (id >= handlers.length) {
            handlers = Arrays.copyOf(handlers, (id | 0xFF) + 1);
        }
        handlers[id] = handler;
    }

    /** Adds one handler for the ids from {@code first} to {@code last}, both included. */
    public void register(int first, int last, TrapRange handler) {
        for (int id = first; id <= last; id++) {
            register(id, new Member(id, handler));
        }
    }

    public @Nullable TrapHandler find(int id) {
        return id < handlers.length ? handlers[id] : null;
    }

    private record Member(int id, TrapRange range) implements TrapHandler {
        @Override
        public void run(Guest guest) {
            range.onTrap(id, guest);
        }
    }
}
