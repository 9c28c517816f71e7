package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.fraction;
import static dev.pixelwire.graphics.internal.effect.Curves.lerp;
import static dev.pixelwire.graphics.internal.effect.Curves.ramp;
import static dev.pixelwire.graphics.internal.effect.Curves.square;

/** Drops at every depth: the near ones are bright and fast, and splash. On a strip they run to the first pixel. */
public final class Rain extends Sparks {
    public static final Recipe RECIPE = new Recipe("rain", "Falling drops that splash", "ice", Rain::new);

    private static final double SPLASH_SECONDS = 0.45;

    private final int fall;
    private final int drops;

    private Rain(Setting setting) {
        super(setting);
        fall = strip ? width : height;
        drops = share(strip ? 5 + Math.sqrt(fall) : 0.7 * fall + 2, 3);
    }

    @Override
    void shine(double seconds) {
        for (int drop = 0; drop < drops; drop++) {
            double near = square((drop + 1.0) / drops);
            double speed = lerp(0.6, 1.5, near) * (4 + 2.4 * Math.sqrt(fall));
            double tail = lerp(0.6, 1, near) * (1.5 + Math.sqrt(fall));
            double period = (fall + tail + 1) / speed + SPLASH_SECONDS;
            double rounds = seconds / period + chance.of(~drop, 0);
            long event = chance.event(drop, (long) Math.floor(rounds));
            double head = fraction(rounds) * period * speed - 1;
            int x = (int) (chance.of(event, 0) * width);
            double level = lerp(0.45, 1, near);
            streak(x, head, tail, level);
            if (near > 0.4) {
                splash(x, (head - (fall - 1)) / speed / SPLASH_SECONDS, level);
            }
        }
    }

    private void streak(int x, double head, double tail, double level) {
        for (int along = (int) Math.max(0, head - tail + 1); along <= Math.min(fall - 1, head + 1); along++) {
            double wet = along > head ? head + 1 - along : 1 - (head - along) / tail;
            pen(colours.at(0.9 * level * wet * wet, 1));
            pixel(strip ? fall - 1 - along : x, strip ? 0 : along, level * wet);
        }
    }

    private void splash(int x, double age, double level) {
        if (age > 0 && age < 1) {
            double out = age * (1 + unit / 8);
            double fading = 0.8 * level * ramp(0, 0.15, age) * (1 - age * age);
            double y = strip ? 0 : height - 1 - (0.6 + unit / 12) * 4 * age * (1 - age);
            pen(colours.at(0.6, 1));
            dot(strip ? 2 * out : x + out, y, fading);
            dot(strip ? out : x - out, y, fading);
        }
    }
}
