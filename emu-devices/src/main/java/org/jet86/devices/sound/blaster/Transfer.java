package org.jet86.devices.sound.blaster;

import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.core.time.Timer;
import org.jet86.devices.dma.DmaChannel;
import org.jet86.devices.sound.Mixer;

/**
 * The DSP's sample clock and the DMA that it drives. Each tick moves one sample, so a stereo frame takes two. Ticks are
 * made up in arrears: before the guest looks at the card or the DMA channel, at the end of a block, and at least every
 * millisecond, whether or not anybody listens.
 */
final class Transfer implements Stateful {
    // Options of a transfer.
    static final int AUTO_INIT = 0x01;
    static final int RECORD = 0x02;
    static final int SIGNED = 0x04;
    static final int STEREO = 0x08;
    /** The mixer's stereo switch decides, and the sample rate counts the samples of both sides. */
    static final int PRO_STEREO = 0x10;
    /** The first byte of ADPCM is a plain sample. */
    static final int REFERENCE = 0x20;

    static final int HIGH_SPEED = 0x40;

    private static final long PS_PER_NS = 1000;

    // Wider than any command can ask for.
    private static final long MIN_PERIOD_PS = 100_000;
    private static final long MAX_PERIOD_PS = 10_000_000_000L;
    private static final int MAX_UNITS = 1 << 18;

    private static final long RESET_PERIOD_PS = 45_000_000;
    /** Far more than the timer lets a transfer fall behind. */
    private static final long MAX_LAG_NS = 10 * Clock.NS_PER_SECOND;

    private static final int SIGN_BIT = 0x8000;

    private final Clock clock;
    private final BusLink bus;
    private final Dac dac;
    private final Timer timer;
    private final Adpcm adpcm = new Adpcm();
    private final byte[] unit = new byte[2];
    private Format format = Format.PCM_8;
    private int options;
    private int blockUnits;
    private int unitsLeft;
    private int lastBlockUnits;
    private boolean paused;
    private boolean starved;
    private long periodPs = RESET_PERIOD_PS;
    private long nextNs;
    private long nextPs;
    private int codesLeft;
    private boolean stereoSwitch;
    private boolean rightNext;
    private int left;

    Transfer(Clock clock, BusLink bus, Dac dac) {
        this.clock = clock;
        this.bus = bus;
        this.dac = dac;
        this.timer = clock.newTimer(this::onTimer);
    }

    /** Starts a transfer whose blocks have so many bytes, or words of 16-bit sound. */
    void start(Format format, int options, int units) {
        if (isRunning() && has(AUTO_INIT) && format == this.format && options == (this.options & ~AUTO_INIT)) {
            // A documented way to end auto-init: this block follows the present one.
            lastBlockUnits = units;
            return;
        }
        this.format = format;
        this.options = options;
        blockUnits = units;
        unitsLeft = units;
        lastBlockUnits = 0;
        codesLeft = 0;
        rightNext &= has(PRO_STEREO) && stereoSwitch;
        paused = false;
        proceed();
    }

    void stop() {
        unitsLeft = 0;
        codesLeft = 0;
        timer.cancel();
    }

    void reset() {
        stop();
        periodPs = RESET_PERIOD_PS;
    }

    void setPeriodPs(long periodPs) {
        this.periodPs = periodPs;
        schedule();
    }

    /** Changes the length of the auto-init blocks that follow the present one. */
    void setBlockUnits(int units) {
        if (has(PRO_STEREO) || format.samplesPerUnit > 1) {
            blockUnits = units;
        }
    }

    void setPaused(boolean paused) {
        if (paused != this.paused) {
            this.paused = paused;
            proceed();
        }
    }

    /** Decides whether another block follows the present one. */
    void setAutoInit(boolean autoInit) {
        options = autoInit ? options | AUTO_INIT : options & ~AUTO_INIT;
    }

    /** A Pro sends the first sample after the switch to the right, which is why drivers play one silent byte. */
    void setStereoSwitch(boolean stereo) {
        if (stereo != stereoSwitch) {
            stereoSwitch = stereo;
            rightNext = stereo;
        }
    }

    boolean isRunning() {
        return isUnfinished() && !paused && !starved;
    }

    boolean isHighSpeed() {
        return isUnfinished() && has(HIGH_SPEED);
    }

    boolean movesWords() {
        return format == Format.PCM_16;
    }

    void catchUp() {
        if (isRunning()) {
            long nowNs = clock.nowNs();
            while (nextNs <= nowNs && isRunning()) {
                tick();
            }
        }
    }

    /** Goes on, if it was waiting for the DMA channel and that is now open. */
    void retry() {
        if (starved && !channel().isMasked()) {
            proceed();
        }
    }

    private void onTimer() {
        catchUp();
        schedule();
    }

    /** A block that follows closely on the last keeps its rhythm, so that the join is not heard. */
    private void proceed() {
        starved = false;
        if (nextNs <= clock.nowNs()) {
            nextNs = clock.nowNs() + tickPs() / PS_PER_NS;
            nextPs = 0;
        }
        schedule();
    }

