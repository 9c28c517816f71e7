package dev.pixelwire.graphics.picture.internal.scale;

/**
 * The matrix that a picture is scaled to.
 *
 * @param keepsShape whether the picture is zoomed by as much across as down
 * @param fills whether it leaves no margins
 */
public record Target(int width, int height, boolean keepsShape, boolean fills) {
    private static final int MOST_PIXELS = 16_000_000;

    public Target {
        if (width < 1 || height < 1 || (long) width * height > MOST_PIXELS) {
            throw new IllegalArgumentException("A picture cannot be scaled to " + width + "x" + height
                    + ". Give the matrix's size, of 1 to " + MOST_PIXELS + " pixels.");
        }
    }

    public int pixels() {
        return width * height;
    }
}
