package dev.pixelwire.graphics.internal.font;

import java.util.BitSet;

/**
 * One character's shape. {@code left} and {@code top} place its box from the pen and from the top of the line, and
 * {@code ink} holds the box row by row.
 */
record Glyph(int advance, int left, int top, int width, int height, BitSet ink) {
    /** Returns the hollow box that stands for a missing character. */
    static Glyph box(int width, int height) {
        BitSet ink = new BitSet();
        ink.set(0, width * height);
        for (int y = 1; y < height - 1; y++) {
            ink.clear(y * width + 1, (y + 1) * width - 1);
        }
        return new Glyph(width + 1, 0, 0, width, height, ink);
    }

    Glyph lowered(int rows) {
        return new Glyph(advance, left, top + rows, width, height, ink);
    }
}
