package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.clamp;
import static dev.pixelwire.graphics.internal.effect.Curves.cos;
import static dev.pixelwire.graphics.internal.effect.Curves.sin;

/** Arms that turn about the middle and slowly wind up and unwind. On a strip they roll outwards. */
public final class Spiral extends Scene {
    public static final Recipe RECIPE = new Recipe("spiral", "Arms that wind round and round", "sunset", Spiral::new);

    private static final int ARMS = 2;

    private final double[] angles;
    private final double[] radii;

    private Spiral(Setting setting) {
        super(setting);
        angles = new double[width * height];
        radii = new double[angles.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                double across = x - (width - 1) / 2.0;
                double down = y - (height - 1) / 2.0;
                angles[y * width + x] = ARMS * Math.atan2(down, across) / (2 * Math.PI);
                radii[y * width + x] = Math.hypot(across, down) / unit;
            }
        }
    }

    @Override
    void paint(long[] frame, double seconds) {
        double twist = 1.15 + 0.35 * sin(seconds / 23 + chance.of(0, 0));
        for (int i = 0; i < frame.length; i++) {
            double phase = angles[i] + twist * radii[i] - 0.35 * seconds;
            // The arms merge at the middle, where they would be finer than the pixels.
            double arm = 0.5 + 0.5 * sin(phase) * (strip ? 1 : clamp(radii[i] * unit / 2));
            double hue = 0.5 + 0.3 * sin(0.3 * radii[i] - seconds / 11) + 0.4 * (arm - 0.5) + 0.12 * cos(phase);
            frame[i] = colours.at(hue, arm * (1.4 - 0.4 * arm));
        }
    }
}
