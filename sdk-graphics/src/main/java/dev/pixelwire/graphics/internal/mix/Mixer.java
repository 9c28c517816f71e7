package dev.pixelwire.graphics.internal.mix;

import dev.pixelwire.Pixels;
import dev.pixelwire.internal.drive.Access;
import java.util.Arrays;

/** Mixes two pictures that are drawn in turn over one background, in linear light and with both whites. */
public final class Mixer {
    /** A copy of all the pixels. */
    private static final class Copy {
        final long[] packed;
        final int[] warm;
        boolean hasWarm;

        Copy(int length) {
            packed = new long[length];
            warm = new int[length];
        }

        void read(Pixels pixels) {
            boolean hadWarm = hasWarm;
            hasWarm = Access.read(pixels, packed, warm);
            if (hadWarm && !hasWarm) {
                Arrays.fill(warm, 0);
            }
        }

        void write(Pixels pixels) {
            Access.write(pixels, packed, hasWarm ? warm : null);
        }
    }

    private final Copy background;
    private final Copy first;
    private final Copy second;

    public Mixer(int length) {
        background = new Copy(length);
        first = new Copy(length);
        second = new Copy(length);
    }

    public int length() {
        return first.packed.length;
    }

    public void keepBackground(Pixels pixels) {
        background.read(pixels);
    }

    /** Takes the first picture off the pixels, and puts the background back. */
    public void lift(Pixels pixels) {
        first.read(pixels);
        background.write(pixels);
    }

    /** Mixes the first picture with the one on the pixels: an amount of 0 gives the first, and 1 the second. */
    public void mixInto(Pixels pixels, float amount) {
        second.read(pixels);
        RowMix.mix(first.packed, second.packed, amount);
        second.hasWarm |= first.hasWarm;
        for (int i = 0; second.hasWarm && i < second.warm.length; i++) {
            second.warm[i] = (int) Srgb.mix(first.warm[i], second.warm[i], amount);
        }
        second.write(pixels);
    }
}
