package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.cos;
import static dev.pixelwire.graphics.internal.effect.Curves.sin;

/** A pendulum wave: each bob swings once more in a cycle than the one before, so they snake, scatter and regroup. */
public final class Pendulum extends Sparks {
    public static final Recipe RECIPE =
            new Recipe("pendulum", "Swinging lights that fall in and out of step", "carnival", Pendulum::new);

    private static final double TRAIL_SECONDS = 0.2;

    private final int bobs;

    private Pendulum(Setting setting) {
        super(setting);
        bobs = strip ? Math.max(2, Math.min(12, width / 10)) : width;
    }

    @Override
    void shine(double seconds) {
        int swing = strip ? width : height;
        double cycle = Math.max(60, 5 * bobs);
        double slowest = Math.rint(cycle / (1.5 + Math.sqrt(swing) * (strip ? 0.8 : 0.4)));
        for (int bob = 0; bob < bobs; bob++) {
            double rate = (slowest + bob) / cycle;
            // Starting a little way in, the first picture is already a wave.
            double turns = rate * (seconds + cycle / bobs * (strip ? 0.5 : 1));
            double head = (swing - 1) * (1 - cos(turns)) / 2;
            double trail = (swing - 1) * Math.PI * rate * sin(turns) * TRAIL_SECONDS;
            double length = Math.abs(trail) + 1;
            pen(colours.at((double) bob / (bobs - 1), 1));
            for (int step = 0; step < length; step++) {
                double along = head - Math.copySign(step, trail);
                dot(strip ? along : bob, strip ? 0 : along, 1 - step / length);
            }
        }
    }
}
