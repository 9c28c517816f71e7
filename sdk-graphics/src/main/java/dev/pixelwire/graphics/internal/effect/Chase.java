package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.fraction;

import java.util.Arrays;

/** A comet that moves by fractions of a pixel. A matrix is a track of lanes, one inside the other, with one in each. */
public final class Chase extends Scene {
    public static final Recipe RECIPE =
            new Recipe("chase", "A comet that runs round and round", "deepskyblue", Chase::new);

    private final int laneWidth;

    /** The colours along each lane, from the outermost in. */
    private final long[][] lanes;

    /** For each pixel: its lane, and how far round it lies. */
    private final int[] laneOf;

    private final int[] placeOf;

    private Chase(Setting setting) {
        super(setting);
        int shorter = Math.min(width, height);
        laneWidth = Math.max(2, shorter / 8);
        lanes = new long[Math.max(1, shorter / 2 / laneWidth)][];
        Arrays.setAll(lanes, lane -> new long[strip ? width : 2 * (width + height - 2) - 8 * lane * laneWidth]);
        laneOf = new int[width * height];
        placeOf = new int[laneOf.length];
        Arrays.setAll(laneOf, i -> Math.min(lanes.length - 1, depth(i % width, i / width) / laneWidth));
        Arrays.setAll(placeOf, i -> strip ? i : place(laneOf[i], i % width, i / width) % lanes[laneOf[i]].length);
    }

    private int depth(int x, int y) {
        return Math.min(Math.min(x, width - 1 - x), Math.min(y, height - 1 - y));
    }

    /** Counts clockwise from the top left, along the lane's outer edge. */
    private int place(int lane, int x, int y) {
        int depth = depth(x, y);
        int fromCorner = x + y - 2 * lane * laneWidth;
        int inset = depth - lane * laneWidth;
        if (depth == y) {
            return fromCorner - inset;
        }
        if (depth == width - 1 - x) {
            return fromCorner + inset;
        }
        return lanes[lane].length - fromCorner + (depth == x ? inset : -inset);
    }

    @Override
    void paint(long[] frame, double seconds) {
        for (int lane = 0; lane < lanes.length; lane++) {
            int lap = lanes[lane].length;
            // The inner comets gain on the outer ones, so that they never stay in line.
            double head = seconds * Math.max(8, lap / 3.0) * (1 + 0.19 * lane) + 0.382 * lane * lap;
            double tail = Math.max(1, lap / 3.0);
            for (int i = 0; i < lap; i++) {
                double behind = lap * fraction((head - i) / lap);
                double level = Math.max(1 - behind / tail, behind - (lap - 1));
                double along = (strip ? i : 2 * Math.min(i, lap - i)) / (double) lap;
                lanes[lane][i] = colours.around(0.3 * along + 0.25 * lane + seconds / 10, level);
            }
        }
        for (int i = 0; i < frame.length; i++) {
            frame[i] = lanes[laneOf[i]][placeOf[i]];
        }
    }
}
