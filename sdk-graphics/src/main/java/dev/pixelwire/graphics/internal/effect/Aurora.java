package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.clamp;
import static dev.pixelwire.graphics.internal.effect.Curves.lerp;
import static dev.pixelwire.graphics.internal.effect.Curves.ramp;
import static dev.pixelwire.graphics.internal.effect.Curves.sin;

import java.util.Arrays;

/** Two curtains with a sharp, waving hem and rays that fade upwards. A strip is a cut through them. */
public final class Aurora extends Scene {
    public static final Recipe RECIPE = new Recipe("aurora", "Curtains of northern lights", "aurora", Aurora::new);

    /** For each pixel of one column: its light, and its place in the palette weighted by that light. */
    private final double[] light;

    private final double[] hue;

    private Aurora(Setting setting) {
        super(setting);
        light = new double[height];
        hue = new double[height];
    }

    @Override
    void paint(long[] frame, double seconds) {
        for (int x = 0; x < width; x++) {
            Arrays.fill(light, 0);
            Arrays.fill(hue, 0);
            for (int curtain = 0; curtain < 2; curtain++) {
                hang(curtain, x / unit, curtain == 0 ? seconds : -0.8 * seconds);
            }
            for (int y = 0; y < height; y++) {
                frame[y * width + x] = light[y] > 0 ? colours.at(hue[y] / light[y], Math.sqrt(light[y])) : 0;
            }
        }
    }

    private void hang(int curtain, double u, double time) {
        double folded = u + 0.25 * sin(0.45 * u + 0.07 * time) + 50 * curtain;
        double glow = ramp(-0.3, 0.65, chance.noise(1.4 * folded + 0.2 * time, 0.22 * time));
        double rays = chance.noise(6.5 * folded - 0.9 * time, 0.8 * time + 30);
        double strength = glow * lerp(0.55, 1.1, rays) * (curtain == 0 ? 1 : 0.6);
        if (strip) {
            add(0, strength * glow * glow, 0.65 * curtain + 0.4 * chance.noise(folded, 0.1 * time + 60));
            return;
        }
        double wave = 0.1 * sin(0.6 * folded - 0.13 * time) + 0.3 * chance.noise(0.9 * folded, 0.2 * time + 90);
        double hem = (height - 1) * (0.62 - 0.24 * curtain + wave);
        double tall = height * lerp(0.45, 0.95, rays);
        double perRow = 1 / tall;
        double fringe = 1.2 + height / 14.0;
        for (int y = (int) Math.max(0, hem - tall); y < Math.min(height, hem + fringe); y++) {
            double up = (hem - y) * perRow;
            double level = up < 0 ? ramp(-fringe, 0, hem - y) : clamp(1 - up * (0.6 + 0.4 * up));
            add(y, strength * level, 0.25 * curtain + 1.5 * clamp(up));
        }
    }

    private void add(int y, double level, double position) {
        light[y] += level * level;
        hue[y] += level * level * position;
    }
}
