package dev.pixelwire.internal.files;

import dev.pixelwire.DeviceException;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * File names that the locale cannot spell. Java decodes its arguments and its working directory by the locale, which in
 * a service is often ASCII, and loses the other bytes. Linux still has them under /proc, and a Path can hold them if it
 * comes from a URI or from the file system.
 */
public final class FileNames {
    private static final char LOST = '\ufffd';

    private FileNames() {}

    /** Returns the file that an argument names. */
    public static Path path(String name) {
        if (name.indexOf(LOST) >= 0) {
            Optional<byte[]> argument = argumentBytes(name);
            if (argument.isPresent()) {
                return locate(ofBytes(argument.get()));
            }
        }
        return locate(spelt(FileSystems.getDefault(), name));
    }

    /** Returns the file that another names: relative to that one, and with either kind of slash. */
    public static Path beside(Path file, String name) {
        String portable = name.replace('\\', '/');
        try {
            return file.resolveSibling(portable);
        } catch (InvalidPathException unspellable) {
            return file.resolveSibling(spelt(file.getFileSystem(), portable));
        }
    }

    private static Path spelt(FileSystem system, String name) {
        try {
            return system.getPath(name);
        } catch (InvalidPathException unspellable) {
            if (name.indexOf(LOST) >= 0) {
                throw new DeviceException(
                        DeviceException.Reason.IO,
                        "The name '" + name + "' has letters that Java cannot read in this locale.",
                        "Set LC_ALL=C.UTF-8, or rename the file.",
                        unspellable);
            }
            if (name.indexOf(0) >= 0 || !system.getSeparator().equals("/")) {
                throw new IllegalArgumentException(
                        "'" + name + "' is not a file name: " + unspellable.getReason() + ". Correct it.", unspellable);
            }
            return ofBytes(name.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Makes a relative path absolute if Java, which would resolve it, has the working directory's name wrong. */
    public static Path locate(Path file) {
        boolean misled = System.getProperty("user.dir", "").indexOf(LOST) >= 0
                && file.getFileSystem().equals(FileSystems.getDefault());
        return misled && !file.isAbsolute() ? workingDirectory().resolve(file) : file;
    }

    /** Returns whether the path survives being turned into text, as it must to be another program's argument. */
    public static boolean isSpellable(Path file) {
        return file.toString().indexOf(LOST) < 0;
    }

    /** Returns the name for a message. */
    public static String text(Path file) {
        return isSpellable(file)
                ? file.toString()
                : Objects.toString(file.toUri().getPath(), file.toString());
    }

    /** Returns why a file operation failed, without the name that its message repeats. */
    public static String reason(IOException failure) {
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return Objects.toString(reason, failure.getClass().getSimpleName());
    }

    private static Path workingDirectory() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/cwd"));
        } catch (IOException notLinux) {
            throw new DeviceException(
                    DeviceException.Reason.IO,
                    "The working directory's name has letters that Java cannot read in this locale.",
                    "Set LC_ALL=C.UTF-8, or work in another directory.",
                    notLinux);
        }
    }

    private static Path ofBytes(byte[] name) {
        boolean absolute = name[0] == '/';
        StringBuilder uri = new StringBuilder("file:///");
        for (int i = 0; i < name.length; i++) {
            if (name[i] != '/') {
                uri.append('%').append(HexFormat.of().toHexDigits(name[i]));
            } else if (uri.charAt(uri.length() - 1) != '/') {
                uri.append('/');
            }
        }
        Path fromRoot = Path.of(URI.create(uri.toString()));
        return absolute ? fromRoot : fromRoot.subpath(0, fromRoot.getNameCount());
    }

    /** Finds the one argument, or value after an equals sign, that Java would have decoded to this name. */
    private static Optional<byte[]> argumentBytes(String name) {
        try {
            Charset locale = Charset.forName(System.getProperty("sun.jnu.encoding", "US-ASCII"));
            // Latin-1 keeps each byte as one character.
            String line = Files.readString(Path.of("/proc/self/cmdline"), StandardCharsets.ISO_8859_1);
            List<byte[]> matches = Arrays.stream(line.split("\0", -1))
                    .flatMap(word -> List.of(word, word.substring(word.indexOf('=') + 1)).stream())
                    .distinct()
                    .map(word -> word.getBytes(StandardCharsets.ISO_8859_1))
                    .filter(bytes -> new String(bytes, locale).equals(name))
                    .toList();
            return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
        } catch (IOException | IllegalArgumentException notToBeHad) {
            return Optional.empty();
        }
    }
}
