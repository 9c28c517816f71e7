package dev.pixelwire.net.internal;

import java.io.Closeable;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProtocolFamily;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import org.jspecify.annotations.Nullable;

/** Small jobs on sockets that both directions have. */
public final class Sockets {
    private Sockets() {}

    public static ProtocolFamily familyOf(InetAddress address) {
        return address instanceof Inet6Address ? StandardProtocolFamily.INET6 : StandardProtocolFamily.INET;
    }

    /** Opens a socket that never blocks, which also keeps an interrupt from closing it. */
    public static DatagramChannel openUdp(InetAddress like) throws IOException {
        return openUdp(familyOf(like));
    }

    public static DatagramChannel openUdp(ProtocolFamily family) throws IOException {
        try {
            DatagramChannel channel = DatagramChannel.open(family);
            channel.configureBlocking(false);
            return channel;
        } catch (UnsupportedOperationException e) {
            throw new IOException("IPv6 is not available", e);
        }
    }

    /** Returns the address of this machine that packets to a peer leave from. Nothing is sent. */
    public static InetAddress localAddressTowards(InetSocketAddress peer) throws IOException {
        try (DatagramChannel scratch = openUdp(peer.getAddress())) {
            scratch.setOption(StandardSocketOptions.SO_BROADCAST, true);
            return ((InetSocketAddress) scratch.connect(peer).getLocalAddress()).getAddress();
        }
    }

    public static void close(@Nullable Closeable socket) {
        try {
            if (socket != null) {
                socket.close();
            }
        } catch (IOException freedAllTheSame) {
            // The system frees the descriptor even when it reports an error.
        }
    }
}
