package dev.pixelwire.net.internal.sacn;

import static dev.pixelwire.net.Protocol.SACN;

import dev.pixelwire.net.internal.receive.Intake;
import dev.pixelwire.net.internal.receive.Origin;
import dev.pixelwire.net.internal.receive.PacketHandler;
import dev.pixelwire.net.internal.receive.Patch;
import dev.pixelwire.net.internal.receive.Ports;
import dev.pixelwire.net.internal.receive.Refusal;
import dev.pixelwire.net.internal.receive.Sequence;
import dev.pixelwire.net.internal.receive.Settings;
import dev.pixelwire.net.internal.receive.Turn;
import dev.pixelwire.net.internal.receive.UdpPort;
import dev.pixelwire.net.internal.receive.UniverseSource;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Receives sACN. A source is a CID and an address, since some programs have one CID in every copy. */
public final class SacnReceiver implements PacketHandler {
    /** Is told of the universe that data waits for, whose syncs may be multicast though the data is not. */
    @FunctionalInterface
    public interface SyncGroups {
        void want(int universe);
    }

    private static final int SLOT_PRIORITIES = 0xdd;

    private final Intake intake;
    private final SyncGroups syncGroups;
    private final Patch patch;

    public SacnReceiver(Intake intake, SyncGroups syncGroups) {
        this.intake = intake;
        this.syncGroups = syncGroups;
        patch = intake.settings().patch(SACN);
    }

    public static UdpPort open(Ports ports, int number) throws IOException {
        Settings settings = ports.intake.settings();
        UdpPort port = ports.udp(SACN, number, settings.patch(SACN).count(), true);
        Multicast multicast = new Multicast(port, settings.listen(), settings.patch(SACN), ports::warn);
        ports.addChore(multicast::review);
        return port.handWith(new SacnReceiver(ports.intake, multicast));
    }

    @Override
    public Turn receive(ByteBuffer packet, InetSocketAddress from, long now, boolean mayWait) {
        return switch (SacnCodec.kind(packet)) {
            case DATA -> takeData(packet, from.getAddress(), now, mayWait);
            case SYNC -> takeSync(packet, from.getAddress(), now, mayWait);
            case DISCOVERY -> Turn.NOW;
            case MALFORMED -> {
                intake.ignored.note(Refusal.MALFORMED, SACN);
                yield Turn.NOW;
            }
        };
    }

    private @Nullable SacnSource source(ByteBuffer packet, InetAddress from) {
        return (SacnSource) intake.sources.find(SACN, from, SacnCodec.cidHigh(packet), SacnCodec.cidLow(packet));
    }

    private Turn takeSync(ByteBuffer packet, InetAddress from, long now, boolean mayWait) {
        if (mayWait) {
            return Turn.SYNC;
        }
        SacnSource source = source(packet, from);
        if (source != null && source.isSyncedBy(SacnCodec.syncUniverse(packet))) {
            source.sync(now);
        }
        return Turn.NOW;
    }

    private Turn takeData(ByteBuffer packet, InetAddress from, long now, boolean mayWait) {
        int universe = SacnCodec.universe(packet);
        int index = patch.indexOf(universe);
        if (index < 0) {
            intake.ignored.note(Refusal.OTHER_UNIVERSE, SACN, universe, patch);
        } else if (SacnCodec.isPreview(packet)) {
            intake.ignored.note(Refusal.PREVIEW, SACN);
        } else if (SacnCodec.startCode(packet) == SLOT_PRIORITIES) {
            takeSlotPriorities(packet, from, index, now);
        } else if (SacnCodec.startCode(packet) != 0) {
            intake.ignored.note(Refusal.START_CODE, SACN, SacnCodec.startCode(packet), "");
        } else if (SacnCodec.isTerminated(packet)) {
            return terminate(source(packet, from), index, now, mayWait);
        } else if (SacnCodec.priority(packet) > SacnCodec.MAX_PRIORITY) {
            intake.ignored.note(Refusal.BAD_PRIORITY, SACN, SacnCodec.priority(packet), "");
        } else {
            return takeLevels(packet, from, index, now, mayWait);
        }
        return Turn.NOW;
    }

    private Turn terminate(@Nullable SacnSource source, int index, long now, boolean mayWait) {
        if (source != null && mayWait && !source.isEnding()) {
            return Turn.NEXT_FRAME;
        }
        if (source != null && source.terminate(index, now)) {
            intake.sources.end(source, now);
        }
        return Turn.NOW;
    }

    private @Nullable SacnSource newSource(ByteBuffer packet, InetAddress from, long now) {
        if (!intake.sources.hasRoomFor(SACN, from)) {
            return null;
        }
        Origin origin = new Origin(SACN, from, SacnCodec.cidHigh(packet), SacnCodec.cidLow(packet));
        return intake.sources.add(new SacnSource(intake, origin, SacnCodec.name(packet), now));
    }

    private void takeSlotPriorities(ByteBuffer packet, InetAddress from, int index, long now) {
        if (SacnCodec.isTerminated(packet)) {
            return;
        }
        SacnSource known = source(packet, from);
        SacnSource source = known == null ? newSource(packet, from, now) : known;
        if (source != null && !source.prioritise(index, packet, now)) {
            intake.ignored.note(Refusal.SLOT_PRIORITIES, SACN);
        }
    }

    private Turn takeLevels(ByteBuffer packet, InetAddress from, int index, long now, boolean mayWait) {
        SacnSource source = source(packet, from);
        Turn turn = !mayWait ? Turn.NOW : source == null ? UniverseSource.openingTurn(index) : source.turn(index, now);
        if (turn == Turn.NOW && source == null) {
            source = newSource(packet, from, now);
        }
        if (turn != Turn.NOW || source == null) {
            return turn;
        }
        // The standard drops all that is a little behind, whether or not it was passed over.
        if (source.sequence(index).judge(SacnCodec.sequence(packet), now) != Sequence.Order.NEW) {
            intake.ignored.note(Refusal.OUT_OF_SEQUENCE, SACN);
            return Turn.NOW;
        }
        source.sequence(index).take(SacnCodec.sequence(packet), now);
        int awaited = SacnCodec.awaitedSync(packet);
        if (awaited != 0 && awaited <= SacnCodec.MAX_UNIVERSE) {
            syncGroups.want(awaited);
        }
        source.store(index, packet, SacnCodec.slotsStart(packet), SacnCodec.slotCount(packet), now);
        return Turn.NOW;
    }
}
