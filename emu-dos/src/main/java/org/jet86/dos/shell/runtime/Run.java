package org.jet86.dos.shell.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jet86.core.cpu.Guest;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;

/** A program that has started, and the journal of its current step. */
final class Run implements Stateful {
    private static final int NOT_WAITING = -1;

    final int number;
    final String name;
    final int psp;

    private final Program program;
    private final List<Entry> journal = new ArrayList<>();

    /** The AX of the call that the stub is making. */
    private int awaited = NOT_WAITING;

    Run(int number, String name, int psp, Program program) {
        this.number = number;
        this.name = name;
        this.psp = psp;
        this.program = program;
    }

    /**
     * Takes the result of the last call, and sends the stub to its next routine, which is returned. After a page
     * fault this is simply one more attempt at the step.
     */
    Routine resume(Guest guest) {
        if (awaited != NOT_WAITING) {
            journal.add(new Entry(awaited, Registers.capture(guest)));
            awaited = NOT_WAITING;
        }
        Routine next = Routine.RESUME;
        try {
            program.step(new Step(guest, journal));
            journal.clear();
        } catch (Step.Suspended call) {
            call.registers.load(guest);
            awaited = call.registers.ax();
            next = call.routine;
        } catch (StaleJournalException e) {
            interrupt();
        }
        Stub.enter(guest, next);
        return next;
    }

    void interrupt() {
        journal.clear();
        awaited = NOT_WAITING;
        program.interrupt();
    }

    @Override
    public void exchange(StateStream state) {
        state.part("program", program);
        awaited = state.int32("awaited", awaited);
        int entries = state.int32("entries", journal.size(), 0, StateStream.MAX_COUNT);
        for (int i = 0; i < entries; i++) {
            if (state.isLoading()) {
                // A call without its registers, which is refused if the state has no such entry.
                journal.add(new Entry(0));
            }
            state.part("entry" + i, journal.get(i));
        }
    }
}
