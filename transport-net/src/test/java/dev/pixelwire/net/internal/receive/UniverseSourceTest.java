package dev.pixelwire.net.internal.receive;

import static dev.pixelwire.net.Packets.artDmx;
import static dev.pixelwire.net.Packets.filled;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.net.Protocol;
import org.junit.jupiter.api.Test;

/** When a frame is shown, without sync. */
class UniverseSourceTest {
    private final Bench bench = Bench.ofUniverses(Protocol.ARTNET, 3);

    private Bench send(int value, int... universes) {
        for (int universe : universes) {
            bench.send(artDmx(universe, 0, filled(3, value)));
        }
        return bench;
    }

    @Test
    void showsAtOnceWhenEveryUniverseHasCome() {
        assertThat(send(1, 1, 2).frames).isEmpty();
        assertThat(send(1, 3).reds()).containsExactly("1 1 1");
    }

    @Test
    void showsBeforeStoringAUniverseThatComesTwice() {
        send(1, 2, 3);
        assertThat(send(2, 2).reds()).containsExactly("0 1 1");
    }

    @Test
    void showsAShorterSendersFrameAFewMillisecondsAfterItsLastPacket() {
        send(1, 1, 2).after(200);
        assertThat(send(2, 1, 2).after(4).reds()).containsExactly("1 1 0");
        assertThat(bench.after(1).reds()).containsExactly("1 1 0", "2 2 0");
    }

    @Test
    void waitsOutAHiccupInASenderThatUsuallySendsMore() {
        send(1, 1, 2, 3).after(25);
        send(2, 1).after(60);
        assertThat(send(2, 2, 3).reds()).containsExactly("1 1 1", "2 2 2");
    }

    @Test
    void doesNotRequireTheUniversesThatAreUnchanged() {
        send(1, 1, 2, 3).after(25);
        send(2, 3).after(25);
        send(3, 2).after(25);
        assertThat(send(4, 1, 3).after(100).reds()).containsExactly("1 1 1", "1 1 2", "1 3 2", "4 3 4");
    }

    @Test
    void keepsFramesWholeInAnyOrder() {
        for (int frame = 1; frame <= 4; frame++) {
            send(frame, 3, 1, 2).after(frame <= 2 ? 25 : 0);
        }
        assertThat(bench.reds()).containsExactly("1 1 1", "2 2 2", "3 3 3", "4 4 4");
    }

    @Test
    void oneLostPacketDoesNotTearTheFramesThatFollowWithoutAGap() {
        send(1, 1, 2, 3);
        send(2, 2, 3);
        send(3, 1, 2, 3);
        assertThat(send(4, 1, 2, 3).reds()).containsExactly("1 1 1", "1 2 2", "3 3 3", "4 4 4");
    }

    @Test
    void findsTheStartOfAStreamThatItJoinsHalfWay() {
        send(1, 3);
        for (int frame = 2; frame <= 4; frame++) {
            send(frame, 1, 2, 3);
        }
        assertThat(bench.reds()).endsWith("2 2 2", "3 3 3", "4 4 4");
    }
}
