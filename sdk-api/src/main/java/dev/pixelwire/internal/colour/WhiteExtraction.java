package dev.pixelwire.internal.colour;

import dev.pixelwire.Channel;
import java.util.List;

/** Moves as much of each pixel's red, green and blue levels to its white LED as that LED's tint can stand in for. */
final class WhiteExtraction {
    private static final int FRACTION_BITS = 24;

    /** Under this, a colour is no part of the tint, and so sets no limit. */
    private static final double FAINTEST_TINT = 1e-4;

    /**
     * One colour LED, in fixed point. Both factors are rounded down, so that no level goes under 0.
     *
     * @param whitePerLevel how much white a level of this colour can stand for
     * @param levelPerWhite how much of this colour a level of white gives
     * @param slack lifts the limit of a colour that the white does not give
     */
    private record Share(int slot, long whitePerLevel, long levelPerWhite, long slack) {}

    private final Share red;
    private final Share green;
    private final Share blue;
    private final int whiteSlot;
    private final int fullWhite;

    WhiteExtraction(Slots slots, List<Channel> order, int whiteKelvin) {
        whiteSlot = order.indexOf(Channel.WHITE);
        fullWhite = Levels.full(slots, whiteSlot);
        double[] tint = BlackBody.linearRgb(whiteKelvin);
        red = share(slots, order.indexOf(Channel.RED), tint[0]);
        green = share(slots, order.indexOf(Channel.GREEN), tint[1]);
        blue = share(slots, order.indexOf(Channel.BLUE), tint[2]);
    }

    private Share share(Slots slots, int slot, double tint) {
        if (tint < FAINTEST_TINT) {
            return new Share(slot, 0, 0, 1L << (Levels.BITS + FRACTION_BITS));
        }
        double ratio = tint * Levels.full(slots, slot) / fullWhite;
        return new Share(slot, (long) ((1 << FRACTION_BITS) / ratio), (long) ((1 << FRACTION_BITS) * ratio), 0);
    }

    void apply(int[][] planes, double brightness) {
        int[] reds = planes[red.slot];
        int[] greens = planes[green.slot];
        int[] blues = planes[blue.slot];
        int[] whites = planes[whiteSlot];
        int mostWhite = (int) (brightness * fullWhite + 0.5);
        long fromRed = red.whitePerLevel;
        long fromGreen = green.whitePerLevel;
        long fromBlue = blue.whitePerLevel;
        long toRed = red.levelPerWhite;
        long toGreen = green.levelPerWhite;
        long toBlue = blue.levelPerWhite;
        // Only blue can be missing from a black body's colour.
        long blueSlack = blue.slack;
        for (int i = 0; i < whites.length; i++) {
            long room = (long) Math.max(0, mostWhite - whites[i]) << FRACTION_BITS;
            long moved =
                    least(least(room, reds[i] * fromRed), least(greens[i] * fromGreen, blues[i] * fromBlue + blueSlack))
                            >> FRACTION_BITS;
            reds[i] -= (int) ((moved * toRed) >> FRACTION_BITS);
            greens[i] -= (int) ((moved * toGreen) >> FRACTION_BITS);
            blues[i] -= (int) ((moved * toBlue) >> FRACTION_BITS);
            whites[i] += (int) moved;
        }
    }

    /** Without a branch, which pictures would mispredict. */
    private static long least(long a, long b) {
        return b + ((a - b) & ((a - b) >> 63));
    }
}
