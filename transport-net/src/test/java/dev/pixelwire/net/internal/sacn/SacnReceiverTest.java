package dev.pixelwire.net.internal.sacn;

import static dev.pixelwire.net.Heard.packed;
import static dev.pixelwire.net.Packets.SACN_CID;
import static dev.pixelwire.net.Packets.SACN_OPTIONS;
import static dev.pixelwire.net.Packets.SACN_PRIORITY;
import static dev.pixelwire.net.Packets.SACN_START_CODE;
import static dev.pixelwire.net.Packets.bytes;
import static dev.pixelwire.net.Packets.filled;
import static dev.pixelwire.net.Packets.hex;
import static dev.pixelwire.net.Packets.join;
import static dev.pixelwire.net.Packets.sacn;
import static dev.pixelwire.net.Packets.sacnDiscovery;
import static dev.pixelwire.net.Packets.sacnDraft;
import static dev.pixelwire.net.Packets.sacnSync;
import static dev.pixelwire.net.Packets.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.net.Ignored;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.Source;
import dev.pixelwire.net.internal.receive.Bench;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SacnReceiverTest {
    private final Bench one = Bench.ofUniverses(Protocol.SACN, 1);
    private final Bench two = Bench.ofUniverses(Protocol.SACN, 2);

    /** The levels are the sequence number, so that a frame tells which packets it came from. */
    private static byte[] levels(int universe, int sequence) {
        return synced(0, universe, sequence);
    }

    private static byte[] synced(int sync, int universe, int sequence) {
        return sacn("desk", sync, universe, sequence, filled(3, sequence));
    }

    /** LedFx fills the packet to 512 slots but uses 510, and Hyperion splits the 171st pixel. */
    @ParameterizedTest
    @CsvSource({
        "3,8,510,507,010203 0909,040506,169,0x010102020303,0x040405050606",
        "3,8,512,507,010203 0405,06,169,0x010102020303,0x040405050606",
        "4,8,510,508,01020304,05060708,127,0x0404010102020303,0x0808050506060707",
        "3,16,510,504,010203040506 0909,0708090a0b0c,84,0x010203040506,0x0708090a0b0c",
        "4,16,510,504,0102030405060708,090a0b0c0d0e0f10,63,0x0708010203040506,0x0f10090a0b0c0d0e"
    })
    void hasNoPixelAstrayAtAUniverseBoundary(
            int channels, int bits, int slots, int zeros, String end, String start, int last, long before, long after) {
        Bench bench = new Bench(Protocol.SACN, last + 2);
        bench.channels = channels;
        bench.bits = bits;
        bench.slots = slots;
        bench.send(sacn(1, 1, join(new byte[zeros], hex(end))), sacn(2, 1, hex(start)));
        assertThat(bench.frames).hasSize(1);
        assertThat(bench.last()).endsWith(0, before, after);
    }

    @Test
    void keepsTheSlotsThatAShortUniverseLeavesOut() {
        Bench bench = new Bench(Protocol.SACN, 2);
        bench.send(sacn(1, 1, filled(6, 1)), sacn(9, 1, filled(6, 9)), sacn(1, 2, filled(3, 2)));
        bench.send(sacn(9, 2, filled(6, 9)), Arrays.copyOf(sacn(1, 3, filled(6, 3)), 129));
        assertThat(bench.reds()).containsExactly("1 1", "2 1", "3 1");
    }

    @Test
    void readsTheDraft() {
        one.send(sacnDraft(1, 1, bytes(1, 2, 3)));
        assertThat(one.frames).containsExactly(packed(0x010203));
        assertThat(one.senders.get(0)).returns("old desk", Source::name).returns(80, Source::priority);
    }

    @ParameterizedTest
    @CsvSource({"101,true", "100,false", "99,false", "81,false", "80,true", "227,true", "228,true"})
    void dropsOnlyWhatIsUpTo19Behind(int sequence, boolean shown) {
        one.send(levels(1, 99), levels(1, 100), levels(1, sequence));
        assertThat(one.frames).hasSize(shown ? 3 : 2);
        assertThat(one.ignored).hasSize(shown ? 0 : 1);
    }

    @Test
    void countsOnThrough255AndChecksOnlyOnceTheCountHasMoved() {
        one.send(levels(1, 255), levels(1, 255), levels(1, 0), levels(1, 0), levels(1, 255), levels(1, 1));
        assertThat(one.reds()).containsExactly("255", "255", "0", "1");
    }

    @Test
    void hasASequenceForEachUniverse() {
        two.send(levels(1, 50), levels(2, 40), levels(1, 51), levels(2, 41));
        assertThat(two.reds()).containsExactly("50 40", "51 41");
    }

    @Test
    void tellsSourcesApartByCidAndAddressAndKeepsTheirPicturesApart() {
        two.send(levels(1, 10));
        two.send(with(with(levels(1, 5), SACN_CID + 15, 0xff), SACN_PRIORITY, 200));
        two.from("127.0.0.2", 5000).send(levels(1, 7), levels(2, 7));
        two.send(with(levels(1, 8), SACN_PRIORITY, 201));
        two.from("127.0.0.1", 5001).send(levels(2, 10), with(levels(2, 5), SACN_CID + 15, 0xff));
        assertThat(two.reds()).containsExactly("7 7", "10 10", "5 5");
        assertThat(two.senders)
                .doesNotHaveDuplicates()
                .extracting(Source::priority)
                .containsExactly(100, 100, 200);
        assertThat(two.reasons()).containsExactly("sACN with priority 201 is arriving.");
    }

    @Test
    void followsAChangeOfPriority() {
        one.send(with(levels(1, 1), SACN_PRIORITY, 150), with(levels(1, 2), SACN_PRIORITY, 0));
        assertThat(one.senders.get(0)).returns(0, Source::priority).returns(2L, Source::frames);
    }

    @Test
    void showsNeitherSlotPrioritiesNorAPreview() {
        one.send(
                levels(1, 1),
                with(levels(1, 90), SACN_START_CODE, 0xdd),
                with(levels(1, 2), SACN_START_CODE, 0x17),
                with(levels(1, 3), SACN_OPTIONS, 0x80));
        one.send(levels(1, 4), sacnDiscovery("desk"));
        assertThat(one.reds()).containsExactly("1", "4");
        assertThat(one.reasons())
                .containsExactly(
                        "sACN is arriving with priorities for single slots (start code 221), of which only 0 is heeded.",
                        "sACN with start code 23 is arriving, and only start code 0 is light.",
                        "sACN marked as a preview is arriving.");
    }

    @Test
    void holdsNoPixelWhoseSlotsHavePriorityZeroWhileItSaysSo() {
        Bench bench = new Bench(Protocol.SACN, 3);
        bench.send(with(sacn(1, 1, bytes(0, 0, 0, 0, 100, 0)), SACN_START_CODE, 0xdd), sacn(1, 2, filled(9, 1)));
        bench.send(with(sacn(1, 3, new byte[9]), SACN_START_CODE, 0xdd)).after(2000);
        bench.send(sacn(1, 4, filled(9, 1))).after(1000).send(sacn(1, 5, filled(9, 1)));
        assertThat(bench.held).containsExactly(".#.", "...", "...", "###");
        assertThat(bench.ignored).isEmpty();
    }

    @Test
    void givesUpAUniverseThatItTerminatesOrLetsTimeOut() {
        two.send(levels(1, 1), levels(2, 1), with(levels(2, 2), SACN_OPTIONS, 0x40))
                .after(200);
        assertThat(two.held).containsExactly("##", "#.");
        two.send(levels(1, 2), levels(2, 3)).after(2000).send(levels(2, 4)).after(1000);
        assertThat(two.send(levels(2, 5)).after(200).held).endsWith("##", "##", ".#");
    }

    @Test
    void waitsForASyncOnlyWhileSyncsArrive() {
        two.send(synced(63_999, 1, 1), synced(63_999, 2, 1));
        assertThat(two.reds()).as("data that names a sync").containsExactly("1 1");
        assertThat(two.syncGroups).containsExactly(63_999);
        two.send(sacnSync(63_999, 0), synced(63_999, 1, 2), synced(63_999, 2, 2))
                .after(1000);
        two.send(sacnSync(7, 1), with(sacnSync(63_999, 1), SACN_CID, 0xff));
        assertThat(two.frames).as("before its own sync").hasSize(1);
        two.send(sacnSync(63_999, 1)).after(1000);
        two.send(synced(63_999, 1, 3), synced(63_999, 2, 3)).after(1000);
        two.send(synced(63_999, 1, 4), synced(63_999, 2, 4)).after(499);
        assertThat(two.reds()).containsExactly("1 1", "2 2");
        two.after(1).send(synced(63_999, 1, 5), synced(63_999, 2, 5));
        assertThat(two.reds()).containsExactly("1 1", "2 2", "4 4", "5 5");
    }

    @Test
    void doesNotWaitForSyncsThatTheDataDoesNotName() {
        one.send(levels(1, 1), sacnSync(7, 1), sacnSync(0, 2), levels(1, 2));
        assertThat(one.reds()).containsExactly("1", "2");
    }

    @Test
    void endsWhenItsLastUniverseIsTerminatedWhoseSlotsMeanNothing() {
        two.send(levels(1, 1), levels(2, 1), with(levels(2, 2), SACN_OPTIONS, 0x40));
        assertThat(two.ended).isEmpty();
        for (int sequence = 2; sequence < 5; sequence++) {
            two.send(with(levels(1, sequence), SACN_OPTIONS, 0x40));
        }
        assertThat(two.ended).hasSize(1).isEqualTo(two.senders);
        two.send(levels(1, 0), levels(2, 0));
        assertThat(two.reds()).containsExactly("1 1", "0 0");
        assertThat(two.senders).doesNotHaveDuplicates();
        assertThat(two.ignored).isEmpty();
    }

    @Test
    void timesOutASenderThatNeverTerminates() {
        assertThat(one.send(levels(1, 1)).after(2000).send(levels(1, 2)).after(2499).ended)
                .isEmpty();
        assertThat(one.after(2).ended).hasSize(1);
    }

    @Test
    void cleansTheName() {
        one.send(sacn("\u001b[2Jdesk\r\nB\u00fchne\u202e\u2028\u0085<b>", 0, 1, 1, new byte[3]));
        one.from("127.0.0.2", 1).send(sacn("x".repeat(64), 0, 1, 1, new byte[3]));
        assertThat(one.senders).extracting(Source::name).containsExactly("[2Jdesk B\u00fchne <b>", "x".repeat(64));
    }

    @Test
    void saysWhichUniversesArriveInVainButNotWithoutEnd() {
        two.universe = 10;
        for (int universe : new int[] {1, 1, 9, 12, 13, 14, 15, 16, 1}) {
            two.send(levels(universe, 1));
        }
        assertThat(two.reasons())
                .startsWith("sACN universe 1 is arriving, but this listens to universes 10 to 11.")
                .endsWith("More sACN universes are arriving beside universes 10 to 11.");
        assertThat(two.ignored).extracting(Ignored::count).containsExactly(3L, 1L, 1L, 1L, 3L);
        assertThat(two.after(1000).frames).isEmpty();
    }
}
