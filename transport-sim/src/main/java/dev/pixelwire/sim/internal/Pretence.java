package dev.pixelwire.sim.internal;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.internal.cable.Ft232hClocks;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.Capabilities;

/** What the simulated ports pretend to be: the one FT232H, which needs no name. */
final class Pretence {
    private Pretence() {}

    static Capabilities capabilities(Signal signal) {
        return Capabilities.builder(Ft232hClocks.rates(signal))
                .canIdleHigh(true)
                .build();
    }

    static void requireNoTarget(Address address) {
        if (!address.target().isEmpty()) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.BAD_ADDRESS,
                    "'" + address + "' names a device, but " + address.scheme() + ": has none.",
                    "Write " + address.scheme() + ": alone, with any options after a '?'.");
        }
    }
}
