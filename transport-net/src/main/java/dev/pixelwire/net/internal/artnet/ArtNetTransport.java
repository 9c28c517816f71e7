package dev.pixelwire.net.internal.artnet;

import dev.pixelwire.net.internal.send.NetTransport;
import dev.pixelwire.net.internal.send.Resolver;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.Port;

/** The plugin for {@code artnet:} addresses. */
public final class ArtNetTransport extends NetTransport {
    public ArtNetTransport() {
        super("artnet", "universe", "start-slot", "slots", "split-pixels", "sync", "source-port");
    }

    @Override
    public Port port(Address address) {
        return new ArtNetPort(address, Resolver::system);
    }
}
