package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.bell;
import static dev.pixelwire.graphics.internal.effect.Curves.ramp;
import static dev.pixelwire.graphics.internal.effect.Curves.sin;
import static dev.pixelwire.graphics.internal.effect.Curves.square;

import java.util.Arrays;

/** Soft blobs that rise and sink, and flow together where they meet. */
public final class Lava extends Scene {
    public static final Recipe RECIPE = new Recipe("lava", "The blobs of a lava lamp", "lava", Lava::new);

    private final double[] field;
    private final int blobs;

    private Lava(Setting setting) {
        super(setting);
        field = new double[width * height];
        blobs = share(strip ? 0.95 * unit : 0.55 * unit * unit, 2);
    }

    @Override
    void paint(long[] frame, double seconds) {
        Arrays.fill(field, 0);
        for (int blob = 0; blob < blobs; blob++) {
            double rise = sin(seconds / chance.between(14, 26, blob, 0) + chance.of(blob, 1));
            double sway = sin(seconds / chance.between(19, 37, blob, 2) + chance.of(blob, 3));
            double home = (blob + 0.5) / blobs * width - 0.5;
            double x = home + (strip ? 0.6 * rise + 0.2 * sway : 0.3 * sway) * unit;
            double y = strip ? 0 : (height - 1) * (0.5 + 0.55 * rise);
            add(x, y, Math.min(unit, 0.8 * size + 0.5) * chance.between(0.4, 0.66, blob, 4));
        }
        for (int i = 0; i < frame.length; i++) {
            double body = ramp(0.2, 0.45, field[i]);
            frame[i] = shades.at(0.3 * body + 0.75 * field[i] / (1 + 0.45 * field[i]) * body, 0.45 + field[i] + body);
        }
    }

    private void add(double x, double y, double radius) {
        double scale = 1 / square(radius);
        int right = (int) Math.min(width - 1, x + radius);
        for (int row = (int) Math.max(0, y - 1.2 * radius); row <= Math.min(height - 1, y + 1.2 * radius); row++) {
            for (int column = (int) Math.max(0, x - radius); column <= right; column++) {
                field[row * width + column] += 0.85 * bell((square(column - x) + 0.7 * square(row - y)) * scale);
            }
        }
    }
}
