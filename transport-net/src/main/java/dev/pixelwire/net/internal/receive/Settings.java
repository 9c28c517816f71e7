package dev.pixelwire.net.internal.receive;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.OwnSocket;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;

/**
 * What a receiver was built with.
 *
 * @param spread for the protocols without universes
 * @param patches for those with them
 * @param allowed empty for everyone
 * @param own the outputs whose packets are no source
 */
public record Settings(
        Spread spread,
        int channels,
        int channelBytes,
        InetAddress listen,
        Map<Protocol, Patch> patches,
        long ddpOffset,
        List<AddressRange> allowed,
        List<OwnSocket> own,
        String name) {

    /** Returns how many pixels a protocol without universes sends. */
    public int pixels() {
        return spread.received();
    }

    public Patch patch(Protocol protocol) {
        return requireNonNull(patches.get(protocol));
    }
}
