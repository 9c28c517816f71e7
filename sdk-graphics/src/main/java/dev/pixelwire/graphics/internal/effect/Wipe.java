package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.fraction;

import dev.pixelwire.graphics.internal.mix.Srgb;
import java.util.Arrays;

/** Each colour of the palette in turn covers the one before, from the first pixel or the left. It starts in the dark. */
public final class Wipe extends Scene {
    public static final Recipe RECIPE =
            new Recipe("wipe", "Each colour sweeps over the last", "red lime blue", Wipe::new);

    private static final Beat BEAT = new Beat(2);

    private final long[] turns;

    private Wipe(Setting setting) {
        super(setting);
        turns = turns(setting);
    }

    @Override
    void paint(long[] frame, double seconds) {
        long sweep = BEAT.step(seconds);
        long fresh = turns[Math.floorMod(sweep, turns.length)];
        long old = sweep == 0 ? 0 : turns[Math.floorMod(sweep - 1, turns.length)];
        double edge = width * fraction(seconds / BEAT.length());
        int covered = Math.min(width - 1, (int) edge);
        Arrays.fill(frame, 0, covered, fresh);
        frame[covered] = Srgb.mix(old, fresh, (float) (edge - covered));
        Arrays.fill(frame, covered + 1, width, old);
        repeatFirstRow(frame);
    }
}
