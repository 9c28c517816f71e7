package dev.pixelwire.graphics.picture.internal.scale;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One picture at the size of the matrix, in 16 bits. */
public final class Frame {
    private final Target target;
    private final char[] rgb;

    /** Left out where all is opaque, which saves a quarter of a long animation's memory. */
    private final char @Nullable [] alpha;

    Frame(Target target, char[] rgb, char[] alpha) {
        this.target = target;
        this.rgb = rgb;
        this.alpha = IntStream.range(0, alpha.length).allMatch(led -> alpha[led] == Rows.FULL) ? null : alpha;
    }

    public static long pack(long red, long green, long blue) {
        return red << 32 | green << 16 | blue;
    }

    public void drawOver(Matrix matrix) {
        if (matrix.width() != target.width() || matrix.height() != target.height()) {
            throw new IllegalArgumentException("The picture was read for " + target.width() + "x" + target.height()
                    + " pixels, but the matrix has " + matrix.width() + "x" + matrix.height()
                    + ". Read it for that size, or draw it on a window().");
        }
        for (int led = 0; led < target.pixels(); led++) {
            double share = alphaOf(led) / (double) Rows.FULL;
            Pixel under = matrix.get(led % target.width(), led / target.width());
            matrix.set(led % target.width(), led / target.width(), Pixel.rgb16(Srgb.mix(rgb[3 * led], under.red16(), share), Srgb.mix(rgb[3 * led+1], under.green16(), share), Srgb.mix(rgb[3 * led+2], under.blue16(), share)));
        }
    }

    private int alphaOf(int led) {
        return alpha == null ? Rows.FULL : alpha[led];
    }
}
