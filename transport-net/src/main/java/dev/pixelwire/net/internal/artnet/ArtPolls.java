package dev.pixelwire.net.internal.artnet;

import static dev.pixelwire.net.Protocol.ARTNET;

import dev.pixelwire.net.internal.Literals;
import dev.pixelwire.net.internal.Sockets;
import dev.pixelwire.net.internal.receive.Intake;
import dev.pixelwire.net.internal.receive.Patch;
import dev.pixelwire.net.internal.receive.Replies;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.ByteBuffer;

/** Answers ArtPoll with one reply for each universe, since xLights reads only the first in a reply. */
final class ArtPolls {
    private static final int MAC_BYTES = 6;

    private final Intake intake;
    private final Replies replies;
    private final Patch patch;
    private final int port;
    private final ByteBuffer reply;

    ArtPolls(Intake intake, Replies replies, int port) {
        this.intake = intake;
        this.replies = replies;
        this.port = port;
        patch = intake.settings().patch(ARTNET);
        reply = ArtNetCodec.pollReply(port, intake.settings().name());
    }

    void answer(ByteBuffer poll, InetSocketAddress poller, long now) {
        int from = indexFrom(ArtNetCodec.lowestAskedFor(poll));
        int count = Math.min(indexFrom(ArtNetCodec.highestAskedFor(poll) + 1) - from, Replies.PACKETS_A_SECOND);
        if (count <= 0 || !replies.mayAnswer(count, now)) {
            return;
        }
        // The standard has replies go to its own port. Away from that, only the poller's is known to be open.
        InetSocketAddress to = port == ARTNET.defaultPort() ? new InetSocketAddress(poller.getAddress(), port) : poller;
        InetAddress own = ownAddress(to);
        ArtNetCodec.putNode(reply, own.getAddress(), macOf(own), intake.sources.has(ARTNET));
        for (int index = from; index < from + count; index++) {
            ArtNetCodec.putOutput(reply, patch.at(index).number(), index);
            replies.send(reply, to);
        }
    }

    /** Returns the index of the first universe that is not below this one. */
    private int indexFrom(int universe) {
        int index = patch.indexOf(universe);
        return index < 0 ? ~index : index;
    }

    /** Returns zeros if the poller has no IPv4 way here. */
    private InetAddress ownAddress(InetSocketAddress poller) {
        try {
            InetAddress listen = intake.settings().listen();
            InetAddress own = listen.isAnyLocalAddress() ? Sockets.localAddressTowards(poller) : listen;
            return own instanceof Inet4Address ? own : Literals.ipv4(0);
        } catch (IOException noRoute) {
            return Literals.ipv4(0);
        }
    }

    /** Returns zeros if the interface has none, as loopback and tunnels do. */
    private static byte[] macOf(InetAddress own) {
        try {
            NetworkInterface card = NetworkInterface.getByInetAddress(own);
            byte[] mac = card == null ? null : card.getHardwareAddress();
            return mac != null && mac.length == MAC_BYTES ? mac : new byte[MAC_BYTES];
        } catch (SocketException gone) {
            return new byte[MAC_BYTES];
        }
    }
}
