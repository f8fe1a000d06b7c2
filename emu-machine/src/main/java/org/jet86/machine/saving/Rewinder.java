package org.jet86.machine.saving;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jet86.core.BadInputException;
import org.jet86.core.state.History;
import org.jet86.core.time.Clock;
import org.jet86.dos.kernel.OpenFileContents.Depth;
import org.jet86.machine.chassis.Chassis;

/** Takes a state several times a second, and goes back through them. It is for the CPU loop, between slices. */
public final class Rewinder {
    public static final long INTERVAL_NS = Clock.NS_PER_SECOND / 3;

    /** Finding that little has changed takes as long as finding that much has: all of memory must be read. */
    private static final long DOZING_INTERVAL_NS = 4 * Clock.NS_PER_SECOND;

    private static final long CAPACITY_BYTES = 48 << 20;

    private final Keeper keeper;
    private final Chassis chassis;
    private final History history = new History(CAPACITY_BYTES);
    private final long maxSpanNs;

    /** The guest time of each state in the history, oldest first. */
    private final Deque<Long> times = new ArrayDeque<>();

    private long dueNs;

    /** Whether the machine is in the history's newest state. */
    private boolean atNewest;

    private long busyHostNs;
    private long longestHostNs;

    public Rewinder(Keeper keeper, long spanNs) {
        this.keeper = keeper;
        chassis = keeper.chassis();
        // A state is taken at the end of a slice, and so a little late.
        maxSpanNs = spanNs + INTERVAL_NS / 2;
        add();
    }

    /** Call it after each slice, and say whether the guest is only waiting, so that few states will do. */
    public void follow(boolean dozing) {
        atNewest = false;
        if (chassis.clock().nowNs() >= (dozing ? times.getLast() + DOZING_INTERVAL_NS : dueNs)) {
            long startNs = System.nanoTime();
            long lateNs = chassis.clock().nowNs() - dueNs;
            add();
            dueNs -= lateNs % INTERVAL_NS;
            while (times.size() > 2 && spanNs() > maxSpanNs) {
                times.removeFirst();
            }
            history.trim(times.size());
            long tookNs = System.nanoTime() - startNs;
            busyHostNs += tookNs;
            longestHostNs = Math.max(longestHostNs, tookNs);
        }
    }

    /**
     * Goes back to the state before, and returns whether there was one.
     *
     * @throws BadInputException if a file or a disk cannot go back; the machine then stays where it is
     */
    public boolean stepBack() {
        if (!atNewest) {
            add();
        }
        if (!history.dropNewest()) {
            return false;
        }
        times.removeLast();
        try {
            // A trial, while the machine is still untouched.
            history.reader().part(Moment.MEDIA, media -> keeper.media().planRepairs(media, Depth.QUICK, null));
        } catch (BadInputException e) {
            restart();
            throw new BadInputException("cannot go further back: " + e.getMessage(), e);
        }
        Runnable loadGuest = () -> history.reader().part(Moment.GUEST, chassis);
        history.reader().part(Moment.MEDIA, media -> keeper.load(loadGuest, media, Depth.QUICK, null));
        dueNs = chassis.clock().nowNs() + INTERVAL_NS;
        return true;
    }

    /** Forgets the past, which a loaded state has made another's. */
    public void restart() {
        history.clear();
        add();
    }

    /** How far back it can go. */
    public long spanNs() {
        return times.getLast() - times.getFirst();
    }

    public long bytes() {
        return history.bytes();
    }

    /** The host's time spent in taking states. */
    public long busyHostNs() {
        return busyHostNs;
    }

    public long longestHostNs() {
        return longestHostNs;
    }

    private void add() {
        history.add(state -> {
            state.part(Moment.GUEST, chassis);
            state.part(Moment.MEDIA, media -> keeper.media().save(media, Depth.QUICK));
        });
        times.addLast(chassis.clock().nowNs());
        while (times.size() > history.size()) {
            times.removeFirst();
        }
        atNewest = true;
        dueNs = chassis.clock().nowNs() + INTERVAL_NS;
    }
}
