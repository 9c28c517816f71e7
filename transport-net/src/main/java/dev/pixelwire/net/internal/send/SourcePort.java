package dev.pixelwire.net.internal.send;

import dev.pixelwire.DeviceException;
import dev.pixelwire.net.internal.Literals;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;

/** Makes a socket send from a fixed port, which a receiver on this machine may be listening on. */
final class SourcePort {
    private static final boolean LINUX = System.getProperty("os.name", "").equals("Linux");

    private SourcePort() {}

    /**
     * Of the sockets that share a port, only one gets each unicast packet. On Linux one that is bound to a group that
     * it has not joined gets none, and still sends from the route's own address. Elsewhere it could not send.
     */
    static void bind(DatagramChannel channel, InetAddress to, int port) {
        String group = to instanceof Inet6Address ? "ff05::ffff" : "239.255.255.0";
        InetSocketAddress local =
                LINUX ? new InetSocketAddress(Literals.parse(group).orElseThrow(), port) : new InetSocketAddress(port);
        try {
            channel.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(local);
        } catch (IOException e) {
            throw new DeviceException(
                    DeviceException.Reason.BUSY,
                    "This machine cannot send from UDP port " + port + ": " + e.getMessage() + ".",
                    "Stop the program that keeps that port to itself, or leave out source-port.",
                    e);
        }
    }
}
