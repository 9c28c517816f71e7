package dev.pixelwire.net.internal.sacn;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Plan;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.Universes;
import dev.pixelwire.net.internal.send.Endpoint;
import dev.pixelwire.net.internal.send.Resolver;
import dev.pixelwire.net.internal.send.UdpSender;
import dev.pixelwire.net.internal.send.UniversePort;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.ColourLink;
import java.util.List;
import java.util.Optional;

/** {@code sacn:HOST[:PORT]} and {@code sacn:multicast}. */
final class SacnPort extends UniversePort {
    private final int priority;
    private final int syncUniverse;
    private final Optional<String> multicastInterface;

    SacnPort(Address address, Resolver resolver) {
        super(Protocol.SACN, address, resolver, 1, SacnCodec.MAX_UNIVERSE);
        priority = (int) address.number("priority", 0, SacnCodec.MAX_PRIORITY).orElse(100);
        if (address.option("sync").orElse("").matches("-?\\d+")) {
            syncUniverse =
                    (int) address.number("sync", 1, SacnCodec.MAX_UNIVERSE).orElseThrow();
        } else {
            syncUniverse = isOn(address, "sync", "true, false or the universe for the sync packets") ? first : 0;
        }
        multicastInterface = address.option("interface");
        if (multicastInterface.isPresent() && !endpoint.isMulticast()) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.BAD_OPTION,
                    "Address option interface is only for sacn:multicast.",
                    "Leave it out: the system's routes choose the way to a host.");
        }
    }

    @Override
    public ColourLink openColour(Plan plan) {
        Universes universes = universes(plan.length(), channels(plan));
        int groupPort = endpoint.isMulticast() ? endpoint.port() : 0;
        return new SacnSender(udp(), groupPort, universes, priority, syncUniverse);
    }

    @Override
    protected UdpSender udp() {
        return endpoint.isMulticast()
                ? new UdpSender(
                        new Endpoint(
                                SacnCodec.group(first).getHostAddress(),
                                endpoint.port(),
                                endpoint.resolver(),
                                endpoint.own()),
                        multicastInterface,
                        0)
                : super.udp();
    }

    @Override
    protected String controller() {
        return super.controller() + " " + multicastInterface.orElse("");
    }

    @Override
    protected boolean syncs() {
        return syncUniverse != 0;
    }

    @Override
    public List<String> wiring(Signal signal) {
        return List.of(
                "set the controller to take sACN (E1.31) by " + (endpoint.isMulticast() ? "multicast" : "unicast")
                        + " on UDP port " + endpoint.port() + ", from universe " + first
                        + (syncUniverse == 0 ? "" : ", with sync on universe " + syncUniverse),
                slotsAdvice(),
                CHIP_ADVICE);
    }

    @Override
    public String toString() {
        return super.toString() + (priority == 100 ? "" : " at priority " + priority);
    }
}
