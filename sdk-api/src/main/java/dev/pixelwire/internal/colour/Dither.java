package dev.pixelwire.internal.colour;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The fraction of a step, in 24 bits, that is added to each pixel's levels before they are cut to codes. */
final class Dither {
    private static final int PERIOD = 256;

    /** Odd, so that neighbours are half a cycle apart; large, so that the pattern does not crawl along the strip. */
    private static final int PIXEL_STRIDE = 167;

    /** The inverse of the stride modulo 256: moving this far along the pattern advances every pixel by one frame. */
    private static final int FRAME_STRIDE = 23;

    private static final int[] PATTERN = IntStream.range(0, 2 * PERIOD)
            // Reversed bits spread a fraction's extra steps evenly in time, and so keep flicker as fast as it can be.
            .map(i -> (Integer.reverse(i * PIXEL_STRIDE % PERIOD) >>> 8) + (1 << 15))
            .toArray();

    private Dither() {}

    static void fillForRounding(int[] thresholds) {
        Arrays.fill(thresholds, 1 << (Levels.BITS - 1));
    }

    /** In any 256 frames a pixel gets each of 256 thresholds once. All are under one step, so black stays black. */
    static void fill(int[] thresholds, int frame, int firstPixel) {
        int offset = (frame * FRAME_STRIDE + firstPixel) & (PERIOD - 1);
        for (int start = 0; start < thresholds.length; start += PERIOD) {
            System.arraycopy(PATTERN, offset, thresholds, start, Math.min(PERIOD, thresholds.length - start));
        }
    }
}
