package org.jet86.devices.storage;

import java.util.ArrayList;
import java.util.List;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jspecify.annotations.Nullable;

/**
 * A floppy drive, and the pile of disks that the user feeds it. It is of the type that the largest of them needs. Its
 * change line goes active when a disk is taken out, and stays so until the head steps with a disk in.
 */
public final class FloppyDrive implements Stateful {
    private static final int LAST_HEAD_POSITION = 85;

    private transient List<Disk> disks;
    private final FloppyDriveType type;
    private Markings[] markings;
    private int inserted;
    private int changes;
    private int headPosition;
    private boolean changed = true;

    /** With no disks, it is an empty 1.44M drive. */
    public FloppyDrive(List<Disk> disks) {
        this(disks, disks.isEmpty() ? FloppyDriveType.K1440 : FloppyDriveType.K360);
    }

    /** A drive of a given type, unless a disk needs a larger. */
    public FloppyDrive(List<Disk> disks, FloppyDriveType least) {
        this.disks = List.copyOf(disks);
        FloppyDriveType largest = least;
        for (Disk disk : disks) {
            if (!largest.takes(disk)) {
                largest = FloppyDriveType.of(disk.geometry());
            }
        }
        type = largest;
        markings = unmarked(disks);
    }

    private static Markings[] unmarked(List<Disk> disks) {
        Markings[] markings = new Markings[Math.max(1, disks.size())];
        for (int i = 0; i < markings.length; i++) {
            markings[i] = new Markings();
        }
        return markings;
    }

    public FloppyDriveType type() {
        return type;
    }

    public @Nullable Disk disk() {
        return disks.isEmpty() ? null : disks.get(inserted);
    }

    /** Replaces the pile, and puts its first disk in. Whoever does so puts it back before loading a state. */
    public void load(List<Disk> newDisks) {
        disks = List.copyOf(newDisks);
        markings = unmarked(disks);
        inserted = 0;
        changed = true;
        changes++;
    }

    /** Swaps in the next disk of the pile, going round, and tells whether there was another. */
    public boolean nextDisk() {
        if (disks.size() < 2) {
            return false;
        }
        inserted = (inserted + 1) % disks.size();
        changed = true;
        changes++;
        return true;
    }

    public boolean isChangeLineActive() {
        return changed;
    }

    /** How many times a disk has been taken out. */
    public int changes() {
        return changes;
    }

    /** Those of the disk that is in. */
    public Markings markings() {
        return markings[inserted];
    }

    /** The disks that have tracks which their images do not hold. */
    public List<Disk> disksWithOddTracks() {
        List<Disk> found = new ArrayList<>();
        for (int i = 0; i < disks.size(); i++) {
            if (markings[i].hasOddTracks()) {
                found.add(disks.get(i));
            }
        }
        return found;
    }

    public int headPosition() {
        return headPosition;
    }

    /** Steps the head inwards, or outwards if negative, as far as its stops allow. */
    public void step(int steps) {
        headPosition = Math.max(0, Math.min(headPosition + steps, LAST_HEAD_POSITION));
        if (steps != 0) {
            changed = disks.isEmpty();
        }
    }

    /** The type of drive that the disk was made for; this drive's own if it is empty. */
    public FloppyDriveType diskType() {
        Disk disk = disk();
        return disk == null ? type : FloppyDriveType.of(disk.geometry());
    }

    /** Head steps from one of the disk's cylinders to the next: two for a 40-track disk in a 1.2M drive. */
    public int stepsPerCylinder() {
        return type == FloppyDriveType.K1200 && diskType() == FloppyDriveType.K360 ? 2 : 1;
    }

    public int dataRate() {
        return type.rateFor(diskType());
    }

    @Override
    public void exchange(StateStream state) {
        inserted = Math.floorMod(state.int32("inserted", inserted), Math.max(1, disks.size()));
        headPosition = state.int32("headPosition", headPosition, 0, LAST_HEAD_POSITION);
        changed = state.flag("changed", changed);
        changes = state.int32("changes", changes);
        for (int i = 0; i < markings.length; i++) {
            state.part("markings" + i, markings[i]);
        }
    }
}
