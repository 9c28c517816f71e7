package dev.pixelwire.net.internal.artnet;

import static dev.pixelwire.net.Protocol.ARTNET;

import dev.pixelwire.net.internal.receive.Intake;
import dev.pixelwire.net.internal.receive.LiveSource;
import dev.pixelwire.net.internal.receive.Origin;
import dev.pixelwire.net.internal.receive.PacketHandler;
import dev.pixelwire.net.internal.receive.Patch;
import dev.pixelwire.net.internal.receive.Ports;
import dev.pixelwire.net.internal.receive.Refusal;
import dev.pixelwire.net.internal.receive.Replies;
import dev.pixelwire.net.internal.receive.Turn;
import dev.pixelwire.net.internal.receive.UdpPort;
import dev.pixelwire.net.internal.receive.UniverseSource;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;

/** Receives Art-Net. A source is an address, since a sender may have a socket for each universe. */
public final class ArtNetReceiver implements PacketHandler {
    private static final long TIMEOUT = 10_000_000_000L;
    private static final long SYNC_TIMEOUT = 4_000_000_000L;

    private final Intake intake;
    private final Patch patch;
    private final ArtPolls polls;

    public ArtNetReceiver(Intake intake, Replies replies, int port) {
        this.intake = intake;
        patch = intake.settings().patch(ARTNET);
        polls = new ArtPolls(intake, replies, port);
    }

    public static UdpPort open(Ports ports, int number) throws IOException {
        UdpPort port =
                ports.udp(ARTNET, number, ports.intake.settings().patch(ARTNET).count(), true);
        return port.handWith(new ArtNetReceiver(ports.intake, port.replies, port.number));
    }

    @Override
    public Turn receive(ByteBuffer packet, InetSocketAddress from, long now, boolean mayWait) {
        switch (ArtNetCodec.kind(packet)) {
            case DMX -> {
                return takeDmx(packet, from.getAddress(), now, mayWait);
            }
            case SYNC -> {
                return takeSync(from.getAddress(), now, mayWait);
            }
            case POLL -> polls.answer(packet, from, now);
            case POLL_REPLY -> {} // Other nodes broadcast theirs all the time.
            case OTHER -> intake.ignored.note(Refusal.NOT_PIXELS, ARTNET);
            case MALFORMED -> intake.ignored.note(Refusal.MALFORMED, ARTNET);
        }
        return Turn.NOW;
    }

    private Turn takeSync(InetAddress from, long now, boolean mayWait) {
        if (mayWait) {
            return Turn.SYNC;
        }
        LiveSource source = intake.sources.find(ARTNET, from, 0, 0);
        if (source != null) {
            source.sync(now);
        }
        return Turn.NOW;
    }

    private Turn takeDmx(ByteBuffer packet, InetAddress from, long now, boolean mayWait) {
        int index = patch.indexOf(ArtNetCodec.universe(packet));
        if (index < 0) {
            intake.ignored.note(Refusal.OTHER_UNIVERSE, ARTNET, ArtNetCodec.universe(packet), patch);
            return Turn.NOW;
        }
        UniverseSource source = (UniverseSource) intake.sources.find(ARTNET, from, 0, 0);
        Turn turn = !mayWait ? Turn.NOW : source == null ? UniverseSource.openingTurn(index) : source.turn(index, now);
        if (turn != Turn.NOW || (source == null && !intake.sources.hasRoomFor(ARTNET, from))) {
            return turn;
        }
        if (source == null) {
            Origin origin = new Origin(ARTNET, from, 0, 0);
            source = intake.sources.add(new UniverseSource(intake, origin, TIMEOUT, SYNC_TIMEOUT, now));
        }
        if (isStale(source, index, packet, now)) {
            intake.ignored.note(Refusal.OUT_OF_SEQUENCE, ARTNET);
        } else {
            source.sequence(index).take(ArtNetCodec.sequence(packet), now);
            source.store(index, packet, ArtNetCodec.DMX_HEADER, ArtNetCodec.slotCount(packet), now);
        }
        return Turn.NOW;
    }

    /**
     * Senders restart at 1, share a counter between universes, and use a number twice, so being behind proves nothing.
     * A packet is stale only if a later one overtook it, or if it is a copy. The number 0 means that there is no count.
     */
    private static boolean isStale(UniverseSource source, int index, ByteBuffer packet, long now) {
        if (ArtNetCodec.sequence(packet) == 0) {
            source.sequence(index).forget();
            return false;
        }
        return switch (source.sequence(index).judge(ArtNetCodec.sequence(packet), now)) {
            case NEW, BEHIND -> false;
            case SAME -> source.has(index, packet, ArtNetCodec.DMX_HEADER, ArtNetCodec.slotCount(packet));
            case OVERTAKEN -> true;
        };
    }
}
