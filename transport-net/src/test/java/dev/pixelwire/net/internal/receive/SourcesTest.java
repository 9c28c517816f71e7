package dev.pixelwire.net.internal.receive;

import static dev.pixelwire.net.Packets.SACN_CID;
import static dev.pixelwire.net.Packets.filled;
import static dev.pixelwire.net.Packets.sacn;
import static dev.pixelwire.net.Packets.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.net.Ignored;
import dev.pixelwire.net.Protocol;
import org.junit.jupiter.api.Test;

class SourcesTest {
    private final Bench bench = Bench.ofUniverses(Protocol.SACN, 1);

    @Test
    void aFloodOfNewSourcesPushesOutNoLiveOneAndItsPlacesFreeThemselves() {
        bench.send(sacn(1, 1, filled(3, 1)));
        for (int host = 2; host < 202; host++) {
            bench.from("127.0.0." + host, 1).send(sacn(1, 1, filled(3, 9)));
        }
        assertThat(bench.frames).hasSize(16);
        assertThat(bench.ignored).extracting(Ignored::count).containsExactly(185L);
        bench.after(2000).from("127.0.0.1", 1).send(sacn(1, 2, filled(3, 2))).after(1000);
        assertThat(bench.senders.get(16)).isSameAs(bench.senders.get(0));
        assertThat(bench.ended).hasSize(15).doesNotContain(bench.senders.get(0));
        assertThat(bench.from("127.0.0.250", 1).send(sacn(1, 1, filled(3, 3))).reds())
                .endsWith("2", "3");
    }

    @Test
    void oneAddressCannotTakeEveryPlace() {
        for (int cid = 0; cid < 100; cid++) {
            bench.send(with(sacn(1, 1, filled(3, 1)), SACN_CID, cid));
        }
        assertThat(bench.from("127.0.0.2", 1).send(sacn(1, 1, filled(3, 2))).reds())
                .hasSize(9)
                .endsWith("2");
    }
}
