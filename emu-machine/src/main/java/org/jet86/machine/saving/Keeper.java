package org.jet86.machine.saving;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jet86.core.BadInputException;
import org.jet86.core.host.Resource;
import org.jet86.core.state.Snapshot;
import org.jet86.core.state.StateStream;
import org.jet86.devices.video.Display;
import org.jet86.dos.kernel.OpenFileContents.Depth;
import org.jet86.machine.chassis.Chassis;
import org.jet86.machine.chassis.Settings;
import org.jet86.machine.chassis.Tempo;
import org.jspecify.annotations.Nullable;

/** Takes states from a machine, and puts them back. Its methods are for the CPU loop, between slices. */
public final class Keeper {
    private final String profile;
    private final Chassis chassis;
    private final Settings settings;
    private final Seal seal;
    private final Media media;

    /** The file that the machine's state last came from. */
    private @Nullable Path loadedFrom;

    public Keeper(String profile, Chassis chassis, Seal seal) {
        this.profile = profile;
        this.chassis = chassis;
        this.seal = seal;
        settings = chassis.require(Settings.class);
        media = new Media(chassis);
    }

    public SavedState capture(Tempo tempo) {
        Cover cover = Cover.of(chassis.require(Display.class).screenshot());
        return new SavedState(cover, Description.of(profile, settings, tempo), moment(), seal);
    }

    /** Gives a machine that was just built from a source the state that the source starts with. */
    public void resume(Source source) {
        Snapshot powerOn = Snapshot.of(chassis.clock());
        try {
            load(Moment.read(source.reader()), source.reader().path());
        } catch (RuntimeException e) {
            // Otherwise the parts that were not loaded would make up all of the state's time as they close.
            powerOn.restoreInto(chassis.clock());
            media.abandon();
            throw e;
        }
    }

    /**
     * Loads a state into the running machine, and returns the tempo at which it was saved. If the state is refused,
     * the machine is as it was.
     */
    public Tempo restore(Path file) {
        try (Source source = new Source(file, Format.STATE)) {
            Moment moment = Moment.read(source.reader());
            Predicate<Resource> earlierLimit = settings.host.restriction();
            Snapshot before = null;
            try {
                Tempo tempo = source.description().tempo();
                source.description().requireSameAs(Description.of(profile, settings, tempo));
                Consent consent = source.consent(settings, settings.host.declared(), seal);
                before = Snapshot.of(chassis);
                if (consent != null) {
                    settings.host.restrict(consent);
                }
                load(moment, file);
                return tempo;
            } catch (RuntimeException e) {
                settings.host.restrict(earlierLimit);
                if (before != null) {
                    before.restoreInto(chassis);
                }
                throw source.refusal(e);
            }
        }
    }

    /** Puts a failure of the running machine down to the file that its state came from, if there is one. */
    public RuntimeException explain(RuntimeException failure) {
        return loadedFrom == null || failure instanceof BadInputException
                ? failure
                : Failures.afterLoading(loadedFrom, failure);
    }

    Chassis chassis() {
        return chassis;
    }

    Seal seal() {
        return seal;
    }

    Media media() {
        return media;
    }

    Moment moment() {
        return new Moment(Snapshot.of(chassis), Snapshot.of(state -> media.save(state, Depth.THOROUGH)));
    }

    /** @param origin the state's file, beside which any media that it replaces are copied */
    void load(Moment moment, Path origin) {
        load(() -> moment.guest().restoreInto(chassis), moment.media().reader(), Depth.THOROUGH, origin);
        loadedFrom = origin;
    }

    /**
     * The guest's state says which drives and files there are, so it goes first. Looking at those and repairing them
     * leaves traces in the drives, so it also goes last.
     */
    void load(Runnable loadGuest, StateStream savedMedia, Depth depth, @Nullable Path origin) {
        loadGuest.run();
        List<Runnable> repairs = media.planRepairs(savedMedia, depth, origin);
        repairs.forEach(Runnable::run);
        if (depth == Depth.THOROUGH || !repairs.isEmpty()) {
            loadGuest.run();
        }
    }
}
