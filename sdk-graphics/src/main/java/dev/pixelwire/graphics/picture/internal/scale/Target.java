package dev.pixelwire.graphics.picture.internal.scale;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.graphics.picture.Fit;

/** The matrix that a picture is scaled to. */
public record Target(int width, int height, Fit fit) {
    private static final int MOST_PIXELS = 16_000_000;

    public Target {
        requireNonNull(fit, "fit");
        if (width < 1 || height < 1 || (long) width * height > MOST_PIXELS) {
            throw new IllegalArgumentException("A picture cannot be scaled to " + width + "x" + height
                    + ". Give the matrix's size, of 1 to " + MOST_PIXELS + " pixels.");
        }
    }

    public int pixels() {
        return width * height;
    }
}
