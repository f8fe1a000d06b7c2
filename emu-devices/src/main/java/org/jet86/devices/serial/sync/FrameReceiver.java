package org.jet86.devices.serial.sync;

import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.devices.dma.DmaChannel;
import org.jet86.devices.serial.Fifo;
import org.jet86.devices.serial.sync.Modes.Bit;

/** The 8273's receiver: it finds frames in the bit stream, passes their bytes to memory, and reports on each. */
final class FrameReceiver implements Stateful {
    enum Kind {
        OFF,
        GENERAL,
        SELECTIVE,
        LOOP
    }

    private static final int FIRST_ADDRESS = 0x00;
    private static final int SECOND_ADDRESS = 0x01;
    private static final int CHECK_ERROR = 0x03;
    private static final int ABORT = 0x04;
    private static final int IDLE = 0x05;
    private static final int END_OF_POLL = 0x06;
    private static final int SHORT_FRAME = 0x07;
    private static final int DATA_OVERRUN = 0x08;
    private static final int BUFFER_OVERFLOW = 0x09;
    private static final int CARRIER_LOST = 0x0A;
    private static final int RESULT_OVERRUN = 0x0B;

    /** The top of a frame's result code, by the number of bits left over after its whole bytes. */
    private static final int[] RESIDUE_CODES = {0xE0, 0x00, 0x80, 0x40, 0xC0, 0x20, 0xA0, 0x60};

    private static final int FLAG_ONES = 6;
    private static final int ABORT_ONES = 7;
    private static final int IDLE_ONES = 15;
    private static final int HEADER_BYTES = 2;

    /** A flag's first six bits pass for data until its seventh comes. */
    private static final int FLAG_LEAD = 6;

    private static final int HELD_BACK = Hdlc.CHECK_BITS + FLAG_LEAD;
    private static final int NONE = -1;

    private final Modes modes;
    private final DmaChannel dma;
    private final Runnable endOfPoll;
    private final Fifo results = new Fifo(5);
    private final byte[] transfer = new byte[1];
    private Kind kind = Kind.OFF;
    private int room;
    private int addresses;
    private int deferred = NONE;
    private int lastResult;
    private boolean dataReady;

    /** Hides the results until the frame's last byte has been taken, so that each has its own interrupt. */
    private boolean dataFirst;

    private int level;
    private int ones;
    private boolean inFrame;
    private boolean seenFlag;
    private boolean polled;
    private long bits;
    private int bitCount;
    private int check;
    private int frameBytes;
    private int stored;
    private int header;

    FrameReceiver(Modes modes, DmaChannel dma, Runnable endOfPoll) {
        this.modes = modes;
        this.dma = dma;
        this.endOfPoll = endOfPoll;
    }

    void reset() {
        stop();
        results.clear();
        deferred = NONE;
    }

    void start(Kind wanted, int length, int addressPair) {
        // A command between two frames that share a flag must not lose the second.
        inFrame &= isActive() && frameBytes == 0;
        seenFlag &= inFrame;
        kind = wanted;
        room = length;
        addresses = addressPair;
        polled = false;
    }

    void stop() {
        kind = Kind.OFF;
        inFrame = false;
        dataReady = false;
    }

    boolean isActive() {
        return kind != Kind.OFF;
    }

    boolean isAtFlag() {
        return isActive() && inFrame && !hasContent();
    }

    boolean hasResult() {
        return !results.isEmpty() && !dataFirst;
    }

    /** Without DMA, an interrupt with no result offers a byte. */
    boolean interrupts() {
        return hasResult() || dataReady;
    }

    int takeResult() {
        lastResult = hasResult() ? results.take() : lastResult;
        return lastResult;
    }

    int takeData() {
        dataReady = false;
        return transfer[0] & 0xFF;
    }

    void update(boolean carrier) {
        if (!carrier && inFrame && hasContent()) {
            shutDown(CARRIER_LOST);
        }
        dataFirst = dataReady;
        if (deferred != NONE && results.isEmpty()) {
            results.add(deferred);
            deferred = NONE;
        }
    }

    void receive(int character) {
        for (int i = 0; i < Byte.SIZE; i++) {
            int signal = character >> i & 1;
            boolean one = modes.has(Bit.NRZI) ? signal == level : signal == 1;
            level = signal;
            if (one) {
                receiveOne();
            } else {
                receiveZero();
            }
        }
    }

    private void receiveOne() {
        ones = Math.min(ones + 1, IDLE_ONES + 1);
        if (ones <= Hdlc.MOST_ONES) {
            shiftIn(1);
        } else if (ones == ABORT_ONES) {
            boolean aborted = inFrame && hasContent();
            inFrame = false;
            if (aborted) {
                report(ABORT);
            } else if (!modes.has(Bit.HDLC_ABORT)) {
                endPoll();
            }
        } else if (ones == IDLE_ONES && seenFlag && kind != Kind.LOOP) {
            shutDown(IDLE);
        }
    }

