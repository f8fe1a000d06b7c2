package org.jet86.machine.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jet86.machine.video.Bench.BLACK;
import static org.jet86.machine.video.Bench.GREY;
import static org.jet86.machine.video.Bench.RGBI;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jet86.core.bus.PortBus;
import org.jet86.core.memory.Memory;
import org.jet86.core.time.Clock;
import org.jet86.devices.video.Beam;
import org.jet86.devices.video.Frame;
import org.jet86.devices.video.VideoCard;
import org.jet86.devices.video.vga.Ega;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The EGA's values are from IBM's Technical Reference, Options and Adapters, volume 2. */
class PlanarCardsTest {
    private static final int VRAM = 0xA0000;
    private static final int SEQUENCER = 0x3C4;
    private static final int GRAPHICS = 0x3CE;
    private static final int CRTC = 0x3D4;
    private static final int STATUS = 0x3DA;

    /** Plane 0 is the low byte. */
    private static int planes(Bench bench, int offset) {
        int planes = 0;
        for (int plane = 0; plane < 4; plane++) {
            bench.set(GRAPHICS, 4, plane);
            planes |= bench.memory.read8(VRAM + offset) << 8 * plane;
        }
        return planes;
    }

    /** The latches hold 0F, 33, 55 and F0 from plane 0 up, the byte written is C6, and set/reset is 0101. */
    @ParameterizedTest
    @CsvSource({
        // mode, rotate and function, enable set/reset, bit mask, map mask, result
        "0, 0x00, 0, 0xFF, 15, C6C6C6C6",
        "0, 0x00, 0, 0xFF,  6, 00C6C600",
        "0, 0x01, 0, 0xFF, 15, 63636363",
        "0, 0x00, 3, 0xFF, 15, C6C600FF",
        "0, 0x08, 0, 0xFF, 15, C0440206",
        "0, 0x10, 0, 0xFF, 15, F6D7F7CF",
        "0, 0x18, 0, 0xFF, 15, 3693F5C9",
        "0, 0x00, 0, 0xF0, 15, C0C5C3CF",
        "0, 0x18, 0, 0x00, 15, F055330F",
        "1, 0x18, 3, 0x0F,  7, 0055330F",
        "2, 0x03, 3, 0x0F, 15, F05F3F00",
        "3, 0x04, 0, 0x3F, 15, D07D132F"
    })
    void aWriteGoesThroughTheDataPath(int mode, int rotate, int enable, int bitMask, int mapMask, String result) {
        Bench vga = new Bench(VideoCard.VGA, 0x12);
        int[] latches = {0x0F, 0x33, 0x55, 0xF0};
        for (int plane = 0; plane < latches.length; plane++) {
            vga.set(SEQUENCER, 2, 1 << plane);
            vga.memory.write8(VRAM, latches[plane]);
        }
        vga.memory.read8(VRAM);
        vga.set(SEQUENCER, 2, mapMask);
        vga.set(GRAPHICS, 0, 5);
        vga.set(GRAPHICS, 1, enable);
        vga.set(GRAPHICS, 3, rotate);
        vga.set(GRAPHICS, 5, mode);
        vga.set(GRAPHICS, 8, bitMask);
        vga.memory.write8(VRAM + 1, 0xC6);
        vga.memory.deviceAt(VRAM).write16(VRAM + 2, 0xC6C6);
        vga.memory.deviceAt(VRAM).write32(VRAM + 4, 0xC6C6C6C6);
        for (int offset = 1; offset < 8; offset++) {
            assertThat(planes(vga, offset)).isEqualTo(Integer.parseUnsignedInt(result, 16));
        }
        assertThat(planes(vga, 8)).isZero();
    }

