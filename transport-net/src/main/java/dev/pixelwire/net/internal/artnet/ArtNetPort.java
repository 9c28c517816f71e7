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
import java.util.Optional;

/** {@code artnet:HOST[:PORT]}. */
final class ArtNetPort extends UniversePort {
    private final boolean sync;
    private final int sourcePort;

    ArtNetPort(Address address, Resolver resolver) {
        super(Protocol.ARTNET, address, resolver, 0, ArtNetCodec.MAX_UNIVERSE);
        sync = isOn(address, "sync", "true or false");
        sourcePort = (int) address.number("source-port", 1, 65_535).orElse(0);
    }

    @Override
    public ColourLink openColour(Plan plan) {
        Universes universes = universes(plan.length(), channels(plan));
        return new ArtNetSender(udp(), universes, sync);
    }

    @Override
    protected UdpSender udp() {
        return new UdpSender(endpoint, Optional.empty(), sourcePort);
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
                sourcePort == 0
                        ? "if nothing lights, add source-port=6454 to the address: some nodes take data from no other"
                        : "the packets leave from UDP port " + sourcePort,
                CHIP_ADVICE);
    }
}
