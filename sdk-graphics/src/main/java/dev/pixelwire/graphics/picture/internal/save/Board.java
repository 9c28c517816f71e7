package dev.pixelwire.graphics.picture.internal.save;

import dev.pixelwire.Pixel;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * How LEDs are pictured: as dots on a dark board, or as plain squares where there is no room for a dot.
 *
 * @param isGap tells the places, counted row by row, that get no dot
 */
public record Board(int width, int height, int scale, IntPredicate isGap) {
    static final int COLOUR = 0x141414;

    private static final int SMALLEST_DOT = 4;
    private static final long MOST_PICTURE_PIXELS = 16_000_000;
    private static final int LONGEST_GIF_SIDE = 65_535;

    /** A GIF pays for every line of every dot that changes, so with more LEDs than this its dots are half the size. */
    private static final int MOST_LARGE_GIF_DOTS = 128;

    public static Board of(int width, int height, IntPredicate isGap, boolean isGif) {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException(
                    "A recording cannot have " + width + "x" + height + " LEDs. Give the matrix's size.");
        }
        int wanted = isGif && (long) width * height > MOST_LARGE_GIF_DOTS ? 8 : 16;
        return new Board(width, height, 1, isGap)
                .withScale(Math.max(1, Math.min(wanted, 2048 / Math.max(width, height))), isGif);
    }

    public Board withScale(int scale, boolean isGif) {
        if (scale < 1
                || (double) width * height * scale * scale > MOST_PICTURE_PIXELS
                || (isGif && Math.max(width, height) * scale > LONGEST_GIF_SIDE)) {
            throw new IllegalArgumentException("A picture of " + width + "x" + height
                    + " LEDs cannot be saved at a scale of " + scale + ". It may have 1 to " + MOST_PICTURE_PIXELS
                    + " pixels, and a GIF " + LONGEST_GIF_SIDE + " a side.");
        }
        return new Board(width, height, scale, isGap);
    }

    public int[] ledsOf(List<List<Pixel>> rows) {
        if (rows.size() != height || rows.stream().anyMatch(row -> row.size() != width)) {
            throw new IllegalArgumentException(
                    "A frame of this recording has " + height + " rows of " + width + " pixels. Add one of that size.");
        }
        return rows.stream().flatMap(List::stream).mapToInt(Pixel::toRgb).toArray();
    }

    boolean hasDots() {
        return scale >= SMALLEST_DOT;
    }

    /** Returns how many pixels of board lie on each side of a dot, in this line of the picture. */
    int margin(int line) {
        double centre = (scale - 1) / 2.0;
        double down = line % scale - centre;
        int margin = 0;
        while (hasDots() && margin < scale && Math.pow(margin - centre, 2) + down * down > 0.2 * scale * scale) {
            margin++;
        }
        return margin;
    }

    /** Paints a line of the picture from a row of values, which may be colours or indexes. */
    void paint(int line, int[] leds, int from, int count, int board, int[] pixels) {
        int dotMargin = margin(line);
        for (int led = 0; led < count; led++) {
            int margin = hasDots() && isGap.test(from + led) ? scale : dotMargin;
            for (int x = 0; x < scale; x++) {
                pixels[led * scale + x] = x < margin || x >= scale - margin ? board : leds[from + led];
            }
        }
    }
}
