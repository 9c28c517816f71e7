package dev.pixelwire.net.internal.receive;

import static dev.pixelwire.net.Packets.artDmx;
import static dev.pixelwire.net.Packets.artPoll;
import static dev.pixelwire.net.Packets.artSync;
import static dev.pixelwire.net.Packets.ddp;
import static dev.pixelwire.net.Packets.filled;
import static dev.pixelwire.net.Packets.join;
import static dev.pixelwire.net.Packets.opc;
import static dev.pixelwire.net.Packets.random;
import static dev.pixelwire.net.Packets.sacn;
import static dev.pixelwire.net.Packets.sacnDiscovery;
import static dev.pixelwire.net.Packets.sacnDraft;
import static dev.pixelwire.net.Packets.sacnSync;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.net.Heard;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.ReceivedFrame;
import dev.pixelwire.net.Source;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Good packets, damaged at random, so that most get past the first checks. */
class FuzzTest {
    private static final int PIXELS = 9;
    private static final int[] EDGES = {0, 1, 2, 3, 4, 8, 0x40, 0x7f, 0x80, 0xfe, 0xff};

    private static List<byte[]> seeds(Protocol protocol) {
        return switch (protocol) {
            case DDP ->
                List.of(
                        ddp(0x41, 1, 0x0b, 1, 0, random(27)),
                        ddp(0x50, 1, 0x1c, 1, 20, random(90)),
                        ddp(0x42, 0, 0, 251, 0, random(0)));
            case SACN ->
                List.of(
                        sacn(1, 1, random(512)),
                        sacn("desk", 2, 2, 90, random(20)),
                        sacnDraft(2, 180, random(9)),
                        sacnSync(2, 1),
                        sacnDiscovery("desk"));
            case ARTNET ->
                List.of(artDmx(1, 0, random(512)), artDmx(2, 9, random(7)), artSync(), join(artPoll(), random(4)));
            case OPC -> List.of(opc(0, 0, random(36)), join(opc(1, 2, random(50)), opc(0, 255, random(3))));
        };
    }

    private static byte[] damaged(byte[] seed, SplittableRandom random) {
        byte[] packet = Arrays.copyOf(seed, random.nextInt(4) == 0 ? random.nextInt(seed.length + 20) : seed.length);
        for (int hits = random.nextInt(4); hits > 0 && packet.length > 0; hits--) {
            int value = random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : random.nextInt(256);
            packet[random.nextInt(Math.min(packet.length, random.nextBoolean() ? 18 : 128))] = (byte) value;
        }
        return packet;
    }

    @ParameterizedTest
    @EnumSource
    void noPacketThrowsOrGrowsMemoryAndGoodOnesAreStillShown(Protocol protocol) {
        for (int channels = 3; channels <= 4; channels++) {
            SplittableRandom random = new SplittableRandom(channels);
            Set<Source> live = new HashSet<>();
            long[] picture = new long[PIXELS];
            int[] shown = {0};
            Heard heard = new Heard(PIXELS) {
                @Override
                public void frame(Source source, ReceivedFrame frame) {
                    frame.copyTo(picture);
                    shown[0]++;
                    if (live.add(source)) {
                        assertThat(live).hasSizeLessThanOrEqualTo(16);
                        assertThat(source.name()).doesNotContainPattern("\\p{Cc}");
                        assertThat(source.priority()).isBetween(0, 200);
                    }
                }

                @Override
                public void ended(Source source) {
                    assertThat(live.remove(source)).isTrue();
                }
            };
            Bench bench = new Bench(protocol, PIXELS);
            bench.listener = heard;
            bench.channels = channels;
            bench.slots = 20;
            List<byte[]> seeds = seeds(protocol);
            for (int packet = 0; packet < 30_000; packet++) {
                if (packet % 50 == 0) {
                    bench.from("127.0.0." + random.nextInt(1, 30), 1).after(random.nextInt(300));
                }
                bench.send(damaged(seeds.get(random.nextInt(seeds.size())), random));
            }
            assertThat(shown[0]).isGreaterThan(500);
            assertThat(heard.ignored).hasSizeBetween(3, 30);
            bench.after(10_001);
            assertThat(live).isEmpty();

            byte[] white = filled(6, 255);
            bench.send(
                            switch (protocol) {
                                case DDP -> ddp(0x41, 1, 0x0b, 1, 0, white);
                                case SACN -> sacn(1, 1, white);
                                case ARTNET -> artDmx(1, 1, white);
                                case OPC -> opc(0, 0, white);
                            })
                    .after(200);
            assertThat(picture[0] & 0xffff_ffff_ffffL).isEqualTo(0xffff_ffff_ffffL);
            assertThat(picture[PIXELS - 1]).isZero();
        }
    }
}
