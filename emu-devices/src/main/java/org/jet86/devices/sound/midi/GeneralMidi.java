package org.jet86.devices.sound.midi;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.core.time.Clock;
import org.jet86.devices.sound.Mixer;
import org.jet86.devices.sound.Source;
import org.jspecify.annotations.Nullable;

/**
 * A General MIDI module at the end of a cable. It always keeps track of its channels, which is its guest state. The
 * synthesiser is loaded, on a thread of its own, when a note is first heard. A recording waits for it; live play goes
 * on, and the music joins in when it is ready.
 */
public final class GeneralMidi implements IntConsumer, Source, Stateful, AutoCloseable {
    private static final int CHANNELS = 16;
    private static final byte[] GM_RESET = {(byte) 0xF0, 0x7E, 0x7F, 0x09, 0x01, (byte) 0xF7};
    private static final byte[] GS_RESET = {(byte) 0xF0, 0x41, 0x10, 0x42, 0x12, 0x40, 0, 0x7F, 0, 0x41, (byte) 0xF7};
    private static final byte[] FULL_VOLUME = {(byte) 0xF0, 0x7F, 0x7F, 0x04, 0x01, 0x7F, 0x7F, (byte) 0xF7};

    /** A message is known by what follows its maker and device number. */
    private static final int BODY = 3;

    private static final int VOLUME_BYTES = 2;
    private static final int VOLUME_INDEX = 5;

    private final Clock clock;
    private final Mixer mixer;
    private final @Nullable Path soundFont;
    private final Consumer<String> warnings;
    private final MidiParser parser = new MidiParser(new Input());
    private final ChannelMemory[] channels = new ChannelMemory[CHANNELS];
    private final byte[] masterVolume = FULL_VOLUME.clone();
    private @Nullable CompletableFuture<JdkSynthesizer> loading;
    private @Nullable JdkSynthesizer synthesizer;
    private transient boolean failed;

    /** Makes a module with the instruments of a SoundFont or DLS file, or else with the best that the host has. */
    public GeneralMidi(Clock clock, Mixer mixer, @Nullable Path soundFont, Consumer<String> warnings) {
        this.clock = clock;
        this.mixer = mixer;
        this.soundFont = soundFont;
        this.warnings = warnings;
        if (soundFont != null) {
            SoundFonts.check(soundFont);
        }
        for (int i = 0; i < CHANNELS; i++) {
            channels[i] = new ChannelMemory(i);
        }
        mixer.addSource(this);
    }

    /** Takes a byte from the cable. */
    @Override
    public void accept(int value) {
        parser.accept(value);
    }

    public void reset() {
        JdkSynthesizer listener = listener();
        for (ChannelMemory channel : channels) {
            channel.reset();
        }
        System.arraycopy(FULL_VOLUME, 0, masterVolume, 0, masterVolume.length);
        if (listener != null) {
            listener.exclusive(GM_RESET, GM_RESET.length);
        }
    }

    @Override
    public void restart(long nowNs) {
        if (synthesizer != null) {
            join(synthesizer, nowNs);
        }
        for (ChannelMemory channel : channels) {
            if (channel.holdsNote()) {
                load(nowNs);
            }
        }
    }

    @Override
    public void renderTo(long ns) {
        if (synthesizer != null) {
            try {
                synthesizer.renderTo(mixer.frameAt(ns));
            } catch (RuntimeException e) {
                // A damaged instrument shows only when it is played.
                fail("the synthesiser failed (" + e + ")");
            }
        } else if (loading != null && loading.isDone()) {
            load(ns);
        }
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Closing must not wait for a load that is still running.
    public void close() {
        if (loading != null) {
            loading.thenAccept(JdkSynthesizer::close);
        }
    }

    /** The synthesiser, ready for a message that is sent now, or null if it would not be heard. */
    private @Nullable JdkSynthesizer listener() {
        if (synthesizer == null || !mixer.isListening()) {
            return null;
        }
        // It renders ahead in blocks, so it is given the time of each message and not caught up.
        mixer.makeRoom(clock.nowNs());
        synthesizer.setMessageFrame(mixer.frameAt(clock.nowNs()));
        return synthesizer;
    }

    private void load(long ns) {
        if (synthesizer != null || failed) {
            return;
        }
        if (loading == null) {
            loading = CompletableFuture.supplyAsync(() -> JdkSynthesizer.open(mixer, soundFont), GeneralMidi::spawn);
        }
        if (loading.isDone() || !mixer.isLive()) {
            try {
                synthesizer = loading.join();
                synthesizer.notice().ifPresent(warnings);
                join(synthesizer, ns);
            } catch (CompletionException e) {
                fail(String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage()));
            }
        }
    }

    private void fail(String reason) {
        failed = true;
        synthesizer = null;
        warnings.accept("playing without MIDI music: " + reason);
    }

    private static void spawn(Runnable task) {
        Thread thread = new Thread(task, "jet86-midi-loader");
        thread.setDaemon(true);
        thread.start();
    }

    private void join(JdkSynthesizer joining, long ns) {
        joining.startAt(mixer.frameAt(ns));
        joining.exclusive(GM_RESET, GM_RESET.length);
        joining.exclusive(masterVolume, masterVolume.length);
        for (ChannelMemory channel : channels) {
            channel.replay(joining);
        }
    }

    @Override
    public void exchange(StateStream state) {
        state.part("parser", parser);
        state.bytes("masterVolume", masterVolume);
        for (int i = 0; i < CHANNELS; i++) {
            state.part("channel" + i, channels[i]);
        }
        state.require(
                Arrays.equals(masterVolume, 0, VOLUME_INDEX, FULL_VOLUME, 0, VOLUME_INDEX),
                "masterVolume is another message");
    }

    private final class Input implements MidiReceiver {
        @Override
        public void message(int status, int first, int second) {
            if (synthesizer == null && mixer.isListening() && (status & KIND_MASK) == NOTE_ON && second != 0) {
                mixer.makeRoom(clock.nowNs());
                load(clock.nowNs());
            }
            JdkSynthesizer listener = listener();
            channels[status % CHANNELS].remember(status, first, second);
            if (listener != null) {
                listener.message(status, first, second);
            }
        }

        /** Any other message is dropped: it is for another maker's module, and could upset the JDK's. */
        @Override
        public void exclusive(byte[] bytes, int length) {
            if (matches(GM_RESET, length, bytes, length) || matches(GS_RESET, length, bytes, length)) {
                reset();
            } else if (matches(FULL_VOLUME, VOLUME_INDEX, bytes, length)) {
                JdkSynthesizer listener = listener();
                System.arraycopy(bytes, VOLUME_INDEX, masterVolume, VOLUME_INDEX, VOLUME_BYTES);
                if (listener != null) {
                    listener.exclusive(masterVolume, masterVolume.length);
                }
            }
        }

        private static boolean matches(byte[] known, int bodyEnd, byte[] bytes, int length) {
            return length == known.length
                    && bytes[1] == known[1]
                    && Arrays.equals(known, BODY, bodyEnd, bytes, BODY, bodyEnd);
        }
    }
}
