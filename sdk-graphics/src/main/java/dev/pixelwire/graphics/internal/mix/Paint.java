package dev.pixelwire.graphics.internal.mix;

import dev.pixelwire.Pixels;
import dev.pixelwire.internal.drive.Access;

/** Lays a colour over one pixel, in linear light and with both whites. */
public final class Paint {
    private Paint() {}

    /** A cover of 0 leaves the pixel as it is, and 1 replaces it. */
    public static void over(Pixels pixels, int index, long packed, int warm, float cover) {
        if (cover == 1) {
            Access.set(pixels, index, packed, warm);
        } else if (cover > 0) {
            long mixed = Srgb.mix(pixels.getPacked(index), packed, cover);
            Access.set(pixels, index, mixed, (int) Srgb.mix(Access.warm(pixels, index), warm, cover));
        }
    }
}
