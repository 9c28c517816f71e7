package dev.pixelwire.internal.files;

import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** Reads a file that a user has named, or says why it cannot. */
public final class FileBytes {
    private FileBytes() {}

    /**
     * Returns the file's first bytes.
     *
     * @param kind stands before the file's name in a message, such as {@code "The font "}
     */
    public static byte[] read(String kind, Path file, int most) {
        try (InputStream in = Files.newInputStream(FileNames.locate(file))) {
            return in.readNBytes(most);
        } catch (IOException failure) {
            throw explain(kind + FileNames.text(file), file, failure);
        }
    }

    private static DeviceException explain(String name, Path file, IOException failure) {
        boolean missing = failure instanceof NoSuchFileException;
        if (!missing && !(failure instanceof AccessDeniedException)) {
            return new DeviceException(
                    Reason.IO,
                    name + " cannot be read: " + FileNames.reason(failure) + ".",
                    "Give a plain file.",
                    failure);
        }
        Reason reason = missing ? Reason.NOT_FOUND : Reason.NO_PERMISSION;
        Optional<String> hidden = ServiceSandbox.hiding(file);
        if (hidden.isPresent()) {
            return new DeviceException(
                    reason,
                    name + " cannot be reached: " + hidden.get() + ".",
                    "Move the file to /etc/pixelwire, and name it there.",
                    failure);
        }
        return new DeviceException(
                reason,
                name + (missing ? " does not exist." : " may not be read by this user."),
                missing
                        ? "Check its name and letter case. A name given in a file is relative to that file."
                        : "Change its permissions, or those of its directory.",
                failure);
    }
}
