package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.clamp;
import static dev.pixelwire.graphics.internal.effect.Curves.fraction;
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

    private Meteor(Setting setting) {
        super(setting);
        path = Math.max(6, strip ? Math.min(1.1 * width, 90) : Math.min(width + 3, 14 + 0.7 * height));
        slant = Math.min(0.9, 0.15 + height / path);
        stars = share(strip ? 35 : 4 * size + 20, 2);
    }

    @Override
    void shine(double seconds) {
        for (int star = 0; star < stars; star++) {
            double rounds = seconds / PERIOD + (star + 0.6) / stars;
            long event = chance.event(star, (long) Math.floor(rounds));
            fly(event, PERIOD * fraction(rounds) - chance.between(0, 0.4, event, 0));
        }
    }

    private void fly(long event, double age) {
        double slope = strip ? 0 : slant * chance.between(0.7, 1, event, 1);
        double length = path * chance.between(strip ? 0.7 : 0.85, 1.1, event, 2);
        double overhang = (strip ? 0.15 : 0.35) * length;
        double left = chance.between(-overhang, width - length + overhang, event, 3);
        double middle = (height - 1) * chance.between(0.2, 0.8, event, 4);
        double top = middle - slope * length / 2;
        double speed = length / chance.between(1.2, 1.9, event, 5);
        double head = age * speed;
        for (int x = (int) Math.ceil(left); x < left + Math.min(head, length); x++) {
            double life = chance.between(0.7, TAIL_SECONDS, event, 8L + x - (int) left);
            double heat = 1 - (age - (x - left) / speed) / life;
            if (heat > 0) {
                pen(colours.at(0.9 * heat * heat, 1));
                dot(
                        x,
                        top + slope * (x - left),
                        Math.sqrt(heat) * ramp(0, 0.3, heat) * blaze((x - left) / length) * clamp(head - (x - left)));
            }
        }
        pen(colours.at(1, 1));
        dot(left + head, top + slope * head, blaze(head / length));
        halo(left + head, top + slope * head, 1.2 + unit / 12, 0.6 * blaze(head / length));
    }

    /** A star lights up at the start of its path, and burns out at the end. */
    private static double blaze(double part) {
        return ramp(0, 0.2, part) * ramp(1, 0.85, part);
    }
}
