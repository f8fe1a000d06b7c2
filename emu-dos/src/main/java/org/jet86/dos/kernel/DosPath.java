package org.jet86.dos.kernel;

import org.jet86.core.state.StateStream;
import org.jet86.dos.drive.ShortNames;

/**
 * A canonical path.
 *
 * @param drive 0 for A
 * @param path as a drive takes it, though its last name may hold question marks
 */
record DosPath(int drive, String path) {
    boolean isRoot() {
        return path.isEmpty();
    }

    boolean hasWildcards() {
        return path.indexOf('?') >= 0;
    }

    DosPath parent() {
        return new DosPath(drive, ShortNames.parent(path));
    }

    DosPath child(String paddedName) {
        return new DosPath(drive, ShortNames.join(path, ShortNames.dotted(paddedName)));
    }

    String paddedName() {
        return ShortNames.pad(ShortNames.last(path));
    }

    /** As in {@code C:\GAMES\DOOM.EXE}. */
    String full() {
        return (char) ('A' + drive) + ":\\" + path;
    }

    static DosPath ofFull(String full) {
        return new DosPath(full.charAt(0) - 'A', full.substring("C:\\".length()));
    }

    /** As {@link #ofFull}, for a field of a saved state. */
    static DosPath ofSaved(StateStream state, String field, String full) {
        state.require(
                full.startsWith(":\\", 1) && full.charAt(0) >= 'A' && full.charAt(0) <= 'Z',
                field + " is not a full path");
        return ofFull(full);
    }
}
