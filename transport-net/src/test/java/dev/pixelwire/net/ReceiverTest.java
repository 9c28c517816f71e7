package dev.pixelwire.net;

import static dev.pixelwire.net.Heard.await;
import static dev.pixelwire.net.Packets.artPoll;
import static dev.pixelwire.net.Packets.ddp;
import static dev.pixelwire.net.Packets.filled;
import static dev.pixelwire.net.Packets.hex;
import static dev.pixelwire.net.Packets.opc;
import static dev.pixelwire.net.Packets.sacn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import java.io.IOException;
import java.net.Socket;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ReceiverTest {
    private static final byte[] DDP_FRAME = ddp(0x41, 1, 0x0b, 1, 0, filled(6, 7));

    private final UdpPeer peer = new UdpPeer();
    private final Heard heard = new Heard(2);

    @AfterEach
    void closePeer() {
        peer.close();
    }

    private static Receiver.Builder on(Protocol protocol) {
        return Receiver.builder(2, 3).protocol(protocol, 0);
    }

    private static String address(Receiver receiver, Protocol protocol) {
        return protocol.name().toLowerCase(Locale.ROOT) + ":127.0.0.1:" + receiver.port(protocol);
    }

    @ParameterizedTest
    @CsvSource({"DDP,3", "DDP,4", "SACN,3", "SACN,4", "ARTNET,3", "ARTNET,4", "OPC,3", "OPC,4"})
    void takesWhatOurOwnSendersSendWithNoSettings(Protocol protocol, int channels) {
        Heard wall = new Heard(700);
        int[] colours = IntStream.range(0, 700)
                .map(i -> (i * 0x01030507) >>> (32 - 8 * channels))
                .toArray();
        long[] expected = Heard.packed(colours);
        try (Receiver receiver =
                        Receiver.builder(700, channels).protocol(protocol, 0).open(wall);
                Strip strip = Links.strip(700, channels).open(address(receiver, protocol))) {
            strip.setPacked(0, expected, 0, 700);
            strip.show();
            await("the frame", () -> wall.frames.stream().anyMatch(frame -> frame[699] != 0));
            assertThat(wall.last()).isEqualTo(expected);
            assertThat(wall.senders.get(0))
                    .returns(protocol, Source::protocol)
                    .returns(UdpPeer.LOOPBACK, Source::address)
                    .returns(100, Source::priority);
            assertThat(wall.ignored).isEmpty();
            assertThat(receiver.warnings()).isEmpty();
        }
    }

    @Test
    void takesAJoinedStripsSacnOutputsForOneSourceWhichRepeatsAndTerminates() {
        try (Receiver receiver = on(Protocol.SACN).slots(3).open(heard)) {
            String address = address(receiver, Protocol.SACN) + "?sync=9&universe=";
            try (Strip strip = Strip.join(
                    Links.strip(1, 3).open(address + 1), Links.strip(1, 3).open(address + 2))) {
                strip.fill(Pixel.RED);
                strip.show();
                await("a repeat", () -> heard.frames.size() >= 2 && heard.reds().contains("255 255"));
            }
            await("the end", () -> !heard.ended.isEmpty());
            assertThat(heard.senders).containsOnly(heard.ended.get(0));
        }
    }

    @Test
    void showsPartOfAPictureAndTimesItsSourceOutByItself() {
        try (Receiver receiver = on(Protocol.SACN).slots(3).sacnUniverse(10).open(heard)) {
            peer.send(receiver.port(Protocol.SACN), sacn(11, 1, filled(3, 5)));
            await("the time-out", () -> !heard.ended.isEmpty());
            assertThat(heard.reds()).containsExactly("0 5");
        }
    }

    @Test
    void answersDiscoveryAndTakesOpcOverUdp() {
        try (Receiver receiver = on(Protocol.DDP)
                .protocol(Protocol.ARTNET, 0)
                .protocol(Protocol.OPC, 0)
                .open(heard)) {
            assertThatThrownBy(() -> receiver.port(Protocol.SACN)).hasMessageContaining("does not listen for sACN");
            peer.send(receiver.port(Protocol.DDP), hex("42 00 00 fb 00000000 0000"));
            assertThat(peer.next()).startsWith(hex("45 00 00 fb"));
            peer.send(receiver.port(Protocol.ARTNET), artPoll());
            assertThat(peer.next()).hasSize(239);
            peer.send(receiver.port(Protocol.OPC), opc(0, 0, filled(6, 1)));
            await("the frame", () -> heard.reds().contains("1 1"));
        }
    }

    @Test
    void ignoresPixelsQueriesAndConnectionsFromAnAddressThatIsNotAllowed() throws IOException {
        try (Receiver receiver = on(Protocol.DDP)
                        .protocol(Protocol.OPC, 0)
                        .allow("127.0.1.0/24")
                        .open(heard);
                Socket client = new Socket(UdpPeer.LOOPBACK, receiver.port(Protocol.OPC))) {
            assertThat(client.getInputStream().read()).isEqualTo(-1);
            peer.send(receiver.port(Protocol.DDP), DDP_FRAME);
            peer.send(receiver.port(Protocol.DDP), hex("42 00 00 fb 00000000 0000"));
            await(
                    "all three",
                    () -> heard.ignored.stream().mapToLong(Ignored::count).sum() == 3);
            assertThat(heard.reasons()).endsWith("DDP is arriving from 127.0.0.1, which is not allowed.");
            assertThat(heard.frames).isEmpty();
            assertThat(peer.hasNothing()).isTrue();
        }
        try (Receiver receiver =
                on(Protocol.DDP).allow("127.0.1.0/24").allow("127.0.0.1").open(heard)) {
            peer.send(receiver.port(Protocol.DDP), DDP_FRAME);
            await("the frame", () -> heard.reds().contains("7 7"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void saysThatAPortIsInUseAndFreesItOnClose(Protocol protocol) {
        int port;
        try (Receiver first = on(protocol).open(heard)) {
            port = first.port(protocol);
            assertThatThrownBy(() -> on(protocol).protocol(protocol, port).open(heard))
                    .isInstanceOfSatisfying(
                            DeviceException.class, e -> assertThat(e.reason()).isEqualTo(DeviceException.Reason.BUSY))
                    .hasMessageStartingWith("The " + protocol + " port, 127.0.0.1:" + port + ", is in use.");
        }
        on(protocol).protocol(protocol, port).open(heard).close();
    }

    @Test
    void leavesNothingOpenIfALaterPortFails() {
        UdpPeer spare = new UdpPeer();
        spare.close();
        Receiver.Builder builder = on(Protocol.DDP).protocol(Protocol.DDP, spare.port);
        assertThatThrownBy(() -> builder.protocol(Protocol.ARTNET, peer.port).open(heard))
                .hasMessageContaining("Art-Net");
        spare.reopen(spare.port);
        spare.close();
    }

    @Test
    void outlivesAListenerThatThrowsAndCanBeClosedByIt() {
        AtomicInteger calls = new AtomicInteger();
        AtomicReference<Receiver> receiver = new AtomicReference<>();
        AtomicReference<Thread> thread = new AtomicReference<>();
        receiver.set(on(Protocol.DDP).open((source, frame) -> {
            if (calls.incrementAndGet() == 1) {
                frame.copyTo(new long[1]);
            }
            receiver.get().close();
            thread.set(Thread.currentThread());
        }));
        for (int frame = 0; frame < 3; frame++) {
            peer.send(receiver.get().port(Protocol.DDP), DDP_FRAME);
        }
        await("the thread to end", () -> thread.get() != null && !thread.get().isAlive());
        assertThat(calls).hasValue(2);
    }

    @Test
    void refusesBadSettingsAtOnce() {
        Map<String, Consumer<Receiver.Builder>> mistakes = Map.of(
                "number of pixels cannot be 0", builder -> Receiver.builder(0, 3),
                "channels cannot be 5", builder -> Receiver.builder(1, 5),
                "DDP port cannot be 65536", builder -> builder.protocol(Protocol.DDP, 65_536),
                "from 1 to 63999", builder -> builder.sacnUniverse(0),
                "from 0 to 32767", builder -> builder.artnetUniverse(32_768),
                "from 3 to 512", builder -> builder.slots(513),
                "Give 8 or 16", builder -> builder.bits(12),
                "DDP offset cannot be -1", builder -> builder.ddpOffset(-1),
                "1 to 63 bytes", builder -> builder.name("\u00e9".repeat(32)),
                "sACN ends at 63999",
                        builder -> builder.sacnUniverse(63_999).slots(3).open(heard));
        mistakes.forEach((message, mistake) -> assertThatThrownBy(() -> mistake.accept(on(Protocol.SACN)))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining(message));
    }
}
