package org.jet86.dos.shell.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jet86.core.cpu.Guest;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at a step of a {@link Program}.
 *
 * <p>A trap handler cannot wait for DOS, yet commands read best as straight-line code. So a call that has no answer
 * yet unwinds the Java stack and leaves the stub to make it. The answer joins a journal, and the step runs again from
 * its start, with each earlier call answered from the journal. The journal is plain data, so it can be saved at any
 * instruction. Two rules follow:
 *
 * <ul>
 *   <li>A step learns of the guest, and changes it, only through this class.
 *   <li>A loop with many turns uses {@link #repeat} or one of its kin. They forget finished turns,
 *       which keeps time and space linear; so a turn hands on nothing but {@link Counter}s and its result.
 * </ul>
 */
public final class Step {
    /** Unwinds a step that waits for a call. */
    static final class Suspended extends RuntimeException {
        private static final long serialVersionUID = 1;

        final Routine routine;
        final transient Registers registers;

        Suspended(Routine routine, Registers registers) {
            super(null, null, false, false);
            this.routine = routine;
            this.registers = registers;
        }
    }

    private final Guest guest;
    private final int psp;
    private final List<Entry> journal;
    private final List<Counter> counters = new ArrayList<>();
    private int position;

    Step(Guest guest, List<Entry> journal) {
        this.guest = guest;
        this.psp = guest.cs();
        this.journal = journal;
    }

    /** The segment of the program's PSP and stub. */
    public int psp() {
        return psp;
    }

    public Registers registers(int ax) {
        return new Registers(ax, psp);
    }

    public Registers call(Routine routine, Registers registers) {
        Entry entry = recall(registers.ax());
        if (entry == null) {
            throw new Suspended(routine, registers);
        }
        return new Registers(entry.numbers);
    }

    /** Calls INT 21h. */
    public Registers dos(Registers registers) {
        return call(Routine.DOS, registers);
    }

    public Registers dos(int ax) {
        return dos(registers(ax));
    }

    public String peek(int segment, int offset, int length) {
        Entry entry = recall(Entry.MEMORY);
        if (entry == null) {
            entry = new Entry(Entry.MEMORY);
            entry.pieces.append(Stub.read(guest, Guest.linear(segment, offset), length));
            entry.finish();
            record(entry);
        }
        if (entry.text().length() != length) {
            throw new StaleJournalException();
        }
        return entry.text();
    }

    public int peekByte(int segment, int offset) {
        return peek(segment, offset, 1).charAt(0);
    }

    public int peekWord(int segment, int offset) {
        return word(peek(segment, offset, 2), 0);
    }

    /** A little-endian word in a string of bytes. */
    public static int word(String bytes, int index) {
        return bytes.charAt(index) | bytes.charAt(index + 1) << Byte.SIZE;
    }

    public void poke(int segment, int offset, String bytes) {
        if (position == journal.size()) {
            Stub.write(guest, Guest.linear(segment, offset), bytes);
        }
    }

    public void pokeByte(int segment, int offset, int value) {
        poke(segment, offset, String.valueOf((char) (value & 0xFF)));
    }

    public void pokeWords(int segment, int offset, int... words) {
        StringBuilder bytes = new StringBuilder();
        for (int word : words) {
            bytes.append((char) (word & 0xFF)).append((char) (word >> Byte.SIZE & 0xFF));
        }
        poke(segment, offset, bytes.toString());
    }

    /** A new counter, at zero. */
    public Counter counter() {
        Counter counter = new Counter();
        counters.add(counter);
        return counter;
    }

    /** Runs some work until it has once finished, and from then on just gives its result. */
    public String remember(Supplier<String> work) {
        return loop(unused -> work.get(), Results.FIRST);
    }

    /** Joins the results of turns until one gives null. */
    public String gather(Supplier<@Nullable String> turn) {
        return loop(unused -> turn.get(), Results.JOINED);
    }

    /** Gives each turn the result of the one before, and the first the empty string, until one gives null. */
    public void carry(Turn turn) {
        loop(turn, Results.CARRIED);
    }

    /** Takes turns until one gives false. */
    public void repeat(BooleanSupplier turn) {
        gather(() -> turn.getAsBoolean() ? "" : null);
    }

    public void each(int count, IntConsumer turn) {
        Counter index = counter();
        repeat(() -> {
            if (index.get() < count) {
                turn.accept(index.intValue());
            }
            return index.add(1) < count;
        });
    }

    /** The body of {@link #carry}. */
    @FunctionalInterface
    public interface Turn {
        @Nullable
        String take(String carried);
    }

    /** What a loop does with the results of its turns. */
    private enum Results {
        FIRST,
        JOINED,
        CARRIED
    }

    private String loop(Turn turn, Results results) {
        int outerCounters = counters.size();
        Entry entry = recall(Entry.LOOP);
        if (entry == null) {
            entry = new Entry(Entry.LOOP, new long[outerCounters]);
            storeCounters(entry);
            record(entry);
        }
        if (entry.numbers.length != outerCounters) {
            throw new StaleJournalException();
        }
        for (int i = 0; i < outerCounters; i++) {
            counters.get(i).set(entry.numbers[i]);
        }
        int start = position;
        while (!entry.finished) {
            String piece = turn.take(results == Results.CARRIED ? entry.pieces.toString() : "");
            counters.subList(outerCounters, counters.size()).clear();
            journal.subList(start, journal.size()).clear();
            position = start;
            storeCounters(entry);
            if (results == Results.CARRIED) {
                entry.pieces.setLength(0);
            }
            if (piece != null) {
                entry.pieces.append(piece);
            }
            if (piece == null || results == Results.FIRST) {
                entry.finish();
            }
        }
        return entry.text();
    }

    private void storeCounters(Entry entry) {
        for (int i = 0; i < entry.numbers.length; i++) {
            entry.numbers[i] = counters.get(i).get();
        }
    }

    private @Nullable Entry recall(int question) {
        if (position == journal.size()) {
            return null;
        }
        Entry entry = journal.get(position++);
        if (entry.question != question) {
            throw new StaleJournalException();
        }
        return entry;
    }

    private void record(Entry entry) {
        journal.add(entry);
        position++;
    }
}
