package dev.pixelwire.net.internal.receive;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A source whose frames come as DMX universes. Indexes are the {@link Patch}'s. */
public class UniverseSource extends LiveSource {
    protected final Patch patch;
    private final IgnoredLog ignored;
    private final Sequence[] sequences;

    /** How many slots each universe's last packet had, or 0. */
    private final int[] lengths;

    public UniverseSource(Intake intake, Origin origin, long timeout, long syncTimeout, long now) {
        super(intake, origin, intake.settings().patch(origin.protocol()).spread(), timeout, syncTimeout, now);
        patch = intake.settings().patch(origin.protocol());
        ignored = intake.ignored;
        lengths = new int[patch.count()];
        sequences = new Sequence[patch.count()];
        Arrays.setAll(sequences, index -> new Sequence());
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

    public final Sequence sequence(int index) {
        return sequences[index];
    }

    /** Returns how many of a packet's slots reach pixels. */
    protected final int used(int index, int slots) {
        Patch.Universe universe = patch.at(index);
        return Math.max(0, Math.min(slots - universe.skipped(), universe.slots()));
    }

    /** Returns whether storing these slots would change nothing. */
    public final boolean has(int index, ByteBuffer packet, int start, int slots) {
        Patch.Universe universe = patch.at(index);
        return picture.has(universe.offset(), packet, start + universe.skipped(), used(index, slots));
    }

    /** Stores a universe's slots. Those that a short packet leaves out stay as they are. */
    public final void store(int index, ByteBuffer packet, int start, int slots, long now) {
        makeWayFor(index, now);
        Patch.Universe universe = patch.at(index);
        int used = used(index, slots);
        if (used > 0) {
            picture.put(universe.offset(), packet, start + universe.skipped(), used);
        }
        checkPacking(index, packet, start, slots);
        joinFrame(index, packet, used, now);
        stored(index, 1, patch.count(), false, now);
    }

    /** Packets may be padded with zeros, and a sender's last may be short, so neither of those says anything. */
    private void checkPacking(int index, ByteBuffer packet, int start, int slots) {
        lengths[index] = slots;
        Patch.Universe universe = patch.at(index);
        for (int at = universe.skipped() + universe.slots(); universe.goesOn() && at < slots; at++) {
            if (packet.get(start + at) != 0) {
                suggest(index, slots);
                break;
            }
        }
        if (index > 0 && patch.at(index - 1).goesOn() && lengths[index - 1] > 0) {
            if (used(index - 1, lengths[index - 1]) < patch.at(index - 1).slots()) {
                suggest(index - 1, lengths[index - 1]);
            }
        }
    }

    private void suggest(int index, int slots) {
        boolean splits = (slots - patch.at(index).skipped()) % patch.pixelBytes() != 0;
        ignored.note(Refusal.OTHER_PACKING, protocol(), slots, splits ? " --split-pixels" : "");
    }

    /** Lets a protocol read more from a packet, once it is known which frame it is part of. */
    protected void joinFrame(int index, ByteBuffer packet, int used, long now) {}
}
