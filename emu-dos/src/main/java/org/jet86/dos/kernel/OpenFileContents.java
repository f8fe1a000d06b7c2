package org.jet86.dos.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.jet86.core.BadInputException;
import org.jet86.core.state.StateStream;
import org.jet86.dos.drive.DirectoryEntry;
import org.jet86.dos.drive.DosException;
import org.jet86.dos.drive.Drive;
import org.jet86.dos.drive.DriveFile;
import org.jet86.dos.drive.ShortNames;
import org.jet86.dos.fat.FatDrive;
import org.jspecify.annotations.Nullable;

/**
 * What the guest's open files hold, for a saved state. One that is open for writing is kept whole, and put back; of
 * any other there is only enough to tell that it has changed. Files on disk images come back with their images.
 */
public final class OpenFileContents {
    /** How much trouble is taken. */
    public enum Depth {
        /** For a file that may be loaded at any time. */
        THOROUGH(64 << 20),

        /** For rewinding, several times a second: only the guest is expected to change files. */
        QUICK(1 << 19);

        private final int maxKeptBytes;

        Depth(int maxKeptBytes) {
            this.maxKeptBytes = maxKeptBytes;
        }
    }

    /** A file that is to be put back as it was. */
    public static final class Repair {
        private final Drive drive;
        private final DosPath path;
        private final byte[] content;
        private final int timestamp;

        private Repair(Drive drive, DosPath path, byte[] content, int timestamp) {
            this.drive = drive;
            this.path = path;
            this.content = content;
            this.timestamp = timestamp;
        }

        public String name() {
            return path.full();
        }

        /** What it would replace, or null if the file has gone. */
        public byte @Nullable [] present() {
            if (drive.entry(path.path()) == null) {
                return null;
            }
            try (DriveFile file = drive.open(path.path(), false)) {
                return readAll(file);
            }
        }

        public void apply() {
            try (DriveFile file = drive.entry(path.path()) == null
                    ? drive.create(path.path(), DirectoryEntry.ARCHIVE, timestamp)
                    : drive.open(path.path(), true)) {
                if (file.write(0, content, 0, content.length) < content.length) {
                    throw new BadInputException(name() + " cannot be put back: the host's disk is full");
                }
                file.setSize(content.length);
                file.commit(timestamp);
            } catch (DosException e) {
                throw new BadInputException(name() + " cannot be put back: it cannot be written", e);
            }
        }
    }

    private static final int PIECE_BYTES = 1 << 16;
    private static final long NO_FILE = -1;

    private final DriveTable drives;
    private final OpenFiles files;

    OpenFileContents(DriveTable drives, OpenFiles files) {
        this.drives = drives;
        this.files = files;
    }

    public void save(StateStream state, Depth depth) {
        List<OpenFile> open = new ArrayList<>(openFiles().values());
        state.int32("count", open.size());
        for (int i = 0; i < open.size(); i++) {
            OpenFile file = open.get(i);
            state.part("file" + i, fields -> save(file, fields, depth));
        }
    }

    /**
     * Compares the files that were open with what they were. It changes none.
     *
     * @throws BadInputException if a file has changed and cannot be put back
     */
    public List<Repair> compare(StateStream state, Depth depth) {
        List<Repair> repairs = new ArrayList<>();
        for (int i = 0; i < state.int32("count", 0, 0, StateStream.MAX_COUNT); i++) {
            DosPath path = checked(state, state.text("file" + i + "/path", ""));
            try {
                state.part("file" + i, fields -> compare(path, fields, depth, repairs));
            } catch (DosException e) {
                throw new BadInputException("the open file " + path.full() + " can no longer be reached", e);
            }
        }
        return repairs;
    }

    /** A drive relies on the kernel to give it only canonical paths. */
    private static DosPath checked(StateStream state, String full) {
        DosPath path = DosPath.ofSaved(state, "a file's path", full);
        for (String name : path.path().split("\\\\", -1)) {
            String padded = ShortNames.pad(name);
            if (!ShortNames.isValid(padded, false) || !ShortNames.dotted(padded).equals(name)) {
                throw new BadInputException(full + " is not the path of a file");
            }
        }
        return path;
    }

    /** One for each path, and one that is open for writing if there is any. */
    private Map<String, OpenFile> openFiles() {
        Map<String, OpenFile> byPath = new LinkedHashMap<>();
        for (OpenFile file : files.all()) {
            Drive drive = drives.find(file.path().drive());
            boolean known = byPath.containsKey(file.path().full());
            if (drive != null && !(drive instanceof FatDrive) && (!known || file.isWritable())) {
                byPath.put(file.path().full(), file);
            }
        }
        return byPath;
    }

    private void save(OpenFile file, StateStream state, Depth depth) {
        state.text("path", file.path().full());
        state.flag("writable", file.isWritable());
        state.int32("timestamp", file.timestamp());
        try {
            DriveFile content = file.content();
            state.int64("size", content.size());
            if (file.isWritable() && content.size() <= depth.maxKeptBytes) {
                state.blob("content", readAll(content));
                state.flag("kept", true);
            } else {
                state.int64("check", check(file.path(), file.isWritable(), content, depth));
            }
        } catch (DosException gone) {
            state.flag("unreadable", true);
        }
    }

    private void compare(DosPath path, StateStream state, Depth depth, List<Repair> repairs) {
        long size = state.int64("size", NO_FILE);
        if (size == NO_FILE || state.flag("unreadable", false)) {
            return;
        }
        Drive drive = drives.get(path.drive());
        DirectoryEntry entry = drive.entry(path.path());
        if (state.flag("kept", false)) {
            Repair repair = new Repair(drive, path, state.blob("content", new byte[0]), state.int32("timestamp", 0));
            if (entry != null && entry.size() > Depth.THOROUGH.maxKeptBytes) {
                throw changed(path, "has grown too large to be put back");
            } else if (entry == null || entry.size() != size || !Arrays.equals(repair.content, repair.present())) {
                if (entry != null && entry.has(DirectoryEntry.DIRECTORY)) {
                    throw changed(path, "is now a folder");
                }
                repairs.add(repair);
            }
        } else if (entry == null) {
            throw changed(path, "is missing");
        } else if (entry.size() != size) {
            throw changed(path, "had " + size + " bytes, and now has " + entry.size());
        } else {
            try (DriveFile content = drive.open(path.path(), false)) {
                if (check(path, state.flag("writable", false), content, depth) != state.int64("check", 0)) {
                    throw changed(path, "has changed");
                }
            }
        }
    }

    private long check(DosPath path, boolean writable, DriveFile content, Depth depth) {
        if (depth == Depth.QUICK) {
            return writable ? drives.writesTo(path) : 0;
        }
        CRC32C crc = new CRC32C();
        byte[] piece = new byte[PIECE_BYTES];
        for (long at = 0, size = content.size(); at < size; at += PIECE_BYTES) {
            crc.update(piece, 0, content.read(at, piece, 0, PIECE_BYTES));
        }
        return crc.getValue();
    }

    private static byte[] readAll(DriveFile file) {
        byte[] content = new byte[(int) file.size()];
        file.read(0, content, 0, content.length);
        return content;
    }

    private static BadInputException changed(DosPath path, String how) {
        return new BadInputException("the open file " + path.full() + " " + how);
    }
}
