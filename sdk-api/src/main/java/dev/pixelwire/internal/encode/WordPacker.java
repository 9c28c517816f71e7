package dev.pixelwire.internal.encode;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Framing for pixels: moves bits from planes of values into <i>words</i>. Word {@code w} of a pixel holds its bytes
 * {@code 4w} to {@code 4w + 3}, in a given order. A pixel layout thus becomes a fixed list of shifts and masks, the
 * same for every pixel.
 */
final class WordPacker {
    /** How a byte of the source becomes a shallower code, which then lies from bit 16 up. */
    private record Rounding(int shift, int maxCode) {
        static final Rounding NONE = new Rounding(0, 0);
    }

    /** ORs {@code rotateLeft(source, rotation) & mask} into a word. */
    private static final class Move {
        final int word;
        final int[] source;
        final Rounding rounding;
        final int rotation;
        int mask;

        Move(int word, int[] source, Rounding rounding, int rotation, int mask) {
            this.word = word;
            this.source = source;
            this.rounding = rounding;
            this.rotation = rotation & 31;
            this.mask = mask;
        }
    }

    private final int[][] words;
    private final boolean firstByteLowest;
    private final int[] fixedBits;
    private final List<Move> moves = new ArrayList<>();

    WordPacker(int[][] words, ByteOrder order, byte[] fixedBytes) {
        this.words = words;
        firstByteLowest = order.equals(ByteOrder.LITTLE_ENDIAN);
        fixedBits = new int[words.length];
        ByteBuffer.wrap(Arrays.copyOf(fixedBytes, 4 * words.length))
                .order(order)
                .asIntBuffer()
                .get(fixedBits);
    }

    /**
     * Has {@code bits} bits of the source, from {@code sourceShift} up, sent from bit {@code position} of the pixel.
     */
    void add(int[] source, int sourceShift, int bits, int position) {
        add(source, Rounding.NONE, sourceShift, bits, position);
    }

    /** Has a byte of the source sent as the nearest code of up to 8 bits. */
    void addRounded(int[] source, int sourceShift, int bits, int position) {
        if (bits >= 7) {
            // With so little to lose, the nearest code is the byte's top bits.
            add(source, sourceShift + 8 - bits, bits, position);
        } else {
            add(source, new Rounding(sourceShift, (1 << bits) - 1), 16, bits, position);
        }
    }

    private void add(int[] source, Rounding rounding, int sourceShift, int bits, int position) {
        int end = position + bits;
        for (int from = position; from < end; from = (from / 8 + 1) * 8) {
            int to = Math.min(end, (from / 8 + 1) * 8);
            int byteIndex = from / 8;
            int shift = (firstByteLowest ? byteIndex % 4 : 3 - byteIndex % 4) * 8 + (byteIndex * 8 + 8 - to);
            int rotation = shift - (sourceShift + end - to);
            add(new Move(byteIndex / 4, source, rounding, rotation, ((1 << (to - from)) - 1) << shift));
        }
    }

    /** Bytes that travel the same way share a pass. */
    private void add(Move move) {
        for (Move other : moves) {
            if (other.word == move.word
                    && other.source == move.source
                    && other.rotation == move.rotation
                    && other.rounding.shift() == move.rounding.shift()
                    && other.rounding.maxCode() == move.rounding.maxCode()) {
                other.mask |= move.mask;
                return;
            }
        }
        moves.add(move);
    }

    void pack() {
        int started = 0;
        for (int i = 0; i < moves.size(); i++) {
            Move move = moves.get(i);
            boolean first = (started & 1 << move.word) == 0;
            started |= 1 << move.word;
            if (move.rounding.maxCode() > 0) {
                round(words[move.word], first ? 0 : -1, fixedBits[move.word], move);
            } else if (first) {
                start(words[move.word], fixedBits[move.word], move.source, move.rotation, move.mask);
            } else {
                merge(words[move.word], move.source, move.rotation, move.mask);
            }
        }
        for (int word = 0; word < words.length; word++) {
            if ((started & 1 << word) == 0) {
                Arrays.fill(words[word], fixedBits[word]);
            }
        }
    }

    private static void start(int[] words, int fixed, int[] source, int rotation, int mask) {
        int back = -rotation & 31;
        for (int i = 0; i < words.length; i++) {
            words[i] = fixed | ((source[i] << rotation | source[i] >>> back) & mask);
        }
    }

    private static void merge(int[] words, int[] source, int rotation, int mask) {
        int back = -rotation & 31;
        for (int i = 0; i < words.length; i++) {
            words[i] |= (source[i] << rotation | source[i] >>> back) & mask;
        }
    }

    /** Multiplying by 257 divides by 255, leaving the result from bit 16 up; the JIT would not vectorise a division. */
    private static void round(int[] words, int kept, int fixed, Move move) {
        int[] source = move.source;
        int shift = move.rounding.shift();
        int factor = 257 * move.rounding.maxCode();
        int rotation = move.rotation;
        int back = -rotation & 31;
        int mask = move.mask;
        if (mask >>> rotation << rotation == mask) {
            // No bit wraps round, so the multiplication can do the moving as well.
            scale(words, kept, fixed, source, shift, factor << rotation, (257 * 128) << rotation, mask);
            return;
        }
        for (int i = 0; i < words.length; i++) {
            int code = ((source[i] >>> shift) & 0xff) * factor + 257 * 128;
            words[i] = (words[i] & kept) | fixed | ((code << rotation | code >>> back) & mask);
        }
    }

    private static void scale(
            int[] words, int kept, int fixed, int[] source, int shift, int factor, int half, int mask) {
        if (kept == 0) {
            for (int i = 0; i < words.length; i++) {
                words[i] = fixed | ((((source[i] >>> shift) & 0xff) * factor + half) & mask);
            }
        } else {
            for (int i = 0; i < words.length; i++) {
                words[i] |= (((source[i] >>> shift) & 0xff) * factor + half) & mask;
            }
        }
    }
}
