package dev.pixelwire.net.internal.ddp;

import static dev.pixelwire.net.Protocol.DDP;

import dev.pixelwire.net.internal.receive.Intake;
import dev.pixelwire.net.internal.receive.LiveSource;
import dev.pixelwire.net.internal.receive.Origin;
import dev.pixelwire.net.internal.receive.PacketHandler;
import dev.pixelwire.net.internal.receive.Ports;
import dev.pixelwire.net.internal.receive.Refusal;
import dev.pixelwire.net.internal.receive.Replies;
import dev.pixelwire.net.internal.receive.Settings;
import dev.pixelwire.net.internal.receive.Turn;
import dev.pixelwire.net.internal.receive.UdpPort;
import java.io.IOException;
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

    public static UdpPort open(Ports ports, int number) throws IOException {
        Settings settings = ports.intake.settings();
        long bytes = (long) settings.pixels() * settings.channels() * settings.channelBytes();
        UdpPort port = ports.udp(DDP, number, bytes / DdpCodec.DATA_BYTES + 1, false);
        return port.handWith(new DdpReceiver(ports.intake, port.replies));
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
        } else if (DdpCodec.dataLength(packet) == 0) {
            return takeEmpty(packet, from.getAddress(), now, mayWait);
        } else {
            return takePixels(packet, from.getAddress(), now, mayWait);
        }
        return Turn.NOW;
    }

    private Turn takeEmpty(ByteBuffer packet, InetAddress from, long now, boolean mayWait) {
        LiveSource source = intake.sources.find(DDP, from, 0, 0);
        if (source != null && DdpCodec.isPush(packet)) {
            if (mayWait) {
                return Turn.SYNC;
            }
            source.sync(now);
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

        if (source != null && !source.takes(DdpCodec.id(packet))) {
            if (DdpCodec.id(packet) != DdpCodec.ID_DISPLAY || used == 0) {
                intake.ignored.note(Refusal.OTHER_ID, DDP, DdpCodec.id(packet), source.id());
                return Turn.NOW;
            }
            // The usual id takes over from any other.
            intake.sources.end(source, now);
            source = null;
        }
        // A push counts even if its data does not: the sender's strip may be longer than this one.
        boolean counts = used > 0 || DdpCodec.isPush(packet);
        if (mayWait && source != null && counts && source.isOfNextFrame(offset, now)) {
            return Turn.NEXT_FRAME;
        }
        if (used < length) {
            intake.ignored.note(Refusal.OTHER_OFFSET, DDP, DdpCodec.offset(packet) + (offset < 0 ? 0 : used), taken);
        }
        if (source == null && used > 0 && intake.sources.hasRoomFor(DDP, from)) {
            source = intake.sources.add(new DdpSource(intake, new Origin(DDP, from, 0, 0), DdpCodec.id(packet), now));
        }
        if (source != null && counts) {
            source.makeWayFor(offset, now);
            if (used > 0) {
                source.picture.setFormat(channels, channelBytes);
                source.picture.put((int) start, packet, DdpCodec.dataStart(packet) + (int) (start - offset), used);
            }
            source.stored(offset, used, source.picture.size(), DdpCodec.isPush(packet), now);
        }
        return Turn.NOW;
    }
}
