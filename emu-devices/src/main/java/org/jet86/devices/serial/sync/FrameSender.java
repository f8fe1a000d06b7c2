package org.jet86.devices.serial.sync;

import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.core.time.Timer;
import org.jet86.devices.dma.DmaChannel;
import org.jet86.devices.serial.Fifo;
import org.jet86.devices.serial.sync.Modes.Bit;

/**
 * The 8273's transmitter. It makes the true bit stream and puts it on the line eight bits at a time. Between frames it
 * sends just enough flags or ones for the receiver to see which, and then rests.
 */
final class FrameSender implements Stateful {
    enum Kind {
        NONE,
        FRAME,
        TRANSPARENT,
        LOOP
    }

    private enum Phase {
        IDLE,
        AWAITING_POLL,
        AWAITING_CTS,
        DATA,
        CLOSING,
        ENDING
    }

    private static final int EARLY = 0x0C;
    private static final int COMPLETE = 0x0D;
    private static final int UNDERRUN = 0x0E;
    private static final int CTS_LOST = 0x0F;
    private static final int ABORTED = 0x10;

    private static final int ONES = 0xFF;
    private static final int ALTERNATING = 0x5555;
    private static final int IDLE_BYTES = 3;
    private static final int NONE = -1;

    private final Modes modes;
    private final DmaChannel dma;
    private final SyncLine line;
    private final SyncLine.Station chip;
    private final Timer tick;
    private final Fifo results = new Fifo(2);
    private final byte[] transfer = new byte[1];
    private Phase phase = Phase.IDLE;
    private Kind kind = Kind.NONE;
    private int remaining;

    /** A command that waits for the frame before it to close. */
    private Kind nextKind = Kind.NONE;

    private int nextLength;
    private int nextHeader;
    private int data = NONE;
    private int outcome;
    private long bits;
    private int bitCount;
    private int ones;
    private int check;
    private int level;
    private int trailer;
    private boolean streaming;

    FrameSender(Clock clock, Modes modes, DmaChannel dma, SyncLine line, SyncLine.Station chip) {
        this.modes = modes;
        this.dma = dma;
        this.line = line;
        this.chip = chip;
        tick = clock.newTimer(this::shift);
    }

    void reset() {
        phase = Phase.IDLE;
        nextKind = Kind.NONE;
        data = NONE;
        bits = 0;
        bitCount = 0;
        trailer = 0;
        streaming = false;
        results.clear();
        tick.cancel();
    }

    boolean isActive() {
        return phase != Phase.IDLE;
    }

    boolean awaitsPoll() {
        return phase == Phase.AWAITING_POLL;
    }

    boolean hasResult() {
        return !results.isEmpty();
    }

    /** Without DMA, an interrupt with no result asks for a byte. */
    boolean interrupts() {
        return hasResult() || phase == Phase.DATA && remaining > 0 && data == NONE && modes.has(Bit.NO_DMA);
    }

    int takeResult() {
        return hasResult() ? results.take() : outcome;
    }

    void giveData(int value) {
        data = value;
    }

    /** The header is the address and control bytes of buffered mode. */
    void start(Kind wanted, int length, int header) {
        nextKind = wanted;
        nextLength = length;
        nextHeader = header;
        if (phase == Phase.IDLE) {
            phase = wanted == Kind.LOOP && !modes.has(Bit.FLAG_STREAM) ? Phase.AWAITING_POLL : Phase.AWAITING_CTS;
        }
    }

    void endOfPoll() {
        if (awaitsPoll()) {
            phase = Phase.AWAITING_CTS;
        }
    }

    void abort() {
        if (isInFrame()) {
            fail(ABORTED);
        } else if (phase != Phase.ENDING) {
            nextKind = Kind.NONE;
            phase = Phase.IDLE;
            results.add(ABORTED);
        }
    }

    private boolean isInFrame() {
        return phase == Phase.DATA || phase == Phase.CLOSING;
    }

    private boolean isClear() {
        return line.clearToSend() || modes.has(Bit.LOOPBACK);
    }

    void update() {
        if (phase == Phase.ENDING && !line.isClocked() && !isClear()) {
            finish();
        } else if (isInFrame() && !isClear()) {
            // With the modem gone there may be no clock to send an abort by.
            bits = 0;
            bitCount = 0;
            nextKind = Kind.NONE;
            outcome = CTS_LOST;
            finish();
        }
        if (streaming != modes.has(Bit.FLAG_STREAM)) {
            streaming = !streaming;
            trailer = IDLE_BYTES;
        }
        boolean hasWork = phase == Phase.AWAITING_CTS ? isClear() : isActive() && !awaitsPoll();
        if ((hasWork || trailer > 0) && line.canSend() && !tick.isPending()) {
            tick.scheduleIn(line.nsFor(Byte.SIZE));
        }
    }

