package dev.pixelwire.net.internal.artnet;

import dev.pixelwire.Plan;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.Universes;
import dev.pixelwire.net.internal.send.NetPort;
import dev.pixelwire.net.internal.send.Resolver;
import dev.pixelwire.net.internal.send.UdpSender;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.ColourCapabilities;
import dev.pixelwire.transport.ColourLink;
import java.util.List;

/** {@code artnet:HOST[:PORT]}. */
final class ArtNetPort extends NetPort {
    private final int first;
    private final int slots;
    private final boolean sync;

    ArtNetPort(Address address, Resolver resolver) {
        super(Protocol.ARTNET, address, resolver);
        first = (int) address.number("universe", 0, ArtNetCodec.MAX_UNIVERSE).orElse(0);
        slots = slots(address);
        sync = isOn(address, "sync", "true or false");
    }

    private Universes universes(int length, int channels) {
        return wholePixels(first, slots, length, channels).upTo(ArtNetCodec.MAX_UNIVERSE, Protocol.ARTNET);
    }

    @Override
    public ColourCapabilities colourCapabilities(int length, int channels) {
        universes(length, channels);
        return REPEATED;
    }

    @Override
    public ColourLink openColour(Plan plan) {
        Universes universes = universes(plan.length(), channels(plan));
        return new ArtNetSender(new UdpSender(endpoint), universes, sync);
    }

    @Override
    protected String packing(int length, int channels) {
        return packing(universes(length, channels), channels, sync);
    }

    @Override
    public List<String> wiring(Signal signal) {
        return List.of(
                "set the controller to take Art-Net on UDP port " + endpoint.port() + ", from universe " + first
                        + " (net " + (first >> 8) + ", sub-net " + (first >> 4 & 15) + ", universe " + (first & 15)
                        + "); WLED starts at 1 as shipped",
                slotsAdvice(slots),
                CHIP_ADVICE);
    }

    @Override
    public String toString() {
        return super.toString() + " from universe " + first;
    }
}
