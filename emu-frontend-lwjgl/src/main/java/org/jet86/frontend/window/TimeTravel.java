package org.jet86.frontend.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;
import org.jet86.core.BadInputException;
import org.jet86.core.event.EventRing;
import org.jet86.devices.video.Display;
import org.jet86.machine.chassis.Settings;
import org.jet86.machine.config.UserFolders;
import org.jet86.machine.saving.Description;
import org.jet86.machine.session.Session;

/** Carries the window's requests to save, load and rewind over a ring to the CPU loop. */
final class TimeTravel implements AutoCloseable {
    /** Three times as fast as the game went forward. */
    private static final long STEP_HOST_NS = 110_000_000;

    private static final int SAVE = 1;
    private static final int LOAD = 2;
    private static final int STEP_BACK = 3;
    private static final int END_REWIND = 4;
    private static final int RING_BYTES = 4096;

    private final Session session;
    private final Consumer<String> messages;
    private final Runnable onJump;
    private final Slots slots;
    private final EventRing ring;
    private volatile boolean stepping;
    private long nextStepNs = System.nanoTime();
    private boolean refused;

    /** @param onJump hears on the CPU loop that the machine has another state */
    TimeTravel(Session session, Consumer<String> messages, Runnable onJump) {
        this.session = session;
        this.messages = messages;
        this.onJump = onJump;
        String game = Description.nameOf(session.profileId(), session.chassis().require(Settings.class));
        slots = new Slots(UserFolders.ofHost().data().resolve("states").resolve(game), messages);
        ring = session.chassis().inbox().open(RING_BYTES, this::onRequest);
    }

    Slots slots() {
        return slots;
    }

    void save() {
        ring.post(SAVE, slots.selected(), 0);
    }

    void load() {
        ring.post(LOAD, slots.selected(), 0);
    }

    /** Call it often while the rewind key is down. A slow host takes fewer steps, and none after the key is up. */
    void rewind() {
        if (!stepping && System.nanoTime() - nextStepNs >= 0) {
            nextStepNs = System.nanoTime() + STEP_HOST_NS;
            stepping = true;
            ring.post(STEP_BACK, 0, 0);
        }
    }

    void endRewind() {
        ring.post(END_REWIND, 0, 0);
    }

    @Override
    public void close() {
        slots.close();
    }

    @SuppressWarnings("UnusedVariable") // The signature is EventHandler's.
    private void onRequest(int type, DirectBuffer buffer, int offset, int length) {
        int slot = (int) buffer.getLong(offset);
        switch (type) {
            case SAVE -> onSave(slot);
            case LOAD -> onLoad(slot);
            case STEP_BACK -> onStepBack();
            default -> onEndRewind();
        }
    }

    private void onSave(int slot) {
        try {
            slots.save(slot, session.timeline().capture());
        } catch (BadInputException e) {
            messages.accept("Not saved: " + e.getMessage());
        }
    }

    private void onLoad(int slot) {
        Path file = slots.settledFile(slot);
        if (!Files.exists(file)) {
            messages.accept("Slot " + slot + " is empty");
            return;
        }
        try {
            session.timeline().restore(file);
            session.inputs().resend();
            show();
            messages.accept("Loaded slot " + slot);
        } catch (BadInputException e) {
            messages.accept(String.valueOf(e.getMessage()).replace(file.toString(), "Slot " + slot + " not loaded"));
        }
    }

    private void onStepBack() {
        session.pace().hold(true);
        try {
            if (!refused) {
                refused = !session.timeline().stepBack();
                show();
                if (refused) {
                    messages.accept("This is as far back as it goes");
                }
            }
        } catch (BadInputException e) {
            refused = true;
            messages.accept(String.valueOf(e.getMessage()));
        } finally {
            stepping = false;
        }
    }

    private void onEndRewind() {
        refused = false;
        session.timeline().endRewind();
        session.inputs().resend();
        session.pace().hold(false);
    }

    private void show() {
        session.chassis().require(Display.class).redraw();
        onJump.run();
    }
}
