package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.fraction;
import static dev.pixelwire.graphics.internal.effect.Curves.lerp;
import static dev.pixelwire.graphics.internal.effect.Curves.ramp;
import static dev.pixelwire.graphics.internal.effect.Curves.square;

/** Drops at every depth: the near ones are bright and fast, and splash. On a strip they run to the first pixel. */
public final class Rain extends Sparks {
    public static final Recipe RECIPE = new Recipe("rain", "Falling drops that splash", "ice", Rain::new);

    private static final double SPLASH_SECONDS = 0.55;

    private final int fall;
    private final int drops;

    private Rain(Setting setting) {
        super(setting);
        fall = strip ? width : height;
        drops = share(strip ? 5 + Math.sqrt(fall) : fall + 6, 3);
    }

    @Override
    void shine(double seconds) {
        for (int drop = 0; drop < drops; drop++) {
            double near = square((drop + 1.0) / drops);
            double speed = lerp(0.6, 1.5, near) * (strip ? 4 + 2.4 * Math.sqrt(fall) : 3 + 2 * Math.sqrt(fall));
            double tail = lerp(0.6, 1, near) * (0.5 + 1.8 * Math.sqrt(fall));
            double period = (fall + tail + 1) / speed + SPLASH_SECONDS;
            double rounds = seconds / period + 0.618 * drop + chance.of(-1, 0);
            long event = chance.event(drop, (long) Math.floor(rounds));
            double head = fraction(rounds) * period * speed - 1;
            // Steps of the golden ratio spread the drops, where pure chance would clump them.
            int x = (int) (width * fraction(0.618 * drop + 0.27 * Math.floor(rounds) + 0.15 * chance.of(event, 0)));
            double level = lerp(0.55, 1, near);
            streak(x, head, tail, level);
            if (near > 0.25) {
                splash(x, (head - (fall - 1)) / speed / SPLASH_SECONDS, level);
            }
        }
    }

    private void streak(int x, double head, double tail, double level) {
        for (int along = (int) Math.max(0, head - tail + 1); along <= Math.min(fall - 1, head + 1); along++) {
            double wet = along > head ? head + 1 - along : 1 - (head - along) / tail;
            pen(colours.at(level * wet * wet, 1));
            pixel(strip ? fall - 1 - along : x, strip ? 0 : along, level * wet * (2 - wet));
        }
    }

    private void splash(int x, double age, double level) {
        if (age > 0 && age < 1) {
            double out = age * (1 + unit / 5);
            double fading = 1.2 * level * ramp(0, 0.15, age) * (1 - age * age);
            double y = strip ? 0 : height - 1 - (0.6 + unit / 8) * 4 * age * (1 - age);
            pen(colours.at(0.8, 1));
            dot(strip ? 2 * out : x + out, y, fading);
            dot(strip ? out : x - out, y, fading);
        }
    }
}
