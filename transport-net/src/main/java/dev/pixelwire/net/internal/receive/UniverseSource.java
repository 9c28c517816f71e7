package dev.pixelwire.net.internal.receive;

import dev.pixelwire.net.internal.Universes;
import java.nio.ByteBuffer;

/** A source whose frames come as DMX universes. Indexes count from the receiver's first universe. */
public class UniverseSource extends LiveSource {
    public final Sequences sequences;
    private final Universes universes;
    private final int count;

    /** The number of the frame that each universe last came in. */
    private final long[] cameIn;

    private long frame;
    private int lastIndex;
    private boolean openedAfterPause;

    /** How many bursts in a row have opened with another universe than the first, up to 2. */
    private int unorderedBursts;

    public UniverseSource(Intake intake, Origin origin, long timeout, long syncTimeout, long now) {
        super(intake, origin, timeout, syncTimeout, now);
        universes = intake.settings().universes(origin.protocol());
        count = universes.count();
        cameIn = new long[count];
        sequences = new Sequences(count);
    }

    /** Returns the turn of a universe from a source that is not gathering a frame, or is not known yet. */
    public static Turn openingTurn(int index) {
        return index == 0 ? Turn.NOW : Turn.OPENS_FRAME;
    }

    public final Turn turn(int index, long now) {
        if (!isGathering()) {
            return openingTurn(index);
        }
        return isOfNextFrame(index, now) ? Turn.NEXT_FRAME : Turn.NOW;
    }

    /**
     * Waiting for a repeat is not enough: after one lost packet, a stream without gaps would have every frame finished
     * by the start of the next. So the first universe opens a frame, unless this sender has another order.
     */
    private boolean isOfNextFrame(int index, long now) {
        if (cameIn[index] == frame) {
            return true;
        }
        return index < lastIndex && (hasPaused(now) || (index == 0 && !openedAfterPause && unorderedBursts < 2));
    }

    /** Stores a universe's slots. Those that a short packet leaves out stay as they are. */
    public final void store(int index, ByteBuffer packet, int start, int slots, long now) {
        if (isGathering() && isOfNextFrame(index, now)) {
            endFrame(now);
        }
        boolean opens = !isGathering();
        if (opens) {
            frame++;
            openedAfterPause = hasPaused(now);
            if (openedAfterPause) {
                unorderedBursts = index == 0 ? 0 : Math.min(2, unorderedBursts + 1);
            }
        }
        cameIn[index] = frame;
        lastIndex = index;
        picture.put(index * universes.slots(), packet, start, Math.min(slots, universes.slotsAt(index)));
        joinFrame(index, packet, opens, now);
        stored(1, count, now);
    }

    /** Lets a protocol read more from a packet, once it is known which frame it is part of. */
    protected void joinFrame(int index, ByteBuffer packet, boolean opens, long now) {}
}
