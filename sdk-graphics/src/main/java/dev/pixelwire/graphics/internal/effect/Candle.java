package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.bell;
import static dev.pixelwire.graphics.internal.effect.Curves.lerp;
import static dev.pixelwire.graphics.internal.effect.Curves.ramp;
import static dev.pixelwire.graphics.internal.effect.Curves.square;

/** A row of flames, each with its halo. A strip shows the pools of light that they throw. */
public final class Candle extends Scene {
    public static final Recipe RECIPE = new Recipe("candle", "Flames that sway and gutter", "candle", Candle::new);

    private final int candles;

    private Candle(Setting setting) {
        super(setting);
        candles = Math.max(1, (int) Math.round(width / (strip ? 12 : 1.3 * height)));
    }

    @Override
    void paint(long[] frame, double seconds) {
        for (int candle = 0; candle < candles; candle++) {
            long name = 8L * candle;
            double draught = ramp(0.35, 0.9, chance.wander(name, 0.45 * seconds));
            double flutter = 0.6 * chance.wander(name + 1, 7 * seconds) + 0.4 * chance.wander(name + 2, 13 * seconds);
            double vigour = 1 - 0.12 * chance.wander(name + 3, 1.3 * seconds) - lerp(0.12, 0.36, draught) * flutter;
            double lean = lerp(0.5, 1.5, draught) * (chance.wander(name + 4, 2.2 * seconds) - 0.5);
            int left = (int) ((long) width * candle / candles);
            int right = (int) (width * (candle + 1L) / candles);
            if (strip) {
                pool(frame, left, right, vigour, lean + chance.between(-0.5, 0.5, name + 5, 0));
            } else {
                flame(frame, left, right, vigour, lean);
            }
        }
    }

    private void pool(long[] frame, int left, int right, double vigour, double lean) {
        // With no flame to see shrink, the flicker must all be in the light.
        double flare = lerp(0.3, 1, ramp(0.55, 0.95, vigour));
        for (int x = left; x < right; x++) {
            double off = (2 * x + 1.0 - left - right) / (right - left);
            double fromWick = square(off - 0.45 * lean * (1 - off * off));
            double glow = flare * bell(fromWick) / (1 + 5 * fromWick);
            frame[x] = shades.at(0.95 * glow, 0.16 + 1.25 * glow);
        }
    }

    private void flame(long[] frame, int left, int right, double vigour, double lean) {
        double tall = Math.min(0.98 * height, 2.2 * (right - left));
        double foot = height - 0.5 - 0.04 * height;
        double middle = (left + right - 1) / 2.0;
        double haloScale = 2.0 / (right - left);
        for (int y = 0; y < height; y++) {
            double up = (foot - y) / (tall * lerp(0.4, 1.04, vigour));
            double axis = middle + 0.45 * tall * lean * up * up;
            // A teardrop: round at the foot, widest a third of the way up, and drawn to a point.
            double girth = up <= 0 || up >= 1 ? 0 : 2.6 * Math.sqrt(up) * (1 - up);
            double scale = 1 / (0.2 * tall * girth + 0.9);
            double core = ramp(1.1, 0.35, up) * ramp(-0.06, 0.22, up);
            double haloDown = square((foot - 0.38 * tall - y) / (0.75 * tall));
            for (int x = left; x < right; x++) {
                double heat = core * bell(square((x - axis) * scale));
                double halo = 0.42 * vigour * bell(square((x - middle) * haloScale) + haloDown);
                frame[y * width + x] = shades.at(1.05 * heat, halo + 2 * heat);
            }
        }
    }
}
