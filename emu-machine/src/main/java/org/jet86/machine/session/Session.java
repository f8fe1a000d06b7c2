package org.jet86.machine.session;

import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.jet86.core.host.HostAccess;
import org.jet86.core.time.Clock;
import org.jet86.devices.sound.Mixer;
import org.jet86.devices.storage.DiskShelf;
import org.jet86.machine.chassis.Chassis;
import org.jet86.machine.chassis.Counters;
import org.jet86.machine.chassis.Ending;
import org.jet86.machine.chassis.Part;
import org.jet86.machine.chassis.Settings;
import org.jet86.machine.chassis.Tempo;
import org.jet86.machine.chassis.Throttle;
import org.jet86.machine.parts.JitPart;
import org.jet86.machine.profile.Profile;
import org.jet86.machine.saving.Keeper;
import org.jet86.machine.saving.Seal;
import org.jet86.machine.saving.Source;
import org.jspecify.annotations.Nullable;

/** The CPU loop of one machine. It runs the guest in slices, and takes in the host's events between them. */
public final class Session implements Throttle, AutoCloseable {
    /** Over a century, and safe to add to any guest time. */
    public static final long FOR_EVER = Long.MAX_VALUE / 2;

    private static final long CONDITION_NS = 4_000_000;
    private static final long FREE_SLICE_NS = 100_000_000;
    private static final long FREE_SLICE_CYCLES = 8_000_000;
    private static final long GOVERNED_SLICE_NS = 4_000_000;

    /** Few enough that a slice of cold code at a rate won by hot code does not stall the sound. */
    private static final long GOVERNED_SLICE_CYCLES = 250_000;

    private final String profileId;
    private final Chassis chassis;
    private final Clock clock;
    private final Ending ending;
    private final Governor governor;
    private @Nullable Inputs inputs;
    private @Nullable Monitor monitor;
    private @Nullable Pacer pacer;
    private @Nullable Timeline timeline;
    private @Nullable Source source;

    /** A new clock rate waits for the next slice, so that in a replay too it comes after any look at the machine. */
    private boolean rateIsDue;

    private long deadlineNs = FOR_EVER;
    private long busyHostNs;
    private boolean closed;
    private volatile boolean stopped;

    public Session(Profile profile, Settings settings) {
        profileId = profile.id();
        governor = new Governor(settings.cpuModel, settings.hz, settings.tempo);
        chassis = new Chassis(settings.cpuModel, governor.hz(), profile.newMemory(settings));
        clock = chassis.clock();
        ending = new Ending(chassis.processor());
        chassis.offer(Settings.class, settings);
        chassis.offer(Ending.class, ending);
        chassis.offer(Counters.class, new Counters());
        chassis.offer(Throttle.class, this);
        chassis.offer(HostAccess.class, settings.host);
        DiskShelf shelf = new DiskShelf(settings.host);
        chassis.offer(DiskShelf.class, shelf);
        chassis.onClose(shelf::close);
        chassis.save("ending", ending);
        try {
            boolean keysWereChecked = settings.reopenFile();
            if (settings.jit) {
                new JitPart().install(chassis);
            }
            for (Part part : profile.parts(settings)) {
                part.install(chassis);
            }
            for (Part part : settings.extraParts) {
                part.install(chassis);
            }
            if (!keysWereChecked) {
                settings.file.rejectUnknownKeys();
            }
            Mixer mixer = chassis.find(Mixer.class).orElse(null);
            if (mixer != null) {
                chassis.afterSlice(mixer::flush);
            }
        } catch (RuntimeException e) {
            chassis.close();
            throw e;
        }
    }

    public String profileId() {
        return profileId;
    }

    public Chassis chassis() {
        return chassis;
    }

    public Typist typist() {
        return new Typist(chassis, inputs(), this::runUntil);
    }

    public Monitor monitor() {
        if (monitor == null) {
            monitor = new Monitor(chassis);
        }
        return monitor;
    }

    /** The ring for host threads to post input to. Ask for it on the CPU loop, or before that starts. */
    public Inputs inputs() {
        if (inputs == null) {
            inputs = new Inputs(chassis);
        }
        return inputs;
    }

    /** States, rewinding and recordings. Ask for it on the CPU loop, or before that starts. */
    public Timeline timeline() {
        if (timeline == null) {
            Settings settings = chassis.require(Settings.class);
            Keeper keeper = new Keeper(profileId, chassis, new Seal(settings.signingKey, settings.warnings));
            // A recording's keys need their channel.
            inputs();
            timeline = new Timeline(new Jumps(), keeper, settings, chassis.require(Counters.class));
        }
        return timeline;
    }

    public boolean isReplaying() {
        return timeline != null && timeline.isReplaying();
    }

    /** Runs a replay to its end. */
    public void finishReplay() {
        while (isReplaying()) {
            timeline().catchUp();
            if (!isReplaying() || !canRun()) {
                return;
            }
            step(FOR_EVER);
        }
    }

    /** Ties guest time to the host's from now on, and starts the timer thread. */
    public Pacer pace() {
        if (pacer == null) {
            pacer = new Pacer(chassis.inbox(), clock);
            chassis.onClose(pacer::close);
        }
        return pacer;
    }

    public Tempo tempo() {
        return governor.tempo();
    }

