package dev.pixelwire.net.internal.ddp;

import static dev.pixelwire.net.Protocol.DDP;

import dev.pixelwire.net.internal.receive.Intake;
import dev.pixelwire.net.internal.receive.Origin;
import dev.pixelwire.net.internal.receive.PacketHandler;
import dev.pixelwire.net.internal.receive.Refusal;
import dev.pixelwire.net.internal.receive.Replies;
import dev.pixelwire.net.internal.receive.Settings;
import dev.pixelwire.net.internal.receive.Turn;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;

/** Receives DDP. Senders count in so many ways that the sequence number says nothing, and it is not read. */
public final class DdpReceiver implements PacketHandler {
    private final Intake intake;
    private final Settings settings;
    private final DdpDiscovery discovery;
    private final String taken;

    public DdpReceiver(Intake intake, Replies replies) {
        this.intake = intake;
        settings = intake.settings();
        discovery = new DdpDiscovery(settings, replies);
        taken = settings.pixels() + " pixels from byte " + settings.ddpOffset();
    }

    @Override
    public Turn receive(ByteBuffer packet, InetSocketAddress from, long now, boolean mayWait) {
        if (!DdpCodec.hasHeader(packet)) {
            intake.ignored.note(Refusal.MALFORMED, DDP);
        } else if (DdpCodec.isQuery(packet) && discovery.knows(DdpCodec.id(packet))) {
            discovery.answer(DdpCodec.id(packet), from, now);
        } else if (!DdpCodec.isPixels(packet)) {
            intake.ignored.note(Refusal.NOT_PIXELS, DDP);
        } else if (DdpCodec.isHsl(packet)) {
            intake.ignored.note(Refusal.HSL, DDP);
        } else {
            return takePixels(packet, from.getAddress(), now, mayWait);
        }
        return Turn.NOW;
    }

    private Turn takePixels(ByteBuffer packet, InetAddress from, long now, boolean mayWait) {
        DdpSource source = (DdpSource) intake.sources.find(DDP, from, 0, 0);
        int channels = DdpCodec.channels(packet, settings.channels());
        int channelBytes = DdpCodec.channelBytes(packet, settings.channelBytes());
        int length = DdpCodec.dataLength(packet);
        long offset = DdpCodec.offset(packet) - settings.ddpOffset();
        long start = Math.max(0, offset);
        long end = Math.min(offset + length, (long) settings.pixels() * channels * channelBytes);
        int used = (int) Math.max(0, end - start);

        // A push counts even if its data does not: the sender's strip may be longer than this one.
        boolean barePush = used == 0 && DdpCodec.isPush(packet);
        if (mayWait && source != null && (barePush || (used > 0 && source.isOfNextFrame((int) start)))) {
            return barePush ? Turn.SYNC : Turn.NEXT_FRAME;
        }
        if (used < length) {
            intake.ignored.note(Refusal.OTHER_OFFSET, DDP, DdpCodec.offset(packet) + (offset < 0 ? 0 : used), taken);
        }
        if (source == null && used > 0 && intake.sources.hasRoomFor(DDP, from)) {
            source = intake.sources.add(new DdpSource(intake, new Origin(DDP, from, 0, 0), now));
        }
        if (source != null && used > 0) {
            source.picture.setFormat(channels, channelBytes);
            source.store((int) start, packet, DdpCodec.dataStart(packet) + (int) (start - offset), used, now);
        } else if (source != null && barePush) {
            source.sync(now);
        }
        return Turn.NOW;
    }
}
