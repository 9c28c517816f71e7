package dev.pixelwire.net.internal.opc;

import static dev.pixelwire.net.Heard.packed;
import static dev.pixelwire.net.Packets.bytes;
import static dev.pixelwire.net.Packets.filled;
import static dev.pixelwire.net.Packets.hex;
import static dev.pixelwire.net.Packets.join;
import static dev.pixelwire.net.Packets.opc;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.internal.receive.Bench;
import org.junit.jupiter.api.Test;

class OpcReceiverTest {
    private final Bench bench = new Bench(Protocol.OPC, 2);

    @Test
    void takesChannelsZeroAndOne() {
        bench.send(opc(0, 0, filled(6, 1)), opc(1, 0, filled(6, 2)), opc(2, 0, filled(6, 3)));
        assertThat(bench.reds()).containsExactly("1 1", "2 2");
        assertThat(bench.reasons()).containsExactly("OPC channel 2 is arriving, but this takes 0 and 1.");
    }

    @Test
    void keepsThePixelsBeyondAMessageAndIgnoresSpareBytes() {
        bench.send(opc(0, 0, filled(9, 1)), opc(0, 0, bytes(2, 3, 4, 9, 9)), opc(0, 0, bytes(9)));
        assertThat(bench.frames).containsExactly(packed(0x010101, 0x010101), packed(0x020304, 0x010101));
        assertThat(bench.reasons())
                .containsExactly("OPC messages with 3 pixels are arriving, and only the first 2 are used.");
    }

    @Test
    void readsSixteenBits() {
        bench.send(opc(0, 0, filled(6, 1)), opc(0, 2, hex("0102 0304 fffe")));
        assertThat(bench.last()).containsExactly(0x0102_0304_fffeL, 0x0101_0101_0101L);
    }

    @Test
    void skipsAVendorsCommandByItsLength() {
        bench.send(join(opc(0, 255, hex("0001 0002 00")), opc(0, 0, filled(6, 1))));
        assertThat(bench.reds()).containsExactly("1 1");
        assertThat(bench.reasons()).containsExactly("OPC command 255 is arriving, and only 0 and 2 are colours.");
    }

    @Test
    void readsRgbwOnlyFromAMessageThatFitsAnRgbwStripExactly() {
        bench.channels = 4;
        bench.send(opc(0, 0, bytes(1, 2, 3, 4, 5, 6, 7, 8)), opc(0, 0, bytes(1, 2, 3, 4, 5, 6)));
        assertThat(bench.frames).containsExactly(packed(0x04010203, 0x08050607), packed(0x010203, 0x040506));
    }

    @Test
    void timesOutOverUdp() {
        assertThat(bench.send(opc(0, 0, filled(6, 1))).after(2499).ended).isEmpty();
        assertThat(bench.after(2).ended).hasSize(1);
    }
}
