package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.fraction;

/** The palette once along the diagonal, round in four seconds. */
public final class Rainbow extends Slanted {
    public static final Recipe RECIPE = new Recipe("rainbow", "Every hue, sliding along", "rainbow", Rainbow::new);

    private Rainbow(Setting setting) {
        super(setting);
    }

    @Override
    void paintDiagonal(long[] diagonal, double seconds) {
        double turn = fraction(seconds / 4);
        for (int i = 0; i < diagonal.length; i++) {
            diagonal[i] = shades.around(1 + (double) i / diagonal.length - turn, 1);
        }
    }
}
