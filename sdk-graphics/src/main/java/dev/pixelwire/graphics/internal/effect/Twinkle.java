package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.ease;
import static dev.pixelwire.graphics.internal.effect.Curves.fraction;
import static dev.pixelwire.graphics.internal.effect.Curves.lerp;
import static dev.pixelwire.graphics.internal.effect.Curves.square;

import java.util.Arrays;

/** Each pixel keeps its own beat, and on some beats flares in a new colour. */
public final class Twinkle extends Scene {
    public static final Recipe RECIPE =
            new Recipe("twinkle", "Fairy lights that flare and fade", "fairy", Twinkle::new);

    private static final double RISE = 0.2;

    private final double[] rates;
    private final double[] phases;
    private final double odds;

    private Twinkle(Setting setting) {
        super(setting);
        rates = new double[width * height];
        phases = new double[rates.length];
        Arrays.setAll(rates, i -> 1 / chance.between(2, 4.5, ~i, 0));
        Arrays.setAll(phases, i -> chance.of(~i, 1));
        // The fewer the pixels, the more of them must shine.
        odds = Math.min(1, 0.28 + 2 / Math.sqrt(rates.length));
    }

    @Override
    void paint(long[] frame, double seconds) {
        for (int i = 0; i < frame.length; i++) {
            double beats = seconds * rates[i] + phases[i];
            double beat = Math.floor(beats);
            double luck = chance.of(i, (long) beat) / odds;
            if (luck < 1) {
                double age = beats - beat;
                double level = age < RISE ? ease(age / RISE) : square((1 - age) / (1 - RISE));
                frame[i] = colours.at(fraction(luck * 61), level * lerp(1, 0.45, luck * luck));
            } else {
                frame[i] = 0;
            }
        }
    }
}
