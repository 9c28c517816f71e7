package dev.pixelwire.net.internal.sacn;

import dev.pixelwire.net.internal.receive.Intake;
import dev.pixelwire.net.internal.receive.Origin;
import dev.pixelwire.net.internal.receive.Patch;
import dev.pixelwire.net.internal.receive.UniverseSource;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;

/** An sACN sender. It keeps the name of its first packet, since OLA gives each universe another. */
final class SacnSource extends UniverseSource {
    /** One universe, which ends by itself. Slots count from the first that is used. */
    private static final class Stream {
        /** The most slots that its levels have had; 0 once it has ended. */
        int slots;

        long endsAt;

        /** The slots that have a priority of 0. */
        final BitSet declined = new BitSet(0);

        long declinedUntil;
    }

    private final String name;
    private final Stream[] streams;
    private int highestPriority;
    private int syncUniverse;
    private boolean ending;
    private boolean holdChanged;

    SacnSource(Intake intake, Origin origin, String name, long now) {
        super(intake, origin, USUAL_TIMEOUT, USUAL_TIMEOUT, now);
        this.name = name;
        streams = new Stream[patch.count()];
        Arrays.setAll(streams, index -> new Stream());
        Arrays.stream(streams).forEach(stream -> stream.endsAt = now);
    }

    @Override
    protected void joinFrame(int index, ByteBuffer packet, int used, long now) {
        highestPriority = Math.max(isGathering() ? highestPriority : 0, SacnCodec.priority(packet));
        syncUniverse = SacnCodec.awaitedSync(packet);
        Stream stream = streams[index];
        stream.slots = Math.max(stream.slots, used);
        stream.endsAt = now + USUAL_TIMEOUT;
        // Storing has taken hold of every slot in the packet.
        holdChanged |= !stream.declined.isEmpty();
        ending = false;
    }

    /**
     * Takes slot priorities, of which 0 or none means that the source does not drive that slot.
     *
     * @return whether the others are all the universe's own priority
     */
    boolean prioritise(int index, ByteBuffer packet, long now) {
        Patch.Universe universe = patch.at(index);
        Stream stream = streams[index];
        int start = SacnCodec.slotsStart(packet) + universe.skipped();
        int given = used(index, SacnCodec.slotCount(packet));
        boolean plain = true;
        for (int slot = 0; slot < universe.slots(); slot++) {
            int priority = slot < given ? packet.get(start + slot) & 0xff : 0;
            plain &= priority == 0 || priority == SacnCodec.priority(packet);
            if (stream.declined.get(slot) != (priority == 0)) {
                stream.declined.flip(slot);
                holdChanged = true;
                showAgainSoon(now);
            }
        }
        stream.declinedUntil = now + USUAL_TIMEOUT;
        return plain;
    }

    @Override
    protected void beforeShowing(long now) {
        for (Stream stream : streams) {
            if (stream.slots > 0 && stream.endsAt - now <= 0) {
                stream.slots = 0;
                holdChanged = true;
            }
            if (!stream.declined.isEmpty() && stream.declinedUntil - now <= 0) {
                stream.declined.clear();
                holdChanged = true;
            }
        }
        if (holdChanged) {
            holdChanged = false;
            picture.holdNothing();
            for (int index = 0; index < streams.length; index++) {
                hold(streams[index], patch.at(index).offset());
            }
        }
    }

    private void hold(Stream stream, int offset) {
        int from = stream.declined.nextClearBit(0);
        while (from < stream.slots) {
            int next = stream.declined.nextSetBit(from);
            int to = next < 0 ? stream.slots : Math.min(next, stream.slots);
            picture.hold(offset + from, to - from);
            from = stream.declined.nextClearBit(to);
        }
    }

    /** Whether a universe has been terminated since the last levels. */
    boolean isEnding() {
        return ending;
    }

    boolean isSyncedBy(int universe) {
        return wantsSync() && universe == syncUniverse;
    }

    /** Ends one universe's stream, and returns whether it was the last. */
    boolean terminate(int index, long now) {
        if (streams[index].endsAt - now > 0) {
            showAgainSoon(now);
        }
        streams[index].endsAt = now;
        sequence(index).forget();
        ending = true;
        for (int other = streams.length - 1; other >= 0; other--) {
            if (streams[other].endsAt - now > 0) {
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