    private void schedule() {
        if (!isRunning()) {
            timer.cancel();
            return;
        }
        long ticks = codesLeft + (long) (unitsLeft - (has(REFERENCE) ? 1 : 0)) * format.samplesPerUnit;
        if (format == Format.PCM_8 || format == Format.PCM_16) {
            // Some players give DMA a buffer of one sample, and keep rewriting it.
            ticks = Math.min(ticks, channel().remainingBytes() / unitBytes());
        }
        long dueNs = nextNs + (nextPs + Math.max(0, ticks - 1) * tickPs()) / PS_PER_NS;
        timer.scheduleAt(Math.min(dueNs, nextNs + Mixer.MAX_LATENESS_NS));
    }

    private void tick() {
        if (codesLeft == 0) {
            if (format != Format.SILENCE && !moveUnit()) {
                starved = true;
                return;
            }
            unitsLeft--;
            codesLeft = format.samplesPerUnit;
        }
        codesLeft--;
        if (!has(RECORD)) {
            play(sample());
        }
        nextPs += tickPs();
        nextNs += nextPs / PS_PER_NS;
        nextPs %= PS_PER_NS;
        if (!isUnfinished()) {
            endBlock();
        }
    }

    private void endBlock() {
        bus.interrupt(movesWords() ? BusLink.WORD_TRANSFER : BusLink.BYTE_TRANSFER);
        if (lastBlockUnits > 0) {
            unitsLeft = lastBlockUnits;
            lastBlockUnits = 0;
            setAutoInit(false);
        } else if (has(AUTO_INIT)) {
            unitsLeft = blockUnits;
        }
    }

    /** A word takes two goes on an 8-bit channel whose count ends inside it. */
    private boolean moveUnit() {
        int bytes = unitBytes();
        if (has(RECORD)) {
            // Nothing is plugged in.
            unit[0] = 0;
            unit[bytes - 1] = (byte) (has(SIGNED) ? 0 : SIGN_BIT >> Byte.SIZE);
        }
        int moved = move(0, bytes);
        if (moved > 0 && moved < bytes) {
            move(moved, bytes - moved);
        }
        return moved > 0;
    }

    private int move(int start, int length) {
        return has(RECORD)
                ? channel().writeMemory(unit, start, length)
                : channel().readMemory(unit, start, length);
    }

    /** The present sample, signed and of 16 bits. */
    private int sample() {
        int first = unit[0] & 0xFF;
        int raw =
                switch (format) {
                    case PCM_8 -> first << Byte.SIZE;
                    case PCM_16 -> first | unit[1] << Byte.SIZE;
                    case SILENCE -> SIGN_BIT;
                    case ADPCM_4, ADPCM_3, ADPCM_2 -> decode(first) << Byte.SIZE;
                };
        return (short) (has(SIGNED) ? raw : raw ^ SIGN_BIT);
    }

    private int decode(int packed) {
        if (has(REFERENCE)) {
            options &= ~REFERENCE;
            codesLeft = 0;
            return adpcm.start(packed);
        }
        return adpcm.decode(format, packed, format.samplesPerUnit - 1 - codesLeft);
    }

    private void play(int sample) {
        double tickNs = (double) tickPs() / PS_PER_NS;
        if (!has(STEREO) && !(has(PRO_STEREO) && stereoSwitch)) {
            dac.play(nextNs, tickNs, sample, sample);
        } else if (rightNext) {
            dac.play(nextNs, 2 * tickNs, left, sample);
            rightNext = false;
        } else {
            left = sample;
            rightNext = true;
        }
    }

    private boolean isUnfinished() {
        return unitsLeft > 0 || codesLeft > 0;
    }

    private long tickPs() {
        return has(STEREO) ? periodPs / 2 : periodPs;
    }

    private int unitBytes() {
        return movesWords() ? 2 : 1;
    }

    private DmaChannel channel() {
        return bus.channel(movesWords());
    }

    private boolean has(int option) {
        return (options & option) != 0;
    }

    @Override
    public void exchange(StateStream state) {
        format = state.choice("format", format);
        options = state.int32("options", options);
        blockUnits = state.int32("blockUnits", blockUnits, 0, MAX_UNITS);
        unitsLeft = state.int32("unitsLeft", unitsLeft, -1, MAX_UNITS);
        lastBlockUnits = state.int32("lastBlockUnits", lastBlockUnits, 0, MAX_UNITS);
        paused = state.flag("paused", paused);
        starved = state.flag("starved", starved);
        periodPs = state.int64("periodPs", periodPs, MIN_PERIOD_PS, MAX_PERIOD_PS);
        nextNs = state.int64("nextNs", nextNs, -Clock.MAX_NS, Clock.MAX_NS);
        nextPs = state.int64("nextPs", nextPs, 0, PS_PER_NS - 1);
        codesLeft = state.int32("codesLeft", codesLeft, 0, 8);
        stereoSwitch = state.flag("stereoSwitch", stereoSwitch);
        rightNext = state.flag("rightNext", rightNext);
        left = state.int32("left", left);
        state.bytes("unit", unit);
        state.part("adpcm", adpcm);
        state.part("timer", timer);
        state.require(codesLeft <= format.samplesPerUnit, "codesLeft is more than a unit holds");
        state.require(!isRunning() || clock.nowNs() - nextNs < MAX_LAG_NS, "nextNs is long past");
    }
}
