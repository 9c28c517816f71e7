package dev.pixelwire.graphics.internal.mix;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.Effect;

/** One colour, for good. */
public record Still(Pixel colour) implements Effect {
    @Override
    public void draw(Matrix matrix, double seconds) {
        matrix.fill(colour);
    }

    @Override
    public double nextChange(double seconds) {
        return Double.POSITIVE_INFINITY;
    }
}
