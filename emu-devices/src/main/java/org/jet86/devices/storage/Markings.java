package org.jet86.devices.storage;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jspecify.annotations.Nullable;

/**
 * What a guest has put on a floppy that its image has no room for: {@link OddTrack}s and deleted-data marks. They last
 * only as long as the machine's state.
 */
public final class Markings implements Stateful {
    private final Map<Integer, OddTrack> tracks = new HashMap<>();
    private final BitSet deleted = new BitSet();

    public boolean hasOddTracks() {
        return !tracks.isEmpty();
    }

    /** Null if the track is the image's. */
    public @Nullable OddTrack oddTrack(int cylinder, int side) {
        return tracks.get(track(cylinder, side));
    }

    /** Gives a track back to the image. */
    public void formatPlainly(int cylinder, int side) {
        tracks.remove(track(cylinder, side));
        deleted.clear(sector(cylinder, side, 0), sector(cylinder, side + 1, 0));
    }

    /** Replaces a track with one that has no sectors yet. */
    public void formatOddly(int cylinder, int side, boolean fm, int sizeCode) {
        formatPlainly(cylinder, side);
        tracks.put(track(cylinder, side), new OddTrack(fm, sizeCode));
    }

    public boolean isDeleted(int cylinder, int side, int number) {
        return deleted.get(sector(cylinder, side, number));
    }

    public void setDeleted(int cylinder, int side, int number, boolean mark) {
        deleted.set(sector(cylinder, side, number), mark);
    }

    private static int track(int cylinder, int side) {
        return 2 * cylinder + side;
    }

    private static int sector(int cylinder, int side, int number) {
        return track(cylinder, side) << Byte.SIZE | number & 0xFF;
    }

    @Override
    public void exchange(StateStream state) {
        BitSet odd = new BitSet();
        for (int track : tracks.keySet()) {
            odd.set(track);
        }
        odd = BitSet.valueOf(state.blob("oddTracks", odd.toByteArray()));
        state.require(odd.length() <= track(0x100, 0), "oddTracks has more tracks than a diskette");
        byte[] marks = state.blob("deleted", deleted.toByteArray());
        if (state.isLoading()) {
            tracks.clear();
            deleted.clear();
            deleted.or(BitSet.valueOf(marks));
        }
        for (int track = odd.nextSetBit(0); track >= 0; track = odd.nextSetBit(track + 1)) {
            state.part("track" + track, tracks.computeIfAbsent(track, absent -> new OddTrack(false, 0)));
        }
    }
}
