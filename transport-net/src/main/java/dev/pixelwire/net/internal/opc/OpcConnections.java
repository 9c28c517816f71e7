package dev.pixelwire.net.internal.opc;

import static dev.pixelwire.net.Protocol.OPC;

import dev.pixelwire.net.internal.Sockets;
import dev.pixelwire.net.internal.receive.Intake;
import dev.pixelwire.net.internal.receive.LiveSource;
import dev.pixelwire.net.internal.receive.Refusal;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import jdk.net.ExtendedSocketOptions;
import org.jspecify.annotations.Nullable;

/** OPC's TCP port: it takes connections, and cuts their streams into messages. */
final class OpcConnections {
    private static final int MOST = 16;

    private final Selector selector;
    private final Intake intake;
    private final OpcReceiver receiver;
    private final ServerSocketChannel server;
    private final List<Connection> open = new ArrayList<>();
    private long accepted;

    /** The selector owns every socket from here on, and runs a key's attachment when it is ready. */
    OpcConnections(Selector selector, Intake intake, int port) throws IOException {
        this.selector = selector;
        this.intake = intake;
        receiver = new OpcReceiver(intake);
        InetAddress listen = intake.settings().listen();
        server = ServerSocketChannel.open(Sockets.familyOf(listen));
        Runnable accept = this::accept;
        server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT, accept);
        try {
            server.bind(new InetSocketAddress(listen, port));
        } catch (IOException e) {
            stopListening();
            throw e;
        }
    }

    int port() {
        return server.socket().getLocalPort();
    }

    void stopListening() {
        Sockets.close(server);
    }

    private void accept() {
        SocketChannel channel = null;
        try {
            channel = server.accept();
            if (channel == null) {
                return;
            }
            InetSocketAddress from = (InetSocketAddress) channel.getRemoteAddress();
            if (!intake.admits(OPC, from, new InetSocketAddress(port())) || !makeRoom(from.getAddress())) {
                channel.close();
                return;
            }
            keepAlive(channel);
            Connection connection = new Connection(channel, from.getAddress(), ++accepted);
            channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, connection);
            open.add(connection);
        } catch (IOException goneAlready) {
            Sockets.close(channel);
        }
    }

    /** The oldest connection that has sent no pixels gives way, so that idle ones cannot shut a sender out. */
    private boolean makeRoom(InetAddress newcomer) {
        if (open.size() < MOST) {
            return true;
        }
        Connection idle = open.stream()
                .filter(connection -> connection.source() == null)
                .findFirst()
                .orElse(null);
        intake.ignored.note(Refusal.TOO_MANY_CONNECTIONS, OPC, idle == null ? newcomer : idle.from, MOST);
        if (idle != null) {
            idle.hangUp();
        }
        return idle != null;
    }

    /** OPC has no time-out, so a client whose machine has gone would otherwise stay a source for hours. */
    private static void keepAlive(SocketChannel channel) throws IOException {
        channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
        if (channel.supportedOptions().contains(ExtendedSocketOptions.TCP_KEEPIDLE)) {
            channel.setOption(ExtendedSocketOptions.TCP_KEEPIDLE, 4)
                    .setOption(ExtendedSocketOptions.TCP_KEEPINTERVAL, 2)
                    .setOption(ExtendedSocketOptions.TCP_KEEPCOUNT, 3);
        }
    }

    private final class Connection implements Runnable {
        private final SocketChannel channel;
        private final InetAddress from;
        private final long number;
        private final ByteBuffer bytes = ByteBuffer.allocate(OpcCodec.HEADER + OpcCodec.MAX_DATA);
        private boolean isOpc;

        Connection(SocketChannel channel, InetAddress from, long number) {
            this.channel = channel;
            this.from = from;
            this.number = number;
        }

        @Nullable
        LiveSource source() {
            return intake.sources.find(OPC, from, number, 0);
        }

        @Override
        public void run() {
            try {
                if (channel.read(bytes) < 0 || !takeMessages()) {
                    hangUp();
                }
            } catch (IOException reset) {
                hangUp();
            }
        }

        /** Returns false if the client is a browser, which any site can point at this port. */
        private boolean takeMessages() {
            int end = bytes.position();
            int at = 0;
            while (end - at >= OpcCodec.HEADER) {
                if (!isOpc && OpcCodec.isBrowser(bytes, at)) {
                    intake.ignored.note(Refusal.HTTP, OPC);
                    return false;
                }
                isOpc = true;
                int length = OpcCodec.dataLength(bytes, at);
                if (end - at < OpcCodec.HEADER + length) {
                    break;
                }
                receiver.take(bytes, at, length, from, number, System.nanoTime());
                at += OpcCodec.HEADER + length;
            }
            if (at > 0) {
                bytes.limit(end).position(at).compact();
            }
            return true;
        }

        void hangUp() {
            Sockets.close(channel);
            open.remove(this);
            LiveSource source = source();
            if (source != null) {
                intake.sources.end(source, System.nanoTime());
            }
        }
    }
}
