package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.fraction;
import static dev.pixelwire.graphics.internal.effect.Curves.lerp;
import static dev.pixelwire.graphics.internal.effect.Curves.sin;
import static dev.pixelwire.graphics.internal.effect.Curves.square;

/** Flakes at every depth, which sway as they sink. On a strip they drift to the first pixel. */
public final class Snow extends Sparks {
    public static final Recipe RECIPE = new Recipe("snow", "Flakes drifting down", "ice", Snow::new);

    private final int flakes;

    private Snow(Setting setting) {
        super(setting);
        flakes = share(strip ? 6 : 1.6 * unit, 3);
    }

    @Override
    void shine(double seconds) {
        double fall = (strip ? width : height) + 3;
        double wind = 0.8 * unit * chance.wander(-1, 0.12 * seconds);
        for (int flake = 0; flake < flakes; flake++) {
            double near = square((flake + 1.0) / flakes);
            double speed = lerp(0.14, 0.36, near) * unit;
            double rounds = seconds * speed / fall + chance.of(flake, -1);
            long event = chance.event(flake, (long) Math.floor(rounds));
            double down = fraction(rounds) * fall - 2;
            double sway = sin(seconds * chance.between(0.2, 0.4, event, 0) + chance.of(event, 1));
            double level = lerp(0.4, strip ? 1 : 1.2, near);
            pen(colours.at(lerp(0.3, 1, Math.sqrt(near)), 1));
            if (strip) {
                dot(width - 1 - down + sway * sin(fraction(rounds) / 2), 0, level);
            } else {
                // Steps of the golden ratio spread the flakes, where pure chance would clump them.
                double lane = 0.618 * flake + 0.25 * chance.of(event, 2);
                double across = lane + (wind + sway) * lerp(0.4, 1, near) / (width + 1);
                dot(fraction(across) * (width + 1) - 1, down, level);
            }
        }
    }
}
