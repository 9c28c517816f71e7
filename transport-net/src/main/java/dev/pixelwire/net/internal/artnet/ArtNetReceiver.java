package dev.pixelwire.net.internal.artnet;

import static dev.pixelwire.net.Protocol.ARTNET;

import dev.pixelwire.net.internal.Universes;
import dev.pixelwire.net.internal.receive.Intake;
import dev.pixelwire.net.internal.receive.LiveSource;
import dev.pixelwire.net.internal.receive.Origin;
import dev.pixelwire.net.internal.receive.PacketHandler;
import dev.pixelwire.net.internal.receive.Refusal;
import dev.pixelwire.net.internal.receive.Replies;
import dev.pixelwire.net.internal.receive.Turn;
import dev.pixelwire.net.internal.receive.UniverseSource;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;

/** Receives Art-Net. A source is an address, since a sender may have a socket for each universe. */
public final class ArtNetReceiver implements PacketHandler {
    private static final long TIMEOUT = 10_000_000_000L;
    private static final long SYNC_TIMEOUT = 4_000_000_000L;

    private final Intake intake;
    private final Universes universes;
    private final ArtPolls polls;

    public ArtNetReceiver(Intake intake, Replies replies, int port) {
        this.intake = intake;
        universes = intake.settings().universes(ARTNET);
        polls = new ArtPolls(intake, replies, port);
    }

    @Override
    public Turn receive(ByteBuffer packet, InetSocketAddress from, long now, boolean mayWait) {
        switch (ArtNetCodec.kind(packet)) {
            case DMX -> {
                return takeDmx(packet, from, now, mayWait);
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

    private Turn takeDmx(ByteBuffer packet, InetSocketAddress from, long now, boolean mayWait) {
        int universe = ArtNetCodec.universe(packet);
        if (!universes.contains(universe)) {
            intake.ignored.note(Refusal.OTHER_UNIVERSE, ARTNET, universe, universes);
            return Turn.NOW;
        }
        int index = universe - universes.first();
        InetAddress address = from.getAddress();
        Sender source = (Sender) intake.sources.find(ARTNET, address, 0, 0);
        Turn turn = !mayWait ? Turn.NOW : source == null ? UniverseSource.openingTurn(index) : source.turn(index, now);
        if (turn != Turn.NOW || (source == null && !intake.sources.hasRoomFor(ARTNET, address))) {
            return turn;
        }
        if (source == null) {
            source = intake.sources.add(new Sender(new Origin(ARTNET, address, 0, 0), now));
        }
        if (source.isInSequence(index, ArtNetCodec.sequence(packet), from.getPort())) {
            source.store(index, packet, ArtNetCodec.DMX_HEADER, ArtNetCodec.slotCount(packet), now);
        } else {
            intake.ignored.note(Refusal.OUT_OF_SEQUENCE, ARTNET);
        }
        return Turn.NOW;
    }

    private final class Sender extends UniverseSource {
        private final int[] ports = new int[universes.count()];

        Sender(Origin origin, long now) {
            super(intake, origin, TIMEOUT, SYNC_TIMEOUT, now);
        }

        /** 0 means that there is no count, and another port that the program has been started again. */
        boolean isInSequence(int index, int sequence, int port) {
            if (sequence == 0 || port != ports[index]) {
                ports[index] = port;
                sequences.forget(index);
            }
            return sequence == 0 || sequences.accept(index, sequence);
        }
    }
}