    private void endPoll() {
        if (kind == Kind.LOOP && polled) {
            // The station has been addressed, and now takes the loop.
            modes.set(Bit.FLAG_STREAM, true);
            modes.set(Bit.ONE_BIT_DELAY, false);
            shutDown(END_OF_POLL);
        } else if (modes.has(Bit.END_OF_POLL_INTERRUPT) && seenFlag) {
            shutDown(END_OF_POLL);
        }
        endOfPoll.run();
    }

    private void receiveZero() {
        if (ones == FLAG_ONES) {
            if (inFrame && hasContent()) {
                closeFrame();
            }
            inFrame = isActive();
            seenFlag = isActive();
            bits = 0;
            bitCount = 0;
            frameBytes = 0;
            stored = 0;
            header = 0;
            check = Hdlc.CHECK_START;
        } else if (ones != Hdlc.MOST_ONES) {
            shiftIn(0);
        }
        ones = 0;
    }

    private boolean hasContent() {
        return bitCount >= FLAG_LEAD + Byte.SIZE;
    }

    private void shiftIn(long bit) {
        if (inFrame) {
            bits |= bit << bitCount++;
            if (bitCount == HELD_BACK + Byte.SIZE) {
                int value = (int) bits & 0xFF;
                check = Hdlc.check(check, value, Byte.SIZE);
                bits >>>= Byte.SIZE;
                bitCount -= Byte.SIZE;
                accept(value);
            }
        }
    }

    private void accept(int value) {
        boolean inHeader = frameBytes < HEADER_BYTES;
        if (inHeader) {
            header |= value << Byte.SIZE * frameBytes++;
        }
        if (addressMatch() == NONE) {
            inFrame = false;
        } else if (!inHeader || !modes.has(Bit.BUFFERED)) {
            store(value);
        }
    }

    private int addressMatch() {
        int address = header & 0xFF;
        if (kind == Kind.GENERAL || address == (addresses & 0xFF)) {
            return FIRST_ADDRESS;
        }
        return address == addresses >> Byte.SIZE ? SECOND_ADDRESS : NONE;
    }

    private void store(int value) {
        transfer[0] = (byte) value;
        if (stored >= room) {
            shutDown(BUFFER_OVERFLOW);
        } else if (modes.has(Bit.NO_DMA) ? dataReady : dma.writeMemory(transfer, 0, 1) == 0) {
            shutDown(DATA_OVERRUN);
        } else {
            dataReady = modes.has(Bit.NO_DMA);
            stored++;
        }
    }

    private void closeFrame() {
        if (frameBytes < HEADER_BYTES) {
            report(SHORT_FRAME);
            return;
        }
        int residue = bitCount - HELD_BACK;
        if (residue > 0) {
            store((int) bits & (1 << residue) - 1);
        }
        boolean intact = Hdlc.check(check, bits, bitCount - FLAG_LEAD) == Hdlc.CHECK_GOOD;
        if (isActive() && report(RESIDUE_CODES[residue] | (intact ? addressMatch() : CHECK_ERROR))) {
            polled |= intact;
            results.add(stored & 0xFF);
            results.add(stored >> Byte.SIZE);
            if (modes.has(Bit.BUFFERED)) {
                results.add(header & 0xFF);
                results.add(header >> Byte.SIZE);
            }
        }
    }

    /** Returns whether the last results had been read, and so there was room. */
    private boolean report(int code) {
        if (!results.isEmpty()) {
            shutDown(RESULT_OVERRUN);
            return false;
        }
        results.add(code);
        return true;
    }

    private void shutDown(int code) {
        if (isActive()) {
            stop();
            seenFlag = false;
            deferred = code;
        }
    }

    @Override
    public void exchange(StateStream state) {
        state.part("results", results);
        state.bytes("transfer", transfer);
        kind = state.choice("kind", kind);
        room = state.int32("room", room);
        addresses = state.int32("addresses", addresses);
        deferred = state.int32("deferred", deferred);
        lastResult = state.int32("lastResult", lastResult);
        level = state.int32("level", level);
        ones = state.int32("ones", ones);
        bitCount = state.int32("bitCount", bitCount, 0, HELD_BACK + Byte.SIZE - 1);
        check = state.int32("check", check);
        frameBytes = state.int32("frameBytes", frameBytes, 0, HEADER_BYTES);
        stored = state.int32("stored", stored);
        header = state.int32("header", header);
        bits = state.int64("bits", bits);
        dataReady = state.flag("dataReady", dataReady);
        dataFirst = state.flag("dataFirst", dataFirst);
        inFrame = state.flag("inFrame", inFrame);
        seenFlag = state.flag("seenFlag", seenFlag);
        polled = state.flag("polled", polled);
        state.require(frameBytes == 0 || bitCount >= HELD_BACK, "bitCount does not fit frameBytes");
    }
}
