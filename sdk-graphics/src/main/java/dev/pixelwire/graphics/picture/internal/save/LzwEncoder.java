package dev.pixelwire.graphics.picture.internal.save;

import java.io.ByteArrayOutputStream;

/** Packs the palette indexes of GIF frames. It looks codes up directly, where Java's own writer searches for each. */
final class LzwEncoder {
    private static final int MOST_BITS = 12;
    private static final int CODES = 1 << MOST_BITS;
    private static final int NONE = -1;

    /** For an index and a code, the code for that one's indexes and this one more; 0 if there is none yet. */
    private final short[] longer = new short[256 * CODES];

    /** Where in that table each code is, so that it can be emptied quickly. */
    private final int[] places = new int[CODES];

    private final byte[] run = new byte[255];
    private ByteArrayOutputStream out = new ByteArrayOutputStream();
    private int runLength;
    private int indexBits;
    private int codeBits;
    private int free;
    private int code;
    private int bits;
    private int bitCount;

    void start(ByteArrayOutputStream out, int indexBits) {
        this.out = out;
        this.indexBits = indexBits;
        out.write(indexBits);
        codeBits = indexBits + 1;
        code = NONE;
        restart();
    }

    private void restart() {
        write(1 << indexBits);
        for (int used = 0; used < free; used++) {
            longer[places[used]] = 0;
        }
        free = (1 << indexBits) + 2;
        codeBits = indexBits + 1;
    }

    void add(int[] indexes) {
        int matched = code;
        for (int index : indexes) {
            int place = index * CODES + matched;
            if (matched == NONE) {
                matched = index;
            } else if (longer[place] != 0) {
                matched = longer[place];
            } else {
                writeAndWiden(matched);
                if (free < CODES) {
                    places[free] = place;
                    longer[place] = (short) free++;
                } else {
                    restart();
                }
                matched = index;
            }
        }
        code = matched;
    }

    void finish() {
        writeAndWiden(code);
        write((1 << indexBits) + 1);
        if (bitCount > 0) {
            writeByte();
        }
        bitCount = 0;
        endRun();
        out.write(0);
    }

    private void writeAndWiden(int value) {
        write(value);
        if (free >= 1 << codeBits && codeBits < MOST_BITS) {
            codeBits++;
        }
    }

    private void write(int value) {
        bits |= value << bitCount;
        for (bitCount += codeBits; bitCount >= 8; bitCount -= 8) {
            writeByte();
        }
    }

    private void writeByte() {
        run[runLength++] = (byte) bits;
        bits >>>= 8;
        if (runLength == run.length) {
            endRun();
        }
    }

    private void endRun() {
        if (runLength > 0) {
            out.write(runLength);
            out.write(run, 0, runLength);
            runLength = 0;
        }
    }
}
