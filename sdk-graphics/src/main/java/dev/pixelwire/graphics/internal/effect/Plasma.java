package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.sin;
import static dev.pixelwire.graphics.internal.effect.Curves.square;

/** Two waves that bend each other, and rings round a wandering centre. */
public final class Plasma extends Scene {
    public static final Recipe RECIPE =
            new Recipe("plasma", "Bands of colour that melt into each other", "neon", Plasma::new);

    private final double[] bend;

    private Plasma(Setting setting) {
        super(setting);
        bend = new double[width];
    }

    @Override
    void paint(long[] frame, double seconds) {
        double time = 1.25 * seconds + 1000 * chance.of(0, 0);
        double centreX = width / unit * (0.5 + 0.5 * sin(0.023 * time));
        double centreY = height / unit * (0.5 + 0.5 * sin(0.031 * time));
        for (int x = 0; x < width; x++) {
            bend[x] = 0.22 * sin(0.27 * x / unit - 0.047 * time) - 0.083 * time;
        }
        double scale = 1 / unit;
        for (int y = 0; y < height; y++) {
            double v = y * scale;
            double rowBend = 0.25 * sin(0.31 * v + 0.059 * time) + 0.071 * time;
            for (int x = 0; x < width; x++) {
                double u = x * scale;
                double first = sin(0.36 * u + rowBend);
                double second = sin(0.33 * v + bend[x]);
                double rings = sin(0.45 * Math.sqrt(square(u - centreX) + square(v - centreY) + 0.05) - 0.1 * time);
                double level = 0.9 + 0.1 * first * rings;
                frame[y * width + x] = shades.around(0.17 * (first + second + rings) + 0.02 * time, level);
            }
        }
    }
}
