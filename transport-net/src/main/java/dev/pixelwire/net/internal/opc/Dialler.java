package dev.pixelwire.net.internal.opc;

import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
import dev.pixelwire.net.internal.Sockets;
import dev.pixelwire.net.internal.send.Endpoint;
import dev.pixelwire.net.internal.send.Errand;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Keeps a TCP connection to a server, making it in the background whenever there is none. */
final class Dialler implements AutoCloseable {
    private static final int CONNECT_MILLIS = 3000;
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(250);

    final Endpoint endpoint;
    private final int bufferBytes;
    private final Errand errand;
    private volatile @Nullable SocketChannel connection;
    private volatile DeviceException fault;
    private boolean closed;

    Dialler(Endpoint endpoint, int frameBytes) {
        this.endpoint = endpoint;
        // Room for a few frames only, so that a slow server is not sent a long queue of old ones.
        bufferBytes = Math.max(16_384, 2 * frameBytes);
        fault = unconnected("there is no answer yet");
        errand = new Errand("connection to " + endpoint, this::dial);
        errand.start();
    }

    /** Returns the connection, which never blocks, or throws at once. */
    SocketChannel connection() {
        SocketChannel open = connection;
        if (open == null) {
            throw new DeviceException(fault.reason(), fault.problem(), fault.cure());
        }
        return open;
    }

    /** Gives the connection up, and returns the exception for the frame that met its end. */
    synchronized DeviceException lose(String why) {
        DeviceException lost = unconnected(why);
        fault = lost;
        Sockets.close(connection);
        connection = null;
        return lost;
    }

    private Duration dial() {
        if (connection == null) {
            try {
                keep(connect(endpoint.resolve()));
            } catch (IOException e) {
                fault = unconnected(String.valueOf(e.getMessage()));
            } catch (DeviceException unresolved) {
                fault = unresolved;
            }
        }
        return BETWEEN_TRIES;
    }

    private SocketChannel connect(InetSocketAddress server) throws IOException {
        SocketChannel channel = SocketChannel.open();
        try {
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
            channel.setOption(StandardSocketOptions.SO_SNDBUF, bufferBytes);
            endpoint.own().opened(channel.bind(null).socket().getLocalPort(), server);
            channel.socket().connect(server, CONNECT_MILLIS);
            // TCP lets a socket that is given the server's own port connect to itself.
            if (server.equals(channel.getLocalAddress())) {
                throw new IOException("nothing listens there");
            }
            channel.configureBlocking(false);
            return channel;
        } catch (IOException e) {
            channel.close();
            throw e;
        } catch (UnsupportedAddressTypeException e) {
            channel.close();
            throw new IOException("IPv6 is not available", e);
        }
    }

    private synchronized void keep(SocketChannel made) {
        if (closed) {
            Sockets.close(made);
        } else {
            connection = made;
        }
    }

    private DeviceException unconnected(String why) {
        return new DeviceException(
                Reason.NOT_FOUND,
                "There is no connection to the OPC server at " + endpoint + ": " + why + ".",
                "Check that the server is running, and listens on that address and port.");
    }

    @Override
    public synchronized void close() {
        closed = true;
        errand.close();
        Sockets.close(connection);
    }
}
