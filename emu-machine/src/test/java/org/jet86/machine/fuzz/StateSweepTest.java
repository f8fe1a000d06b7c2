package org.jet86.machine.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Djet86.sweeps=N} makes N full sweeps, of every model and card, in place of the short one. */
class StateSweepTest {
    private static final int FULL_STEPS = 40;

    @TempDir
    Path folder;

    @Test
    void aStateWithWrongFieldsIsRefusedOrRuns() {
        int sweeps = Integer.getInteger("jet86.sweeps", 0);
        if (sweeps == 0) {
            sweep(new StateSweep(0, 0.03, device -> true), List.of("'pc486'"), 6);
        }
        for (int seed = 1; seed <= sweeps; seed++) {
            sweep(new StateSweep(seed, 1, device -> true), Rig.machines(), FULL_STEPS);
        }
    }

    private void sweep(StateSweep sweep, List<String> machines, int steps) {
        for (String machine : machines) {
            assertTimeoutPreemptively(
                    Duration.ofSeconds(20L * steps), () -> sweep.sweep(machine, folder, steps), () -> sweep.current);
        }
        assertThat(sweep.failures).isEmpty();
        assertThat(sweep.refused).isBetween(1, sweep.mutants / 2);
    }
}
