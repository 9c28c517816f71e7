package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.clamp;
import static dev.pixelwire.graphics.internal.effect.Curves.fraction;
import static dev.pixelwire.graphics.internal.effect.Curves.lerp;
import static dev.pixelwire.graphics.internal.effect.Curves.ramp;

/** Stars that cross at a slant, or run along a strip. Each speck of a tail burns out at its own pace. */
public final class Meteor extends Sparks {
    public static final Recipe RECIPE = new Recipe("meteor", "Shooting stars with crumbling tails", "ice", Meteor::new);

    /** Long enough for the latest start, the slowest flight and its tail. */
    private static final double PERIOD = 3.9;

    private static final double TAIL_SECONDS = 1.6;

    private final double path;
    private final double slant;
    private final int stars;
    private final int fixedStars;

    private Meteor(Setting setting) {
        super(setting);
        path = Math.max(6, strip ? Math.min(1.1 * width, 90) : Math.min(width + 3, 14 + 0.7 * height));
        slant = Math.min(0.9, 0.15 + height / path);
        stars = share(strip ? 35 : 3 * size + 16, 2);
        fixedStars = strip ? 0 : share(2.5 * unit, 0);
    }

    @Override
    void shine(double seconds) {
        sky(seconds);
        for (int star = 0; star < stars; star++) {
            double rounds = seconds / PERIOD + (star + 0.6) / stars;
            long event = chance.event(star, (long) Math.floor(rounds));
            fly(event, PERIOD * fraction(rounds) - chance.between(0, 0.4, event, 0));
        }
    }

    private void fly(long event, double age) {
        double slope = strip ? 0 : slant * chance.between(0.7, 1, event, 1);
        double length = path * chance.between(strip ? 0.7 : 0.85, 1.1, event, 2);
        double overhang = (strip ? 0.15 : 0.22) * length;
        double left = chance.between(-overhang, width - length + overhang, event, 3);
        double middle = (height - 1) * chance.between(0.1, 0.9, event, 4);
        double top = middle - slope * length / 2;
        double speed = length / chance.between(1.2, 1.9, event, 5);
        double head = age * speed;
        for (int x = (int) Math.ceil(left); x < left + Math.min(head, length); x++) {
            double life = chance.between(0.7, TAIL_SECONDS, event, 8L + x - (int) left);
            double heat = 1 - (age - (x - left) / speed) / life;
            if (heat > 0) {
                pen(colours.at(0.9 * heat * heat, 1));
                double level = Math.sqrt(heat) * ramp(0, 0.3, heat) * blaze((x - left) / length);
                speck(x, top + slope * (x - left), level * clamp(head - (x - left)), heat);
            }
        }
        pen(colours.at(1, 1));
        dot(left + head, top + slope * head, blaze(head / length));
        halo(left + head, top + slope * head, 1.2 + unit / 10, (strip ? 0.6 : 0.9) * blaze(head / length));
    }

    /** A tail is broad where it is hot, and tapers as it cools. */
    private void speck(int x, double y, double level, double heat) {
        dot(x, y, level);
        if (!strip) {
            dot(x, y - 0.06 * unit * heat, 0.7 * level * heat);
            dot(x, y + 0.06 * unit * heat, 0.7 * level * heat);
        }
    }

    /** Faint fixed stars, which keep the sky from being empty between two meteors. */
    private void sky(double seconds) {
        pen(colours.at(0.7, 1));
        for (int star = 0; star < fixedStars; star++) {
            int x = (int) ((star + chance.of(~star, 0)) / fixedStars * width);
            int y = (int) (fraction(0.618 * star + 0.2 * chance.of(~star, 1)) * height);
            pixel(x, y, lerp(0.1, 0.42, chance.wander(chance.event(~star, 2), 0.8 * seconds)));
        }
    }

    /** A star lights up at the start of its path, and burns out at the end. */
    private static double blaze(double part) {
        return ramp(0, 0.2, part) * ramp(1, 0.85, part);
    }
}
