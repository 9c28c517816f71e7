package dev.pixelwire.net.internal.sacn;

import static dev.pixelwire.net.Packets.sacnDiscovery;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The parts that only multicast uses, which no test here may send. */
class SacnCodecTest {
    private static final UUID CID = UUID.fromString("00010203-0405-0607-0809-0a0b0c0d0e0f");

    @Test
    void putsTheUniverseInTheGroupsAddress() {
        assertThat(SacnCodec.group(1).getHostAddress()).isEqualTo("239.255.0.1");
        assertThat(SacnCodec.group(63_999).getHostAddress()).isEqualTo("239.255.249.255");
        assertThat(SacnCodec.group(SacnCodec.DISCOVERY_UNIVERSE).getHostAddress())
                .isEqualTo("239.255.250.214");
    }

    @Test
    void listsUniversesForDiscovery() {
        assertThat(SacnCodec.discovery(CID, "desk", new int[] {1, 258}, 0))
                .isEqualTo(ByteBuffer.wrap(sacnDiscovery("desk")));
    }

    @Test
    void startsASecondPageAfter512() {
        ByteBuffer page =
                SacnCodec.discovery(CID, "desk", IntStream.rangeClosed(1, 513).toArray(), 1);
        assertThat(page.slice(118, page.limit() - 118)).isEqualTo(ByteBuffer.wrap(new byte[] {1, 1, 2, 1}));
    }
}
