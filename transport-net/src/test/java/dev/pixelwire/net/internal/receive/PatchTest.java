package dev.pixelwire.net.internal.receive;

import static dev.pixelwire.net.Heard.packed;
import static dev.pixelwire.net.Packets.artDmx;
import static dev.pixelwire.net.Packets.artPoll;
import static dev.pixelwire.net.Packets.bytes;
import static dev.pixelwire.net.Packets.ddp;
import static dev.pixelwire.net.Packets.filled;
import static dev.pixelwire.net.Packets.join;
import static dev.pixelwire.net.Packets.opc;
import static dev.pixelwire.net.Packets.sacn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.net.Ignored;
import dev.pixelwire.net.Protocol;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PatchTest {
    /** Slots 506 to 511 hold two pixels, and slot 512 is left over. */
    @Test
    void onlyTheFirstUniverseBeginsAtTheStartSlot() {
        Bench bench = new Bench(Protocol.SACN, 3);
        bench.startSlot = 506;
        bench.send(sacn(1, 1, join(filled(505, 9), bytes(1, 2, 3, 4, 5, 6, 0))), sacn(2, 1, bytes(7, 8, 9)));
        assertThat(bench.frames).containsExactly(packed(0x010203, 0x040506, 0x070809));
        assertThat(bench.ignored).isEmpty();
    }

    /** The 128th pixel has slots 509 and 510, and the next universe's first two. */
    @Test
    void readsRgbwSplitOver510Slots() {
        Bench bench = new Bench(Protocol.SACN, 129);
        bench.channels = 4;
        bench.split = true;
        bench.send(sacn(1, 1, join(new byte[508], bytes(1, 2, 0, 0))), sacn(2, 1, bytes(3, 4, 5, 6, 7, 8)));
        assertThat(bench.last()).endsWith(packed(0, 0x04010203, 0x08050607));
        assertThat(bench.ignored).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "4,510,7,--slots 510 --split-pixels",
        "3,512,7,--slots 512 --split-pixels",
        "3,300,7,--slots 300",
        "3,510,7,",
        "3,512,0,",
        "4,512,7,"
    })
    void namesTheFlagsForAnotherPacking(int channels, int slots, int value, String flags) {
        Bench bench = new Bench(Protocol.ARTNET, 300);
        bench.channels = channels;
        for (int frame = 0; frame < 3; frame++) {
            bench.send(artDmx(1, 0, filled(slots, value)), artDmx(2, 0, filled(100, value)));
        }
        assertThat(bench.ignored)
                .hasSize(flags == null ? 0 : 1)
                .extracting(Ignored::cure)
                .allMatch(cure -> cure.contains(flags + ","));
    }

    @ParameterizedTest
    @EnumSource
    void aReceivedPixelLightsItsGroupAndTheLastGroupMayBeShort(Protocol protocol) {
        Bench bench = new Bench(protocol, 5);
        bench.group = 3;
        byte[] two = bytes(1, 0, 0, 2, 0, 0);
        bench.send(
                switch (protocol) {
                    case DDP -> ddp(0x41, 1, 0x0b, 1, 0, two);
                    case SACN -> sacn(1, 1, two);
                    case ARTNET -> artDmx(1, 1, two);
                    case OPC -> opc(0, 0, two);
                });
        assertThat(bench.reds()).containsExactly("1 1 1 2 2");
        assertThat(bench.held).containsExactly("#####");
    }

    @Test
    void eachRunBeginsOnItsOwnUniverseInAnyOrder() {
        Bench bench = new Bench(Protocol.ARTNET, 4);
        bench.runs = List.of(new Patch.Run(9, new int[] {0, 2}), new Patch.Run(4, new int[] {1}));
        bench.send(artDmx(4, 0, filled(6, 4)), artDmx(5, 0, filled(6, 5)), artDmx(9, 0, bytes(1, 0, 0, 2, 0, 0)));
        assertThat(bench.reds()).containsExactly("1 4 2 0");
        assertThat(bench.held).containsExactly("###.");
        assertThat(bench.reasons())
                .containsExactly("Art-Net universe 5 is arriving, but this listens to universe 9 and universe 4.");
        assertThat(bench.send(artPoll()).replies)
                .extracting(reply -> (int) reply[190])
                .containsExactly(4, 9);
    }
}
