package dev.pixelwire.net.internal.sacn;

import static dev.pixelwire.net.Packets.SACN_CID;
import static dev.pixelwire.net.Packets.SACN_OPTIONS;
import static dev.pixelwire.net.Packets.SACN_PRIORITY;
import static dev.pixelwire.net.Packets.random;
import static dev.pixelwire.net.Packets.sacn;
import static dev.pixelwire.net.Packets.sacnSync;
import static dev.pixelwire.net.Packets.with;
import static java.util.Arrays.copyOfRange;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.net.Links;
import dev.pixelwire.net.UdpContract;
import dev.pixelwire.transport.ColourLink;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SacnSenderTest extends UdpContract {
    private int filled;

    @Override
    protected String address() {
        return "sacn:127.0.0.1:" + peer.port;
    }

    @Override
    protected boolean decode(byte[] packet, byte[] frame) {
        ByteBuffer fields = ByteBuffer.wrap(packet);
        if (packet[SACN_OPTIONS] != 0) {
            return false;
        }
        filled = fields.getShort(113) == 1 ? 0 : filled;
        fields.get(126, frame, filled, fields.getShort(123) - 1);
        filled += fields.getShort(123) - 1;
        return filled == frame.length;
    }

    /** Returns the next packet with the CID that the expected ones have. */
    private byte[] next() {
        return with(peer.next(), SACN_CID, IntStream.range(0, 16).toArray());
    }

    @ParameterizedTest
    @CsvSource({"3,'',510", "4,'',512", "4,&slots=510,512", "4,&slots=508,508", "3,&slots=300,300"})
    void putsWholePixelsInEachUniverse(int channels, String option, int slots) {
        byte[] colours = random(slots + channels);
        try (ColourLink link = Links.open(address() + "?universe=255" + option, slots / channels + 1, channels)) {
            Links.show(link, colours);
            assertThat(next()).isEqualTo(sacn("Pixelwire", 0, 255, 1, copyOfRange(colours, 0, slots)));
            assertThat(next()).isEqualTo(sacn("Pixelwire", 0, 256, 1, copyOfRange(colours, slots, colours.length)));
            assertThat(peer.hasNothing()).isTrue();
        }
    }

    /** The counts are those of the pixels' slots in each of three universes. */
    @ParameterizedTest
    @CsvSource({
        "3,start-slot=4,3,507,510,3",
        "3,start-slot=3,2,510,510,3",
        "3,start-slot=510,509,3,510,3",
        "4,start-slot=2,1,508,512,4",
        "3,start-slot=11&slots=30,10,18,30,3",
        "4,split-pixels=true,0,510,510,4",
        "3,split-pixels=true&slots=512,0,512,512,2",
        "3,split-pixels=true&slots=512&start-slot=512,511,1,512,3"
    })
    void startsAtASlotAndSplitsPixelsIfAsked(int channels, String options, int zeros, int one, int two, int three) {
        byte[] colours = random(one + two + three);
        byte[] first =
                ByteBuffer.allocate(zeros + one).put(zeros, colours, 0, one).array();
        try (ColourLink link = Links.open(address() + "?" + options, colours.length / channels, channels)) {
            Links.show(link, colours);
            assertThat(next()).isEqualTo(sacn("Pixelwire", 0, 1, 1, first));
            assertThat(next()).isEqualTo(sacn("Pixelwire", 0, 2, 1, copyOfRange(colours, one, one + two)));
            assertThat(next()).isEqualTo(sacn("Pixelwire", 0, 3, 1, copyOfRange(colours, one + two, colours.length)));
            assertThat(peer.hasNothing()).isTrue();
        }
    }

    @Test
    void countsEachUniverseOnByOneThrough255() {
        try (ColourLink link = Links.open(address() + "?slots=3", 2, 3)) {
            for (int frame = 1; frame < 260; frame++) {
                Links.show(link, new byte[6]);
                assertThat(new byte[] {peer.next()[111], peer.next()[111]}).containsOnly(frame);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"true,7", "TRUE,7", "63999,63999"})
    void namesItsSyncAndSendsItOnTheCue(String option, int universe) {
        try (ColourLink link = Links.open(address() + "?universe=7&priority=200&sync=" + option, 1, 3)) {
            for (int frame = 0; frame < 2; frame++) {
                link.write(random(3));
                assertThat(next())
                        .isEqualTo(with(sacn("Pixelwire", universe, 7, frame + 1, random(3)), SACN_PRIORITY, 200));
                assertThat(peer.hasNothing()).isTrue();
                link.present();
                assertThat(next()).isEqualTo(sacnSync(universe, frame));
            }
        }
    }

    @Test
    void terminatesEachUniverseThreeTimesWithItsLastLevels() {
        try (ColourLink link = Links.open(address() + "?slots=3", 2, 3)) {
            byte[] lent = random(6);
            Links.show(link, lent);
            Arrays.fill(lent, (byte) 0);
            next();
            next();
        }
        for (int sequence = 2; sequence <= 4; sequence++) {
            for (int universe = 1; universe <= 2; universe++) {
                assertThat(next())
                        .isEqualTo(with(
                                sacn(
                                        "Pixelwire",
                                        0,
                                        universe,
                                        sequence,
                                        copyOfRange(random(6), 3 * universe - 3, 3 * universe)),
                                SACN_OPTIONS,
                                0x40));
            }
        }
        assertThat(peer.hasNothing()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"?universe=2,true", "?universe=1,false", "?universe=2&priority=101,false"})
    void sharesItsCidOnlyWithOutputsThatAreNotItsRivals(String second, boolean shared) {
        try (ColourLink one = Links.open(address(), 1, 3);
                ColourLink other = Links.open(address() + second, 1, 3)) {
            Links.show(one, new byte[3]);
            Links.show(other, new byte[3]);
            ByteBuffer cid = ByteBuffer.wrap(peer.next(), SACN_CID, 16);
            assertThat(cid.equals(ByteBuffer.wrap(peer.next(), SACN_CID, 16))).isEqualTo(shared);
        }
    }
}
