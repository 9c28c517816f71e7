package dev.pixelwire.ftdi.internal;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import dev.pixelwire.DeviceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What the loading of both drivers has in common. */
final class Libraries {
    private static final int RTLD_LAZY_AND_LOCAL = 1;

    private Libraries() {}

    static NativeLibrary load(String name, boolean stdcall) {
        Map<String, Object> options = new HashMap<>();
        options.put(Library.OPTION_CALLING_CONVENTION, stdcall ? Function.ALT_CONVENTION : Function.C_CONVENTION);
        if (Platform.isLinux()) {
            // D2XX has a libusb of its own built in, and neither driver may end up calling the other's.
            options.put(Library.OPTION_OPEN_FLAGS, RTLD_LAZY_AND_LOCAL);
        }
        return NativeLibrary.getInstance(name, options);
    }

    /** Returns the files of this name where libraries are often put, though the system's loader may not look there. */
    static List<Path> find(String file) {
        return Stream.of("/usr/local/lib", "/opt/homebrew/lib", "/opt/local/lib", "/usr/lib")
                .map(directory -> Path.of(directory, file))
                .filter(Files::isRegularFile)
                .toList();
    }

    /**
     * Tries each of at least one candidate, since a leftover for another architecture may come before the right one.
     * If none loads, the first one's failure is thrown, with the others suppressed in it.
     */
    static <C, T> T firstThatLoads(List<C> candidates, java.util.function.Function<C, T> load) {
        try {
            return load.apply(candidates.get(0));
        } catch (LinkageError | DeviceException failure) {
            if (candidates.size() > 1) {
                try {
                    return firstThatLoads(candidates.subList(1, candidates.size()), load);
                } catch (LinkageError | DeviceException next) {
                    failure.addSuppressed(next);
                }
            }
            throw failure;
        }
    }

    static String fileOf(NativeLibrary library) {
        return Objects.toString(library.getFile(), library.getName());
    }

    /** JNA puts a heading before the system's own words, and its other attempts after them. */
    static String loaderMessage(LinkageError failure) {
        List<String> lines = String.valueOf(failure.getMessage()).lines().toList();
        return lines.get(Math.min(1, lines.size() - 1)).strip();
    }

    static String platform() {
        return "this Java's architecture, " + System.getProperty("os.arch") + " on " + System.getProperty("os.name");
    }
}
