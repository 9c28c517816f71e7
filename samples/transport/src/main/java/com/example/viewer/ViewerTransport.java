package com.example.viewer;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.TransportPlugin;
import java.util.Set;

/** {@code viewer:?port=9000} sends each frame's colours, as one datagram, to a program on the same computer. */
public final class ViewerTransport implements TransportPlugin {
    @Override
    public String scheme() {
        return "viewer";
    }

    @Override
    public Set<String> options() {
        return Set.of("port");
    }

    @Override
    public Port port(Address address) {
        if (!address.target().isEmpty()) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.BAD_ADDRESS,
                    "'" + address + "' names a device, but the viewer is always on this computer.",
                    "Write viewer: or viewer:?port=9000.");
        }
        return new ViewerPort((int) address.number("port", 1, 65535).orElse(9000));
    }
}
