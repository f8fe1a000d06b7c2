package org.jet86.dos.kernel;

import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.dos.drive.DosError;
import org.jet86.dos.drive.DosException;
import org.jet86.dos.drive.Drive;
import org.jet86.dos.drive.DriveFile;
import org.jspecify.annotations.Nullable;

/** The kernel's hold on a file of a drive. After a state is loaded, it opens the file again when it is next used. */
final class OpenFile implements Stateful {
    static final long MAX_SIZE = Integer.MAX_VALUE;

    private final DriveTable drives;
    private DosPath path;
    private boolean writable;
    private transient @Nullable DriveFile file;
    private int timestamp;
    private boolean changed;
    private boolean dated;

    OpenFile(DriveTable drives, DosPath path, boolean writable, @Nullable DriveFile file, int timestamp) {
        this.drives = drives;
        this.path = path;
        this.writable = writable;
        this.file = file;
        this.timestamp = timestamp;
    }

    /** One for {@link #exchange} to fill. */
    static OpenFile blank(DriveTable drives) {
        return new OpenFile(drives, new DosPath(0, ""), false, null, 0);
    }

    DosPath path() {
        return path;
    }

    void renamed(DosPath to) {
        path = to;
    }

    boolean isWritable() {
        return writable;
    }

    int timestamp() {
        return timestamp;
    }

    long size() {
        return file().size();
    }

    int read(long position, byte[] target, int length) {
        return file().read(position, target, 0, length);
    }

    int write(long position, byte[] source, int length, int now) {
        DriveFile target = fileToWrite(now);
        return position + length >= MAX_SIZE ? 0 : target.write(position, source, 0, length);
    }

    void setSize(long size, int now) {
        if (size >= MAX_SIZE) {
            throw new DosException(DosError.ACCESS_DENIED);
        }
        fileToWrite(now).setSize(size);
    }

    void touch(int now) {
        changed = true;
        if (!dated) {
            timestamp = now;
        }
    }

    /** A timestamp that later writes do not replace. */
    void setTimestamp(int timestamp) {
        this.timestamp = timestamp;
        dated = true;
        changed = true;
    }

    void commit() {
        if (changed) {
            changed = false;
            file().commit(timestamp);
        }
    }

    void close() {
        try {
            commit();
        } finally {
            release();
        }
    }

    /** Lets go of the drive's file without changing its directory entry. */
    void release() {
        DriveFile held = file;
        file = null;
        if (held != null) {
            held.close();
        }
    }

    private DriveFile fileToWrite(int now) {
        if (!writable) {
            throw new DosException(DosError.ACCESS_DENIED);
        }
        touch(now);
        drives.countWrite(path);
        return file();
    }

    /** The drive's file, for a look that the guest does not notice. */
    DriveFile content() {
        return file();
    }

    private DriveFile file() {
        Drive drive = drives.get(path.drive());
        if (file == null) {
            file = drive.open(path.path(), writable);
        }
        return file;
    }

    @Override
    public void exchange(StateStream state) {
        path = DosPath.ofSaved(state, "path", state.text("path", path.full()));
        writable = state.flag("writable", writable);
        timestamp = state.int32("timestamp", timestamp);
        changed = state.flag("changed", changed);
        dated = state.flag("dated", dated);
    }
}