    @Test
    void aWideWritePutsItsBytesInOrder() {
        Bench vga = new Bench(VideoCard.VGA, 0x12);
        vga.set(SEQUENCER, 2, 9);
        vga.memory.deviceAt(VRAM).write32(VRAM + 1, 0xF4F3F2F1);
        assertThat(new int[] {planes(vga, 1), planes(vga, 2), planes(vga, 3), planes(vga, 4)})
                .containsExactly(0xF10000F1, 0xF20000F2, 0xF30000F3, 0xF40000F4);
    }

    @Test
    void readMode1ComparesThePlanesThatItCaresAbout() {
        Bench ega = new Bench(VideoCard.EGA, 0x10);
        ega.set(GRAPHICS, 5, 2);
        ega.set(GRAPHICS, 8, 0x80);
        ega.memory.read8(VRAM);
        ega.memory.write8(VRAM, 0x0A);
        assertThat(planes(ega, 0)).isEqualTo(0x8000_8000);
        ega.set(GRAPHICS, 5, 8);
        ega.set(GRAPHICS, 2, 0x0A);
        assertThat(ega.memory.read8(VRAM)).isEqualTo(0x80);
        ega.set(GRAPHICS, 7, 0);
        assertThat(ega.memory.read8(VRAM)).isEqualTo(0xFF);
    }

    @Test
    void chainedMemoryIsPlainRamThatUnchainingFindsAtEveryFourthOffset() {
        Bench vga = new Bench(VideoCard.VGA, 0x13);
        assertThat(vga.memory.deviceAt(VRAM)).isNull();
        vga.memory.write32(VRAM + 8, 0x04030201);
        vga.set(SEQUENCER, 4, 6);
        assertThat(new int[] {planes(vga, 8), planes(vga, 2)}).containsExactly(0x04030201, 0);
        vga.memory.write8(VRAM + 12, 9);
        vga.set(SEQUENCER, 4, 14);
        assertThat(vga.memory.read32(VRAM + 12)).isEqualTo(0x09090909);
    }

    @Test
    void chainedMemoryStillObeysTheDataPathHoweverOftenItChanges() {
        Bench vga = new Bench(VideoCard.VGA, 0x13);
        for (int i = 0; i < 100; i++) {
            vga.memory.write8(VRAM + i, i);
            vga.set(GRAPHICS, 3, 0x18);
            vga.memory.read8(VRAM + i);
            vga.memory.write8(VRAM + i, 0xFF);
            vga.set(GRAPHICS, 3, 0);
        }
        for (int i = 0; i < 100; i++) {
            assertThat(vga.memory.read8(VRAM + i)).isEqualTo(0xFF - i);
        }
    }

    @Test
    void textPutsCodesInPlane0AndAttributesInPlane1() {
        Bench vga = new Bench(VideoCard.VGA);
        vga.memory.write16(0xB8002, 0x1E41);
        vga.set(SEQUENCER, 4, 6);
        vga.set(GRAPHICS, 5, 0);
        vga.set(GRAPHICS, 6, 4);
        assertThat(planes(vga, 2) & 0xFFFF).isEqualTo(0x1E41);
        assertThat(vga.memory.read8(0xB8002)).isEqualTo(0xFF);
    }

    @ParameterizedTest
    @CsvSource({
        "VGA, 3, 400, 70.087",
        "VGA, 0x10, 350, 70.086",
        "VGA, 0x12, 480, 59.940",
        "VGA, 0x13, 400, 70.086",
        "EGA, 0x10, 350, 60.03"
    })
    void theStatusRegisterFollowsTheBeam(VideoCard card, int mode, int lines, double hz) {
        Bench bench = new Bench(card, mode);
        bench.awaitRise(STATUS, 0x08);
        long start = bench.clock.nowNs();
        assertThat(bench.countFalls(STATUS, 0x01, (long) (0.999e9 / hz))).isEqualTo(lines);
        bench.awaitRise(STATUS, 0x08);
        assertThat(1e9 / (bench.clock.nowNs() - start)).isCloseTo(hz, within(0.02));
        assertThat(bench.picture().refreshHz()).isCloseTo(hz, within(0.01));
    }

