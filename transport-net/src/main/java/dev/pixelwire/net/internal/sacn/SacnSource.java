package dev.pixelwire.net.internal.sacn;

import dev.pixelwire.net.internal.receive.Intake;
import dev.pixelwire.net.internal.receive.Origin;
import dev.pixelwire.net.internal.receive.UniverseSource;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** An sACN sender. It keeps the name of its first packet, since OLA gives each universe another. */
final class SacnSource extends UniverseSource {
    private final String name;

    /** When each universe's own stream times out. */
    private final long[] streamEnds;

    private int highestPriority;
    private int syncUniverse;
    private boolean ending;

    SacnSource(Intake intake, Origin origin, String name, long now) {
        super(intake, origin, USUAL_TIMEOUT, USUAL_TIMEOUT, now);
        this.name = name;
        streamEnds = new long[intake.settings().universes(origin.protocol()).count()];
        Arrays.fill(streamEnds, now);
    }

    @Override
    protected void joinFrame(int index, ByteBuffer packet, boolean opens, long now) {
        highestPriority = Math.max(opens ? 0 : highestPriority, SacnCodec.priority(packet));
        syncUniverse = SacnCodec.awaitedSync(packet);
        streamEnds[index] = now + USUAL_TIMEOUT;
        ending = false;
    }

    /** Whether a universe has been terminated since the last levels. */
    boolean isEnding() {
        return ending;
    }

    boolean isSyncedBy(int universe) {
        return wantsSync() && universe == syncUniverse;
    }

    /** Forgets the sequence of a stream that has ended by itself while the source went on. */
    boolean isInSequence(int index, int sequence, long now) {
        if (streamEnds[index] - now <= 0) {
            sequences.forget(index);
        }
        return sequences.accept(index, sequence);
    }

    /** Ends one universe's stream, and returns whether it was the last. */
    boolean terminate(int index, long now) {
        streamEnds[index] = now;
        ending = true;
        for (int other = streamEnds.length - 1; other >= 0; other--) {
            if (streamEnds[other] - now > 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected boolean wantsSync() {
        return syncUniverse != 0;
    }

    @Override
    protected int framePriority() {
        return highestPriority;
    }

    @Override
    public String name() {
        return name;
    }
}
