package com.example.viewer;

import dev.pixelwire.testkit.ColourTransportContract;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;

/** A socket stands in for the viewer; the contract brings the tests. */
class ViewerTest extends ColourTransportContract {
    private DatagramSocket viewer = listen(0);
    private final int port = viewer.getLocalPort();

    private static DatagramSocket listen(int port) {
        try {
            return new DatagramSocket(port, InetAddress.getLoopbackAddress());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    protected String address() {
        return "viewer:?port=" + port;
    }

    @Override
    protected Optional<byte[]> nextFrame(int bytes, Duration patience) {
        DatagramPacket packet = new DatagramPacket(new byte[bytes + 1], bytes + 1);
        try {
            viewer.setSoTimeout((int) Math.max(1, patience.toMillis()));
            viewer.receive(packet);
            return Optional.of(Arrays.copyOf(packet.getData(), packet.getLength()));
        } catch (SocketTimeoutException silence) {
            return Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    protected void setFarEndOn(boolean on) {
        viewer.close();
        if (on) {
            viewer = listen(port);
        }
    }

    @AfterEach
    void switchOff() {
        viewer.close();
    }
}
