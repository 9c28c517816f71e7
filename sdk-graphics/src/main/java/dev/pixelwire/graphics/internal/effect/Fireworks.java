package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.cos;
import static dev.pixelwire.graphics.internal.effect.Curves.fraction;
import static dev.pixelwire.graphics.internal.effect.Curves.lerp;
import static dev.pixelwire.graphics.internal.effect.Curves.ramp;
import static dev.pixelwire.graphics.internal.effect.Curves.sin;
import static dev.pixelwire.graphics.internal.effect.Curves.square;

/** Rockets that climb, and burst into sparks which slow, sink and glitter out. */
public final class Fireworks extends Sparks {
    public static final Recipe RECIPE =
            new Recipe("fireworks", "Rockets that burst and glitter", "carnival", Fireworks::new);

    private static final double CLIMB_SECONDS = 0.8;
    private static final double BURST_SECONDS = 2;
    private static final double DELAY_SECONDS = 0.5;
    private static final double PERIOD = DELAY_SECONDS + CLIMB_SECONDS + BURST_SECONDS;
    private static final int TRAIL = 3;

    private final double radius;
    private final int rockets;
    private final int sparks;

    private Fireworks(Setting setting) {
        super(setting);
        radius = strip ? 0.7 * unit : Math.min(0.6 * unit, 0.5 * size);
        rockets = share(strip ? 2 * radius : 3.1 * radius * radius, 1);
        sparks = Math.max(6, (int) (radius * (strip ? 1 : 3.2)));
    }

    @Override
    void shine(double seconds) {
        for (int rocket = 0; rocket < rockets; rocket++) {
            double rounds = seconds / PERIOD + 0.42 + (double) rocket / rockets;
            long event = chance.event(rocket, (long) Math.floor(rounds));
            double age = fraction(rounds) * PERIOD - chance.of(event, 5) * DELAY_SECONDS;
            // Steps of the golden ratio keep rockets that follow each other apart.
            double place = fraction(0.618 * (Math.floor(rounds) * rockets - rocket) + 0.2 * chance.of(event, 0));
            double margin = Math.min(0.7 * radius, 0.4 * width);
            double x = Math.floor(lerp(margin, width - margin, place));
            double y = Math.rint(chance.between(0.22, 0.55, event, 1) * (height - 1));
            if (age < CLIMB_SECONDS) {
                climb(event, x, y, age / CLIMB_SECONDS);
            } else if (age < CLIMB_SECONDS + BURST_SECONDS) {
                burst(event, x, y, (age - CLIMB_SECONDS) / BURST_SECONDS);
            }
        }
    }

    private void climb(long event, double x, double y, double age) {
        double fromX = x + (strip ? -2.5 : chance.between(-0.4, 0.4, event, 2)) * radius;
        double fromY = strip ? 0 : Math.min(height, y + 4 * radius);
        pen(colours.at(chance.of(event, 3), 1));
        for (int echo = 0; echo < TRAIL; echo++) {
            double part = 1 - square(1 - age + 0.035 * echo);
            dot(lerp(fromX, x, part), lerp(fromY, y, part), 0.7 * ramp(0, 0.15, part) * ramp(1, 0.6, age) / (1 + echo));
        }
    }

    private void burst(long event, double x, double y, double age) {
        double reach = radius * chance.between(0.75, 1.15, event, 4);
        double hue = chance.of(event, 3);
        double ignition = ramp(0, 0.03, age);
        pen(colours.at(hue, 1));
        halo(x, y, 0.8 * reach + 1, 0.8 * ignition * square(ramp(0.2, 0, age)));
        double burning = ignition * lerp(0.35, 1, ramp(0, 0.15, age)) * ramp(1, 0.45, age);
        for (int spark = 0; spark < sparks; spark++) {
            // Every third spark belongs to an inner shell of another colour.
            boolean inner = spark % 3 == 2;
            pen(colours.at(inner ? fraction(hue + 0.3) : hue, 1));
            double angle = (spark + 0.5 * chance.of(event, 10L + spark)) / sparks;
            double flight = reach * (inner ? 0.5 : chance.between(0.85, 1, event, -1L - spark));
            double glitter = lerp(1, 1.5 * chance.wander(event + spark, 22 * age), ramp(0.35, 0.7, age));
            for (int echo = 0; echo < TRAIL; echo++) {
                double then = Math.max(0, age - 0.05 * echo);
                double out = flight * (1 - square(square(1 - then)));
                double level = burning * glitter / (1 + echo);
                if (strip) {
                    dot(x + out * (2 * angle - 1) * 1.3, 0, 0.8 * level);
                } else {
                    dot(x + out * cos(angle), y + out * sin(angle) + 0.5 * radius * then * then, 1.2 * level);
                }
            }
        }
    }
}
