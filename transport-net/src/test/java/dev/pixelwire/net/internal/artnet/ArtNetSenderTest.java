package dev.pixelwire.net.internal.artnet;

import static dev.pixelwire.net.Packets.artDmx;
import static dev.pixelwire.net.Packets.artSync;
import static dev.pixelwire.net.Packets.filled;
import static dev.pixelwire.net.Packets.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Plan;
import dev.pixelwire.net.Links;
import dev.pixelwire.net.UdpContract;
import dev.pixelwire.net.UdpPeer;
import dev.pixelwire.transport.ColourLink;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ArtNetSenderTest extends UdpContract {
    private int filled;

    @Override
    protected String address() {
        return "artnet:127.0.0.1:" + peer.port;
    }

    @Override
    protected boolean decode(byte[] packet, byte[] frame) {
        filled = packet[14] == 0 ? 0 : filled;
        int slots = Math.min(ByteBuffer.wrap(packet).getShort(16), frame.length - filled);
        System.arraycopy(packet, 18, frame, filled, slots);
        filled += slots;
        return filled == frame.length;
    }

    @Test
    void padsAnOddLengthAndCarriesIntoTheNextNet() {
        try (ColourLink link = Links.open(address() + "?universe=511", 171, 3)) {
            Links.show(link, filled(513, 9));
            assertThat(peer.next()).isEqualTo(artDmx(511, 1, filled(510, 9)));
            assertThat(peer.next()).isEqualTo(hex("4172742d4e657400 0050 000e 01 00 0002 0004 09090900"));
            assertThat(peer.hasNothing()).isTrue();
        }
    }

    @Test
    void startsAtASlotAndSplitsPixelsIfAsked() {
        try (ColourLink link = Links.open(address() + "?start-slot=3&slots=6&split-pixels=true", 2, 3)) {
            Links.show(link, hex("010203 040506"));
            assertThat(peer.next()).isEqualTo(artDmx(0, 1, hex("0000 010203 04")));
            assertThat(peer.next()).isEqualTo(artDmx(1, 1, hex("0506")));
        }
    }

    @Test
    void neverCountsThroughZero() {
        try (ColourLink link = Links.open(address(), 1, 3)) {
            for (int frame = 1; frame < 260; frame++) {
                Links.show(link, new byte[3]);
                assertThat(peer.next()[12] & 255).isEqualTo(frame <= 255 ? frame : frame - 255);
            }
        }
    }

    private static DatagramSocket listener(boolean shared) throws IOException {
        DatagramSocket socket = new DatagramSocket(null);
        socket.setReuseAddress(shared);
        socket.setSoTimeout(10_000);
        socket.bind(new InetSocketAddress(0));
        return socket;
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs Linux's rules for a shared port")
    void sendsFromAListenersPortAndTakesNoneOfItsPackets() throws IOException {
        try (DatagramSocket listener = listener(true)) {
            int port = listener.getLocalPort();
            String address = "artnet:127.0.0.1:" + port + "?source-port=" + port;
            try (ColourLink one = Links.open(address, 1, 3);
                    ColourLink other = Links.open(address + "&universe=1", 1, 3)) {
                for (ColourLink link : List.of(one, other, one)) {
                    Links.show(link, new byte[3]);
                    DatagramPacket packet = new DatagramPacket(new byte[100], 100);
                    listener.receive(packet);
                    assertThat(packet.getSocketAddress()).isEqualTo(new InetSocketAddress(UdpPeer.LOOPBACK, port));
                }
            }
        }
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs Linux's rules for a shared port")
    void saysThatItsSourcePortIsTakenUntilItIsFree() throws IOException {
        DatagramSocket rival = listener(false);
        Plan plan = Links.strip(1, 3).plan(address() + "?source-port=" + rival.getLocalPort());
        try (ColourLink link = Links.open(plan)) {
            try (rival) {
                assertThatThrownBy(() -> plan.port().probe(plan)).hasMessageContaining("leave out source-port");
                for (int frame = 0; frame < 2; frame++) {
                    assertThatThrownBy(() -> link.write(new byte[3]))
                            .isInstanceOf(DeviceException.class)
                            .hasMessageContaining("cannot send from UDP port " + rival.getLocalPort());
                }
                assertThat(peer.hasNothing()).isTrue();
            }
            link.write(new byte[3]);
            assertThat(peer.next()).hasSize(22);
        }
    }

    @Test
    void sendsArtSyncOnTheCue() {
        try (ColourLink link = Links.open(address() + "?sync=true", 128, 4)) {
            link.write(filled(512, 7));
            assertThat(peer.next()).isEqualTo(artDmx(0, 1, filled(512, 7)));
            assertThat(peer.hasNothing()).isTrue();
            link.present();
            assertThat(peer.next()).isEqualTo(artSync());
        }
    }
}
