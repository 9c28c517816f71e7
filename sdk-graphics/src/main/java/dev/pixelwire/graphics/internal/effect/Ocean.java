package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.sin;
import static dev.pixelwire.graphics.internal.effect.Curves.square;

/** A slow swell, and over it the net of light that the ripples above focus. */
public final class Ocean extends Scene {
    public static final Recipe RECIPE = new Recipe("ocean", "Sunlight on the floor of a sea", "ocean", Ocean::new);

    private final double[] bend;

    private Ocean(Setting setting) {
        super(setting);
        bend = new double[width];
    }

    @Override
    void paint(long[] frame, double seconds) {
        double time = seconds + 1000 * chance.of(0, 0);
        // Any finer, and the net would fall between the pixels.
        double scale = 1 / (strip ? 1.5 * unit : Math.max(13, unit));
        for (int x = 0; x < width; x++) {
            bend[x] = 0.13 * sin(0.53 * x * scale + 0.11 * time) + 0.06 * sin(1.17 * x * scale - 0.17 * time);
        }
        for (int y = 0; y < height; y++) {
            double shift = 0.13 * sin(0.61 * y * scale - 0.13 * time) + 0.06 * sin(1.09 * y * scale + 0.19 * time);
            for (int x = 0; x < width; x++) {
                double u = x * scale + shift;
                double v = y * scale + bend[x];
                double waves = sin(0.93 * u + 0.21 * v - 0.16 * time)
                        + sin(0.87 * v - 0.59 * u - 0.12 * time)
                        + sin(0.37 * u + 0.97 * v + 0.09 * time);
                double net = square(square(1 / (1 + 0.45 * waves * waves)));
                double swell = 0.5 + 0.5 * sin(0.27 * u + 0.19 * v - 0.07 * time);
                frame[y * width + x] = shades.at(0.06 + 0.24 * swell + net * (0.42 + 0.24 * swell), 1);
            }
        }
    }
}
