package org.jet86.core.event;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** The rings through which host threads reach the CPU loop. */
public final class Inbox implements AutoCloseable {
    /** Sees each event of every {@link InputChannel}, just before its device does. */
    @FunctionalInterface
    public interface Observer {
        /** An event is awaited if its device waited for it inside a slice. */
        void onInput(InputChannel channel, boolean awaited, int type, DirectBuffer buffer, int offset, int length);
    }

    /** Stands in for the host while a recording is replayed. */
    @FunctionalInterface
    public interface Replay {
        /** Hands a waiting channel the event that it got at this moment of the recording, and says if there was one. */
        boolean deliverAwaited(InputChannel channel);
    }

    private static final long MAX_PARK_NS = 2_000_000;

    private final List<EventRing> rings = new ArrayList<>();
    private final List<InputChannel> channels = new ArrayList<>();
    private @Nullable Observer observer;
    private @Nullable Replay replay;
    private volatile @Nullable Thread reader;
    private volatile boolean closed;

    /** Adds a ring, whose capacity is a power of two, for events that the guest cannot see. */
    public EventRing open(int capacityBytes, EventHandler handler) {
        EventRing ring = new EventRing(this, capacityBytes, handler);
        rings.add(ring);
        return ring;
    }

    /**
     * Adds a channel for events that change guest state. Recordings know it by its name.
     *
     * @param capacityBytes a power of two
     */
    public InputChannel channel(String name, int capacityBytes, EventHandler handler) {
        if (findChannel(name) != null) {
            throw new IllegalStateException("two channels are named " + name);
        }
        InputChannel channel = new InputChannel(this, name, capacityBytes, handler);
        channels.add(channel);
        return channel;
    }

    public @Nullable InputChannel findChannel(String name) {
        for (InputChannel channel : channels) {
            if (channel.name().equals(name)) {
                return channel;
            }
        }
        return null;
    }

    public void observe(@Nullable Observer observer) {
        this.observer = observer;
    }

    /** While there is one, the channels throw away what the host posts. */
    public void setReplay(@Nullable Replay replay) {
        this.replay = replay;
    }

    /** On the CPU loop, between slices: handles all waiting events and returns how many there were. */
    public int drain() {
        int events = 0;
        for (int i = 0; i < channels.size(); i++) {
            events += channels.get(i).drain();
        }
        for (int i = 0; i < rings.size(); i++) {
            events += rings.get(i).drain();
        }
        return events;
    }

    /** On the CPU loop: handles the waiting events, or else sleeps a while for one. Call it in a loop. */
    public void await() {
        if (drain() == 0) {
            park();
        }
    }

    /** On the CPU loop: sleeps until something is posted, or for a time of the host's at most. It may wake early. */
    public void sleep(long hostNs) {
        reader = Thread.currentThread();
        LockSupport.parkNanos(hostNs);
    }

    /** Releases any thread that waits on a full ring. */
    @Override
    public void close() {
        closed = true;
    }

    @Nullable
    Replay replay() {
        return replay;
    }

    @Nullable
    Observer observer() {
        return observer;
    }

    boolean isClosed() {
        return closed;
    }

    void park() {
        sleep(MAX_PARK_NS);
    }

    void wake() {
        LockSupport.unpark(reader);
    }
}
