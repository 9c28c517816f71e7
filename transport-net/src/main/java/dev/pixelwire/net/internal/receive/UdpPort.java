package dev.pixelwire.net.internal.receive;

import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.Literals;
import dev.pixelwire.net.internal.Sockets;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.InterfaceAddress;
import java.net.NetworkInterface;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.List;

/**
 * A protocol's UDP port: a socket on the listening address, and one beside it for each broadcast or multicast address.
 * A wildcard socket would be fewer, but would hear every interface, and Java cannot tell where a packet was sent to.
 */
final class UdpPort {
    /** There a socket on an address hears its interface's broadcasts and groups, and none can be bound to those. */
    static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

    private static final int LARGEST_DATAGRAM = 65_535;
    private static final int BATCH = 1024;
    private static final int GROUP_BUFFER_BYTES = 1 << 16;
    private static final InetAddress EVERYONE = Literals.ipv4(-1);
    private static final Gate OPEN = new Gate(List.of());

    final Inlets inlets;
    final DatagramChannel main;
    final int number;
    private final Selector selector;
    private final InetAddress listen;
    private final int bufferBytes;

    /** The selector owns every socket from here on. */
    UdpPort(Selector selector, Intake intake, Protocol protocol, int port, int bufferBytes) throws IOException {
        this.selector = selector;
        this.bufferBytes = bufferBytes;
        listen = intake.settings().listen();
        inlets = new Inlets(protocol, intake);
        // Not shared, so that a second program is an error and cannot take the packets away.
        main = bind(listen, port, false, bufferBytes);
        number = ((InetSocketAddress) main.getLocalAddress()).getPort();
        add(new Inlet(main, LARGEST_DATAGRAM, BATCH, OPEN));
        main.setOption(StandardSocketOptions.SO_SNDBUF, 1 << 20);
    }

    /** Hears the broadcasts of the listening address's network too. The wildcard does by itself, and loopback must not. */
    void hearBroadcasts() throws IOException {
        NetworkInterface own = listen.isLoopbackAddress() || WINDOWS ? null : NetworkInterface.getByInetAddress(listen);
        for (InterfaceAddress address : own == null ? List.<InterfaceAddress>of() : own.getInterfaceAddresses()) {
            if (address.getAddress().equals(listen) && listen.getAddress().length == 4) {
                int prefix = address.getNetworkPrefixLength();
                if (prefix < 31) {
                    InetAddress subnet =
                            Literals.ipv4(ByteBuffer.wrap(listen.getAddress()).getInt() | -1 >>> prefix);
                    add(new Inlet(bindBeside(subnet, bufferBytes), LARGEST_DATAGRAM, BATCH, OPEN));
                }
                // 255.255.255.255 comes in from every interface, and only the sender's address tells them apart.
                Gate network = new Gate(List.of(new AddressRange(listen, prefix)));
                add(new Inlet(bindBeside(EVERYONE, bufferBytes), LARGEST_DATAGRAM, BATCH, network));
            }
        }
    }

    /** Adds a socket for one multicast group. It is read a packet at a time, which saves finding it empty. */
    Inlet addGroup(InetAddress group, int largestPacket) throws IOException {
        return add(new Inlet(bindBeside(group, GROUP_BUFFER_BYTES), largestPacket, 1, OPEN));
    }

    void remove(Inlet inlet) {
        inlets.remove(inlet);
        Sockets.close(inlet.channel);
    }

    private Inlet add(Inlet inlet) throws IOException {
        inlet.channel.register(selector, SelectionKey.OP_READ, inlets.add(inlet));
        return inlet;
    }

    private DatagramChannel bindBeside(InetAddress address, int buffer) throws IOException {
        main.setOption(StandardSocketOptions.SO_REUSEADDR, true);
        try {
            return bind(address, number, true, buffer);
        } finally {
            main.setOption(StandardSocketOptions.SO_REUSEADDR, false);
        }
    }

    private DatagramChannel bind(InetAddress address, int port, boolean shared, int buffer) throws IOException {
        // The JDK refuses to bind an IPv4 socket to 255.255.255.255, but not one that has both families.
        DatagramChannel channel =
                Sockets.openUdp(address.equals(EVERYONE) ? StandardProtocolFamily.INET6 : Sockets.familyOf(address));
        try {
            return channel.setOption(StandardSocketOptions.SO_REUSEADDR, shared)
                    .setOption(StandardSocketOptions.SO_RCVBUF, buffer)
                    .bind(new InetSocketAddress(address, port));
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    void reply(ByteBuffer packet, InetSocketAddress to) {
        try {
            if (to.getPort() != 0) {
                main.send(packet, to);
            }
        } catch (IOException dropped) {
            // Like a reply that is lost: whoever asked will ask again.
        }
    }
}
