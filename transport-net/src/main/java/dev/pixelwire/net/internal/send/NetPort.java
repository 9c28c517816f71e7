package dev.pixelwire.net.internal.send;

import dev.pixelwire.Plan;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.OwnSocket;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.ColourCapabilities;
import dev.pixelwire.transport.ColourPort;
import dev.pixelwire.transport.Finding;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What the four protocols' ports have in common. */
public abstract class NetPort implements ColourPort {
    /** WLED and sACN give up after 2.5 s. OPC never does, but a server that has restarted needs the picture again. */
    protected static final ColourCapabilities REPEATED =
            ColourCapabilities.of(8).withRefreshWithin(Duration.ofMillis(2500));

    /** E1.31 6.6.2 asks for three, and the other protocols over UDP lose a last packet just as easily. */
    protected static final ColourCapabilities OVER_UDP = REPEATED.withStillCopies(3);

    protected static final String CHIP_ADVICE =
            "set the chip and its colour order on the controller, and apply gamma there or here, not both";

    protected final Endpoint endpoint;
    protected final Protocol protocol;

    protected NetPort(Protocol protocol, Address address, Resolver resolver) {
        this.protocol = protocol;
        endpoint = Endpoint.parse(address, protocol, resolver);
    }

    public final OwnSocket ownSocket() {
        return endpoint.own();
    }

    /** Says how a frame travels. */
    protected abstract String packing(int length, int channels);

    @Override
    public final Optional<String> packing(Plan plan) {
        return Optional.of(packing(plan.length(), channels(plan)));
    }

    /** Opens a socket to the far end, for the protocols that use UDP. */
    protected UdpSender udp() {
        return new UdpSender(endpoint);
    }

    /** Names the far end for a {@link dev.pixelwire.internal.share.Share}. A host is taken as written, not looked up. */
    protected String controller() {
        return protocol + " " + endpoint.toString().toLowerCase(Locale.ROOT);
    }

    /** Finds out what can be known of the far end without lighting anything. */
    protected Finding reach() {
        try (UdpSender sender = udp()) {
            return sender.route();
        }
    }

    @Override
    public final List<Finding> probe(Plan plan) {
        return List.of(reach(), Finding.ok("Packets", packing(plan.length(), channels(plan))));
    }

    @Override
    public String toString() {
        return protocol + " to " + endpoint;
    }

    protected static int channels(Plan plan) {
        return plan.frameBytes() / plan.length();
    }

    protected static String pixels(int count, int channels) {
        return count + (channels == 3 ? " RGB" : " RGBW") + (count == 1 ? " pixel" : " pixels");
    }

    protected static String packets(int count) {
        return count + (count == 1 ? " packet" : " packets") + " a frame";
    }
}
