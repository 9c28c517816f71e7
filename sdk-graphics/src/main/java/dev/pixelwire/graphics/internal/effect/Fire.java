package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.sin;

import java.util.Arrays;

/** Noise that drifts away from the base and cools: upwards on a matrix, and from the first pixel on a strip. */
public final class Fire extends Scene {
    public static final Recipe RECIPE =
            new Recipe("fire", "Flames, from the bottom or the first pixel", "fire", Fire::new);

    /** Below this heat the palette's first colour fades to black. */
    private static final double EMBERS = 0.2;

    /** The noise along one row. */
    private final double[] flames;

    private Fire(Setting setting) {
        super(setting);
        flames = new double[width];
    }

    @Override
    void paint(long[] frame, double seconds) {
        if (strip) {
            paintStrip(frame, seconds);
            return;
        }
        double step = 4.5 / Math.max(8, height);
        for (int y = 0; y < height; y++) {
            double up = 1 - (y + 1.0) / height;
            double lean = 0.5 * up * sin(0.9 * up - 0.7 * seconds);
            Arrays.fill(flames, 0);
            chance.addNoise(flames, lean, step, 2.2 * up - 2.4 * seconds, 0.65);
            chance.addNoise(flames, 7, 2.3 * step, 5 * up - 5.1 * seconds, 0.35);
            for (int x = 0; x < width; x++) {
                frame[y * width + x] = colour(flames[x], up);
            }
        }
    }

    private void paintStrip(long[] frame, double seconds) {
        Arrays.fill(flames, 0);
        chance.addNoise(flames, -2.4 * seconds, 2.2 / width, 0, 0.65);
        chance.addNoise(flames, -5.1 * seconds, 5.0 / width, 7, 0.35);
        for (int x = 0; x < width; x++) {
            frame[x] = colour(flames[x], (double) x / width);
        }
    }

    private long colour(double flame, double up) {
        double heat = 0.5 + 0.42 * flame + up * (0.95 * flame - 1.5);
        return heat <= 0 ? 0 : shades.at((heat - EMBERS) * (1 / (1 - EMBERS)), heat * (1 / EMBERS));
    }
}
