package org.jet86.frontend.audio;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriftControlTest {
    private static final double STEP_MS = 5;

    private final DriftControl drift = new DriftControl();

    /** Crystals differ by far less than these 0.2%. Uncorrected, an hour would be seven seconds out. */
    @ParameterizedTest
    @ValueSource(doubles = {0.998, 1, 1.002})
    void fillStaysNearTheTargetForAnHour(double guestSpeed) {
        double fillMs = drift.targetMs();
        double lowest = fillMs;
        double highest = fillMs;
        for (double ms = 0; ms < 3_600_000; ms += STEP_MS) {
            fillMs += STEP_MS * (guestSpeed - drift.speed(fillMs, STEP_MS));
            lowest = Math.min(lowest, fillMs);
            highest = Math.max(highest, fillMs);
        }
        assertThat(lowest).isGreaterThan(DriftControl.MIN_TARGET_MS - 10);
        assertThat(highest).isLessThan(DriftControl.MIN_TARGET_MS + 10);
    }

    @Test
    void pitchNeverMovesByMoreThanHalfAPercent() {
        assertThat(drift.speed(0, 1000)).isEqualTo(0.995);
        assertThat(drift.speed(1000, 1000)).isEqualTo(1.005);
    }

    @Test
    void aNearMissRaisesTheTargetOnce() {
        drift.speed(20, STEP_MS);
        double raisedMs = drift.targetMs();
        drift.speed(10, STEP_MS);
        assertThat(raisedMs).isGreaterThan(DriftControl.MIN_TARGET_MS + 10);
        assertThat(drift.targetMs()).isLessThanOrEqualTo(raisedMs);
    }

    @Test
    void underrunsRaiseTheTargetWithinBoundsAndCalmLowersItAgain() {
        for (int i = 0; i < 20; i++) {
            drift.underran();
        }
        assertThat(drift.targetMs()).isEqualTo(DriftControl.MAX_TARGET_MS);
        drift.speed(100, 300_000);
        assertThat(drift.targetMs()).isEqualTo(DriftControl.MIN_TARGET_MS);
    }
}
