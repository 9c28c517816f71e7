package dev.pixelwire.server.internal.state;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
import dev.pixelwire.internal.files.FileBytes;
import dev.pixelwire.internal.files.FileNames;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A file that one server at a time replaces whole, so that a kill or a power cut leaves the old bytes or the new. */
class StateFile {
    static final int MOST_BYTES = 4 << 20;
    private static final int MOST_LINKS = 40;

    /** Closing any channel to a file ends this process's lock on it, so a second must not be opened. */
    private static final Set<Path> LOCKED = ConcurrentHashMap.newKeySet();

    private final Path file;
    private @Nullable Lock lock;

    private record Lock(Path path, FileChannel channel) {}

    /** Refuses what is no plain file, or is another server's. A disk that cannot be written is not refused. */
    StateFile(Path given) {
        file = behindLinks(FileNames.locate(given).toAbsolutePath());
        if (Files.exists(file, NOFOLLOW_LINKS) && !Files.isRegularFile(file)) {
            throw new DeviceException(Reason.IO, this + " is not a plain file.", "Name a file, which need not exist.");
        }
        try {
            lock();
        } catch (IOException notNow) {
            // Each write tries again, and reports it.
        }
    }

    /** Replacing a link would cut it off from its target, which need not exist yet. */
    private static Path behindLinks(Path given) {
        Path path = given;
        try {
            for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(path); links++) {
                path = path.resolveSibling(Files.readSymbolicLink(path));
            }
        } catch (IOException gone) {
            // It is no link any more.
        }
        return path;
    }

    /** The lock is on a file of its own, since the state file is a new one after each write. */
    private void lock() throws IOException {
        if (lock != null && Files.exists(lock.path)) {
            return;
        }
        close();
        if (!Files.isDirectory(folder())) {
            Files.createDirectories(folder());
        }
        Path path = folder().toRealPath().resolve(beside(".lock").getFileName());
        if (!LOCKED.add(path)) {
            throw inUse();
        }
        try {
            lock = new Lock(path, FileChannel.open(path, CREATE, WRITE, NOFOLLOW_LINKS));
            if (lock.channel.tryLock() == null) {
                throw inUse();
            }
        } catch (IOException | DeviceException failure) {
            close();
            LOCKED.remove(path);
            throw failure;
        }
    }

    private DeviceException inUse() {
        return new DeviceException(
                Reason.BUSY, this + " is in use by another server.", "Stop that one, or give each a file of its own.");
    }

    /** Returns nothing if there is no file yet. One that is too long is cut a byte past the limit. */
    Optional<byte[]> read() {
        return Files.notExists(file)
                ? Optional.empty()
                : Optional.of(FileBytes.read("The state file ", file, MOST_BYTES + 1));
    }

    /** Moves the file to a name that is free, and returns that. */
    Path setAside() throws IOException {
        lock();
        int number = 1;
        while (Files.exists(beside(".kept-" + number), NOFOLLOW_LINKS)) {
            number++;
        }
        return Files.move(file, beside(".kept-" + number));
    }

    boolean isGone() {
        return Files.notExists(file);
    }

    void replace(byte[] bytes) throws IOException {
        if (bytes.length > MOST_BYTES) {
            throw new IOException("the state is larger than the limit of " + (MOST_BYTES >> 20) + " MiB");
        }
        lock();
        Path fresh = beside(".new");
        Files.deleteIfExists(fresh);
        try {
            try (FileChannel out = FileChannel.open(fresh, CREATE_NEW, WRITE)) {
                copyAccess(fresh);
                Channels.newOutputStream(out).write(bytes);
                out.force(true);
            }
            Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(fresh);
        }
        try (FileChannel names = FileChannel.open(folder())) {
            names.force(true);
        } catch (IOException unsupported) {
            // Windows and some network file systems cannot sync a directory.
        }
    }

    /** A run as root must not take the file from a service's user. */
    private void copyAccess(Path fresh) {
        PosixFileAttributeView view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class, NOFOLLOW_LINKS);
        try {
            if (view != null) {
                PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
                view.setPermissions(old.permissions());
                view.setGroup(old.group());
                view.setOwner(old.owner());
            }
        } catch (IOException notOursToSet) {
            // There is no old file, or this user or file system cannot give files away.
        }
    }

    private Path folder() {
        return requireNonNull(file.getParent());
    }

    private Path beside(String ending) {
        return FileNames.locate(FileNames.path(FileNames.text(file) + ending));
    }

    /** Leaves the lock's file, as another server may have opened it already. */
    void close() {
        if (lock != null) {
            try {
                lock.channel.close();
            } catch (IOException harmless) {
                // Nothing was written to it.
            }
            LOCKED.remove(lock.path);
            lock = null;
        }
    }

    @Override
    public final String toString() {
        return "The state file " + FileNames.text(file);
    }
}
