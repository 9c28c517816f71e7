package dev.pixelwire.net;

import static dev.pixelwire.net.Heard.await;
import static dev.pixelwire.net.Packets.artDmx;
import static dev.pixelwire.net.Packets.filled;
import static dev.pixelwire.net.Packets.sacn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A receiver beside other programs on its machine, and beside the outputs that it feeds. */
class SharingTest {
    private final Heard heard = new Heard(1);

    private static int freePort() throws IOException {
        try (ServerSocket tcp = new ServerSocket(0)) {
            return tcp.getLocalPort();
        }
    }

    private Receiver open(Protocol protocol, int port) {
        return Receiver.builder(1, 3).protocol(protocol, port).open(heard);
    }

    @ParameterizedTest
    @CsvSource({"SACN,true", "SACN,false", "ARTNET,true", "ARTNET,false"})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "there an address is bound beside a wildcard without a refusal")
    void sharesItsPortWithASenderButNotWithASecondReceiver(Protocol protocol, boolean senderFirst) throws IOException {
        int port = freePort();
        try (DatagramSocket sender = new DatagramSocket(null)) {
            sender.setReuseAddress(true);
            if (senderFirst) {
                sender.bind(new InetSocketAddress(port));
            }
            try (Receiver receiver = open(protocol, port)) {
                if (!senderFirst) {
                    sender.bind(new InetSocketAddress(port));
                }
                assertThat(receiver.warnings()).hasSize(senderFirst ? 1 : 0);
                assertThatThrownBy(() -> open(protocol, port)).hasMessageContaining("is in use");
                byte[] packet = protocol == Protocol.SACN ? sacn(1, 1, filled(3, 7)) : artDmx(0, 1, filled(3, 7));
                sender.send(new DatagramPacket(packet, packet.length, UdpPeer.LOOPBACK, port));
                await("the frame", () -> heard.reds().contains("7"));
            }
            open(protocol, port).close();
        }
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs Linux's rules for a shared port")
    void onEveryAddressItStillGetsWhatALaterSenderSendsToThisMachine() throws IOException {
        int port = freePort();
        try (Receiver receiver = Receiver.builder(1, 3)
                        .listen(InetAddress.getByName("0.0.0.0"))
                        .protocol(Protocol.ARTNET, port)
                        .open(heard);
                DatagramSocket sender = new DatagramSocket(null)) {
            sender.setReuseAddress(true);
            sender.bind(new InetSocketAddress(port));
            byte[] packet = artDmx(0, 1, filled(3, 7));
            sender.send(new DatagramPacket(packet, packet.length, UdpPeer.LOOPBACK, receiver.port(Protocol.ARTNET)));
            await("the frame", () -> heard.reds().contains("7"));
        }
    }

    @Test
    void aTakenPortOfAnOptionalProtocolIsAWarningUnlessNothingIsLeft() {
        try (UdpPeer other = new UdpPeer()) {
            Receiver.Builder builder = Receiver.builder(1, 3).protocolIfFree(Protocol.SACN, other.port);
            assertThatThrownBy(() -> builder.open(heard)).isInstanceOf(DeviceException.class);
            try (Receiver receiver = builder.protocolIfFree(Protocol.DDP, 0).open(heard)) {
                assertThat(receiver.protocols()).containsExactly(Protocol.DDP);
                assertThat(receiver.warnings()).singleElement().asString().contains("in use", "sACN is not received");
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void anIgnoredStripIsNoSourceThoughAnotherAtTheSameAddressIs(Protocol protocol) throws IOException {
        int port = freePort();
        String address = protocol.name().toLowerCase(Locale.ROOT) + ":127.0.0.1:" + port;
        try (Strip own = Links.strip(1, 3).retry(true).open(address);
                Receiver receiver = Receiver.builder(1, 3)
                        .protocol(protocol, port)
                        .ignore(own)
                        .open(heard)) {
            own.fill(Pixel.RED);
            own.show();
            await("the echo", () -> heard.reasons().toString().contains("coming back"));
            try (Strip other = Links.strip(1, 3).open(address)) {
                other.fill(Pixel.rgb(7, 0, 0));
                other.show();
                await("the frame", () -> heard.reds().contains("7"));
            }
            assertThat(heard.reds()).doesNotContain("255");
            assertThat(receiver.warnings()).isEmpty();
        }
    }

    /** As a bridge that broadcasts from 6454 must hear a desk on its machine, which sends from 6454 too. */
    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs Linux's rules for a shared port")
    void aSenderThatSharesAnIgnoredStripsSourcePortIsStillHeard() throws IOException {
        int port = freePort();
        try (Strip own = Links.strip(1, 3).open("artnet:127.0.0.2:" + port + "?source-port=" + port);
                Receiver receiver = Receiver.builder(1, 3)
                        .protocol(Protocol.ARTNET, port)
                        .ignore(own)
                        .open(heard);
                DatagramSocket desk = new DatagramSocket(null)) {
            own.show();
            desk.setReuseAddress(true);
            desk.bind(new InetSocketAddress(port));
            byte[] packet = artDmx(0, 1, filled(3, 7));
            desk.send(new DatagramPacket(packet, packet.length, UdpPeer.LOOPBACK, receiver.port(Protocol.ARTNET)));
            await("the frame", () -> heard.reds().contains("7"));
        }
    }
}