    @Test
    void theStartAddressIsTakenAtTheStartOfRetrace() {
        Bench vga = new Bench(VideoCard.VGA, 0x13);
        vga.memory.write8(VRAM + 4, 2);
        vga.display.setWatched(true);
        vga.awaitRise(STATUS, 0x08);
        vga.set(CRTC, 0x0D, 1);
        vga.awaitRise(STATUS, 0x08);
        assertThat(vga.picture().rgb(0, 0)).isEqualTo(BLACK);
        vga.awaitRise(STATUS, 0x08);
        assertThat(vga.picture().rgb(0, 0)).isEqualTo(RGBI[2]);
    }

    @Test
    void aSplitScreenCanBeKeptFromPanning() {
        Bench vga = new Bench(VideoCard.VGA, 0x12);
        vga.int10(0x0C02, 0, 5, 0);
        vga.set(CRTC, 0x09, 0);
        vga.set(CRTC, 0x07, 0x2E);
        vga.set(CRTC, 0x18, 99);
        vga.setAttribute(0x13, 3);
        assertThat(vga.picture().rgb(2, 100)).isEqualTo(RGBI[2]);
        vga.setAttribute(0x10, 0x21);
        assertThat(new int[] {vga.picture().rgb(2, 0), vga.picture().rgb(5, 100)})
                .containsOnly(RGBI[2]);
    }

    @Test
    void textScrollsSmoothlyBothWays() {
        Bench vga = new Bench(VideoCard.VGA);
        vga.memory.write16(0xB8000, 0x2000);
        vga.set(CRTC, 0x08, 5);
        vga.setAttribute(0x13, 2);
        Frame picture = vga.picture();
        assertThat(new int[] {picture.rgb(5, 10), picture.rgb(6, 10), picture.rgb(5, 11)})
                .containsExactly(RGBI[2], BLACK, BLACK);
    }

    @Test
    void onlyLineGraphicsReachTheNinthDot() {
        Bench vga = new Bench(VideoCard.VGA);
        vga.memory.write32(0xB8000, 0x07B2_07DB);
        Frame picture = vga.picture();
        for (int y = 0; y < 13; y++) {
            assertThat(new int[] {picture.rgb(8, y), picture.rgb(17, y)}).containsExactly(GREY, BLACK);
        }
    }

    @Test
    void theCursorAndBlinkingTextBlink() {
        Bench vga = new Bench(VideoCard.VGA);
        vga.memory.write16(0xB8002, 0x9ADB);
        assertThat(vga.coloursOverTime(0, 13)).containsExactly(BLACK, GREY);
        assertThat(vga.coloursOverTime(0, 12)).containsExactly(BLACK);
        assertThat(vga.coloursOverTime(9, 0)).containsExactly(RGBI[1], RGBI[10]);
        vga.memory.write8(0xB8002, ' ');
        vga.int10(0x1003, 0);
        assertThat(vga.coloursOverTime(9, 0)).containsExactly(RGBI[9]);
    }

    /** A watched adapter repeats its blinks from memory; an unwatched one draws each picture that is asked for. */
    @Test
    void watchedTextBlinksAsItIsDrawnAndShowsEachChange() {
        Bench watched = new Bench(VideoCard.VGA);
        Bench unwatched = new Bench(VideoCard.VGA);
        watched.display.setWatched(true);
        long blinkNs = Beam.CURSOR_BLINK_FRAMES * unwatched.picture().periodNs();
        List<Bench> both = List.of(watched, unwatched);
        both.forEach(vga -> vga.clock.advanceNs(blinkNs / 2));
        for (int blink = 0; blink < 36; blink++) {
            for (Bench vga : both) {
                if (blink % 12 == 0) {
                    vga.memory.write16(0xB8002 + 100 * blink, 0x9ADB);
                }
                for (int frame = 0; frame < Beam.CURSOR_BLINK_FRAMES; frame++) {
                    vga.clock.advanceNs(blinkNs / Beam.CURSOR_BLINK_FRAMES);
                    vga.ports.read8(STATUS);
                }
            }
            int[] shown = watched.display.frames().latest().pixels();
            assertThat(Arrays.mismatch(shown, unwatched.picture().pixels()))
                    .as("blink %d", blink)
                    .isEqualTo(-1);
        }
    }

