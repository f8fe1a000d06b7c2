package org.jet86.machine.saving;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jet86.core.BadInputException;
import org.jet86.machine.fuzz.Rig;
import org.jet86.machine.testing.FuzzTarget;
import org.junit.jupiter.api.AfterEach;

/** Saved states with a right checksum and wrong fields, loaded into a running machine that then goes on. */
class StateFuzzTest extends FuzzTarget {
    private static final List<String> MACHINES =
            List.of("'ibm-xt'+'sb2'+'mda';name='second'", "'pc486';memory={extended-kb=256,expanded-kb=256}");

    private final List<Rig> rigs = new ArrayList<>();
    private final List<Sections> states = new ArrayList<>();

    StateFuzzTest() {
        super(20, "org.jet86.machine.saving.*:org.jet86.devices.**:org.jet86.dos.**");
    }

    @Override
    protected List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (String machine : MACHINES) {
            Path own = Models.folder(folder, "m" + rigs.size());
            Rig rig = Rig.started(machine, own);
            rig.machine.save(own.resolve("state"));
            seeds.add(Sections.noEdits(rigs.size()));
            states.add(new Sections(own.resolve("state"), Format.STATE));
            rigs.add(rig);
        }
        return seeds;
    }

    @Override
    protected void use(byte[] input) {
        int index = input.length == 0 ? 0 : Math.floorMod(input[0], rigs.size());
        Rig rig = rigs.get(index);
        Path file = states.get(index).writeEdited(input);
        String before = rig.machine.digest();
        try {
            rig.machine.restore(file);
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith(file + ": ").hasMessageNotContaining("\n");
            assertThat(rig.machine.digest()).as(e.getMessage()).isEqualTo(before);
            throw e;
        }
        Sections.runLoaded(() -> rig.exercise(1));
    }

    @AfterEach
    void close() {
        rigs.forEach(Rig::close);
    }
}
