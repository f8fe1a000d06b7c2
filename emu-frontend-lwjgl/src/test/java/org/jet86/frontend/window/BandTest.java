package org.jet86.frontend.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BandTest {
    private static final Viewport VIEWPORT = new Viewport(7, 50, 1200, 900);

    /** At 2.25 pixels a row, rows 12 to 16 lie from 27 to 38.25 below the top. */
    @Test
    void itCoversItsRowsAndTheirNeighboursRoundedOutwards() {
        assertThat(new Band(13, 16, 400).within(VIEWPORT)).isEqualTo(new Viewport(7, 50 + 900 - 39, 1200, 12));
    }

    @Test
    void itStaysInsideTheViewport() {
        assertThat(new Band(0, 400, 400).within(VIEWPORT)).isEqualTo(VIEWPORT);
    }
}
