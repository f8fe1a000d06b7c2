package org.jet86.jit;

import static org.assertj.core.api.Assertions.assertThat;

import org.jet86.core.state.Snapshot;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random programs must not be able to tell the engines apart. {@code -Djet86.seeds=N} makes a longer search. */
class DifferentialTest {
    private static final int SEEDS = Integer.getInteger("jet86.seeds", 10);
    private static final long RUN_NS = 12_000_000;

    @ParameterizedTest
    @EnumSource
    void bothEnginesEndInTheSameStateAtTheSameTime(Arena.Setting setting) {
        long instructions = 0;
        long compiled = 0;
        long overwritten = 0;
        long faults = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Rig.Engine engine = seed % 2 == 0 ? Rig.Engine.COMPILED : Rig.Engine.COMPILED_WHEN_WARM;
            try (Arena reference = new Arena(setting, Rig.Engine.INTERPRETER, seed);
                    Arena subject = new Arena(setting, engine, seed)) {
                compare(subject, reference, setting, seed);
                instructions += subject.rig.clock.instructions();
                compiled += subject.rig.compiledInstructions();
                overwritten += subject.rig.jit.regionsInvalidated();
                faults += subject.log.stream()
                        .filter(event -> event.startsWith("fault"))
                        .count();
            }
        }
        assertThat(compiled).as("the programs ran compiled").isGreaterThan(instructions / 4);
        assertThat(overwritten).as("they patched compiled code").isPositive();
        assertThat(faults).as("they faulted").isPositive();
    }

    @ParameterizedTest
    @EnumSource
    void packedStepsAgreeWithTheGeneralPath(Arena.Setting setting) {
        for (int seed = 0; seed < SEEDS; seed++) {
            try (Arena reference = new Arena(setting, Rig.Engine.INTERPRETER, seed);
                    Arena subject = new Arena(setting, Rig.Engine.INTERPRETER, seed)) {
                // Any probe takes the interpreter off its steps.
                reference.rig.processor.setProbe(new IdleProbe());
                compare(subject, reference, setting, seed);
            }
        }
    }

    private static void compare(Arena subject, Arena reference, Arena.Setting setting, int seed) {
        RandomProgram program = new RandomProgram(reference, setting, seed);
        reference.run(program.bytes(), program.starts, RUN_NS);
        subject.run(program.bytes(), program.starts, RUN_NS);

        for (int i = 0; i < reference.log.size(); i++) {
            assertThat(subject.log.get(i)).as("seed %d, event %d", seed, i).isEqualTo(reference.log.get(i));
        }
        assertThat(Snapshot.of(subject.rig).differences(Snapshot.of(reference.rig)))
                .as("seed %d", seed)
                .isEmpty();
    }

    private static final class IdleProbe implements org.jet86.core.engine.Probe {
        @Override
        public boolean isStepping() {
            return false;
        }

        @Override
        public boolean beforeInstruction() {
            return false;
        }
    }
}
