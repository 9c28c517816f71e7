package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.bell;
import static dev.pixelwire.graphics.internal.effect.Curves.clamp;
import static dev.pixelwire.graphics.internal.effect.Curves.cos;
import static dev.pixelwire.graphics.internal.effect.Curves.fraction;
import static dev.pixelwire.graphics.internal.effect.Curves.square;

import java.util.Arrays;

/** An eye that slows at each end. A pixel glows by how long ago the eye last passed it. */
public final class Scanner extends Scene {
    public static final Recipe RECIPE = new Recipe("scanner", "An eye that sweeps to and fro", "red", Scanner::new);

    private static final double PERIOD = 3;

    /** As a share of the period. */
    private static final double AFTERGLOW = 0.3;

    /** When in the period the eye passes each column on its way out; it comes back as long before the end. */
    private final double[] passes;

    private Scanner(Setting setting) {
        super(setting);
        passes = new double[width];
        Arrays.setAll(passes, x -> Math.acos(1 - 2.0 * x / Math.max(1, width - 1)) / (2 * Math.PI));
    }

    @Override
    void paint(long[] frame, double seconds) {
        double turn = seconds / PERIOD;
        double eye = (width - 1) * (1 - cos(turn)) / 2;
        double reach = 1.3 + width / 40.0;
        for (int x = 0; x < width; x++) {
            double since = Math.min(fraction(turn - passes[x]), fraction(turn + passes[x]));
            double trail = 0.85 * square(clamp(1 - since / AFTERGLOW));
            double level = Math.max(trail, bell(square((x - eye) / reach)));
            for (int y = 0; y < height; y++) {
                // The trail narrows behind the eye, like a visor.
                double edge = square((2 * y + 1.0 - height) / height);
                frame[y * width + x] = colours.at(level, level - 0.55 * edge * (1.15 - level));
            }
        }
    }
}
