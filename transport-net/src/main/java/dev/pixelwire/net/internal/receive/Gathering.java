package dev.pixelwire.net.internal.receive;

import java.util.ArrayList;
import java.util.List;

/**
 * Where one source's frames begin and end, judged from the order and timing of their parts. A part is a packet, known
 * by its place in the picture.
 *
 * <p>It cannot get stuck, for two reasons. Only the last few frames are remembered, so a fault is soon forgotten. And a
 * frame is never closed early unless it has all that the last two had, or the rest is known to come without a gap, so a
 * frame that was cut short is not taken for the sender's habit.
 */
final class Gathering {
    /** A gap this long ends a burst of packets. */
    static final long QUIET = 5_000_000;

    /** The wait for the rest of a frame that lacks something. */
    static final long PATIENT = 100_000_000;

    /** A gap stands out if it is this many times another. Less could be the work of lost packets. */
    private static final int CLEARLY = 4;

    /** This many times is enough for gaps that have been so twice. */
    private static final double USUALLY = 1.5;

    /** As many as there are universes. Only a sender of ever new offsets has more. */
    private static final int MOST_PARTS = 1 << 16;

    private static final class Part {
        final long place;
        long cameIn;
        long pushedIn;
        long gapBefore;

        /** Whether it came in one burst with the part below it, a bit for each of the last times that it followed that. */
        int inBursts;

        Part(long place) {
            this.place = place;
        }
    }

    /** Counts the parts that were in either of the last two frames and are not yet in this one. */
    private static final class Awaited {
        int missing = Integer.MAX_VALUE;
        private int inThis;
        private int inLast;
        private int inBoth;

        void came(long framesAgo) {
            inThis++;
            inBoth += framesAgo == 1 ? 1 : 0;
            missing -= framesAgo <= 2 ? 1 : 0;
        }

        void nextFrame() {
            missing = inThis + inLast - inBoth;
            inLast = inThis;
            inThis = 0;
            inBoth = 0;
        }
    }

    /** In the order of their places. */
    private final List<Part> parts = new ArrayList<>();

    private final Awaited all = new Awaited();
    private final Awaited pushes = new Awaited();

    /** Parts that have never come count as of frame 0, which is long ago. */
    private long frame = 3;

    private int lastIndex;
    private long lastAt;

    /** The longer and the shorter of the last two gaps before the part that this frame began with. */
    private long openingGap;

    private long leastOpeningGap;
    private long amount;

    /** How many parts have come in turn, from the lowest up, and whether there was a pause among them. */
    private int inTurn;

    private boolean pausedInTurn;

    /** Whether there was a pause the last time that all parts came in turn. A sender's pauses may fall anywhere. */
    private boolean pauses;

    Gathering(long now) {
        lastAt = now - PATIENT;
    }

    boolean isOpen() {
        return all.inThis > 0;
    }

    /**
     * Returns whether a part begins the next frame. One that comes twice does. Senders go up through the picture, so a
     * step back does too, unless it follows clearly sooner than this frame's first part did: then the sender has an
     * order of its own. For such a sender, so does a part that has twice followed a longer gap.
     */
    boolean isOfNextFrame(long place, long now) {
        if (!isOpen()) {
            return false;
        }
        int index = find(place);
        if (index >= 0 ? parts.get(index).cameIn == frame : parts.size() == MOST_PARTS) {
            return true;
        }
        long gap = now - lastAt;
        long gapBefore = index < 0 ? 0 : parts.get(index).gapBefore;
        if (place < parts.get(lastIndex).place) {
            boolean isSooner = gap * CLEARLY < openingGap
                    || (gapBefore > 0 && Math.max(gap, gapBefore) * USUALLY < leastOpeningGap);
            return !isSooner && (gap >= QUIET || place <= parts.get(0).place);
        }
        long usualGap = Math.min(gap, gapBefore);
        return usualGap >= QUIET && usualGap > openingGap * USUALLY;
    }

    /** Adds a part that is not {@linkplain #isOfNextFrame of the next frame}. */
    void add(long place, int size, boolean push, long now) {
        Part previous = parts.isEmpty() ? null : parts.get(lastIndex);
        lastIndex = findOrAdd(place);
        Part part = parts.get(lastIndex);
        long gap = now - lastAt;
        if (lastIndex > 0 && parts.get(lastIndex - 1).equals(previous)) {
            part.inBursts = part.inBursts << 1 | (gap < QUIET ? 1 : 0);
        }
        notePace(gap);
        if (!isOpen()) {
            openingGap = Math.max(gap, part.gapBefore);
            leastOpeningGap = Math.min(gap, part.gapBefore);
        }
        all.came(frame - part.cameIn);
        part.cameIn = frame;
        if (push) {
            pushes.came(frame - part.pushedIn);
            part.pushedIn = frame;
        }
        // Nothing came before the very first, which may be from the middle of a frame.
        part.gapBefore = parts.size() == 1 ? 0 : gap;
        lastAt = now;
        amount += size;
    }

    private void notePace(long gap) {
        pausedInTurn = lastIndex > 0 && (pausedInTurn || gap >= QUIET);
        inTurn = lastIndex == 0 || lastIndex == inTurn ? lastIndex + 1 : 0;
        if (inTurn == parts.size()) {
            pauses = pausedInTurn;
        }
    }

    private int findOrAdd(long place) {
        int index = find(place);
        if (index >= 0) {
            return index;
        }
        if (parts.size() == MOST_PARTS) {
            parts.clear();
            index = ~0;
        }
        parts.add(~index, new Part(place));
        return ~index;
    }

    /** Returns a part's index, or the complement of the index that it would have. */
    private int find(long place) {
        int low = 0;
        int high = parts.size() - 1;
        int guess = lastIndex < high ? lastIndex + 1 : 0;
        while (low <= high) {
            long there = parts.get(guess).place;
            if (there == place) {
                return guess;
            }
            low = there < place ? guess + 1 : low;
            high = there < place ? high : guess - 1;
            guess = (low + high) >>> 1;
        }
        return ~low;
    }

    /** Returns the sum of the sizes of this frame's parts. */
    long amount() {
        return amount;
    }

    boolean isPushed() {
        return pushes.inThis > 0;
    }

    /** A sender may push each of its packets, or each of its outputs, and showing at the first would tear the frame. */
    boolean hasEveryPush() {
        return isPushed() && pushes.missing == 0;
    }

    /** Returns how long to wait for more. */
    long endsIn(long now) {
        return (all.missing == 0 || isBurstOver() ? QUIET : PATIENT) - (now - lastAt);
    }

    /** What is missing was left out if the next part up would have come at once, as in two of its last three times. */
    private boolean isBurstOver() {
        return isOpen()
                && !pauses
                && Integer.bitCount(parts.get(Math.min(lastIndex + 1, parts.size() - 1)).inBursts & 0b111) >= 2;
    }

    /** Whether parts came at or after this time, and most likely many more are on their way. */
    boolean isMidBurst(long since) {
        return lastAt - since >= 0 && isOpen() && all.missing >= 8;
    }

    void close() {
        if (isOpen()) {
            all.nextFrame();
            pushes.nextFrame();
            amount = 0;
            frame++;
        }
    }
}
