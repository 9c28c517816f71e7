package dev.pixelwire.net.internal.send;

import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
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

    private static final long PATIENCE_NANOS = 500_000_000;

    private final Endpoint endpoint;
    private final Optional<String> multicastInterface;
    private final int sourcePort;
    private final Outlet outlet;
    private final HostLookup lookup;
    private @Nullable DatagramChannel channel;
    private @Nullable InetAddress channelFor;
    private boolean partlySent;
    private long waitedNanos;

    public UdpSender(Endpoint endpoint) {
        this(endpoint, Optional.empty(), 0);
    }

    /** A {@code sourcePort} of 0 means any. */
    public UdpSender(Endpoint endpoint, Optional<String> multicastInterface, int sourcePort) {
        this(endpoint, multicastInterface, sourcePort, Outlet.SYSTEM);
    }

    UdpSender(Endpoint endpoint, Optional<String> multicastInterface, int sourcePort, Outlet outlet) {
        this.endpoint = endpoint;
        this.multicastInterface = multicastInterface;
        this.sourcePort = sourcePort;
        this.outlet = outlet;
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
            while (!offer(open, packet, to)) {
                awaitRoom();
            }
            partlySent = true;
        } catch (IOException e) {
            dropChannel();
            throw unreachable(e);
        }
    }

    /** Returns false if there is no room. Java tells the system's errors apart only by their text. */
    private boolean offer(DatagramChannel open, ByteBuffer packet, InetSocketAddress to) throws IOException {
        try {
            return outlet.send(open, packet.position(0), to) != 0;
        } catch (IOException e) {
            // BSD and macOS report what Linux keeps quiet about: an interface's full queue, and no answer to ARP.
            String error = String.valueOf(e.getMessage());
            if (error.contains("No buffer space available")) {
                return false;
            }
            if (error.contains("Host is down")) {
                return true;
            }
            throw e;
        }
    }

    private void awaitRoom() {
        if (waitedNanos > PATIENCE_NANOS) {
            throw new DeviceException(
                    Reason.TIMEOUT,
                    "The network did not take a frame for " + endpoint + " within half a second.",
                    "Use a faster link, or send fewer pixels over this one.");
        }
        waitedNanos += outlet.nap();
    }

    private DatagramChannel channel(InetSocketAddress to) throws IOException {
        if (channel == null) {
            channel = Sockets.openUdp(to.getAddress());
            channel.setOption(StandardSocketOptions.SO_BROADCAST, true);
            channel.setOption(StandardSocketOptions.SO_SNDBUF, BUFFER_BYTES);
            if (multicastInterface.isPresent()) {
                channel.setOption(StandardSocketOptions.IP_MULTICAST_IF, named(multicastInterface.get()));
            }
            if (sourcePort != 0) {
                try {
                    SourcePort.bind(channel, to.getAddress(), sourcePort);
                } catch (DeviceException taken) {
                    dropChannel();
                    throw taken;
                }
            } else {
                channel.bind(null);
            }
            endpoint.own().opened(channel.socket().getLocalPort(), to);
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
            channel(host);
            String from = multicastInterface.isPresent()
                    ? named(multicastInterface.get()).getName()
                    : Sockets.localAddressTowards(host).getHostAddress();
            return Finding.ok(
                    "Route",
                    "to " + Literals.withPort(host.getAddress(), host.getPort()) + " from " + from
                            + (sourcePort == 0 ? "" : ", port " + sourcePort)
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
