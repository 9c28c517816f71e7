package dev.pixelwire.graphics.picture.internal;

import dev.pixelwire.DeviceException;

/** Guards the way to the classes that use {@code java.desktop}, which a small runtime leaves out. */
public final class Desktop {
    private Desktop() {}

    public static void require(String job) {
        if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
            throw new DeviceException(
                    DeviceException.Reason.DRIVER_UNAVAILABLE,
                    job + " needs Java's module java.desktop, which this runtime lacks.",
                    "Use a whole JRE (a headless one will do), add java.desktop to jlink's --add-modules, or use a GIF.");
        }
    }
}
