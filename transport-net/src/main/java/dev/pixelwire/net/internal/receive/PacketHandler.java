package dev.pixelwire.net.internal.receive;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;

/** A protocol's receiver, which knows no socket and no clock. */
@FunctionalInterface
public interface PacketHandler {
    /**
     * Takes a datagram of any content, from 0 to its limit, at a time in nanoseconds.
     *
     * @param mayWait whether it may be left untouched, to be offered again
     * @return {@link Turn#NOW} unless it was left
     */
    Turn receive(ByteBuffer packet, InetSocketAddress from, long now, boolean mayWait);
}
