package dev.pixelwire.net.internal.artnet;

import dev.pixelwire.Plan;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.Universes;
import dev.pixelwire.net.internal.send.Resolver;
import dev.pixelwire.net.internal.send.UdpSender;
import dev.pixelwire.net.internal.send.UniversePort;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.ColourLink;
import java.util.List;

/** {@code artnet:HOST[:PORT]}. */
final class ArtNetPort extends UniversePort {
    private final boolean sync;

    ArtNetPort(Address address, Resolver resolver) {
        super(Protocol.ARTNET, address, resolver, 0, ArtNetCodec.MAX_UNIVERSE);
        sync = asksForSync(address, "true or false");
    }

    @Override
    public ColourLink openColour(Plan plan) {
        Universes universes = universes(plan.length(), channels(plan));
        return new ArtNetSender(new UdpSender(endpoint), universes, sync);
    }

    @Override
    protected boolean syncs() {
        return sync;
    }

    @Override
    public List<String> wiring(Signal signal) {
        return List.of(
                "set the controller to take Art-Net on UDP port " + endpoint.port() + ", from universe " + first
                        + " (net " + (first >> 8) + ", sub-net " + (first >> 4 & 15) + ", universe " + (first & 15)
                        + "); WLED starts at 1 as shipped",
                slotsAdvice(),
                CHIP_ADVICE);
    }
}
