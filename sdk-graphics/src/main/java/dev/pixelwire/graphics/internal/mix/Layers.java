package dev.pixelwire.graphics.internal.mix;

import dev.pixelwire.Matrix;
import dev.pixelwire.graphics.Effect;

/** One effect drawn over another. */
public record Layers(Effect bottom, Effect top) implements Effect {
    @Override
    public void draw(Matrix matrix, double seconds) {
        bottom.draw(matrix, seconds);
        top.draw(matrix, seconds);
    }

    @Override
    public double nextChange(double seconds) {
        return Math.min(bottom.nextChange(seconds), top.nextChange(seconds));
    }

    @Override
    public double duration() {
        return Math.min(bottom.duration(), top.duration());
    }
}
