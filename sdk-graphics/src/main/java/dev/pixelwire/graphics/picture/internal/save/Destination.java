package dev.pixelwire.graphics.picture.internal.save;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import dev.pixelwire.DeviceException;
import dev.pixelwire.internal.files.FileNames;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** The file that a recording is to become. It is either as it was or whole, whenever the program is killed. */
public final class Destination {
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final String name;
    private final Path file;

    private Destination(String name, Path file) {
        this.name = name;
        this.file = file;
    }

    /** Finds out now, rather than after the whole performance, whether the file can be written. */
    public static Destination of(Path named) {
        Path file = FileNames.locate(named).toAbsolutePath();
        Destination unresolved = new Destination(FileNames.text(named), file);
        try {
            // It is a link's target that is replaced, not the link.
            Path real = Files.isRegularFile(file) ? file.toRealPath() : file;
            if (Files.isDirectory(real) || !Files.isWritable(Files.exists(real) ? real : directoryOf(real))) {
                throw new IOException("no such directory, or not writable");
            }
            return new Destination(unresolved.name, real);
        } catch (IOException failure) {
            throw unresolved.failure(failure);
        }
    }

    private static Path directoryOf(Path file) {
        return requireNonNull(file.getParent());
    }

    String name() {
        return name;
    }

    /** A pipe, a link to nothing, or a file in a directory that is closed to us can only be written in place. */
    private boolean canBeReplaced() {
        return Files.isWritable(directoryOf(file))
                && (Files.isRegularFile(file) || !(Files.exists(file) || Files.isSymbolicLink(file)));
    }

    private static Path unusedName(Path directory) {
        return directory.resolve(
                ".pixelwire-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** Opens a file that has no name, and so goes with the process. It is beside ours, as /tmp may be in memory. */
    Spool spool() throws IOException {
        Path directory = canBeReplaced() ? directoryOf(file) : Path.of(System.getProperty("java.io.tmpdir"));
        return new Spool(AsynchronousFileChannel.open(unusedName(directory), CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE));
    }

    void replace(Content content) throws IOException {
        if (!canBeReplaced()) {
            try (OutputStream out = Files.newOutputStream(file)) {
                content.writeTo(out);
            }
            return;
        }
        // Ctrl-C waits for the lock, and so cannot leave the temporary file behind.
        Thread waiting = new Thread(this::awaitReplacing, "pixelwire-saving");
        synchronized (this) {
            unlessExiting(() -> Runtime.getRuntime().addShutdownHook(waiting));
            try {
                replaceThrough(unusedName(directoryOf(file)), content);
            } finally {
                unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(waiting));
            }
        }
    }

    private synchronized void awaitReplacing() {}

    private static void unlessExiting(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
        } catch (IllegalStateException exiting) {
            // Then this is a hook itself, or the hook is waiting already.
        }
    }

    private void replaceThrough(Path temporary, Content content) throws IOException {
        try {
            try (OutputStream out = Files.newOutputStream(temporary, CREATE_NEW)) {
                keepPermissions(temporary);
                content.writeTo(out);
            }
            try (AsynchronousFileChannel written = AsynchronousFileChannel.open(temporary, WRITE)) {
                written.force(false);
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private void keepPermissions(Path temporary) {
        PosixFileAttributeView earlier = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        try {
            if (earlier != null) {
                Files.setPosixFilePermissions(
                        temporary, earlier.readAttributes().permissions());
            }
        } catch (IOException none) {
            // There is no earlier file, or, as on FAT, there are no permissions.
        }
    }

    public DeviceException failure(IOException cause) {
        return new DeviceException(
                DeviceException.Reason.IO,
                name + " cannot be written (" + FileNames.reason(cause) + ").",
                "Check that its directory exists, is writable and has room.",
                cause);
    }
}
