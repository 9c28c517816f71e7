package dev.pixelwire.net.internal.artnet;

import static dev.pixelwire.net.Protocol.ARTNET;

import dev.pixelwire.net.internal.Sockets;
import dev.pixelwire.net.internal.Universes;
import dev.pixelwire.net.internal.receive.Intake;
import dev.pixelwire.net.internal.receive.Replies;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;

/** Answers ArtPoll with one reply for each universe, since xLights reads only the first in a reply. */
final class ArtPolls {
    private final Intake intake;
    private final Replies replies;
    private final Universes universes;
    private final int port;
    private final ByteBuffer reply;

    ArtPolls(Intake intake, Replies replies, int port) {
        this.intake = intake;
        this.replies = replies;
        this.port = port;
        universes = intake.settings().universes(ARTNET);
        reply = ArtNetCodec.pollReply(port, intake.settings().name());
    }

    void answer(ByteBuffer poll, InetSocketAddress poller, long now) {
        int from = Math.max(universes.first(), ArtNetCodec.lowestAskedFor(poll));
        int count = Math.min(
                Math.min(universes.last(), ArtNetCodec.highestAskedFor(poll)) - from + 1, Replies.PACKETS_A_SECOND);
        if (count <= 0 || !replies.mayAnswer(count, now)) {
            return;
        }
        // The standard has replies go to its own port. Away from that, only the poller's is known to be open.
        InetSocketAddress to = port == ARTNET.defaultPort() ? new InetSocketAddress(poller.getAddress(), port) : poller;
        ArtNetCodec.putNode(reply, ownAddress(to), intake.sources.has(ARTNET));
        for (int universe = from; universe < from + count; universe++) {
            ArtNetCodec.putOutput(reply, universe, universe - universes.first());
            replies.send(reply, to);
        }
    }

    /** Returns zeros if the poller has no IPv4 way here. */
    private byte[] ownAddress(InetSocketAddress poller) {
        try {
            InetAddress listen = intake.settings().listen();
            InetAddress own = listen.isAnyLocalAddress() ? Sockets.localAddressTowards(poller) : listen;
            return own instanceof Inet4Address ? own.getAddress() : new byte[4];
        } catch (IOException noRoute) {
            return new byte[4];
        }
    }
}
