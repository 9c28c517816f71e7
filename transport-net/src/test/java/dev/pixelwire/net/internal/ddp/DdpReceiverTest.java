package dev.pixelwire.net.internal.ddp;

import static dev.pixelwire.net.Heard.packed;
import static dev.pixelwire.net.Packets.bytes;
import static dev.pixelwire.net.Packets.ddp;
import static dev.pixelwire.net.Packets.filled;
import static dev.pixelwire.net.Packets.hex;
import static dev.pixelwire.net.Packets.join;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.receive.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DdpReceiverTest {
    private static final int DATA = 0x40;
    private static final int PUSH = 0x41;
    private static final byte[] BARE_PUSH = ddp(PUSH, 0, 0x80, 1, 0, bytes());

    private final Bench bench = new Bench(Protocol.DDP, 2);

    private static byte[] pixel(int flags, int index, int value) {
        return ddp(flags, 1, 0x0b, 1, 3L * index, filled(3, value));
    }

    /** xLights, FPP and LX; old xLights, LedFx and Hyperion; LedFx and WLED; old WLED; Hyperion. */
    @ParameterizedTest
    @ValueSource(ints = {0x00, 0x01, 0x0b, 0x0a, 0x8b})
    void readsEverySendersTypeAsRgb(int type) {
        bench.send(ddp(PUSH, 1, type, 1, 0, bytes(1, 2, 3, 4, 5, 6)));
        assertThat(bench.frames).containsExactly(packed(0x010203, 0x040506));
    }

    @ParameterizedTest
    @CsvSource({"0x1b,3", "0x1a,3", "0x9b,3", "0x00,4", "0x01,4"})
    void readsRgbwIfStatedOrIfUnstatedOnAnRgbwStrip(int type, int channels) {
        bench.channels = channels;
        bench.send(ddp(PUSH, 1, type, 1, 0, bytes(1, 2, 3, 4, 5, 6, 7, 8)));
        assertThat(bench.frames).containsExactly(packed(0x04010203, 0x08050607));
    }

    @Test
    void readsStatedRgbAsRgbOnAnRgbwStrip() {
        bench.channels = 4;
        bench.send(ddp(PUSH, 1, 0x0b, 1, 0, bytes(1, 2, 3, 4, 5, 6)));
        assertThat(bench.frames).containsExactly(packed(0x010203, 0x040506));
    }

    @ParameterizedTest
    @CsvSource({
        "0x0c,8,0102 0304 fffe,0x01020304fffe",
        "0x1c,8,0102 0304 0506 7ffe,0x7ffe010203040506",
        "0x00,16,0102 0304 0506,0x010203040506",
        "0x0b,16,01 02 03,0x010102020303",
        "0x23,8,7f,0x7f7f7f7f7f7f"
    })
    void readsSixteenBitsAndGrey(int type, int bits, String data, long pixel) {
        bench.bits = bits;
        bench.send(ddp(PUSH, 1, type, 1, 0, hex(data))).after(100);
        assertThat(bench.frames).containsExactly(new long[] {pixel, 0});
    }

    @Test
    void keepsTheOtherPixelsWhenTheTypeChanges() {
        bench.send(ddp(PUSH, 1, 0x0b, 1, 0, bytes(1, 2, 3, 4, 5, 6)), ddp(PUSH, 1, 0x1c, 1, 0, filled(8, 9)));
        assertThat(bench.last()).isEqualTo(packed(0x09090909, 0x040506));
        bench.send(pixel(PUSH, 0, 7));
        assertThat(bench.last()).isEqualTo(packed(0x070707, 0x040506));
    }

    @Test
    void skipsATimecodeAndReadsNoFurtherThanThePacket() {
        bench.send(pixel(PUSH, 1, 9), hex("51 00 0b 01 00000000 0006 aabbccdd 010203"));
        assertThat(bench.last()).isEqualTo(packed(0x010203, 0x090909));
    }

    @Test
    void neverDropsForTheSequence() {
        for (int sequence : new int[] {5, 5, 4, 0, 0, 15}) {
            bench.send(ddp(PUSH, sequence, 0x0b, 1, 0, filled(6, sequence)));
        }
        assertThat(bench.reds()).containsExactly("5 5", "5 5", "4 4", "0 0", "0 0", "15 15");
    }

    /** OpenRGB sends type 1, and LedFx whichever id it was given. */
    @ParameterizedTest
    @CsvSource({"0x41,1", "0x41,0", "0x41,2", "0x41,245", "0x41,255", "0x01,1", "0x49,1"})
    void shutsNoSenderOutByStrictChecks(int flags, int id) {
        bench.send(ddp(flags, 3, 1, id, 0, filled(6, 7)));
        assertThat(bench.reds()).containsExactly("7 7");
    }

    @ParameterizedTest
    @CsvSource({"0x41,251", "0x41,250", "0x41,246", "0x41,254", "0x45,1", "0x45,251", "0x42,1", "0x46,251"})
    void neverTakesStatusForPixels(int flags, int id) {
        bench.send(ddp(flags, 8, 0x0b, id, 0, "{\"status\":{}}".getBytes(UTF_8)))
                .after(1000);
        assertThat(bench.frames).isEmpty();
        assertThat(bench.replies).isEmpty();
        assertThat(bench.reasons()).containsExactly("DDP packets that hold no pixels are arriving.");
    }

    @Test
    void showsWithoutPushUntilTheSourceHasPushed() {
        bench.send(pixel(DATA, 0, 1), pixel(DATA, 1, 1));
        bench.send(pixel(DATA, 0, 2), pixel(DATA, 0, 3)).after(200);
        assertThat(bench.reds()).containsExactly("1 1", "2 1", "3 1");
        bench.send(BARE_PUSH, pixel(DATA, 0, 4), pixel(DATA, 1, 4)).after(1000);
        assertThat(bench.frames).hasSize(3);
        bench.from("127.0.0.2", 5000).send(BARE_PUSH);
        assertThat(bench.frames).as("after another host's broadcast").hasSize(3);
        bench.from("127.0.0.1", 5001).send(BARE_PUSH);
        assertThat(bench.reds()).endsWith("3 1", "4 4");
    }

    @Test
    void skipsAFrameWhosePushWasLostAndKeepsWhatASenderLeavesOut() {
        bench.send(pixel(DATA, 0, 1), pixel(PUSH, 1, 1), pixel(DATA, 0, 2)).after(25);
        bench.send(pixel(DATA, 0, 3), pixel(PUSH, 1, 3)).after(25).send(pixel(PUSH, 1, 4));
        assertThat(bench.reds()).containsExactly("1 1", "3 3", "3 4");
    }

    @Test
    void doesNotTearTheFramesOfASenderThatPushesEveryPacket() {
        for (int frame = 1; frame <= 3; frame++) {
            bench.send(pixel(PUSH, 0, frame), pixel(PUSH, 1, frame)).after(25);
        }
        assertThat(bench.reds()).containsExactly("1 1", "2 2", "3 3");
    }

    @Test
    void takesTwoOutputsThatEachPushForOneFrame() {
        Bench wall = new Bench(Protocol.DDP, 4);
        for (int frame = 1; frame <= 3; frame++) {
            wall.send(pixel(DATA, 0, frame), pixel(DATA, 2, frame), pixel(PUSH, 1, frame), pixel(PUSH, 3, frame));
            assertThat(wall.reds())
                    .hasSize(frame)
                    .endsWith((frame + " ").repeat(4).strip());
            wall.after(16);
        }
    }

    @Test
    void showsIdOneAndReportsAnotherFromTheSameAddress() {
        for (int frame = 1; frame <= 3; frame++) {
            bench.send(ddp(PUSH, 1, 0x0b, 2, 0, filled(6, 9)), ddp(PUSH, 1, 0x0b, 1, 0, filled(6, frame)));
        }
        assertThat(bench.reds()).containsExactly("9 9", "1 1", "2 2", "3 3");
        assertThat(bench.reasons()).containsExactly("DDP for id 2 is arriving from a sender whose id 1 is shown.");
    }

    @Test
    void takesAPacketFarOverTheUsualSize() {
        Bench large = new Bench(Protocol.DDP, 20_000).send(ddp(PUSH, 0, 0, 1, 0, filled(60_000, 1)));
        assertThat(large.last()).containsOnly(packed(0x010101));
    }

    @Test
    void heedsAPushThatComesWithPixelsBeyondTheEnd() {
        for (int frame = 1; frame <= 2; frame++) {
            bench.send(ddp(DATA, 1, 0x0b, 1, 0, filled(9, frame)), pixel(PUSH, 3, 9));
        }
        assertThat(bench.reds()).containsExactly("1 1", "2 2");
        assertThat(bench.reasons())
                .containsExactly("DDP data is arriving from byte 6 on, but this takes 2 pixels from byte 0.");
    }

    @Test
    void startsAtTheBaseOffsetAndSaysWhenTheSendersIsAnother() {
        bench.ddpOffset = 4_000_000_000L;
        bench.send(pixel(PUSH, 1000, 1), ddp(PUSH, 1, 0, 1, 3_999_999_997L, bytes(9, 9, 9, 1, 2, 3, 4, 5, 6)));
        assertThat(bench.frames).containsExactly(packed(0x010203, 0x040506));
        assertThat(bench.ignored).singleElement().satisfies(ignored -> {
            assertThat(ignored.reason()).contains("from byte 3000 on", "2 pixels from byte 4000000000");
            assertThat(ignored.cure()).contains("Keep Channel Numbers");
        });
    }

    @Test
    void endsAfterTwoAndAHalfSecondsOfSilence() {
        assertThat(bench.send(pixel(PUSH, 0, 1)).after(2499).ended).isEmpty();
        assertThat(bench.after(2).ended).isEqualTo(bench.senders);
    }

    @Test
    void answersXLightsDiscoveryAtALimitedRate() {
        bench.name = "Tr\"ee\\";
        bench.send(hex("42 00 00 fb 00000000 0000"), hex("42 00 00 fa 00000000 0000"));
        byte[] config =
                "{\"config\":{\"ports\":[{\"port\":\"0\",\"ts\":\"0\",\"l\":\"2\",\"ss\":\"0\"}]}}".getBytes(UTF_8);
        assertThat(bench.replies.get(1)).isEqualTo(join(hex("45 00 00 fa 00000000 %04x", config.length), config));
        byte[] status = bench.replies.get(0);
        assertThat(status).startsWith(hex("45 00 00 fb 00000000 %04x", status.length - 10));
        assertThat(new String(status, 10, status.length - 10, UTF_8))
                .startsWith("{\"status\":{\"man\":\"Pixelwire\",\"mod\":\"Tr\\\"ee\\\\\",\"ver\":\"");
        for (int query = 0; query < 100; query++) {
            bench.send(hex("42 00 00 fb 00000000 0000"));
        }
        assertThat(bench.replies).hasSize(10);
        assertThat(bench.after(1000).send(hex("42 00 00 fb 00000000 0000")).replies)
                .hasSize(11);
        assertThat(bench.frames).isEmpty();
    }
}