    private void shift() {
        if (bitCount < Byte.SIZE) {
            produce();
        }
        if (bitCount >= Byte.SIZE) {
            int character = encode((int) bits & ONES);
            bits >>>= Byte.SIZE;
            bitCount -= Byte.SIZE;
            if (modes.has(Bit.LOOPBACK)) {
                chip.receive(character);
            } else {
                line.send(character);
            }
        }
        chip.lineChanged();
    }

    private void produce() {
        if (phase == Phase.AWAITING_CTS && isClear()) {
            if (modes.has(Bit.PREFRAME_SYNC) && !streaming && nextKind == Kind.FRAME) {
                put(modes.has(Bit.NRZI) ? 0 : ALTERNATING, Short.SIZE);
            }
            open();
        } else if (phase == Phase.DATA) {
            sendData();
        } else if (phase == Phase.CLOSING) {
            close();
        } else {
            if (phase == Phase.ENDING) {
                finish();
            }
            trailer = Math.max(0, trailer - 1);
            put(modes.has(Bit.FLAG_STREAM) ? Hdlc.FLAG : ONES, Byte.SIZE);
        }
    }

    private void open() {
        kind = nextKind;
        nextKind = Kind.NONE;
        remaining = nextLength;
        data = NONE;
        phase = remaining == 0 ? Phase.CLOSING : Phase.DATA;
        if (kind != Kind.TRANSPARENT) {
            put(Hdlc.FLAG, Byte.SIZE);
            ones = 0;
            check = Hdlc.CHECK_START;
            if (modes.has(Bit.BUFFERED)) {
                putStuffed(nextHeader, Short.SIZE);
            }
        }
    }

    private void sendData() {
        if (!modes.has(Bit.NO_DMA)) {
            data = dma.readMemory(transfer, 0, 1) == 0 ? NONE : transfer[0] & ONES;
        }
        if (data == NONE) {
            fail(UNDERRUN);
            return;
        }
        if (kind == Kind.TRANSPARENT) {
            put(data, Byte.SIZE);
        } else {
            putStuffed(data, Byte.SIZE);
        }
        data = NONE;
        if (--remaining == 0) {
            phase = Phase.CLOSING;
            if (modes.has(Bit.EARLY_INTERRUPT)) {
                results.add(EARLY);
            }
        }
    }

    private void close() {
        if (kind != Kind.TRANSPARENT) {
            putStuffed(~check, Hdlc.CHECK_BITS);
        }
        if (kind != Kind.TRANSPARENT && (nextKind == Kind.NONE || nextKind == Kind.TRANSPARENT)) {
            put(Hdlc.FLAG, Byte.SIZE);
        }
        if (nextKind == Kind.NONE) {
            outcome = COMPLETE;
            phase = Phase.ENDING;
        } else {
            // One flag serves both frames.
            open();
        }
    }

    private void fail(int code) {
        if (kind != Kind.TRANSPARENT) {
            // On a loop, ones would pass for the end of the poll.
            put(kind == Kind.LOOP ? Hdlc.FLAG : ONES, Byte.SIZE);
        }
        nextKind = Kind.NONE;
        outcome = code;
        phase = Phase.ENDING;
    }

    private void finish() {
        results.add(outcome);
        trailer = IDLE_BYTES + 1;
        phase = nextKind == Kind.NONE ? Phase.IDLE : Phase.AWAITING_CTS;
        if (kind == Kind.LOOP) {
            modes.set(Bit.FLAG_STREAM, false);
            modes.set(Bit.ONE_BIT_DELAY, true);
        }
    }

    private void put(int value, int count) {
        bits |= (long) value << bitCount;
        bitCount += count;
    }

    private void putStuffed(int value, int count) {
        check = Hdlc.check(check, value, count);
        for (int i = 0; i < count; i++) {
            int bit = value >> i & 1;
            put(bit, 1);
            ones = bit == 0 ? 0 : ones + 1;
            if (ones == Hdlc.MOST_ONES) {
                put(0, 1);
                ones = 0;
            }
        }
    }

    /** In NRZI a zero is a change of level. */
    private int encode(int plain) {
        if (!modes.has(Bit.NRZI)) {
            return plain;
        }
        int coded = 0;
        for (int i = 0; i < Byte.SIZE; i++) {
            level ^= ~plain >> i & 1;
            coded |= level << i;
        }
        return coded;
    }

    @Override
    public void exchange(StateStream state) {
        state.part("tick", tick);
        state.part("results", results);
        state.bytes("transfer", transfer);
        phase = state.choice("phase", phase);
        kind = state.choice("kind", kind);
        nextKind = state.choice("nextKind", nextKind);
        remaining = state.int32("remaining", remaining);
        nextLength = state.int32("nextLength", nextLength);
        nextHeader = state.int32("nextHeader", nextHeader);
        data = state.int32("data", data);
        outcome = state.int32("outcome", outcome);
        bitCount = state.int32("bitCount", bitCount, 0, Long.SIZE);
        ones = state.int32("ones", ones);
        check = state.int32("check", check);
        level = state.int32("level", level);
        trailer = state.int32("trailer", trailer);
        bits = state.int64("bits", bits);
        streaming = state.flag("streaming", streaming);
    }
}
