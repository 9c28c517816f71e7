package dev.pixelwire.net.internal.ddp;

import dev.pixelwire.net.internal.send.NetTransport;
import dev.pixelwire.net.internal.send.Resolver;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.Port;

/** The plugin for {@code ddp:} addresses. */
public final class DdpTransport extends NetTransport {
    public DdpTransport() {
        super("ddp", "offset");
    }

    @Override
    public Port port(Address address) {
        return new DdpPort(address, Resolver::system);
    }
}
