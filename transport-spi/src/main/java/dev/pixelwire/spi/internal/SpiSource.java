package dev.pixelwire.spi.internal;

import static java.util.Objects.requireNonNull;

import com.pi4j.context.Context;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiMode;
import com.sun.jna.Platform;
import dev.pixelwire.ConfigurationException;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * How a port reaches its device: through Pi4J wherever that works, and otherwise directly.
 *
 * @param fixedBaud the rate of an {@code Spi} that the app made
 * @param opener opens the device at a baud rate
 */
public record SpiSource(SpiDevice device, OptionalInt fixedBaud, String provider, IntFunction<Transfers> opener) {
    /** Left to choose, Pi4J may take pigpio, whose clock is wrong, or a mock that sends nothing. */
    static final String PROVIDER = "linuxfs-spi";

    static SpiSource inOwnContext(SpiDevice device) {
        return preferringPi4j(device, baud -> Pi4jTransfers.inOwnContext(device, baud));
    }

    public static SpiSource inContext(Context context, SpiDevice device) {
        requireNonNull(context, "context");
        return preferringPi4j(device, baud -> Pi4jTransfers.inContext(context, device, baud));
    }

    private static SpiSource preferringPi4j(SpiDevice device, IntFunction<Transfers> pi4j) {
        return new SpiSource(
                device,
                OptionalInt.empty(),
                PROVIDER,
                baud -> pi4jReaches(device) ? pi4j.apply(baud) : new DirectTransfers(device, baud));
    }

    /** Pi4J passes ioctl a 64-bit request, which a 32-bit system misreads, and has names for only so many devices. */
    private static boolean pi4jReaches(SpiDevice device) {
        return Platform.is64Bit() && device.bus() <= 6 && device.chipSelect() <= 2 && LinuxFs.isPresent();
    }

    public static SpiSource borrowing(Spi spi) {
        SpiConfig config = spi.config();
        if (config.mode() != SpiMode.MODE_0 || config.writeLsbFirst() != 0) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.BAD_OPTION,
                    "The Spi is not in mode 0 with the most significant bit first.",
                    "Create it with mode(SpiMode.MODE_0) and without writeLsbFirst.");
        }
        SpiDevice device = Pi4jTransfers.deviceOf(spi);
        String provider = spi.provider().id();
        return new SpiSource(device, OptionalInt.of(config.baud()), provider, baud -> {
            if (provider.equals(PROVIDER)) {
                Spidev.putInModeZero(device);
            }
            return new Pi4jTransfers(device, spi, () -> {});
        });
    }
}
