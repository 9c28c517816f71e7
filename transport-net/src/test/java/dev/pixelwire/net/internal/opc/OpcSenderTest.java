package dev.pixelwire.net.internal.opc;

import static dev.pixelwire.net.Packets.bytes;
import static dev.pixelwire.net.Packets.filled;
import static dev.pixelwire.net.Packets.hex;
import static dev.pixelwire.net.Packets.opc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
import dev.pixelwire.Plan;
import dev.pixelwire.net.Heard;
import dev.pixelwire.net.Links;
import dev.pixelwire.net.UdpPeer;
import dev.pixelwire.net.internal.Sockets;
import dev.pixelwire.testkit.ColourTransportContract;
import dev.pixelwire.transport.Address;
import dev.pixelwire.transport.ColourLink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OpcSenderTest extends ColourTransportContract {
    private ServerSocket server;
    private Socket client;
    private int port;

    @BeforeEach
    void start() {
        setFarEndOn(true);
    }

    @AfterEach
    void stop() {
        setFarEndOn(false);
    }

    @Override
    protected String address() {
        return "opc:127.0.0.1:" + port;
    }

    @Override
    protected void setFarEndOn(boolean on) {
        Sockets.close(client);
        Sockets.close(server);
        client = null;
        try {
            server = on ? new ServerSocket(port, 50, UdpPeer.LOOPBACK) : null;
            port = on ? server.getLocalPort() : port;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected Optional<byte[]> nextFrame(int bytes, Duration patience) {
        try {
            while (true) {
                server.setSoTimeout((int) patience.toMillis());
                client = client == null ? server.accept() : client;
                client.setSoTimeout((int) patience.toMillis());
                byte[] header = client.getInputStream().readNBytes(4);
                if (header.length == 4) {
                    assertThat(header).isEqualTo(hex("00 00 %04x", bytes));
                    return Optional.of(client.getInputStream().readNBytes(bytes));
                }
                client.close();
                client = null;
            }
        } catch (SocketTimeoutException none) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DeviceException failure(ColourLink link, byte[] colours) {
        return catchThrowableOfType(DeviceException.class, () -> link.write(colours));
    }

    @Test
    void namesItsChannel() throws IOException {
        try (ColourLink link = Links.open(address() + "?channel=200", 2, 3)) {
            client = server.accept();
            Links.show(link, bytes(1, 2, 3, 4, 5, 6));
            assertThat(client.getInputStream().readNBytes(10)).isEqualTo(hex("c8 00 0006 010203040506"));
        }
    }

    @Test
    void opensWithoutAServerAndFindsItLater() {
        setFarEndOn(false);
        try (ColourLink link = Links.open(address(), 1, 3)) {
            DeviceException failure = failure(link, new byte[3]);
            assertThat(failure.reason()).isEqualTo(Reason.NOT_FOUND);
            assertThat(failure).hasMessageContaining("no connection to the OPC server at 127.0.0.1:" + port);
            setFarEndOn(true);
            Heard.await("a connection", () -> failure(link, bytes(1, 2, 3)) == null);
            assertThat(nextFrame(3, Duration.ofSeconds(30))).hasValue(bytes(1, 2, 3));
        }
    }

    @Test
    void connectsOnceTheNameResolves() {
        AtomicBoolean known = new AtomicBoolean();
        OpcPort named = new OpcPort(Address.parse("opc:wall.invalid:" + port), name -> {
            if (!known.get()) {
                throw new UnknownHostException(name);
            }
            return UdpPeer.LOOPBACK;
        });
        try (ColourLink link = Links.open(Links.strip(1, 3).plan(named))) {
            Heard.await(
                    "the look-up", () -> failure(link, new byte[3]).problem().contains("was not found"));
            known.set(true);
            Heard.await("a connection", () -> failure(link, bytes(1, 2, 3)) == null);
            assertThat(nextFrame(3, Duration.ofSeconds(30))).hasValue(bytes(1, 2, 3));
        }
    }

    @Test
    void reportsAServerThatStopsReadingAndKeepsItsMessagesWhole() throws IOException {
        byte[] colours = filled(65_535, 7);
        try (ColourLink link = Links.open(address(), 21_845, 3)) {
            client = server.accept();
            int taken = 0;
            DeviceException failure = null;
            for (; failure == null && taken < 1000; taken++) {
                failure = failure(link, colours);
            }
            assertThat(failure.reason()).isEqualTo(Reason.TIMEOUT);
            for (int frame = 1; frame < taken; frame++) {
                assertThat(client.getInputStream().readNBytes(65_539)).isEqualTo(opc(0, 0, colours));
            }
            Heard.await("room", () -> failure(link, colours) == null);
            assertThat(client.getInputStream().readNBytes(65_539)).isEqualTo(opc(0, 0, colours));
            assertThat(client.getInputStream().readNBytes(4)).isEqualTo(hex("00 00 ffff"));
        }
    }

    @Test
    void probeFindsOutWhetherTheServerIsThere() {
        Plan plan = Links.strip(1, 3).plan(address());
        assertThat(plan.port().probe(plan).get(0).detail()).endsWith("takes the connection");
        setFarEndOn(false);
        assertThatThrownBy(() -> plan.port().probe(plan)).isInstanceOf(DeviceException.class);
    }
}
