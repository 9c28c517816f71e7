package dev.pixelwire.spi.internal;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.exception.IOAlreadyExistsException;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBus;
import com.pi4j.io.spi.SpiMode;
import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;

/** Transfers through a Pi4J {@code Spi}. It calls only what Pi4J 2.8, 3.0 and 4.0 have in common. */
final class Pi4jTransfers implements Transfers {
    private final SpiDevice device;
    private final Spi spi;
    private final Runnable release;
    private byte[] discarded = {};

    Pi4jTransfers(SpiDevice device, Spi spi, Runnable release) {
        this.device = device;
        this.spi = spi;
        this.release = release;
    }

    static Transfers inOwnContext(SpiDevice device, int baud) {
        Spidev.putInModeZero(device);
        // Without a shutdown hook, which could close the device before the app's own hook has darkened the strip.
        Context context = Pi4J.newContextBuilder()
                .noAutoDetect()
                .disableShutdownHook()
                .add(LinuxFs.newProvider())
                .build();
        try {
            return create(context, device, baud, () -> shutDown(context));
        } catch (RuntimeException failure) {
            shutDown(context);
            throw failure;
        }
    }

    /** Pi4J would swallow a pending interrupt, and log an error for it. */
    private static void shutDown(Context context) {
        boolean interrupted = Thread.interrupted();
        context.shutdown();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    static Transfers inContext(Context context, SpiDevice device, int baud) {
        if (!context.hasProvider(SpiSource.PROVIDER)) {
            throw new DeviceException(
                    Reason.DRIVER_UNAVAILABLE,
                    "The Pi4J context has no " + SpiSource.PROVIDER + " provider.",
                    "Build it with add(LinuxFsSpiProvider.newInstance()), or open " + device + " without a context.");
        }
        // Pi4J would open the device before it finds a clash, and then never close it.
        var others = context.registry().all().values();
        if (others.stream()
                .anyMatch(io -> io instanceof Spi other && deviceOf(other).equals(device))) {
            throw taken(device);
        }
        // Before 4.0 a chip select is an "address", which clashes with the same number on another bus.
        String address = Integer.toString(device.chipSelect());
        if (others.stream()
                .anyMatch(io -> address.equals(io.config().properties().get("address")))) {
            return new DirectTransfers(device, baud);
        }
        Spidev.putInModeZero(device);
        return create(context, device, baud, () -> {});
    }

    static SpiDevice deviceOf(Spi spi) {
        return new SpiDevice(spi.config().bus().getBus(), spi.config().channel());
    }

    private static Transfers create(Context context, SpiDevice device, int baud, Runnable afterwards) {
        String id = "pixelwire-spi-" + device.bus() + "." + device.chipSelect();
        try {
            Spi spi = context.create(Spi.newConfigBuilder(context)
                    .id(id)
                    .provider(SpiSource.PROVIDER)
                    .bus(SpiBus.getByNumber(device.bus()))
                    .channel(device.chipSelect())
                    .mode(SpiMode.MODE_0)
                    .baud(baud)
                    .build());
            return new Pi4jTransfers(device, spi, () -> {
                // Taking it out of the registry does not close it, and keeps a later shutdown from closing it twice.
                if (context.registry().exists(id)) {
                    context.shutdown(id);
                }
                spi.close();
                afterwards.run();
            });
        } catch (IOAlreadyExistsException clash) {
            throw taken(device);
        } catch (RuntimeException failure) {
            throw new DeviceException(
                    Reason.IO,
                    "Pi4J cannot set up " + device.path() + ": " + failure.getMessage(),
                    "Look in dmesg for the driver's reason.",
                    failure);
        }
    }

    private static DeviceException taken(SpiDevice device) {
        return new DeviceException(
                Reason.BUSY,
                "The Pi4J context already has an I/O for " + device + ".",
                "Hand in that Spi itself, or close it first.");
    }

    /** Not Pi4J's write(): its result means different things in different versions, and it may split silently. */
    @Override
    public int transfer(byte[] bytes, int start, int count) {
        if (discarded.length < count) {
            discarded = new byte[count];
        }
        try {
            return spi.transfer(bytes, start, discarded, 0, count);
        } catch (RuntimeException failure) {
            throw new DeviceException(
                    Reason.IO,
                    "Pi4J failed in a transfer on " + device.path() + ": " + failure + ".",
                    "Keep the Spi and its context open until the strip is closed.",
                    failure);
        }
    }

    @Override
    public void close() {
        release.run();
    }
}
