package dev.pixelwire.spi.internal;

import com.pi4j.io.spi.SpiProvider;
import dev.pixelwire.DeviceException;

/** Pi4J's provider for spidev, if the app has it. It is found by name, since to require its module would defeat jlink. */
final class LinuxFs {
    private static final String PROVIDER = "com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpiProvider";

    private LinuxFs() {}

    static boolean isPresent() {
        try {
            Class.forName(PROVIDER);
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    static SpiProvider newProvider() {
        try {
            return (SpiProvider)
                    Class.forName(PROVIDER).getMethod("newInstance").invoke(null);
        } catch (ReflectiveOperationException failure) {
            throw new DeviceException(
                    DeviceException.Reason.DRIVER_UNAVAILABLE,
                    "Pi4J's SPI provider cannot be made: " + failure + ".",
                    "Use pi4j-plugin-linuxfs 2.8 or later, in the same version as pi4j-core.",
                    failure);
        }
    }
}
