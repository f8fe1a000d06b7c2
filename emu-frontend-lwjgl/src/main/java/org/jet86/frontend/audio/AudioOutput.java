package org.jet86.frontend.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.agrona.concurrent.MessageHandler;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.concurrent.ringbuffer.OneToOneRingBuffer;
import org.agrona.concurrent.ringbuffer.RingBuffer;
import org.agrona.concurrent.ringbuffer.RingBufferDescriptor;
import org.jet86.devices.sound.AudioSink;
import org.jet86.devices.sound.Mixer;

/**
 * Plays the mixer on the host's sound device. The CPU loop puts blocks in a ring and never waits; a thread of this
 * class feeds them to OpenAL. Drift is corrected on that thread, so nothing about the host reaches the guest.
 * Long silence is not played: the thread and the device sleep through it.
 */
public final class AudioOutput implements AudioSink, AutoCloseable {
    private static final int RING_BYTES = 1 << 17;
    private static final int BLOCK_MESSAGE = 1;
    private static final int BREAK_MESSAGE = 2;
    private static final int SILENT_BLOCKS = 3 * Mixer.RATE / Voice.BLOCK_FRAMES;
    private static final long POLL_NS = 5_000_000;
    private static final double NS_PER_MS = 1e6;
    private static final long CLOSE_WAIT_MS = 2000;

    private final Consumer<String> warnings;
    private final RingBuffer ring = new OneToOneRingBuffer(
            new UnsafeBuffer(ByteBuffer.allocateDirect(RING_BYTES + RingBufferDescriptor.TRAILER_LENGTH)));
    private final UnsafeBuffer filling = new UnsafeBuffer(new byte[Voice.BLOCK_BYTES]);
    private final Thread thread = new Thread(this::run, "jet86-audio");
    private int filledBytes;
    private int silentBlocks = SILENT_BLOCKS;
    private boolean audible;
    private volatile long underruns;
    private volatile double bufferedMs;

    /** Whether blocks are being sent. While they are not, the thread may sleep until it is woken. */
    private volatile boolean flowing;

    private volatile boolean closed;

    private AudioOutput(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Returns at once. If there proves to be no sound device, it warns once, from its own thread, and stays mute. */
    public static AudioOutput open(Consumer<String> warnings) {
        AudioOutput output = new AudioOutput(warnings);
        output.thread.setDaemon(true);
        output.thread.start();
        return output;
    }

    /** How often the device has run out in the middle of the sound. */
    public long underruns() {
        return underruns;
    }

    /** The sound that waits to be heard, in milliseconds. */
    public double bufferedMs() {
        return bufferedMs;
    }

    /** Whether there is sound, or has been in the last few seconds. */
    public boolean isSounding() {
        return flowing;
    }

    /** On the CPU loop: says that the sound stops on purpose, so that running out is no underrun. */
    public void interrupt() {
        if (flowing) {
            ring.write(BREAK_MESSAGE, filling, 0, 0);
            flowing = false;
        }
    }

    @Override
    public boolean isLive() {
        return true;
    }

    @Override
    public void accept(short[] samples, int frames) {
        for (int i = 0; i < 2 * frames; i++) {
            filling.putShort(filledBytes, samples[i]);
            filledBytes += Short.BYTES;
            audible |= samples[i] != 0;
            if (filledBytes == Voice.BLOCK_BYTES) {
                send();
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        try {
            thread.join(CLOSE_WAIT_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void send() {
        silentBlocks = audible ? 0 : Math.min(silentBlocks + 1, SILENT_BLOCKS);
        audible = false;
        filledBytes = 0;
        if (silentBlocks == SILENT_BLOCKS) {
            interrupt();
            return;
        }
        // A full ring drops the block: the guest is far ahead of the device, or there is none.
        ring.write(BLOCK_MESSAGE, filling, 0, Voice.BLOCK_BYTES);
        if (!flowing) {
            flowing = true;
            LockSupport.unpark(thread);
        }
    }

    private void run() {
        try (OpenAlStream stream = new OpenAlStream()) {
            feedUntilClosed(stream);
        } catch (IOException | LinkageError | IllegalStateException e) {
            warnings.accept("playing without sound: " + e.getMessage());
        }
    }

    private void feedUntilClosed(Voice voice) {
        Feeder feeder = new Feeder(voice);
        ByteBuffer block = ByteBuffer.allocateDirect(Voice.BLOCK_BYTES).order(ByteOrder.nativeOrder());
        MessageHandler handler = (type, buffer, offset, length) -> {
            if (type == BREAK_MESSAGE) {
                feeder.expectBreak();
            } else {
                buffer.getBytes(offset, block, 0, length);
                feeder.take(block);
            }
        };
        long lastNs = System.nanoTime();
        while (!closed) {
            long nowNs = System.nanoTime();
            feeder.measure();
            // A read stops at the ring's end, so a second one takes what lies beyond.
            ring.read(handler);
            ring.read(handler);
            feeder.steer((nowNs - lastNs) / NS_PER_MS);
            lastNs = nowNs;
            underruns = feeder.underruns();
            bufferedMs = feeder.fillMs();
            if (flowing || feeder.isPlaying() || ring.size() > 0) {
                LockSupport.parkNanos(POLL_NS);
            } else {
                voice.rest();
                sleepUntilSound();
            }
        }
    }

    private void sleepUntilSound() {
        while (!closed && ring.size() == 0) {
            LockSupport.park();
        }
    }
}
