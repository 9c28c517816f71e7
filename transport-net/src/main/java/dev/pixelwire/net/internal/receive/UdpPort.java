package dev.pixelwire.net.internal.receive;

import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.Literals;
import dev.pixelwire.net.internal.Sockets;
import java.io.IOException;
import java.net.BindException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.InterfaceAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A protocol's UDP port: a socket on the listening address, and one beside it for each broadcast or multicast address.
 * A wildcard socket would be fewer, but would hear every interface, and Java cannot tell where a packet was sent to.
 */
public final class UdpPort {
    private static final String SYSTEM = System.getProperty("os.name", "");

    /** There a socket on an address hears its interface's broadcasts and groups, and none can be bound to those. */
    public static final boolean WINDOWS = SYSTEM.startsWith("Windows");

    static final InetAddress EVERYONE = Literals.ipv4(-1);

    private static final int LARGEST_DATAGRAM = 65_535;
    private static final int BATCH = 1024;
    private static final int GROUP_BUFFER_BYTES = 1 << 16;
    private static final Gate OPEN = new Gate(List.of());

    public final DatagramChannel main;
    public final int number;
    public final Replies replies;
    final Inlets inlets;
    private final Selector selector;
    private final InetAddress listen;
    private final int bufferBytes;
    private final Set<InetAddress> claimed = new HashSet<>();
    private final boolean shared;
    private boolean hasCompany;

    /** The selector owns every socket from here on. */
    UdpPort(Selector selector, Intake intake, Protocol protocol, int port, int bufferBytes, boolean sendersBindIt)
            throws IOException {
        this.selector = selector;
        this.bufferBytes = bufferBytes;
        listen = intake.settings().listen();
        SocketChannel lock = sendersBindIt && port != 0 ? lock(port) : null;
        shared = lock != null;
        try {
            main = bindMain(port);
        } catch (IOException e) {
            Sockets.close(lock);
            throw e;
        }
        if (lock != null) {
            lock.configureBlocking(false).register(selector, 0);
        }
        number = ((InetSocketAddress) main.getLocalAddress()).getPort();
        inlets = new Inlets(protocol, intake);
        replies = new Replies(protocol, intake.ignored, this::reply);
        add(new Inlet(main, LARGEST_DATAGRAM, BATCH, OPEN));
        main.setOption(StandardSocketOptions.SO_SNDBUF, 1 << 20).setOption(StandardSocketOptions.SO_REUSEADDR, shared);
    }

    /**
     * Takes the TCP port of the same number, without listening. Only its holder shares the UDP port, so a second
     * receiver is refused and cannot take the packets away. Unlike a file, it needs no folder and ends with the process.
     */
    private @Nullable SocketChannel lock(int port) throws IOException {
        SocketChannel lock = SocketChannel.open();
        try {
            return lock.setOption(StandardSocketOptions.SO_REUSEADDR, false).bind(new InetSocketAddress(listen, port));
        } catch (IOException | UnsupportedAddressTypeException taken) {
            lock.close();
            return null;
        }
    }

    private DatagramChannel bindMain(int port) throws IOException {
        try {
            return bind(listen, port, false, bufferBytes);
        } catch (BindException taken) {
            if (!shared) {
                throw taken;
            }
            hasCompany = true;
            return bind(listen, port, true, bufferBytes);
        }
    }

    /** Whether another program had the port first. */
    boolean hasCompany() {
        return hasCompany;
    }

    public UdpPort handWith(PacketHandler handler) {
        inlets.handWith(handler);
        return this;
    }

    /**
     * Of two sockets on the wildcard, the later one gets what is unicast, and that may be a sender's. A socket on the
     * address itself comes before both, so a shared port has one for each IPv4 address of the machine.
     */
    void claimAddresses() {
        if (!shared || WINDOWS || !listen.isAnyLocalAddress()) {
            return;
        }
        try {
            NetworkInterface.networkInterfaces()
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(address -> address instanceof Inet4Address && !claimed.contains(address))
                    .forEach(this::claim);
        } catch (SocketException triedAgainLater) {
            // Until then the wildcard hears them.
        }
    }

    private void claim(InetAddress address) {
        try {
            add(new Inlet(bindBeside(address, bufferBytes), LARGEST_DATAGRAM, BATCH, OPEN));
            claimed.add(address);
        } catch (IOException triedAgainLater) {
            // An interface may be half way up or down.
        }
    }

    /** Returns the highest address of an IPv4 network, whether or not the system has been told to broadcast to it. */
    static InetAddress broadcastOf(InterfaceAddress own) {
        int prefix = own.getNetworkPrefixLength();
        return own.getAddress() instanceof Inet4Address address && prefix < 31
                ? Literals.ipv4(ByteBuffer.wrap(address.getAddress()).getInt() | -1 >>> prefix)
                : EVERYONE;
    }

    /** Hears the broadcasts of the listening address's network too. The wildcard does by itself, and loopback must not. */
    void hearBroadcasts() throws IOException {
        NetworkInterface own = listen.isLoopbackAddress() || WINDOWS ? null : NetworkInterface.getByInetAddress(listen);
        for (InterfaceAddress address : own == null ? List.<InterfaceAddress>of() : own.getInterfaceAddresses()) {
            if (address.getAddress().equals(listen) && listen.getAddress().length == 4) {
                int prefix = address.getNetworkPrefixLength();
                if (prefix < 31) {
                    add(new Inlet(bindBeside(broadcastOf(address), bufferBytes), LARGEST_DATAGRAM, BATCH, OPEN));
                }
                if (bindsEveryone(SYSTEM)) {
                    // 255.255.255.255 comes in from every interface, and only the sender's address tells them apart.
                    Gate network = new Gate(List.of(new AddressRange(listen, prefix)));
                    add(new Inlet(bindBeside(EVERYONE, bufferBytes), LARGEST_DATAGRAM, BATCH, network));
                }
            }
        }
    }

    /** macOS and the other BSDs bind only an interface's addresses. There, only the wildcard hears 255.255.255.255. */
    static boolean bindsEveryone(String system) {
        return system.equals("Linux");
    }

    /** Adds a socket for one multicast group. It is read a packet at a time, which saves finding it empty. */
    public Inlet addGroup(InetAddress group, int largestPacket) throws IOException {
        return add(new Inlet(bindBeside(group, GROUP_BUFFER_BYTES), largestPacket, 1, OPEN));
    }

    public void remove(Inlet inlet) {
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
            main.setOption(StandardSocketOptions.SO_REUSEADDR, shared);
        }
    }

    private DatagramChannel bind(InetAddress address, int port, boolean reuse, int buffer) throws IOException {
        // The JDK refuses to bind an IPv4 socket to 255.255.255.255, but not one that has both families.
        DatagramChannel channel =
                Sockets.openUdp(address.equals(EVERYONE) ? StandardProtocolFamily.INET6 : Sockets.familyOf(address));
        try {
            return channel.setOption(StandardSocketOptions.SO_REUSEADDR, reuse)
                    .setOption(StandardSocketOptions.SO_RCVBUF, buffer)
                    .bind(new InetSocketAddress(address, port));
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    private void reply(ByteBuffer packet, InetSocketAddress to) {
        try {
            if (to.getPort() != 0) {
                main.send(packet, to);
            }
        } catch (IOException dropped) {
            // Like a reply that is lost: whoever asked will ask again.
        }
    }
}
