package dev.pixelwire.net.internal.send;

import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
import dev.pixelwire.internal.Waits;
import dev.pixelwire.net.internal.Literals;
import dev.pixelwire.net.internal.Sockets;
import dev.pixelwire.transport.Finding;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sends datagrams to a host within a bounded time. The socket is not connected, since a connected one fails its next
 * packet whenever the host reports a closed port.
 */
public final class UdpSender implements AutoCloseable {
    /**
     * Packets for a host that is down wait for ARP and count against the socket, up to Linux's default buffer size.
     * With a larger buffer the oldest are dropped before it is full.
     */
    private static final int BUFFER_BYTES = 1 << 20;

    private static final long NAP_NANOS = 200_000;
    private static final long PATIENCE_NANOS = 500_000_000;

    private final Endpoint endpoint;
    private final Optional<String> multicastInterface;
    private final HostLookup lookup;
    private @Nullable DatagramChannel channel;
    private @Nullable InetAddress channelFor;
    private boolean partlySent;
    private long waitedNanos;

    public UdpSender(Endpoint endpoint) {
        this(endpoint, Optional.empty());
    }

    public UdpSender(Endpoint endpoint, Optional<String> multicastInterface) {
        this.endpoint = endpoint;
        this.multicastInterface = multicastInterface;
        lookup = new HostLookup(endpoint);
    }

    /** Starts a frame, and returns the address for all of its packets. */
    public InetSocketAddress beginFrame() {
        partlySent = false;
        waitedNanos = 0;
        InetSocketAddress host = lookup.address();
        if (!host.getAddress().equals(channelFor)) {
            dropChannel();
            channelFor = host.getAddress();
        }
        return host;
    }

    /** Sends a packet from its start to its limit. */
    public void send(ByteBuffer packet, InetSocketAddress to) {
        try {
            DatagramChannel open = channel(to);
            while (open.send(packet.position(0), to) == 0) {
                awaitRoom();
            }
            partlySent = true;
        } catch (IOException e) {
            // BSD and macOS report what Linux keeps quiet about.
            if (!"Host is down".equals(e.getMessage())) {
                dropChannel();
                throw unreachable(e);
            }
        }
    }

    private void awaitRoom() {
        if (waitedNanos > PATIENCE_NANOS) {
            throw new DeviceException(
                    Reason.TIMEOUT,
                    "The network did not take a frame for " + endpoint + " within half a second.",
                    "Use a faster link, or send fewer pixels over this one.");
        }
        long start = System.nanoTime();
        Waits.sleepNanos(NAP_NANOS);
        waitedNanos += System.nanoTime() - start;
    }

    private DatagramChannel channel(InetSocketAddress to) throws IOException {
        if (channel == null) {
            channel = Sockets.openUdp(to.getAddress());
            channel.setOption(StandardSocketOptions.SO_BROADCAST, true);
            channel.setOption(StandardSocketOptions.SO_SNDBUF, BUFFER_BYTES);
            if (multicastInterface.isPresent()) {
                channel.setOption(StandardSocketOptions.IP_MULTICAST_IF, named(multicastInterface.get()));
            }
        }
        return channel;
    }

    private static NetworkInterface named(String nameOrAddress) throws IOException {
        Optional<InetAddress> address = Literals.parse(nameOrAddress);
        NetworkInterface found = address.isPresent()
                ? NetworkInterface.getByInetAddress(address.get())
                : NetworkInterface.getByName(nameOrAddress);
        if (found == null) {
            throw new IOException("there is no interface " + nameOrAddress + " with an address");
        }
        return found;
    }

    /** Finds the way to the host for {@code doctor}, sending nothing. */
    public Finding route() {
        InetSocketAddress host = beginFrame();
        try {
            String from = multicastInterface.isPresent()
                    ? named(multicastInterface.get()).getName()
                    : Sockets.localAddressTowards(host).getHostAddress();
            return Finding.ok(
                    "Route",
                    "to " + Literals.withPort(host.getAddress(), host.getPort()) + " from " + from
                            + "; UDP cannot tell whether anything listens there");
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    private DeviceException unreachable(IOException cause) {
        boolean multicast = channelFor != null && channelFor.isMulticastAddress();
        return new DeviceException(
                partlySent ? Reason.IO : Reason.NOT_FOUND,
                "This machine cannot send to " + endpoint + ": " + cause.getMessage() + ".",
                multicast
                        ? "Name an interface that is up, as in sacn:multicast?interface=eth0."
                        : "Check that it is on the controller's network, and that no firewall here forbids it.",
                cause);
    }

    private void dropChannel() {
        Sockets.close(channel);
        channel = null;
    }

    @Override
    public void close() {
        lookup.close();
        dropChannel();
    }
}
