package dev.pixelwire.net.internal.receive;

import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.Universes;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;

/**
 * What a receiver was built with.
 *
 * @param allowed empty for everyone
 */
public record Settings(
        int pixels,
        int channels,
        int channelBytes,
        InetAddress listen,
        Map<Protocol, Integer> ports,
        int sacnUniverse,
        int artnetUniverse,
        int slots,
        long ddpOffset,
        List<AddressRange> allowed,
        String name) {

    /** For sACN or Art-Net. */
    public Universes universes(Protocol protocol) {
        int first = protocol == Protocol.SACN ? sacnUniverse : artnetUniverse;
        return Universes.of(first, slots, pixels, channels * channelBytes);
    }
}
