package dev.pixelwire.net.internal.ddp;

import dev.pixelwire.net.internal.receive.Intake;
import dev.pixelwire.net.internal.receive.LiveSource;
import dev.pixelwire.net.internal.receive.Origin;
import java.nio.ByteBuffer;

/** A DDP sender. Offsets are in bytes from the receiver's first pixel. */
final class DdpSource extends LiveSource {
    private int frameOffset;
    private int pushedUpTo = -1;

    /** LX and OpenRGB push every packet of a frame, and showing each would tear it. */
    private boolean pushesEveryPacket;

    DdpSource(Intake intake, Origin origin, long now) {
        super(intake, origin, USUAL_TIMEOUT, USUAL_TIMEOUT, now);
    }

    @Override
    protected boolean wantsSync() {
        return !pushesEveryPacket;
    }

    boolean isOfNextFrame(int offset) {
        return isGathering() && offset <= frameOffset;
    }

    void store(int offset, ByteBuffer packet, int start, int length, long now) {
        boolean push = DdpCodec.isPush(packet);
        pushesEveryPacket = push && (pushesEveryPacket || (offset == pushedUpTo && !hasPaused(now)));
        pushedUpTo = push ? offset + length : -1;
        if (isOfNextFrame(offset)) {
            endFrame(now);
        }
        if (!isGathering()) {
            frameOffset = offset;
        }
        picture.put(offset, packet, start, length);
        stored(length, picture.size(), now);
        if (push && !pushesEveryPacket) {
            sync(now);
        }
    }
}
