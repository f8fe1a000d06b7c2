package org.jet86.machine.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jet86.core.BadInputException;
import org.jet86.core.state.Checksums;
import org.jet86.core.state.Snapshot;
import org.jet86.core.state.StateException;
import org.jet86.machine.fuzz.Field.Edit;

/**
 * Keeps a machine busy, and whenever a device does something new, loads that state with wrong values in the device's
 * fields and uses the device. Each such mutant must be refused, or else run.
 */
final class StateSweep {
    /** The mutants that failed, by the place where they did. */
    final Map<String, List<String>> failures = new TreeMap<>();

    volatile String current = "";
    volatile int mutants;
    int refused;

    private final Set<String> seen = new HashSet<>();
    private final SplittableRandom random;
    private final Predicate<String> devices;
    private final double share;

    /** @param share how many of the mutants to try, up to 1 */
    StateSweep(int seed, double share, Predicate<String> devices) {
        random = new SplittableRandom(seed);
        this.share = share;
        this.devices = devices;
    }

    void sweep(String machine, Path folder, int steps) throws IOException {
        try (Rig rig = Rig.started(machine, Files.createTempDirectory(folder, "m"))) {
            Exercise exercise = new Exercise(rig);
            new Activities(rig, random.split(), () -> visit(rig, exercise, machine)).run(steps);
        }
    }

    private void visit(Rig rig, Exercise exercise, String machine) {
        rig.replaceProgram();
        // Saving asserts that no rule refuses what a guest has brought about.
        Checksums.of(rig.chassis);
        Map<String, List<Field>> byDevice = Field.of(rig.chassis).stream()
                .filter(field -> devices.test(field.device()))
                .collect(Collectors.groupingBy(Field::device, TreeMap::new, Collectors.toList()));
        List<List<Edit>> plans = new ArrayList<>();
        byDevice.values().forEach(fields -> plan(fields, plans));
        if (plans.isEmpty()) {
            return;
        }
        Snapshot sane = Snapshot.of(rig.chassis);
        for (List<Edit> edits : plans) {
            current = edits + " on " + machine;
            mutants++;
            attempt(rig, exercise, sane, edits);
        }
        // This also shows that what a guest has made is never refused.
        rig.replaceProgram();
        current = "no change on " + machine;
        sane.restoreInto(rig.chassis);
    }

    private void plan(List<Field> fields, List<List<Edit>> plans) {
        Set<String> members = new TreeSet<>();
        fields.forEach(field -> members.add(field.path().split("/", -1)[1]));
        Map<String, List<Field>> byOwner = new HashMap<>();
        Set<String> stirred = new TreeSet<>();
        for (Field field : fields) {
            byOwner.computeIfAbsent(field.owner(), owner -> new ArrayList<>()).add(field);
            // Several kinds of card have the same name, and are told apart by their members.
            String name = members.hashCode() + withoutNumbers(field.path());
            if (seen.add(name)) {
                field.edits(random).stream().filter(edit -> chance()).forEach(edit -> plans.add(List.of(edit)));
            }
            if (seen.add(name + "=" + field.mood())) {
                stirred.add(field.owner());
            }
        }
        for (String owner : stirred) {
            List<Field> own = byOwner.get(owner);
            for (int left = 4 * Math.min(own.size(), 25); left > 0; left--) {
                List<Edit> edits = new ArrayList<>();
                for (int count = chance() ? random.nextInt(1, 5) : 0; count > 0; count--) {
                    List<Edit> choices = any(edits.isEmpty() || random.nextBoolean() ? own : fields)
                            .edits(random);
                    if (!choices.isEmpty()) {
                        edits.add(any(choices));
                    }
                }
                if (!edits.isEmpty()) {
                    plans.add(edits);
                }
            }
        }
    }

    private static String withoutNumbers(String path) {
        StringBuilder rest = new StringBuilder();
        path.chars().filter(c -> !Character.isDigit(c)).forEach(rest::appendCodePoint);
        return rest.toString();
    }

    private void attempt(Rig rig, Exercise exercise, Snapshot sane, List<Edit> edits) {
        Snapshot mutant = sane;
        for (Edit edit : edits) {
            mutant = mutant.with(edit.path(), edit.bytes().array());
        }
        try {
            try {
                mutant.restoreInto(rig.chassis);
            } catch (StateException | BadInputException e) {
                refused++;
                sane.restoreInto(rig.chassis);
                return;
            }
            exercise.use(edits.get(0).path().split("/", -1)[0], random.split());
        } catch (BadInputException e) {
            // The guest has gone wild, and rebooted into a program that an earlier mutant deleted.
            refused++;
        } catch (RuntimeException | Error e) {
            String place = Arrays.stream(e.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith("org.jet86"))
                    .limit(3)
                    .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                    .collect(Collectors.joining(" ", e.getClass().getSimpleName() + " ", ""));
            failures.computeIfAbsent(place, absent -> new ArrayList<>()).add(current);
        }
    }

    private boolean chance() {
        return random.nextDouble() < share;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
