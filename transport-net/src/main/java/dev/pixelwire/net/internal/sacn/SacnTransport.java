package dev.pixelwire.net.internal.sacn;

import dev.pixelwire.net.internal.send.NetTransport;
import dev.pixelwire.net.internal.send.Resolver;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.Port;

/** The plugin for {@code sacn:} addresses. */
public final class SacnTransport extends NetTransport {
    public SacnTransport() {
        super("sacn", "universe", "start-slot", "slots", "split-pixels", "priority", "sync", "interface");
    }

    @Override
    public Port port(Address address) {
        return new SacnPort(address, Resolver::system);
    }
}