    @Test
    void protectedTimingRegistersIgnoreWritesButForLineCompare() {
        Bench vga = new Bench(VideoCard.VGA);
        vga.set(CRTC, 1, 0);
        vga.set(CRTC, 7, 0);
        assertThat(new int[] {vga.get(CRTC, 1), vga.get(CRTC, 7)}).containsExactly(0x4F, 0x0F);
    }

    @Test
    void thePelMaskAndColourPagesChooseTheEntryOfTheColourTable() {
        Bench vga = new Bench(VideoCard.VGA, 0x12);
        vga.int10(0x0C01, 0, 0, 0);
        vga.int10(0x1010, 0x51, 0x3F00, 0x3F00);
        vga.int10(0x1013, 0x0100);
        vga.int10(0x1013, 0x0501);
        assertThat(vga.picture().rgb(0, 0)).isEqualTo(0xFFFF00);
        assertThat(vga.int10(0x101A).bx()).isEqualTo(0x0501);
        vga.ports.write8(0x3C6, 0x0F);
        assertThat(vga.picture().rgb(0, 0)).isEqualTo(RGBI[1]);
    }

    @Test
    void anEgaShowsItsSwitchesAndHidesItsRegisters() {
        Bench ega = new Bench(VideoCard.EGA);
        assertThat(new int[] {ega.get(GRAPHICS, 6), ega.get(CRTC, 1), ega.ports.read8(0x3CC)})
                .containsOnly(0xFF);
        List<Integer> switches = new ArrayList<>();
        for (int misc : new int[] {0x01, 0x05, 0x09, 0x0D}) {
            ega.ports.write8(0x3C2, misc);
            switches.add(ega.ports.read8(0x3C2) >> 4 & 1);
        }
        assertThat(switches).containsExactly(1, 0, 0, 1);
    }

    @Test
    void anEgaShowsLivePixelsInItsStatus() {
        Bench ega = new Bench(VideoCard.EGA);
        ega.int10(0x09DB, 0x04, 80, 0);
        ega.awaitRise(STATUS, 0x08);
        assertThat(ega.countFalls(STATUS, 0x20, 16_000_000)).isEqualTo(14);
        assertThat(ega.countFalls(STATUS, 0x10, 16_000_000)).isZero();
    }

    @Test
    void anEgaInterruptsOnceUntilItIsCleared() {
        Clock clock = new Clock(1_000_000);
        PortBus ports = new PortBus();
        List<Long> raised = new ArrayList<>();
        Memory memory = new Memory(0, 0, Ega.FULL_MEMORY_BYTES);
        new Ega(clock, memory, Ega.FULL_MEMORY_BYTES, Ega.ENHANCED_DISPLAY, high -> {
                    if (high) {
                        raised.add(clock.nowNs());
                    }
                })
                .plugInto(ports);
        ports.write8(0x3C2, 0xA7);
        for (int word : new int[] {0x5B00, 0x6C06, 0x1F07, 0x5D12}) {
            ports.write16(CRTC, word);
        }
        for (int round = 1; round <= 2; round++) {
            ports.write16(CRTC, 0x0B11);
            assertThat(ports.read8(0x3C2) & 0x80).isZero();
            ports.write16(CRTC, 0x1B11);
            clock.advanceNs(100_000_000);
            assertThat(raised).hasSize(round);
            assertThat(ports.read8(0x3C2) & 0x80).isEqualTo(0x80);
        }
    }
}
