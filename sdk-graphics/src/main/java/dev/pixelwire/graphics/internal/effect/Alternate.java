package dev.pixelwire.graphics.internal.effect;

import java.util.Arrays;

/** Neighbours take the palette's colours in turn, and pass them on each second. A matrix is a chessboard. */
public final class Alternate extends Scene {
    private static final Beat BEAT = new Beat(1);

    public static final Recipe RECIPE = new Recipe(
            "alternate", "Colours in turn that change places", "#ff8000 #0080ff", Alternate::new, BEAT::next);

    private final long[] turns;

    /** The side of a square. Single pixels would blur into one colour on a large matrix. */
    private final int side;

    private Alternate(Setting setting) {
        super(setting);
        turns = turns(setting);
        side = Math.max(1, Math.min(width, height) / 4);
    }

    @Override
    void paint(long[] frame, double seconds) {
        int first = Math.floorMod(-BEAT.step(seconds), turns.length);
        for (int y = 0; y < height; y++) {
            for (int x = 0, turn = first + y / side; x < width; x += side, turn++) {
                Arrays.fill(frame, y * width + x, y * width + Math.min(width, x + side), turns[turn % turns.length]);
            }
        }
    }
}
