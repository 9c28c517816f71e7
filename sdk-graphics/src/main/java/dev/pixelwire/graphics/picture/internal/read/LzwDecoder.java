package dev.pixelwire.graphics.picture.internal.read;

import java.io.IOException;

/** Unpacks the palette indexes of a GIF's frame. */
final class LzwDecoder {
    private static final int MOST_BITS = 12;
    private static final int NONE = -1;

    private final byte[] data;
    private final int indexBits;
    private final int clear;

    /** Each code above the end code stands for an earlier code's indexes and one more. */
    private final int[] earlier = new int[1 << MOST_BITS];

    private final int[] added = new int[1 << MOST_BITS];

    /** The indexes of the present code, last first. */
    private final int[] waiting = new int[(1 << MOST_BITS) + 1];

    private int waitingCount;
    private int position;
    private int bits;
    private int bitCount;
    private int codeBits;
    private int free;
    private int previous;
    private int previousStart;
    private boolean ended;

    LzwDecoder(byte[] data, int indexBits) throws IOException {
        if (indexBits < 1 || indexBits >= MOST_BITS) {
            throw new IOException("a frame has codes of " + indexBits + " bits");
        }
        this.data = data;
        this.indexBits = indexBits;
        clear = 1 << indexBits;
        restart();
    }

    private void restart() {
        codeBits = indexBits + 1;
        free = clear + 2;
        previous = NONE;
    }

    boolean hasEnded() {
        return ended;
    }

    /** Returns the next index, or -1 after the last. */
    int next() throws IOException {
        while (waitingCount == 0 && !ended) {
            int code = nextCode();
            if (code == clear) {
                restart();
            } else if (code == clear + 1) {
                ended = true;
            } else {
                expand(code);
            }
        }
        return ended ? NONE : waiting[--waitingCount];
    }

    private void expand(int code) throws IOException {
        if (code > free || (code == free && previous == NONE)) {
            throw new IOException("a frame's pixel data is damaged");
        }
        int link = code;
        if (code == free) {
            // The code that is being defined: the previous indexes, and the first of them again.
            waiting[waitingCount++] = previousStart;
            link = previous;
        }
        for (; link > clear; link = earlier[link]) {
            waiting[waitingCount++] = added[link];
        }
        waiting[waitingCount++] = link;
        if (previous != NONE && free < earlier.length) {
            earlier[free] = previous;
            added[free++] = link;
        }
        if (free >= 1 << codeBits && codeBits < MOST_BITS) {
            codeBits++;
        }
        previous = code;
        previousStart = link;
    }

    private int nextCode() {
        for (; bitCount < codeBits; bitCount += 8) {
            if (position == data.length) {
                return clear + 1;
            }
            bits |= (data[position++] & 0xff) << bitCount;
        }
        int code = bits & ((1 << codeBits) - 1);
        bits >>>= codeBits;
        bitCount -= codeBits;
        return code;
    }
}
