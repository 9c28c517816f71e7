package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.clamp;
import static dev.pixelwire.graphics.internal.effect.Curves.ramp;
import static dev.pixelwire.graphics.internal.effect.Curves.square;

/**
 * Every pixel brightens from black through the palette, and stays at its last colour. The sun leads and the far sky
 * follows: it comes over the bottom edge of a matrix, and glows from the middle of a strip.
 */
public final class Sunrise extends Scene {
    /** Short enough to watch, and half an hour at a speed of 0.01. */
    private static final double SECONDS = 18;

    /** The share of the time by which the farthest sky is behind the sun. */
    private static final double LAG = 0.3;

    public static final Recipe RECIPE = new Recipe(
            "sunrise",
            "From dark through red and amber to daylight, once",
            "#ff0800 #ff2800 #ff7008 #ffb040 #ffe0a8 white",
            Sunrise::new,
            seconds -> seconds < SECONDS ? Math.max(0, seconds) : Double.POSITIVE_INFINITY);

    private Sunrise(Setting setting) {
        super(setting);
    }

    @Override
    void paint(long[] frame, double seconds) {
        double day = clamp(seconds / SECONDS);
        double radius = 0.36 * size;
        double middle = (width - 1) / 2.0;
        double sunY = strip ? 0 : height - 1 + radius * (1 - 1.2 * ramp(-0.2, 0.6, day));
        double farthest = Math.hypot(middle, strip ? 1 : height + radius);
        double rim = strip ? radius : 0.8;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                double distance = Math.sqrt(square(x - middle) + square(y - sunY));
                double behind = 0.45 * ramp(radius - rim, radius + rim, distance) + 0.55 * distance / farthest;
                double risen = clamp((day - LAG * behind) / (1 - LAG));
                frame[y * width + x] = colours.at(risen * (0.35 + 0.65 * risen), risen * (2 - risen));
            }
        }
    }
}
