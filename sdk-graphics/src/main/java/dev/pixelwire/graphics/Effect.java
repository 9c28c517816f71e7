package dev.pixelwire.graphics;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.graphics.internal.mix.CrossFade;
import dev.pixelwire.graphics.internal.mix.Layers;
import dev.pixelwire.graphics.internal.mix.Retimed;
import dev.pixelwire.graphics.internal.mix.Still;
import dev.pixelwire.internal.Ranges;

/**
 * A picture that follows the time, so that it moves alike at any frame rate. A strip is a matrix of one row. Colours
 * are screen (sRGB) colours. One thread at a time may draw an effect.
 */
@FunctionalInterface
public interface Effect {
    /** Returns a still of one colour. */
    static Effect of(Pixel colour) {
        return new Still(requireNonNull(colour, "colour"));
    }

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

    /** Returns this effect at a multiple of its speed, 0.001 to 1,000. */
    default Effect withSpeed(double speed) {
        return new Retimed(this, 0, Ranges.check("speed", speed, 0.001, 1000));
    }

    /**
     * Returns this effect with another drawn over it, such as {@link Text}. This one shows wherever the other does not
     * draw. The pair ends when either does.
     */
    default Effect under(Effect top) {
        return new Layers(this, requireNonNull(top, "top"));
    }

    /**
     * Returns this effect until {@code startSeconds}, then a cross-fade that takes {@code seconds}, and then the next
     * effect alone. The next effect's own time is 0 at {@code startSeconds}.
     *
     * <p>Fades may be chained without end, as in {@code now = now.fadeTo(next, seconds, 1)}. If this effect is such a
     * chain, perhaps with {@link #under} or {@link #withSpeed} between its fades, and has been drawn, the result keeps only the last 16 of the fades that were over at that time, so memory
     * stays flat. A chain that is built before it is drawn keeps them all.
     */
    default Effect fadeTo(Effect next, double startSeconds, double seconds) {
        if (!(startSeconds >= 0 && seconds >= 0 && Double.isFinite(startSeconds + seconds))) {
            throw new IllegalArgumentException("A fade's start and length must be finite and at least 0, but are "
                    + Ranges.plain(startSeconds) + " and " + Ranges.plain(seconds) + " seconds.");
        }
        return new CrossFade(this, requireNonNull(next, "next"), startSeconds, seconds);
    }
}
