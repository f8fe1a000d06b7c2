package org.jet86.dos.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jet86.core.state.StateStream;
import org.jet86.core.state.Stateful;
import org.jet86.dos.drive.Aliases;
import org.jet86.dos.drive.DosError;
import org.jet86.dos.drive.DosException;
import org.jet86.dos.drive.ShortNames;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a DOS path names under a host folder.
 *
 * <p>A guest's path is never handed to the host: each name is looked up in a {@link Listing}. Plain files and folders
 * are visible, and so are symbolic links that end at one of those inside the folder. Nothing else is.
 */
final class HostTree implements Stateful {
    /** No folder has this name. */
    private static final String MISSING = "\0";

    private static final int MAX_LISTINGS = 16_384;

    private final Path root;
    private final boolean posix;
    private final Map<Path, Listing> listings = new LinkedHashMap<>();

    /** Takes a real path. */
    HostTree(Path root) {
        this.root = root;
        posix = root.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    boolean isPosix() {
        return posix;
    }

    /** The DOS name of a file in the mounted folder itself, or null if the guest cannot see it. */
    @Nullable
    String aliasOf(Path file) {
        Listing listing = listing(root);
        refresh(listing);
        Path path = root.resolve(file.getFileName());
        for (HostEntry entry : listing.from(0)) {
            if (entry.path.equals(path)) {
                return examine(listing, entry) == null ? null : ShortNames.dotted(entry.alias);
            }
        }
        // A host that ignores case may have been given another spelling.
        String exact = Aliases.exact(String.valueOf(file.getFileName()));
        return exact == null || lookUp(listing, exact) == null ? null : ShortNames.dotted(exact);
    }

    Found require(String path) {
        Found found = lookUp(path);
        if (found == null) {
            throw new DosException(DosError.FILE_NOT_FOUND);
        }
        return found;
    }

    @Nullable
    Found lookUp(String path) {
        return lookUp(directory(ShortNames.parent(path)), ShortNames.pad(ShortNames.last(path)));
    }

    @Nullable
    Found lookUp(Listing listing, String alias) {
        Found found = examine(listing, listing.get(alias));
        if (found != null) {
            return found;
        }
        refresh(listing);
        if (listing.get(alias) == null && listing.mayBeStale()) {
            probe(listing, alias);
        }
        return examine(listing, listing.get(alias));
    }

    Listing directory(String path) {
        if (path.isEmpty()) {
            return listing(root);
        }
        Found found = lookUp(path);
        if (found == null || !found.status().isDirectory()) {
            throw new DosException(DosError.PATH_NOT_FOUND);
        }
        return listing(found.target());
    }

    @Nullable
    Found examine(Listing listing, @Nullable HostEntry entry) {
        if (entry == null) {
            return null;
        }
        try {
            Path target = entry.path;
            BasicFileAttributes status = status(target);
            // A Windows junction is "other".
            if (status.isSymbolicLink() || status.isOther()) {
                target = target.toRealPath();
                status = status(target);
            }
            boolean visible = target.startsWith(root) && (status.isRegularFile() || status.isDirectory());
            return visible ? new Found(listing, entry, target, status) : null;
        } catch (IOException e) {
            return null;
        }
    }

    static void refresh(Listing listing) {
        try {
            listing.refresh();
        } catch (IOException e) {
            throw new DosException(DosError.PATH_NOT_FOUND);
        }
    }

    /** Drops what is known of a folder that has gone. */
    void forget(Path folder) {
        listings.remove(folder);
    }

    void rescan() {
        for (Listing listing : listings.values()) {
            listing.forgetVersion();
        }
    }

    /** Tries the likely spellings of a name, in a folder too large to be read again for every miss. */
    private void probe(Listing listing, String alias) {
        if (!ShortNames.isValid(alias, false)) {
            return;
        }
        String name = Aliases.toHost(alias);
        try {
            if (Files.exists(listing.folder().resolve(name))
                    || Files.exists(listing.folder().resolve(name.toLowerCase(Locale.ROOT)))) {
                listing.forgetVersion();
                refresh(listing);
            }
        } catch (InvalidPathException e) {
            // The host cannot have a name that it cannot spell.
            return;
        }
    }

    private Listing listing(Path folder) {
        Listing listing = listings.get(folder);
        if (listing == null) {
            if (listings.size() == MAX_LISTINGS) {
                listings.remove(listings.keySet().iterator().next());
            }
            listing = new Listing(folder);
            listings.put(folder, listing);
        }
        return listing;
    }

    private BasicFileAttributes status(Path path) throws IOException {
        return posix
                ? Files.readAttributes(path, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                : Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    }

    @Override
    public void exchange(StateStream state) {
        List<Listing> saved = new ArrayList<>(listings.values());
        int count = state.int32("folders", saved.size(), 0, StateStream.MAX_COUNT);
        if (state.isLoading()) {
            listings.clear();
        }
        for (int i = 0; i < count; i++) {
            String name = state.isLoading()
                    ? MISSING
                    : root.relativize(saved.get(i).folder()).toString();
            name = state.text("path" + i, name);
            state.require(!name.equals(MISSING), "folders counts more than there are");
            Listing listing = state.isLoading() ? restored(name) : saved.get(i);
            if (listing != null) {
                state.part("folder" + i, listing);
            }
        }
    }

    private @Nullable Listing restored(String name) {
        try {
            Path folder = root.resolve(name).toRealPath();
            return folder.startsWith(root) ? listing(folder) : null;
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }
}
