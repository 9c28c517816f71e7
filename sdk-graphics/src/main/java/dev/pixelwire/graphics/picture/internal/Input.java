package dev.pixelwire.graphics.picture.internal;

import dev.pixelwire.DeviceException;
import dev.pixelwire.internal.files.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/** A file or pipe with its name, which words its failures. It never reads ahead, since that may wait. */
public final class Input implements AutoCloseable {
    private static final long UNKNOWN_SIZE = -1;

    private final InputStream source;
    private final PushbackInputStream in;
    private final String name;
    private final long size;
    private volatile boolean closed;

    private Input(InputStream source, String name, long size) {
        this.source = source;
        this.name = name;
        this.size = size;
        in = new PushbackInputStream(source, Format.LONGEST_HEADER);
    }

    public static Input of(InputStream in) {
        return of(in, in.equals(System.in) ? "Standard input" : "The input");
    }

    public static Input of(InputStream in, String name) {
        return new Input(in, name, UNKNOWN_SIZE);
    }

    public static Input of(Path file) {
        String name = FileNames.text(file);
        Path located = FileNames.locate(file);
        try {
            if (Files.isDirectory(located)) {
                throw new PictureException("is a directory", "Name a picture in it.");
            }
            long size = Files.isRegularFile(located) ? Files.size(located) : UNKNOWN_SIZE;
            return new Input(Files.newInputStream(located), name, size);
        } catch (IOException failure) {
            throw failure(name, failure);
        }
    }

    public String name() {
        return name;
    }

    public boolean isPipe() {
        return size == UNKNOWN_SIZE;
    }

    /** Returns the next byte, or -1 at the end. */
    public int read() throws IOException {
        return in.read();
    }

    /** Fills the array, and returns how far it got before the end. */
    public int read(byte[] bytes) throws IOException {
        return in.readNBytes(bytes, 0, bytes.length);
    }

    boolean hasArrived() {
        try {
            return in.available() > 0;
        } catch (IOException cannotTell) {
            // As on a named pipe that is opened as a channel.
            return false;
        }
    }

    void giveBack(String bytes) throws IOException {
        in.unread(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }

    public byte[] readAll() throws IOException {
        if (size <= Limits.MOST_FILE_BYTES) {
            // A file goes straight into an array of its size, which halves the memory needed.
            byte[] bytes = isPipe() ? in.readNBytes(Limits.MOST_FILE_BYTES + 1) : new byte[(int) size];
            int count = isPipe() ? bytes.length : read(bytes);
            if (count <= Limits.MOST_FILE_BYTES) {
                return count == bytes.length ? bytes : Arrays.copyOf(bytes, count);
            }
        }
        throw new PictureException(
                "is too large: over " + Limits.MOST_FILE_BYTES / 1_000_000 + " MB", Limits.SHRINK_IT);
    }

    public DeviceException failure(IOException cause) {
        return failure(name, cause);
    }

    private static DeviceException failure(String name, IOException cause) {
        String problem = "cannot be read (" + FileNames.reason(cause) + ")";
        String cure = "Check the file, or the program that feeds it.";
        if (cause instanceof PictureException refused) {
            problem = refused.getMessage();
            cure = refused.cure();
        } else if (cause instanceof NoSuchFileException) {
            problem = "does not exist";
            cure = "Check the file's name.";
        } else if (cause instanceof AccessDeniedException) {
            problem = "may not be read by this user";
            cure = "Change its permissions.";
        }
        return new DeviceException(DeviceException.Reason.IO, name + " " + problem + ".", cure, cause);
    }

    public boolean isClosed() {
        return closed;
    }

    @Override
    public void close() {
        closed = true;
        try {
            source.close();
        } catch (IOException harmless) {
            // Nothing more is wanted of it.
        }
    }
}
