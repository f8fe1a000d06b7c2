package org.jet86.frontend.audio;

import java.nio.ByteBuffer;
import org.jet86.devices.sound.Mixer;

/** A queue of blocks of sound that a device plays. */
interface Voice {
    int BLOCK_FRAMES = Mixer.RATE / 200;
    int BLOCK_BYTES = BLOCK_FRAMES * 2 * Short.BYTES;

    /** How many of the frames that were queued have not been played. */
    int waitingFrames();

    /** Queues a block, unless the queue is full. */
    void queue(ByteBuffer block);

    void play();

    /** Stops playing, and keeps what waits. */
    void hold();

    /** Whether it has played all that it had, and so has stopped. */
    boolean hasRunDry();

    /** Readies a voice that has run dry for more blocks. */
    void rewind();

    /** Lets the device stop work until the next {@link #play}. */
    void rest();

    void setSpeed(double speed);
}
