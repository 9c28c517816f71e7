package dev.pixelwire.ftdi.internal;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.ptr.IntByReference;
import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and binds FTDI's library, once, when it is first needed. A failure is not remembered. */
final class D2xxLibrary {
    private static @Nullable Driver driver;

    private D2xxLibrary() {}

    /** Returns the file that the user has named, if any. */
    static Optional<String> named() {
        return Optional.ofNullable(System.getProperty("pixelwire.d2xx", System.getenv("PIXELWIRE_D2XX")))
                .filter(name -> !name.isBlank());
    }

    static synchronized Driver load() {
        if (driver == null) {
            NativeLibrary library = named().map(D2xxLibrary::open).orElseGet(D2xxLibrary::search);
            bind(library);
            IntByReference version = new IntByReference();
            int status = D2xx.FT_GetLibraryVersion(version);
            int digits = version.getValue();
            // The version's parts are decimal digits stored as hex.
            String number = String.format("%x.%x.%x", digits >>> 16, (digits >>> 8) & 0xff, digits & 0xff);
            driver = new D2xxDriver("D2XX, " + (status == D2xx.OK ? "version " + number : "unknown version") + ", "
                    + Libraries.fileOf(library));
        }
        return driver;
    }

    private static NativeLibrary search() {
        try {
            return instance("ftd2xx");
        } catch (LinkageError notOnTheSearchPath) {
            String file = System.mapLibraryName("ftd2xx");
            List<Path> found = Stream.concat(
                            Libraries.find(file).stream(),
                            Stream.of(Path.of(file)).filter(Files::isRegularFile))
                    .toList();
            if (!found.isEmpty()) {
                return Libraries.firstThatLoads(found, path -> open(path.toString()));
            }
            throw new DeviceException(
                    Reason.DRIVER_UNAVAILABLE,
                    "FTDI's D2XX library (" + file + ") was not found for " + Libraries.platform() + ".",
                    (Platform.isWindows()
                                    ? "Install FTDI's D2XX (CDM) driver from ftdichip.com."
                                    : "Get D2XX for this architecture from ftdichip.com and put it in /usr/local/lib as "
                                            + file + ".")
                            + " If it is in an unusual place, name its file in PIXELWIRE_D2XX or the property"
                            + " pixelwire.d2xx.",
                    notOnTheSearchPath);
        }
    }

    static NativeLibrary open(String name) {
        File file = new File(name).getAbsoluteFile();
        if (!file.isFile()) {
            throw new DeviceException(
                    Reason.DRIVER_UNAVAILABLE,
                    "The D2XX library " + file + " was not found: there is no such file.",
                    "Set PIXELWIRE_D2XX, or the property pixelwire.d2xx, to the library's file, not its directory;"
                            + " or unset it to search the usual places.");
        }
        try {
            return instance(file.getPath());
        } catch (LinkageError failure) {
            throw new DeviceException(
                    Reason.DRIVER_UNAVAILABLE,
                    "The D2XX library " + file + " cannot be loaded: it is for another architecture or system, or"
                            + " damaged (" + Libraries.loaderMessage(failure) + ").",
                    "Install the D2XX build for " + Libraries.platform() + ".",
                    failure);
        }
    }

    private static NativeLibrary instance(String name) {
        return Libraries.load(name, Platform.isWindows() && !Platform.is64Bit());
    }

    private static void bind(NativeLibrary library) {
        try {
            Native.register(D2xx.class, library);
        } catch (UnsatisfiedLinkError failure) {
            throw new DeviceException(
                    Reason.DRIVER_UNAVAILABLE,
                    library.getName() + " is not FTDI's D2XX library (" + Libraries.loaderMessage(failure) + ").",
                    "Use " + System.mapLibraryName("ftd2xx") + " from ftdichip.com. libftdi1 is another library, which"
                            + " needs no PIXELWIRE_D2XX.",
                    failure);
        }
    }
}
