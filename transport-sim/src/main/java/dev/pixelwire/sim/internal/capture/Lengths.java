package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.Strip;
import dev.pixelwire.sim.internal.FrameSizes;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Finds how many pixels the frames of a recording are meant to have, although some are cut, broken by a pause or run
 * together by a short reset. Each burst of bits votes, with its size as the weight.
 */
final class Lengths {
    /** A length for each part of a survey must not fill the memory, and the usual one comes early. */
    private static final int MOST_CANDIDATES = 1024;

    private final FrameSizes sizes;
    private final int mostBits;
    private final Map<Integer, Long> votes = new HashMap<>();
    private final Map<Integer, Long> pairVotes = new HashMap<>();
    private final Map<Integer, Long> unboundedVotes = new HashMap<>();
    private int longestBits;
    private int repeatedBits;

    // The bursts before the one in hand.
    private int lastBits;
    private double lastRestNanos;
    private int carriedBits;

    // The burst in hand, in pieces between gaps that are too short to latch.
    private boolean openAtStart = true;
    private boolean quietAtStart;
    private long bits;
    private long pieceStart;
    private long firstPiece;
    private long innerPiece;
    private boolean innerPiecesDiffer;

    Lengths(FrameSizes sizes) {
        this.sizes = sizes;
        mostBits = sizes.bits(Strip.MAX_LENGTH);
    }

    void begin(Rest before) {
        openAtStart = before != Rest.LATCH;
        quietAtStart = before != Rest.NONE;
    }

    void bit() {
        bits++;
    }

    void rest(Rest rest, double nanos) {
        if (rest == Rest.LATCH) {
            endBurst(rest, nanos);
        } else if (rest == Rest.GAP && bits > pieceStart) {
            long piece = bits - pieceStart;
            if (pieceStart == 0) {
                firstPiece = piece;
            } else {
                innerPiecesDiffer |= innerPiece != 0 && innerPiece != piece;
                innerPiece = piece;
            }
            pieceStart = bits;
        }
    }

    void endBurst(Rest after, double restNanos) {
        if (bits > 0) {
            boolean openAtEnd = after != Rest.LATCH;
            long repeated = repeatedPiece(openAtEnd);
            int size = (int) Math.min(repeated > 0 ? repeated : bits, mostBits);
            longestBits = Math.max(longestBits, size);
            if (repeated > 0) {
                repeatedBits = size;
                // One such burst may also be a frame with a pause in its middle, so a plain frame outweighs it.
                vote(votes, size, bits - 1);
            } else if (!openAtStart && !openAtEnd) {
                voteBetweenRests(size, restNanos);
            } else if (quietAtStart && after != Rest.NONE) {
                vote(unboundedVotes, size, size);
                carriedBits = sizes.isWhole(size) ? 0 : size;
            }
            lastBits = size;
            lastRestNanos = restNanos;
        }
        begin(Rest.LATCH);
        bits = 0;
        pieceStart = 0;
        innerPiece = 0;
        innerPiecesDiffer = false;
    }

    /** Returns the size of the frames that short resets have run together, or 0. */
    private long repeatedPiece(boolean openAtEnd) {
        long lastPiece = bits - pieceStart;
        long piece = innerPiece > 0 ? innerPiece : firstPiece;
        boolean repeats = pieceStart > 0
                && !innerPiecesDiffer
                && (firstPiece == piece || (openAtStart && firstPiece < piece))
                && (lastPiece == piece || (openAtEnd && innerPiece > 0 && lastPiece < piece));
        // Many controllers wait a little after every pixel.
        return repeats && piece <= mostBits && sizes.isWhole((int) piece) && piece > sizes.bits(1) ? piece : 0;
    }

    private void voteBetweenRests(int size, double restNanos) {
        vote(votes, size, size);
        if (size != lastBits) {
            vote(pairVotes, size + lastBits, (long) size + lastBits);
        }
        // Equal bursts at an even pace are the frames of another part, even if some of them add up to whole pixels.
        boolean mayContinue = size != lastBits || restNanos > 2 * lastRestNanos;
        int sum = size + (mayContinue ? carriedBits : 0);
        if (sum > size) {
            vote(votes, sum, sum);
        }
        carriedBits = sum > mostBits || sizes.isWhole(sum) || sizes.isWhole(size) ? 0 : sum;
    }

    /** Takes a frame whose ends are marked, so that there is nothing to work out. */
    void frame(int pixels, boolean isClosed) {
        int size = sizes.bits(Math.min(pixels, Strip.MAX_LENGTH));
        longestBits = Math.max(longestBits, size);
        vote(isClosed ? votes : unboundedVotes, size, size);
    }

    private void vote(Map<Integer, Long> box, int size, long weight) {
        if (size <= mostBits && sizes.isWhole(size) && (box.size() < MOST_CANDIDATES || box.containsKey(size))) {
            box.merge(size, weight, Long::sum);
        }
    }

    /** Returns the usual frame's pixels; 0 if no frame is whole. */
    int usual() {
        // A burst at either end may be cut, so it stands only if nothing between the ends is longer.
        int longestBounded = votes.keySet().stream().max(Integer::compare).orElse(0);
        return Stream.concat(
                        votes.keySet().stream(),
                        unboundedVotes.keySet().stream().filter(size -> size > longestBounded))
                .max(Comparator.comparingLong(this::weight).thenComparing(Comparator.naturalOrder()))
                .map(sizes::mostPixelsIn)
                .orElse(0);
    }

    private long weight(int size) {
        return votes.getOrDefault(size, 0L) + pairVotes.getOrDefault(size, 0L) + unboundedVotes.getOrDefault(size, 0L);
    }

    /** Returns how many chips hold any frame of the recording. */
    int longest() {
        return Math.max(1, Math.max(usual(), sizes.mostPixelsIn(longestBits)));
    }

    /** Returns whether some usual frames are set apart by gaps that do not latch. */
    boolean hasShortResets() {
        return repeatedBits > 0 && sizes.mostPixelsIn(repeatedBits) == usual();
    }
}
