package dev.pixelwire.graphics.internal.mix;

import dev.pixelwire.Matrix;
import dev.pixelwire.graphics.Effect;

/** An effect on a clock of its own, which reads 0 at {@code start} and runs at a speed over 0. */
public record Retimed(Effect effect, double start, double speed) implements Effect {
    @Override
    public void draw(Matrix matrix, double seconds) {
        effect.draw(matrix, own(seconds));
    }

    @Override
    public double nextChange(double seconds) {
        double now = own(seconds);
        double change = effect.nextChange(now);
        if (change <= now) {
            return seconds;
        }
        // Rounding must not leave the answer just short of the change, where the old picture would be drawn again.
        double outer = start + change / speed;
        while (own(outer) < change) {
            outer += Math.max(Math.ulp(outer), Math.ulp(start));
        }
        return outer;
    }

    @Override
    public double duration() {
        return start + effect.duration() / speed;
    }

    private double own(double seconds) {
        return (seconds - start) * speed;
    }
}
