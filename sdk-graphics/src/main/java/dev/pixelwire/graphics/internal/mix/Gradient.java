package dev.pixelwire.graphics.internal.mix;

import dev.pixelwire.Pixel;
import java.util.List;

/**
 * Evenly spaced colours and all between them, as packed colours. It steps evenly in sRGB values, as a CSS gradient
 * does, since that looks even. A level of 0 to 1 scales those values, so half the level looks about half as bright.
 */
public final class Gradient {
    private static final long ALTERNATE_CHANNELS = 0x0000ffff0000ffffL;
    private static final long HALVES = 0x0000800000008000L;
    private static final int ONE = 1 << 16;

    private final int count;

    /** The first colour follows the last once more, and then the second, so that no look-up needs to wrap. */
    private final long[] stops;

    public Gradient(List<Pixel> colours) {
        count = colours.size();
        stops = new long[count + 2];
        for (int i = 0; i < stops.length; i++) {
            stops[i] = colours.get(i % count).packed();
        }
    }

    public static boolean hasWarmWhite(List<Pixel> colours) {
        return colours.stream().anyMatch(colour -> colour.warmWhite16() != 0);
    }

    /** Returns the colours' warm whites, each as the white of a colour, so that it can be packed. */
    public static List<Pixel> warmWhites(List<Pixel> colours) {
        return colours.stream()
                .map(colour -> Pixel.rgbw16(0, 0, 0, colour.warmWhite16()))
                .toList();
    }

    /** Reads a packed colour that was mixed from {@link #warmWhites}. */
    public static int warmWhite(long packed) {
        return (int) (packed >>> 48);
    }

    /** Returns the colour from the first, at 0 or less, to the last, at 1 or more. */
    public long at(double position, double level) {
        return between(fixed(position) * (long) (count - 1), fixed(level));
    }

    /** Returns the colour on a ring that leads from the last back to the first, once round for each whole number. */
    public long around(double turns, double level) {
        return between(((long) (turns * ONE) & (ONE - 1)) * count, fixed(level));
    }

    private static int fixed(double fraction) {
        return Math.max(0, Math.min(ONE, (int) (fraction * ONE + 0.5)));
    }

    /** Works on two channels at once, each with room for its product. */
    private long between(long place, long level) {
        int stop = (int) (place >>> 16);
        long first = stops[stop];
        long second = stops[stop + 1];
        long ofSecond = ((place & (ONE - 1)) * level) >>> 16;
        long ofFirst = level - ofSecond;
        long low = (first & ALTERNATE_CHANNELS) * ofFirst + (second & ALTERNATE_CHANNELS) * ofSecond + HALVES;
        long high = (first >>> 16 & ALTERNATE_CHANNELS) * ofFirst
                + (second >>> 16 & ALTERNATE_CHANNELS) * ofSecond
                + HALVES;
        return (low >>> 16 & ALTERNATE_CHANNELS) | (high & ~ALTERNATE_CHANNELS);
    }
}
