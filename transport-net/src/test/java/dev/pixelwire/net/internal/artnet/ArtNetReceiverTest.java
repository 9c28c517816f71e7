package dev.pixelwire.net.internal.artnet;

import static dev.pixelwire.net.Heard.packed;
import static dev.pixelwire.net.Packets.artDmx;
import static dev.pixelwire.net.Packets.artPoll;
import static dev.pixelwire.net.Packets.artSync;
import static dev.pixelwire.net.Packets.bytes;
import static dev.pixelwire.net.Packets.filled;
import static dev.pixelwire.net.Packets.hex;
import static dev.pixelwire.net.Packets.join;
import static dev.pixelwire.net.Packets.text;
import static dev.pixelwire.net.Packets.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.UdpPeer;
import dev.pixelwire.net.internal.receive.Bench;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArtNetReceiverTest {
    private final Bench bench = Bench.ofUniverses(Protocol.ARTNET, 1);

    private static byte[] levels(int sequence) {
        return artDmx(1, sequence, filled(3, sequence));
    }

    private static List<Integer> universesIn(List<byte[]> replies) {
        return replies.stream()
                .map(reply -> reply[18] * 256 + reply[19] * 16 + reply[190])
                .toList();
    }

    @Test
    void takesAnOddLengthAndOneThatIsOverstated() {
        Bench wide = new Bench(Protocol.ARTNET, 2);
        wide.send(artDmx(1, 0, bytes(1, 2, 3)), artDmx(2, 0, filled(6, 9)), with(artDmx(1, 0, bytes(4, 5, 6)), 17, 4));
        assertThat(wide.frames).containsExactly(packed(0x010203, 0), packed(0x040506, 0));
    }

    @Test
    void readsAll15BitsOfTheUniverse() {
        bench.universe = 0x7f21;
        bench.send(artDmx(0x21, 0, filled(3, 1)), artDmx(0x7f21, 0, filled(3, 2)));
        assertThat(bench.reds()).containsExactly("2");
        assertThat(bench.reasons())
                .containsExactly("Art-Net universe 33 is arriving, but this listens to universe 32545.");
    }

    @Test
    void acceptsEveryZeroAndDropsWhatIsLate() {
        for (int sequence : new int[] {0, 0, 254, 255, 0, 1, 3, 2, 3, 0, 4}) {
            bench.send(levels(sequence));
        }
        assertThat(bench.reds()).containsExactly("0", "0", "254", "255", "0", "1", "3", "0", "4");
    }

    @Test
    void showsABlackoutThatHasTheLastFramesNumber() {
        bench.send(levels(2), levels(3), artDmx(1, 3, new byte[3]));
        assertThat(bench.reds()).containsExactly("2", "3", "0");
    }

    @Test
    void takesARestartedSenderAtOnce() {
        bench.send(levels(8), levels(9), levels(1));
        assertThat(bench.reds()).containsExactly("8", "9", "1");
        assertThat(bench.senders).containsOnly(bench.senders.get(0));
    }

    @Test
    void takesARestartOfOneCounterForSeveralUniverses() {
        for (int universes = 2; universes < 255; universes++) {
            Bench shared = Bench.ofUniverses(Protocol.ARTNET, 1);
            for (int frame = 0; frame < 20; frame++) {
                int count = frame < 10 ? 234 + frame * universes : (frame - 10) * universes;
                shared.send(artDmx(1, count % 255 + 1, filled(3, frame))).after(25);
            }
            assertThat(shared.frames).as("%d universes", universes).hasSize(20);
        }
    }

    @Test
    void waitsForTheSourcesOwnArtSyncForFourSeconds() {
        bench.send(levels(1), artSync(), levels(2)).after(1000);
        bench.from("127.0.0.2", 5000).send(artSync());
        assertThat(bench.reds()).containsExactly("1");
        bench.from("127.0.0.1", 5001).send(artSync(), levels(3)).after(3999);
        assertThat(bench.reds()).containsExactly("1", "2");
        assertThat(bench.after(1).send(levels(4)).reds()).containsExactly("1", "2", "3", "4");
    }

    @Test
    void doesNotStartWaitingForAnotherSendersArtSync() {
        bench.send(levels(1)).from("127.0.0.2", 5000).send(artSync());
        assertThat(bench.from("127.0.0.1", 5000).send(levels(2)).reds()).containsExactly("1", "2");
    }

    @Test
    void forgetsASourceAfterTenSeconds() {
        assertThat(bench.send(levels(1)).after(9999).ended).isEmpty();
        assertThat(bench.after(2).ended).hasSize(1);
    }

    @Test
    void takesLaterVersionsAndCountsWhatIsNotLight() {
        bench.send(
                with(levels(1), 11, 15), with(levels(2), 11, 13), with(levels(3), 9, 0x51), with(levels(4), 9, 0x21));
        assertThat(bench.reds()).containsExactly("1");
        assertThat(bench.reasons())
                .containsExactly(
                        "Packets that are not Art-Net are arriving on its port.",
                        "Art-Net packets that hold no pixels are arriving.");
    }

    @Test
    void answersAPollOnArtNetsOwnPort() {
        bench.universe = 0x0123;
        bench.name = "0123456789abcdef\u00e9 tree";
        bench.send(artPoll());
        assertThat(bench.repliedTo).containsExactly(new InetSocketAddress(UdpPeer.LOOPBACK, 6454));
        assertThat(bench.replies)
                .containsExactly(join(
                        hex("4172742d4e657400 0021 7f000001 3619 0000 01 02 00ff 00 d0 0000"),
                        text("0123456789abcdef", 18),
                        text(bench.name, 64),
                        text("#0001 [0000] Ready", 64),
                        hex("0001 80000000 00000000 00000000 00000000 03000000 000000 000000 00"),
                        hex("000000000000 7f000001 01 08"),
                        new byte[26]));
    }

    @Test
    void putsTheMacBetweenTheStyleAndTheBindAddress() {
        ByteBuffer reply = ArtNetCodec.pollReply(6454, "node");
        ArtNetCodec.putNode(reply, hex("0a090001"), hex("021122334455"), false);
        byte[] fields = new byte[11];
        reply.get(200, fields);
        assertThat(fields).isEqualTo(hex("00 021122334455 0a090001"));
    }

    @Test
    void namesEachUniverseRightlyInAReplyOfItsOwn() {
        Bench many = Bench.ofUniverses(Protocol.ARTNET, 3);
        many.universe = 255;
        many.send(artPoll());
        assertThat(universesIn(many.replies)).containsExactly(255, 256, 257);
        assertThat(many.replies).extracting(reply -> (int) reply[211]).containsExactly(1, 2, 3);
        many.replies.clear();
        many.send(join(with(artPoll(), 12, 0x20), hex("0100 0100")), join(with(artPoll(), 12, 0x20), hex("0009 0000")));
        assertThat(universesIn(many.replies)).as("for targeted polls").containsExactly(256);
    }

    @Test
    void limitsItsReplies() {
        Bench many = Bench.ofUniverses(Protocol.ARTNET, 400);
        assertThat(many.send(artPoll(), artPoll(), artPoll()).replies).hasSize(800);
        assertThat(many.reasons()).singleElement().asString().contains("faster than it is answered");
        assertThat(many.after(1000).send(artPoll()).replies).hasSize(1200);
    }
}
