package dev.pixelwire.ftdi.internal;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import dev.pixelwire.DeviceException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds and binds libftdi1 and its libusb, once, when they are first needed. A failure is not remembered. */
final class LibftdiLibrary {
    private static @Nullable Driver driver;

    private LibftdiLibrary() {}

    static synchronized Driver load() {
        if (driver == null) {
            try {
                NativeLibrary library = search();
                Native.register(Libftdi.class, library);
                Native.register(Libusb.class, libusbOf(library));
                driver = new LibftdiDriver("libftdi1, " + Libraries.fileOf(library));
            } catch (LinkageError failure) {
                throw new DeviceException(
                        DeviceException.Reason.DRIVER_UNAVAILABLE,
                        "libftdi1 does not load (" + Libraries.loaderMessage(failure) + ").",
                        SetUp.installLibftdi(),
                        failure);
            }
        }
        return driver;
    }

    private static NativeLibrary search() {
        // Linux's name without the version comes only with the headers.
        String file = Platform.isMac() ? "libftdi1.dylib" : Platform.isWindows() ? "libftdi1.dll" : "libftdi1.so.2";
        try {
            return Libraries.load(file, false);
        } catch (LinkageError notOnTheSearchPath) {
            List<Path> found = Libraries.find(file);
            if (found.isEmpty()) {
                throw notOnTheSearchPath;
            }
            return Libraries.firstThatLoads(found, path -> Libraries.load(path.toString(), false));
        }
    }

    /** We share libftdi1's handles, so we must call the very libusb that it calls: look as its linker does. */
    private static NativeLibrary libusbOf(NativeLibrary libftdi) {
        if (Platform.isWindows()) {
            return Libraries.load("libusb-1.0", !Platform.is64Bit());
        }
        if (Platform.isMac()) {
            return libftdi;
        }
        try {
            NativeLibrary.getProcess().getFunction("libusb_init");
            return NativeLibrary.getProcess();
        } catch (UnsatisfiedLinkError notLoadedBefore) {
            return libftdi;
        }
    }
}
