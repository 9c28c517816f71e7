package dev.pixelwire.spi;

import com.pi4j.context.Context;
import com.pi4j.io.spi.Spi;
import dev.pixelwire.Plan;
import dev.pixelwire.spi.internal.SpiClocks;
import dev.pixelwire.spi.internal.SpiDevice;
import dev.pixelwire.spi.internal.SpiPort;
import dev.pixelwire.spi.internal.SpiSource;
import dev.pixelwire.transport.Port;
import java.util.OptionalLong;

/**
 * Ports over an app's own Pi4J objects, for {@link dev.pixelwire.StripBuilder#open(Port)}. Other apps just open {@code
 * spi:0.0}.
 */
public final class PiSpi {
    private PiSpi() {}

    /**
     * Returns a port on a bus and chip select of a context that has the {@code linuxfs-spi} provider. The strip makes and
     * closes its own {@code Spi}, and never shuts the context down. It goes round a Pi4J that cannot reach the device,
     * or that lacks {@code pi4j-plugin-linuxfs}.
     */
    public static Port port(Context context, int bus, int chipSelect) {
        return new SpiPort(SpiSource.inContext(context, new SpiDevice(bus, chipSelect)), OptionalLong.empty());
    }

    /** Like {@link #port(Context, int, int)}, with the SPI base clock given, as {@code core-hz} gives it. */
    public static Port port(Context context, int bus, int chipSelect, long coreHz) {
        return new SpiPort(SpiSource.inContext(context, new SpiDevice(bus, chipSelect)), OptionalLong.of(coreHz));
    }

    /**
     * Returns a port on an open {@code Spi} in mode 0, which the strip never closes. Its baud rate is then the only one
     * on offer: see {@link #baudFor}. Close the strip before the {@code Spi}: Pi4J does not notice a transfer on a
     * closed one, which may then reach another device.
     */
    public static Port port(Spi spi) {
        return new SpiPort(SpiSource.borrowing(spi), OptionalLong.empty());
    }

    /** Like {@link #port(Spi)}, with the SPI base clock given, as {@code core-hz} gives it. */
    public static Port port(Spi spi, long coreHz) {
        return new SpiPort(SpiSource.borrowing(spi), OptionalLong.of(coreHz));
    }

    /** Returns the baud rate to create an {@code Spi} with, for a plan made at an {@code spi:} address. */
    public static int baudFor(Plan plan) {
        if (!(plan.port() instanceof SpiPort)) {
            throw new IllegalArgumentException(
                    "This plan is for " + plan.port() + ". Make one for spi:0.0 or the like.");
        }
        return SpiClocks.baudFor(plan.rate());
    }
}
