package dev.pixelwire.net.internal.send;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Plan;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.Universes;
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

    protected static final String CHIP_ADVICE =
            "set the chip and its colour order on the controller, and apply gamma there or here, not both";

    protected final Endpoint endpoint;
    private final Protocol protocol;

    protected NetPort(Protocol protocol, Address address, Resolver resolver) {
        this.protocol = protocol;
        endpoint = Endpoint.parse(address, protocol, resolver);
    }

    /** Says how a frame travels. */
    protected abstract String packing(int length, int channels);

    @Override
    public final Optional<String> packing(Plan plan) {
        return Optional.of(packing(plan.length(), channels(plan)));
    }

    /** Finds out what can be known of the far end without lighting anything. */
    protected Finding reach() {
        try (UdpSender sender = new UdpSender(endpoint)) {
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

    protected static int slots(Address address) {
        return (int) address.number("slots", 3, Universes.MAX_SLOTS).orElse(Universes.COMMON_SLOTS);
    }

    /** Lays pixels over universes, and refuses to split one. */
    protected static Universes wholePixels(int first, int slots, int length, int channels) {
        Universes universes = Universes.of(first, slots, length, channels);
        if (universes.slots() % channels != 0) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.BAD_OPTION,
                    "slots=" + slots + " would split a pixel of " + channels + " channels between two universes.",
                    "Give a multiple of " + channels + ", such as " + Math.max(channels, slots - slots % channels)
                            + ", and set the controller to the same.");
        }
        return universes;
    }

    protected static String packing(Universes universes, int channels, boolean sync) {
        return universes + ", with up to " + pixels(universes.slots() / channels, channels) + " (" + universes.slots()
                + " slots) in each; " + packets(universes.count()) + (sync ? " and a sync" : "");
    }

    protected static String slotsAdvice(int slots) {
        return "start it at DMX address 1, with "
                + (slots == Universes.COMMON_SLOTS
                        ? "510 slots in each universe, or 512 for RGBW"
                        : slots + " slots in each universe");
    }

    /** Reads an option that is true or false, and false if left out. */
    protected static boolean isOn(Address address, String name, String choices) {
        String value = address.option(name).orElse("false");
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default ->
                throw new ConfigurationException(
                        ConfigurationException.Reason.BAD_OPTION,
                        "Address option " + name + " cannot be '" + value + "'.",
                        "Give " + choices + ".");
        };
    }
}
