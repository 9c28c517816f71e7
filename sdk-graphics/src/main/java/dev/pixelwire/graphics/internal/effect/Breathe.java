package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.cos;

import dev.pixelwire.graphics.internal.mix.Srgb;
import java.util.Arrays;

/** A breath every four seconds, which never goes quite dark, while the colour drifts through the palette. */
public final class Breathe extends Scene {
    public static final Recipe RECIPE =
            new Recipe("breathe", "One colour that swells and ebbs", "deepskyblue", Breathe::new);

    private Breathe(Setting setting) {
        super(setting);
    }

    @Override
    void paint(long[] frame, double seconds) {
        double swell = (1 + cos(seconds / 4)) / 2;
        double level = Srgb.value((float) (0.02 + 0.98 * swell * swell)) / (double) Srgb.FULL;
        Arrays.fill(frame, colours.around(seconds / 30, level));
    }
}
