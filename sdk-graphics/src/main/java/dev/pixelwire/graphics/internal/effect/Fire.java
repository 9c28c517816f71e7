package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.sin;

/** Noise that drifts away from the base and cools: upwards on a matrix, and from the first pixel on a strip. */
public final class Fire extends Scene {
    public static final Recipe RECIPE = new Recipe("fire", "Flames, from the bottom or the first pixel", "fire", Fire::new);

    /** Below this heat the palette's first colour fades to black. */
    private static final double EMBERS = 0.2;

    private Fire(Setting setting) {
        super(setting);
    }

    @Override
    void paint(long[] frame, double seconds) {
        double across = strip ? 0 : 4.5 / Math.max(8, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                double up = strip ? (double) x / width : 1 - (y + 1.0) / height;
                double lean = 0.5 * up * sin(0.9 * up - 0.7 * seconds + 0.11 * across * x);
                double flames = 0.65 * chance.noise(across * x + lean, 2.2 * up - 2.4 * seconds)
                        + 0.35 * chance.noise(2.3 * across * x + 7, 5 * up - 5.1 * seconds);
                double heat = 0.5 + 0.42 * flames + up * (0.95 * flames - 1.5);
                frame[y * width + x] = shades.at((heat - EMBERS) / (1 - EMBERS), heat / EMBERS);
            }
        }
    }
}
