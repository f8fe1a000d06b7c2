package org.jet86.dos.host;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.jet86.core.event.EventHandler;
import org.jet86.core.event.Inbox;
import org.jet86.core.event.InputChannel;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.core.time.Timer;
import org.jspecify.annotations.Nullable;

/**
 * The host's standard input as a file that arrives in pieces. A thread reads one piece each time that the guest runs
 * out, and none before.
 *
 * <p>A handler that finds nothing calls {@link #request} and has the guest try again. As with a disk, the CPU loop then
 * waits for the host, so that input which comes promptly takes no guest time. Once the host has stalled, guest time
 * passes at about the host's rate, which lets a time-out end the run.
 */
public final class HostInput implements Stateful, EventHandler, AutoCloseable {
    private static final int DATA = 1;
    private static final int END = 2;
    private static final int PIECE_BYTES = 32 * 1024;
    private static final int RING_BYTES = 16 * PIECE_BYTES;

    /** How much is kept for a program that seeks back. */
    private static final int MAX_KEPT_BYTES = 16 << 20;

    private static final long PATIENCE_NS = Clock.NS_PER_SECOND;
    private static final long STALLED_WAIT_NS = 20_000_000;

    private final InputStream stream;
    private final Clock clock;
    private final InputChannel channel;
    private final HostOutput output;
    private final Timer arrival;
    private final Semaphore demand = new Semaphore(0);
    private @Nullable Thread reader;
    private byte[] kept = new byte[0];
    private int keptLength;
    private long keptStart;
    private boolean ended;
    private boolean asked;
    private boolean stalled;

    public HostInput(InputStream stream, HostOutput output, Clock clock, Inbox inbox) {
        this.stream = stream;
        this.output = output;
        this.clock = clock;
        channel = inbox.channel("stdin", RING_BYTES, this);
        arrival = clock.newTimer(this::awaitPiece);
    }

    /** How many bytes have arrived. */
    public long size() {
        return keptStart + keptLength;
    }

    public boolean hasEnded() {
        return ended;
    }

    /** Whether the host has been asked for more, and has sent nothing for a long time. */
    public boolean isStalled() {
        return stalled;
    }

    /** Whether more would push out the oldest of what is kept. */
    public boolean isFull() {
        return keptLength + PIECE_BYTES > MAX_KEPT_BYTES;
    }

    /** Copies what has arrived, and returns how much. What is no longer kept reads as the end. */
    public int read(long position, byte[] target, int length) {
        int count = position < keptStart ? 0 : (int) Math.max(0, Math.min(length, size() - position));
        if (count > 0) {
            System.arraycopy(kept, (int) (position - keptStart), target, 0, count);
        }
        return count;
    }

    public void request() {
        arrival.scheduleIn(0);
    }

    private void awaitPiece() {
        output.flush();
        if (!asked && !channel.isReplaying()) {
            start();
            asked = true;
            demand.release();
        }
        stalled = !channel.await(stalled ? STALLED_WAIT_NS : PATIENCE_NS);
        if (stalled) {
            clock.spendNs(STALLED_WAIT_NS);
        }
    }

    private void start() {
        if (reader == null) {
            reader = new Thread(this::pump, "jet86-stdin");
            reader.setDaemon(true);
            reader.start();
        }
    }

    private void pump() {
        byte[] piece = new byte[PIECE_BYTES];
        DirectBuffer view = new UnsafeBuffer(piece);
        try {
            while (true) {
                demand.acquire();
                int count = stream.read(piece);
                if (count < 0) {
                    channel.post(END, 0, 0);
                } else {
                    channel.post(DATA, view, 0, count);
                }
            }
        } catch (IOException | InterruptedException e) {
            channel.post(END, 0, 0);
        }
    }

    @Override
    public void onEvent(int type, DirectBuffer buffer, int offset, int length) {
        asked = false;
        stalled = false;
        if (type == END) {
            ended = true;
            return;
        }
        if (isFull()) {
            int dropped = keptLength / 2;
            keptLength -= dropped;
            keptStart += dropped;
            System.arraycopy(kept, dropped, kept, 0, keptLength);
        }
        if (keptLength + length > kept.length) {
            kept = Arrays.copyOf(kept, Math.min(2 * (keptLength + length), MAX_KEPT_BYTES));
        }
        buffer.getBytes(offset, kept, keptLength, length);
        keptLength += length;
    }

    @Override
    public void exchange(StateStream state) {
        kept = state.blob("kept", Arrays.copyOf(kept, keptLength));
        keptLength = kept.length;
        keptStart = state.int64("keptStart", keptStart, 0, Long.MAX_VALUE / 2);
        ended = state.flag("ended", ended);
        stalled = state.flag("stalled", stalled);
        state.part("arrival", arrival);
        state.require(keptLength <= MAX_KEPT_BYTES, "kept is too long");
    }

    @Override
    public void close() {
        if (reader != null) {
            reader.interrupt();
        }
    }
}
