package dev.pixelwire.net.internal.opc;

import dev.pixelwire.net.internal.send.NetTransport;
import dev.pixelwire.net.internal.send.Resolver;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.Port;

/** The plugin for {@code opc:} addresses. */
public final class OpcTransport extends NetTransport {
    public OpcTransport() {
        super("opc", "channel");
    }

    @Override
    public Port port(Address address) {
        return new OpcPort(address, Resolver::system);
    }
}
