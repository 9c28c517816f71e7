package dev.pixelwire.net;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/** A plain UDP socket on loopback. */
public final class UdpPeer implements AutoCloseable {
    public static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    public final int port;
    private DatagramSocket socket;

    public UdpPeer() {
        reopen(0);
        port = socket.getLocalPort();
    }

    public void reopen(int number) {
        try {
            socket = new DatagramSocket(number, LOOPBACK);
            socket.setReceiveBufferSize(1 << 20);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void send(int to, byte[] packet) {
        try {
            socket.send(new DatagramPacket(packet, packet.length, LOOPBACK, to));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] next() {
        return next(Duration.ofSeconds(30)).orElseThrow();
    }

    /** Loopback has delivered a packet by the time that sending it returns. */
    public boolean hasNothing() {
        return next(Duration.ofMillis(5)).isEmpty();
    }

    public Optional<byte[]> next(Duration patience) {
        try {
            DatagramPacket packet = new DatagramPacket(new byte[2000], 2000);
            socket.setSoTimeout((int) patience.toMillis());
            socket.receive(packet);
            return Optional.of(Arrays.copyOf(packet.getData(), packet.getLength()));
        } catch (SocketTimeoutException none) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        socket.close();
    }
}
