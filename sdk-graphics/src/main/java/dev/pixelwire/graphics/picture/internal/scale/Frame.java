package dev.pixelwire.graphics.picture.internal.scale;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import dev.pixelwire.graphics.Sprite;
import dev.pixelwire.graphics.internal.mix.Paint;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One picture at the size of the matrix, in 16 bits. */
public final class Frame {
    private final Target target;
    final char[] rgb;

    /** Left out where all is opaque, which saves a quarter of a long animation's memory. */
    final char @Nullable [] alpha;

    Frame(Target target, char[] rgb, char[] alpha) {
        this.target = target;
        this.rgb = rgb;
        this.alpha = IntStream.range(0, alpha.length).allMatch(led -> alpha[led] == Rows.FULL) ? null : alpha;
    }

    /** Returns a frame for {@link Scaler#takeInto} to fill again and again. */
    public static Frame transparent(Target target) {
        return new Frame(target, new char[3 * target.pixels()], new char[target.pixels()]);
    }

    public static long pack(long red, long green, long blue) {
        return red << 32 | green << 16 | blue;
    }

    public void drawOver(Matrix matrix) {
        if (matrix.width() != target.width() || matrix.height() != target.height()) {
            throw new IllegalArgumentException("The picture was made for " + target.width() + "x" + target.height()
                    + " pixels, but the matrix has " + matrix.width() + "x" + matrix.height()
                    + ". Give it that size, or draw it on a window().");
        }
        Pixels pixels = matrix.pixels();
        for (int led = 0; led < target.pixels(); led++) {
            long colour = pack(rgb[3 * led], rgb[3 * led + 1], rgb[3 * led + 2]);
            Paint.over(pixels, led, colour, 0, alphaOf(led) / (float) Rows.FULL);
        }
    }

    public Sprite toSprite() {
        int[] argb = new int[target.pixels()];
        Arrays.setAll(
                argb,
                led -> narrow(alphaOf(led)) << 24
                        | narrow(rgb[3 * led]) << 16
                        | narrow(rgb[3 * led + 1]) << 8
                        | narrow(rgb[3 * led + 2]));
        return Sprite.of(target.width(), target.height(), argb);
    }

    private static int narrow(int value) {
        return (value + 128) / 257;
    }

    private int alphaOf(int led) {
        return alpha == null ? Rows.FULL : alpha[led];
    }
}