    public void setTempo(Tempo tempo) {
        governor.setTempo(tempo);
        inputs().clockRate(governor.hz());
    }

    @Override
    public void set(Tempo tempo) {
        governor.setTempo(tempo);
        clock.setHz(governor.hz());
    }

    /** The present clock rate, as millions of typical instructions a second. */
    public double mips() {
        return governor.mips();
    }

    /** Sets the guest time past which nothing runs. */
    public void setDeadline(long ns) {
        deadlineNs = ns;
    }

    public boolean isPastDeadline() {
        return clock.nowNs() >= deadlineNs;
    }

    /** From any thread: ends the present run after its slice, and every later one at once. */
    public void stop() {
        stopped = true;
    }

    public boolean isStopped() {
        return stopped;
    }

    public OptionalInt exitCode() {
        return ending.exitCode();
    }

    public long busyHostNs() {
        return busyHostNs;
    }

    /** Returns whether all of the time passed. */
    public boolean runFor(long ns) {
        long endNs = clock.nowNs() + ns;
        while (canRun() && clock.nowNs() < endNs) {
            step(endNs);
        }
        return clock.nowNs() >= endNs;
    }

    /** Returns whether the condition came to hold. */
    public boolean runUntil(BooleanSupplier condition, long limitNs) {
        long endNs = clock.nowNs() + limitNs;
        while (!condition.getAsBoolean()) {
            if (!canRun() || clock.nowNs() >= endNs) {
                return false;
            }
            runFor(Math.min(CONDITION_NS, endNs - clock.nowNs()));
        }
        return true;
    }

    public void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the machine is closed");
        }
    }

    public boolean canRun() {
        requireOpen();
        return !stopped && !ending.hasEnded() && !isPastDeadline();
    }

    /**
     * What to throw for a failure inside the machine. The checks at loading cannot cover every way in which fields
     * might disagree, so if its state came from a file, the file is named.
     */
    public RuntimeException explain(RuntimeException failure) {
        return timeline == null || closed ? failure : timeline.explain(failure);
    }

    private void step(long endNs) {
        try {
            runSlice(endNs);
        } catch (RuntimeException e) {
            throw explain(e);
        }
    }

    private void runSlice(long endNs) {
        if (pacer == null) {
            chassis.inbox().drain();
        } else {
            pacer.drainInbox();
        }
        long inputNs = timeline == null ? FOR_EVER : timeline.catchUp();
        if (rateIsDue && !isReplaying()) {
            rateIsDue = false;
            if (clock.undividedHz() != governor.hz()) {
                inputs().clockRate(governor.hz());
            }
        }
        long startNs = clock.nowNs();
        long allowedNs = pacer == null ? FOR_EVER : pacer.allowedNs();
        if (pacer != null && (allowedNs <= startNs || pacer.isHeld())) {
            pacer.awaitTick();
            return;
        }
        boolean governed = pacer != null || governor.tempo().followsHost();
        long sliceNs = governed
                ? Math.min(GOVERNED_SLICE_NS, GOVERNED_SLICE_CYCLES * Clock.NS_PER_SECOND / clock.hz())
                : Math.min(FREE_SLICE_NS, FREE_SLICE_CYCLES * Clock.NS_PER_SECOND / clock.hz());
        long instructions = clock.instructions();
        long startHostNs = System.nanoTime();
        long limitNs = Math.min(Math.min(endNs, deadlineNs), Math.min(allowedNs, inputNs));
        long targetNs = Math.min(startNs + sliceNs, limitNs);
        chassis.processor().runUntil(targetNs);
        if (timeline != null) {
            timeline.stopped(targetNs);
        }
        chassis.sliceEnded();
        long hostNs = System.nanoTime() - startHostNs;
        busyHostNs += hostNs;
        if (timeline != null) {
            timeline.sliceEnded(pacer != null && pacer.isDozing());
        }
        if (governed) {
            govern(hostNs, clock.nowNs() - startNs, clock.instructions() - instructions);
        }
    }

    private void govern(long hostNs, long guestNs, long instructions) {
        Governor.Pressure pressure = Governor.Pressure.UNPACED;
        if (pacer != null) {
            pacer.sliceEnded();
            pressure = pacer.pressure();
        }
        if (!isReplaying()) {
            rateIsDue |= governor.measure(hostNs, guestNs, instructions, isInProtectedMode(), pressure);
        }
    }

    /** Virtual 8086 mode counts as real mode, so that a memory manager does not speed up old games. */
    private boolean isInProtectedMode() {
        return chassis.processor().cpu().usesDescriptors();
    }

    @Override
    public void close() {
        closed = true;
        try {
            if (timeline != null) {
                timeline.finishRecording();
            }
        } finally {
            try {
                chassis.close();
            } finally {
                if (source != null) {
                    source.close();
                }
            }
        }
    }

    /** Takes on the source from which this machine was built, and gives the machine its state. */
    void resume(Source opened, Tempo tempo) {
        source = opened;
        timeline().resume(opened, tempo);
    }

    private final class Jumps implements Timeline.Host {
        @Override
        public Tempo tempo() {
            return governor.tempo();
        }

        @Override
        public void jumped(Tempo tempo) {
            if (!tempo.equals(governor.tempo())) {
                governor.setTempo(tempo);
            }
            rateIsDue = true;
            if (pacer != null) {
                pacer.jumped();
            }
        }
    }
}
