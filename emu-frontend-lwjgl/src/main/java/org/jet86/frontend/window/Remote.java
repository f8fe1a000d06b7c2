package org.jet86.frontend.window;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;
import org.jet86.core.BadInputException;
import org.jet86.core.event.EventRing;
import org.jet86.devices.sound.Mixer;
import org.jet86.devices.sound.WavRecorder;
import org.jet86.devices.storage.DiskDrives;
import org.jet86.devices.storage.FloppyDrive;
import org.jet86.devices.video.Frame;
import org.jet86.dos.mount.Mounts;
import org.jet86.frontend.audio.AudioOutput;
import org.jet86.machine.chassis.Tempo;
import org.jet86.machine.session.Pacer;
import org.jet86.machine.session.Png;
import org.jet86.machine.session.Session;
import org.jspecify.annotations.Nullable;

/** Carries the window's requests over a ring to the CPU loop, which alone may touch the machine. */
final class Remote implements AutoCloseable {
    private static final int SET_TEMPO = 1;
    private static final int SCALE_TEMPO = 2;
    private static final int SET_RATE = 3;
    private static final int NEXT_DISK = 4;
    private static final int SCREENSHOT = 5;
    private static final int RECORD_SOUND = 6;
    private static final int RING_BYTES = 4096;

    private final Session session;
    private final Pacer pacer;
    private final Mixer mixer;
    private final AudioOutput audio;
    private final Consumer<String> messages;
    private final EventRing ring;
    private volatile Tempo tempo;
    private volatile String disk;
    private @Nullable WavRecorder recorder;
    private @Nullable Thread screenshotWriter;
    private int captureNumber;

    /** @param messages takes what to tell the user, on any thread */
    Remote(Session session, AudioOutput audio, Consumer<String> messages) {
        this.session = session;
        this.audio = audio;
        this.messages = messages;
        pacer = session.pace();
        mixer = session.chassis().require(Mixer.class);
        mixer.addSink(audio);
        session.chassis().afterSlice(this::sliceEnded);
        ring = session.chassis().inbox().open(RING_BYTES, this::onRequest);
        tempo = session.tempo();
        disk = diskInDrive();
    }

    Tempo tempo() {
        return tempo;
    }

    String disk() {
        return disk;
    }

    /** On the CPU loop: another state may have another speed and disk, and its sound does not follow on. */
    void refresh() {
        audio.interrupt();
        tempo = session.tempo();
        disk = diskInDrive();
    }

    int volumePercent() {
        return Math.round(100 * mixer.volume());
    }

    void setVolumePercent(int percent) {
        mixer.setVolume(percent / 100f);
    }

    void setTempo(Tempo wanted) {
        tempo = wanted;
        ring.post(SET_TEMPO, wanted.kind().ordinal(), Double.doubleToLongBits(wanted.mips()));
    }

    /** Fixes the speed at a multiple of what it is now. */
    void scaleTempo(double factor) {
        ring.post(SCALE_TEMPO, 0, Double.doubleToLongBits(factor));
    }

    void setRate(Pacer.Rate rate) {
        ring.post(SET_RATE, rate.ordinal(), 0);
    }

    void nextDisk() {
        ring.post(NEXT_DISK, 0, 0);
    }

    void screenshot() {
        ring.post(SCREENSHOT, 0, 0);
    }

    void toggleRecording() {
        ring.post(RECORD_SOUND, 0, 0);
    }

    /** Once the CPU loop has ended: completes any file that is being written. */
    @Override
    public void close() {
        if (recorder != null) {
            recorder.close();
        }
        if (screenshotWriter != null) {
            Threads.join(screenshotWriter);
        }
    }

    private void sliceEnded() {
        if (audio.isSounding()) {
            pacer.stir();
        }
        // The guest still runs the time that it was owed when it was paused.
        if (pacer.rate() != Pacer.Rate.NORMAL) {
            audio.interrupt();
        }
    }

    private void onRequest(int type, DirectBuffer buffer, int offset, int length) {
        int choice = (int) buffer.getLong(offset);
        double amount = buffer.getDouble(offset + Long.BYTES);
        try {
            switch (type) {
                case SET_TEMPO -> session.setTempo(new Tempo(Tempo.Kind.values()[choice], amount));
                case SCALE_TEMPO -> onScaleTempo(amount);
                case SET_RATE -> onRate(Pacer.Rate.values()[choice]);
                case NEXT_DISK -> onNextDisk();
                case SCREENSHOT -> onScreenshot();
                default -> onRecordSound();
            }
        } catch (BadInputException e) {
            messages.accept(String.valueOf(e.getMessage()));
        }
    }

    private void onScaleTempo(double factor) {
        double mips =
                session.tempo().kind() == Tempo.Kind.FIXED ? session.tempo().mips() : session.mips();
        tempo = Tempo.fixed(Math.max(Tempo.MIN_MIPS, Math.min(Tempo.MAX_MIPS, mips * factor)));
        session.setTempo(tempo);
        messages.accept("Speed: " + tempo);
    }

    private void onRate(Pacer.Rate rate) {
        if (rate == Pacer.Rate.FAST_FORWARD && pacer.rate() != rate) {
            mixer.removeSink(audio);
        } else if (pacer.rate() == Pacer.Rate.FAST_FORWARD && pacer.rate() != rate) {
            mixer.addSink(audio);
        }
        if (rate != Pacer.Rate.NORMAL) {
            audio.interrupt();
        }
        pacer.setRate(rate);
    }

    private void onNextDisk() {
        session.inputs().nextFloppy();
        disk = diskInDrive();
        messages.accept("Disk: " + disk);
    }

    private String diskInDrive() {
        List<String> paths = new ArrayList<>();
        session.chassis()
                .find(DiskDrives.class)
                .flatMap(drives -> drives.floppies().stream().findFirst())
                .map(FloppyDrive::disk)
                .ifPresent(image -> paths.add(image.name()));
        session.chassis().find(Mounts.class).ifPresent(mounts -> paths.addAll(mounts.swappableDisks()));
        paths.replaceAll(path -> new File(path).getName());
        return paths.isEmpty() ? "no disk" : String.join(", ", paths);
    }

    /** Compressing a picture takes longer than the sound can wait. */
    private void onScreenshot() {
        Frame frame = session.monitor().picture();
        Path file = freshFile("png");
        Thread earlier = screenshotWriter;
        screenshotWriter = new Thread(() -> write(frame, file, earlier), "jet86-screenshot");
        screenshotWriter.start();
    }

    private void write(Frame frame, Path file, @Nullable Thread earlier) {
        if (earlier != null) {
            Threads.join(earlier);
        }
        try {
            Png.write(frame, file);
            messages.accept("Saved " + file);
        } catch (BadInputException e) {
            messages.accept(String.valueOf(e.getMessage()));
        }
    }

    private void onRecordSound() {
        WavRecorder running = recorder;
        recorder = null;
        if (running == null) {
            Path file = freshFile("wav");
            recorder = WavRecorder.start(mixer, file);
            messages.accept("Recording the sound in " + file);
        } else {
            running.close();
            messages.accept("Recording stopped");
        }
    }

    /** A name in the current folder that no file has. */
    private Path freshFile(String extension) {
        Path file;
        do {
            file = Path.of(String.format(Locale.ROOT, "jet86-%03d.%s", ++captureNumber, extension));
        } while (Files.exists(file));
        return file;
    }
}
