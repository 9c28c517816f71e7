package dev.pixelwire.graphics;

import dev.pixelwire.Matrix;

/**
 * A picture that follows the time, so that it moves alike at any frame rate. A strip is a matrix of one row. Colours
 * are screen (sRGB) colours. One thread at a time may draw an effect.
 */
@FunctionalInterface
public interface Effect {
    /** Draws the picture as it is this long after the start. Time may jump, forwards or back. */
    void draw(Matrix matrix, double seconds);

    /**
     * Returns when the picture at this time is next replaced: the same time for one that moves all the while, which is
     * the default; a later one for a frame of an animation; infinity for a still.
     */
    default double nextChange(double seconds) {
        return seconds;
    }

    /** Returns how many seconds the effect lasts; by default it never ends. */
    default double duration() {
        return Double.POSITIVE_INFINITY;
    }
}
