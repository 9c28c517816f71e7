package dev.pixelwire.net.internal.send;

import dev.pixelwire.internal.Waits;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;

/** The system's queue of packets, and the wait for room in it. Tests put a full one in its place. */
interface Outlet {
    Outlet SYSTEM = DatagramChannel::send;

    /** As {@link DatagramChannel#send}. */
    int send(DatagramChannel channel, ByteBuffer packet, InetSocketAddress to) throws IOException;

    /** Waits a moment, and returns how many nanoseconds that took. */
    default long nap() {
        long start = System.nanoTime();
        Waits.sleepNanos(200_000);
        return System.nanoTime() - start;
    }
}
