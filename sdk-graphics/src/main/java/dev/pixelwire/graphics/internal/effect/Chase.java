package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.fraction;

/** A comet that moves by fractions of a pixel, slanted on a matrix. */
public final class Chase extends Slanted {
    public static final Recipe RECIPE =
            new Recipe("chase", "A comet that runs round and round", "deepskyblue", Chase::new);

    private Chase(Setting setting) {
        super(setting);
    }

    @Override
    void paintDiagonal(long[] diagonal, double seconds) {
        int lap = Math.max(width, height);
        double head = seconds * Math.max(8, lap / 3.0);
        double tail = Math.max(1, lap / 3.0);
        for (int i = 0; i < diagonal.length; i++) {
            double behind = lap * fraction((head - i) / lap);
            double level = Math.max(1 - behind / tail, behind - (lap - 1));
            diagonal[i] = colours.around(0.3 * i / lap + seconds / 10, level);
        }
    }
}
