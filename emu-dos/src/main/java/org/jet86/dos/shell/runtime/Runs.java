package org.jet86.dos.shell.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jet86.core.cpu.Guest;
import org.jet86.core.cpu.Traps;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * The stubs' trap handlers, and the programs that are running. A stub holds the number of its run, since its address
 * is not enough: under a multitasker, several shells have the same one.
 */
public final class Runs implements Stateful {
    private static final int TRAP_START = 0x0500;
    private static final int TRAP_RESUME = 0x0501;
    private static final int TRAP_INTERRUPTED = 0x0502;
    private static final int TRAP_REENTER = 0x0503;
    private static final int TRAP_DESCRIBE = 0x0504;
    private static final int TRAP_ANSWER = 0x0505;

    private static final int PSP_TAIL = 0x80;
    private static final int MAX_TAIL = 127;
    private static final int LOST_EXIT_CODE = 255;

    // A program that is killed does not say so. These bound what such programs leave behind.
    private static final int MAX_RUNS = 256;
    private static final int MAX_RUNS_AT_ONE_ADDRESS = 16;

    /** Guest time for the Java side's work. Without it, a batch file that loops would outrun the host. */
    private static final int CYCLES_PER_ATTEMPT = 5000;

    private final Clock clock;
    private final Catalog catalog;
    private final List<Run> runs = new ArrayList<>();
    private int lastNumber;

    public Runs(Traps traps, Clock clock, Catalog catalog) {
        this.clock = clock;
        this.catalog = catalog;
        traps.register(TRAP_START, guest -> {
            String tail = countedText(guest, guest.cs(), PSP_TAIL);
            begin(guest, catalog.start(name(guest), tail));
        });
        traps.register(TRAP_RESUME, this::resume);
        traps.register(TRAP_INTERRUPTED, guest -> {
            guest.write8(guest.cs(), Stub.ABORTED, 1);
            Stub.enter(guest, Routine.RESUME);
        });
        traps.register(
                TRAP_REENTER, guest -> begin(guest, catalog.reenter(countedText(guest, guest.ds(), guest.si()))));
        traps.register(TRAP_DESCRIBE, CriticalErrors::describe);
        traps.register(TRAP_ANSWER, CriticalErrors::answer);
    }

    /** Forgets every program, as DOS boots. */
    public void clear() {
        runs.clear();
        lastNumber = 0;
    }

    private static String name(Guest guest) {
        return Stub.read(guest, Guest.linear(guest.cs(), Stub.NAME), Stub.NAME_BYTES)
                .trim();
    }

    private static String countedText(Guest guest, int segment, int offset) {
        int length = Math.min(guest.read8(segment, offset), MAX_TAIL);
        String text = Stub.read(guest, Guest.linear(segment, offset + 1), length);
        int end = text.indexOf('\r');
        return end < 0 ? text : text.substring(0, end);
    }

    private void begin(Guest guest, @Nullable Program program) {
        if (program == null) {
            quit(guest);
            return;
        }
        String name = name(guest);
        int number = lastNumber;
        do {
            number = (number + 1) & 0xFFFF;
        } while (find(number) != null);
        guest.write16(guest.cs(), Stub.PROCESS, number);
        Stub.enter(guest, Routine.RESUME);
        lastNumber = number;
        makeRoom(guest.cs());
        runs.add(new Run(number, name, guest.cs(), program));
    }

    /** The first run at an address is spared if it can be: it may be a shell that INT 2Eh has entered again. */
    private void makeRoom(int psp) {
        List<Run> neighbours = new ArrayList<>();
        for (Run run : runs) {
            if (run.psp == psp) {
                neighbours.add(run);
            }
        }
        if (neighbours.size() >= MAX_RUNS_AT_ONE_ADDRESS) {
            runs.remove(neighbours.get(1));
        } else if (runs.size() >= MAX_RUNS) {
            runs.remove(1);
        }
    }

    private void resume(Guest guest) {
        guest.checkWritable(Guest.linear(guest.cs(), 0), Stub.BUFFER);
        Run run = find(guest.read16(guest.cs(), Stub.PROCESS));
        if (run == null) {
            quit(guest);
            return;
        }
        if (guest.read8(guest.cs(), Stub.ABORTED) != 0) {
            guest.write8(guest.cs(), Stub.ABORTED, 0);
            run.interrupt();
        }
        Routine next = run.resume(guest);
        clock.spendCycles(CYCLES_PER_ATTEMPT);
        if (next == Routine.QUIT || next == Routine.LEAVE_2E) {
            runs.remove(run);
        }
    }

    private static void quit(Guest guest) {
        guest.setAl(LOST_EXIT_CODE);
        Stub.enter(guest, Routine.QUIT);
    }

    private @Nullable Run find(int number) {
        for (int i = runs.size() - 1; i >= 0; i--) {
            if (runs.get(i).number == number) {
                return runs.get(i);
            }
        }
        return null;
    }

    @Override
    public void exchange(StateStream state) {
        lastNumber = state.int32("lastNumber", lastNumber);
        int count = state.int32("count", runs.size(), 0, MAX_RUNS);
        if (state.isLoading()) {
            runs.clear();
        }
        for (int i = 0; i < count; i++) {
            int index = i;
            state.part("run" + i, part -> exchangeRun(part, state.isLoading() ? null : runs.get(index)));
        }
    }

    private void exchangeRun(StateStream state, @Nullable Run saved) {
        int number = state.int32("number", saved == null ? 0 : saved.number);
        String name = state.text("name", saved == null ? "" : saved.name);
        int psp = state.int32("psp", saved == null ? 0 : saved.psp);
        if (saved != null) {
            saved.exchange(state);
            return;
        }
        Program program = catalog.start(name, "");
        if (program != null) {
            Run run = new Run(number, name, psp, program);
            run.exchange(state);
            runs.add(run);
        }
    }
}
