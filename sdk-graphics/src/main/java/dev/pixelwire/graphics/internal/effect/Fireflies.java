package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.cos;
import static dev.pixelwire.graphics.internal.effect.Curves.fraction;
import static dev.pixelwire.graphics.internal.effect.Curves.lerp;
import static dev.pixelwire.graphics.internal.effect.Curves.ramp;
import static dev.pixelwire.graphics.internal.effect.Curves.sin;

/** Lights that wander, glow for a while, and go dark. */
public final class Fireflies extends Sparks {
    public static final Recipe RECIPE = new Recipe(
            "fireflies", "Wandering sparks on a summer night", "#60e020 #b8f820 #f0f040 #ffc030", Fireflies::new);

    private final int flies;

    private Fireflies(Setting setting) {
        super(setting);
        flies = share(strip ? 9 : 3.6 * unit, 3);
    }

    @Override
    void shine(double seconds) {
        for (int fly = 0; fly < flies; fly++) {
            double rounds = seconds / chance.between(3, 5.5, ~fly, 0) + chance.of(~fly, 1);
            long event = chance.event(fly, (long) Math.floor(rounds));
            double age = fraction(rounds);
            double heading = chance.of(event, 0) + chance.between(-0.45, 0.45, event, 1) * age;
            double flown = 0.6 * unit * (age - 0.5);
            double x = chance.of(event, 2) * (width - 1) + flown * cos(heading);
            double y = strip ? 0 : chance.of(event, 3) * (height - 1) + flown * sin(heading);
            double level = sin(age / 2) * lerp(0.6, 1, ramp(0.2, 0.7, chance.wander(event, 5 * age)));
            pen(colours.at(chance.of(event, 4), 1));
            dot(x, y, (strip ? 1 : 1.3) * level);
            halo(x, y, 1.2 + unit / 7, 0.42 * level * level);
        }
    }
}
