package dev.pixelwire.net.internal.ddp;

import static dev.pixelwire.net.Packets.bytes;
import static dev.pixelwire.net.Packets.hex;
import static dev.pixelwire.net.Packets.join;
import static dev.pixelwire.net.Packets.random;
import static java.util.Arrays.copyOfRange;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.net.Links;
import dev.pixelwire.net.UdpContract;
import dev.pixelwire.transport.ColourLink;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class DdpSenderTest extends UdpContract {
    @Override
    protected String address() {
        return "ddp:127.0.0.1:" + peer.port;
    }

    @Override
    protected boolean decode(byte[] packet, byte[] frame) {
        ByteBuffer header = ByteBuffer.wrap(packet);
        header.get(10, frame, header.getInt(4), header.getShort(8));
        return (packet[0] & 1) == 1;
    }

    @Test
    void sendsRgbAsWledExpectsIt() {
        try (ColourLink link = Links.open(address(), 2, 3)) {
            Links.show(link, bytes(1, 2, 3, 4, 5, 6));
            assertThat(peer.next()).isEqualTo(hex("41 01 0b 01 00000000 0006 010203040506"));
        }
    }

    @Test
    void splitsRgbwBetweenPixelsAndHoldsThePushUntilItsCue() {
        byte[] colours = random(361 * 4);
        try (ColourLink link = Links.open(address() + "?offset=4000000000", 361, 4)) {
            link.write(colours);
            assertThat(peer.next()).isEqualTo(join(hex("40 01 1b 01 ee6b2800 05a0"), copyOfRange(colours, 0, 1440)));
            assertThat(peer.hasNothing()).isTrue();
            link.present();
            assertThat(peer.next()).isEqualTo(join(hex("41 02 1b 01 ee6b2da0 0004"), copyOfRange(colours, 1440, 1444)));
        }
    }

    @Test
    void countsFrom1To15() {
        try (ColourLink link = Links.open(address(), 1, 3)) {
            for (int expected : new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 1, 2}) {
                Links.show(link, new byte[3]);
                assertThat(peer.next()[1]).isEqualTo((byte) expected);
            }
        }
    }

    @Test
    void doesNotThrowWhileNothingListens() {
        try (ColourLink link = Links.open(address(), 1000, 3)) {
            peer.close();
            for (int frame = 0; frame < 5; frame++) {
                Links.show(link, new byte[3000]);
            }
            peer.reopen(peer.port);
            Links.show(link, new byte[3000]);
            assertThat(peer.next()).as("the first packet once it is back").startsWith(hex("40 01 0b 01 00000000"));
        }
    }
}
