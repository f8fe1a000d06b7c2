package org.jet86.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.jet86.testroms.TestRoms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Plays lamps.com in the real window, which is 640x480 on this screen. */
@EnabledOnOs(OS.LINUX)
class WindowTest {
    private static final int BLACK = 0x000000;
    private static final int RED = 0xFF0000;
    private static final int GREEN = 0x00FF00;
    private static final int BLUE = 0x0000FF;
    private static final int WHITE = 0xFFFFFF;

    /** A DAC level of 16 in 63. */
    private static final int OFF = 0x414141;

    private static final int MENU_HIGHLIGHT = 0x2060C0;

    @TempDir
    Path folder;

    @Test
    void keysAndMouseReachTheGuestAndItsPictureReachesTheScreen() throws Exception {
        TestRoms.copy("command/lamps.com", folder);
        try (XServer x = new XServer(folder)) {
            ProcessBuilder builder = Processes.jet86(folder, List.of(), "run", "--stats", "lamps.com");
            builder.environment().put("DISPLAY", x.display());
            builder.environment().put("ALSOFT_DRIVERS", "null");
            Process process =
                    builder.redirectError(folder.resolve("errors").toFile()).start();
            try {
                x.awaitColour(160, 120, RED);
                String window = x.send("search --name Jet86");
                x.send("windowfocus --sync " + window);
                x.send("key ctrl+F6");
                checkKeys(x, window);
                x.send("key ctrl+F6");
                checkMouse(x);
                checkFullscreen(x);
                checkResizing(x, window);
                checkMenu(x);
                x.send("key ctrl+F5 Escape");
                assertThat(Processes.status(process)).isEqualTo(42);
            } catch (AssertionError e) {
                throw new AssertionError(e.getMessage() + "\n" + Files.readString(folder.resolve("errors")), e);
            } finally {
                process.destroyForcibly();
            }
        }
        checkRecording(folder.resolve("jet86-001.wav"));
        assertThat(ImageIO.read(folder.resolve("jet86-002.png").toFile()).getRGB(9, 9) & WHITE)
                .isEqualTo(RED);
        assertThat(folder.resolve("errors")).content().contains("frames shown", "stalls", "GC pauses", "underruns");
    }

    /** The guest lit and put out a lamp twice meanwhile, and each change took a frame at least. */
    private static void checkRecording(Path file) throws IOException, UnsupportedAudioFileException {
        try (AudioInputStream sound = AudioSystem.getAudioInputStream(file.toFile())) {
            assertThat(sound.getFormat().matches(new AudioFormat(48_000, 16, 2, true, false)))
                    .isTrue();
            assertThat(sound.getFrameLength()).isGreaterThan(48_000 / 70);
            assertThat(sound.readAllBytes()).hasSize((int) sound.getFrameLength() * 4);
        }
    }

    private static void checkKeys(XServer x, String window) throws InterruptedException {
        x.awaitColour(480, 120, OFF);
        x.send("keydown a");
        x.awaitColour(480, 120, GREEN);
        x.send("keyup a");
        x.awaitColour(480, 120, OFF);

        x.send("keydown a");
        x.awaitColour(480, 120, GREEN);
        // Window 0 takes the focus away.
        x.send("windowfocus 0");
        x.awaitColour(480, 120, OFF);
        x.send("keyup a windowfocus --sync " + window);
    }

    private static void checkMouse(XServer x) throws InterruptedException {
        x.send("mousemove 300 300 click 1 mousedown 1");
        x.awaitColour(160, 360, BLUE);
        x.send("mouseup 1");
        x.awaitColour(160, 360, OFF);
        assertThat(x.rgb(480, 360)).isEqualTo(OFF);
        x.send("mousemove_relative 150 0");
        x.awaitColour(480, 360, WHITE);
    }

    /** A 4:3 picture on this screen is 800 wide, between bars of 100. */
    private static void checkFullscreen(XServer x) throws InterruptedException {
        x.send("key alt+Return");
        x.awaitColour(899, 599, WHITE);
        x.awaitColour(99, 200, BLACK);
        assertThat(List.of(x.rgb(100, 200), x.rgb(499, 299), x.rgb(500, 299), x.rgb(500, 300), x.rgb(900, 599)))
                .containsExactly(RED, RED, OFF, WHITE, BLACK);
        x.send("key alt+Return");
        x.awaitColour(0, 200, RED);
        x.awaitColour(639, 479, WHITE);
    }

    private static void checkResizing(XServer x, String window) throws InterruptedException {
        x.send("windowsize " + window + " 640 600");
        x.awaitColour(639, 539, WHITE);
        x.awaitColour(639, 540, BLACK);
        x.send("windowsize " + window + " 640 480 windowfocus --sync " + window);
        x.awaitColour(0, 0, RED);
    }

    /** The third row chooses the picture. The CRT's grille darkens two of any three columns of a red field. */
    private static void checkMenu(XServer x) throws InterruptedException {
        x.send("key ctrl+F1");
        x.awaitColour(320, 104, MENU_HIGHLIGHT);
        x.send("key Down Down Left");
        x.awaitColour(320, 152, MENU_HIGHLIGHT);
        x.send("key Escape");
        x.awaitPixel(160, 120, rgb -> rgb > 0x900000 && rgb < RED && (rgb & 0xFFFF) == 0);
    }
}
