package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.bell;
import static dev.pixelwire.graphics.internal.effect.Curves.fraction;
import static dev.pixelwire.graphics.internal.effect.Curves.ramp;
import static dev.pixelwire.graphics.internal.effect.Curves.square;

/** Drops on a pond. Each sends out a crest, and a fainter one behind it. */
public final class Ripple extends Sparks {
    public static final Recipe RECIPE =
            new Recipe("ripple", "Rings spreading on a dark pond", "#00e0d0 #20a0ff #6070ff #c070ff", Ripple::new);

    private final double reach;
    private final int drops;

    private Ripple(Setting setting) {
        super(setting);
        reach = (strip ? 1.1 : 0.95) * unit;
        drops = share(strip ? reach : 0.9 * reach * reach, 2);
    }

    @Override
    void shine(double seconds) {
        for (int drop = 0; drop < drops; drop++) {
            double rounds = seconds / chance.between(3, 3.6, ~drop, 0) + (drop + 0.5) / drops;
            long event = chance.event(drop, (long) Math.floor(rounds));
            pen(colours.at(chance.of(event, 0), 1));
            spread(
                    (int) (chance.of(event, 1) * width),
                    (int) (chance.between(0.15, 0.85, event, 2) * height),
                    fraction(rounds));
        }
    }

    private void spread(int centreX, int centreY, double age) {
        double radius = reach * age * (1.35 - 0.35 * age);
        double strength = ramp(0, 0.04, age) * (1 - age) * (1 + 0.6 * age);
        double thickness = 1 + unit / (strip ? 9 : 20);
        double scale = 1 / thickness;
        int extent = (int) (radius + thickness);
        for (int y = Math.max(0, centreY - extent); y <= Math.min(height - 1, centreY + extent); y++) {
            for (int x = Math.max(0, centreX - extent); x <= Math.min(width - 1, centreX + extent); x++) {
                double inside = (radius - Math.sqrt(square(x - centreX) + square(y - centreY))) * scale;
                pixel(x, y, strength * (bell(square(inside)) + 0.45 * bell(square(inside - 2.1))));
            }
        }
    }
}
