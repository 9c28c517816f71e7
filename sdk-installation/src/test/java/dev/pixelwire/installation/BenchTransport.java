package dev.pixelwire.installation;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Plan;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.ColourCapabilities;
import dev.pixelwire.transport.ColourLink;
import dev.pixelwire.transport.ColourPort;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.TransportPlugin;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** {@code bench:NAME} notes when it is opened and closed; {@code bench:broken} does not open. */
public final class BenchTransport implements TransportPlugin {
    static final List<String> EVENTS = new CopyOnWriteArrayList<>();

    @Override
    public String scheme() {
        return "bench";
    }

    @Override
    public Set<String> options() {
        return Set.of("channel");
    }

    @Override
    public Port port(Address address) {
        return new ColourPort() {
            @Override
            public ColourCapabilities colourCapabilities(int length, int channels) {
                return ColourCapabilities.of(8);
            }

            @Override
            public ColourLink openColour(Plan plan) {
                if (address.target().equals("broken")) {
                    throw new DeviceException(DeviceException.Reason.NOT_FOUND, "It is broken.", "Mend it.");
                }
                EVENTS.add("open " + address.target());
                return new ColourLink() {
                    @Override
                    public void write(byte[] colours) {}

                    @Override
                    public void close() {
                        EVENTS.add("close " + address.target());
                    }
                };
            }
        };
    }
}
