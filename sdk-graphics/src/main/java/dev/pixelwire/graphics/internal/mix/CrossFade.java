package dev.pixelwire.graphics.internal.mix;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import dev.pixelwire.graphics.Effect;

/** One effect giving way to another, in linear light. */
public final class CrossFade implements Effect {
    private final Effect first;
    private final Effect second;
    private final double start;
    private final double length;
    private long[] beneath = {};
    private long[] mixed = {};

    public CrossFade(Effect first, Effect second, double start, double length) {
        this.first = first;
        this.second = new Retimed(second, start, 1);
        this.start = start;
        this.length = length;
    }

    @Override
    public void draw(Matrix matrix, double seconds) {
        if (seconds >= start + length) {
            second.draw(matrix, seconds);
        } else if (seconds <= start) {
            first.draw(matrix, seconds);
        } else {
            drawBoth(matrix, seconds);
        }
    }

    /** Each is drawn over what was there, since either may be text or a sprite that covers only a part. */
    private void drawBoth(Matrix matrix, double seconds) {
        Pixels pixels = matrix.pixels();
        if (mixed.length != pixels.length()) {
            beneath = new long[pixels.length()];
            mixed = new long[pixels.length()];
        }
        read(pixels, beneath);
        first.draw(matrix, seconds);
        read(pixels, mixed);
        pixels.setPacked(0, beneath, 0, beneath.length);
        second.draw(matrix, seconds);

        // Eased, because the eye would see a steady rise of light from black as a jump.
        double part = (seconds - start) / length;
        float amount = (float) (part * part * (3 - 2 * part));
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = Srgb.mix(mixed[i], pixels.getPacked(i), amount);
        }
        pixels.setPacked(0, mixed, 0, mixed.length);
    }

    private static void read(Pixels pixels, long[] colours) {
        for (int i = 0; i < colours.length; i++) {
            colours[i] = pixels.getPacked(i);
        }
    }

    @Override
    public double nextChange(double seconds) {
        if (seconds >= start + length) {
            return second.nextChange(seconds);
        }
        return seconds < start ? Math.min(start, first.nextChange(seconds)) : seconds;
    }

    @Override
    public double duration() {
        return Math.max(start + length, second.duration());
    }
}
