package dev.pixelwire.graphics;

/** A small picture with transparency, for {@link Canvas#sprite}. It is immutable. */
public final class Sprite {
    private final int width;
    private final int height;
    private final int[] argb;

    private Sprite(int width, int height, int[] argb) {
        this.width = width;
        this.height = height;
        this.argb = argb;
    }

    /**
     * Returns a sprite from {@code width * height} values of {@code 0xAARRGGBB}, row by row from the top left. An alpha
     * of 0 is transparent and 255 opaque; the colours are not premultiplied. The array is copied.
     */
    public static Sprite of(int width, int height, int[] argb) {
        if (width < 1 || height < 1 || (long) width * height != argb.length) {
            throw new IllegalArgumentException("A " + width + "x" + height + " sprite does not match " + argb.length
                    + " values. Give a size of at least 1x1, and one value for each pixel.");
        }
        return new Sprite(width, height, argb.clone());
    }

    /** Returns the number of columns. */
    public int width() {
        return width;
    }

    /** Returns the number of rows. */
    public int height() {
        return height;
    }

    int argb(int x, int y) {
        return argb[y * width + x];
    }

    @Override
    public String toString() {
        return width + "x" + height + " sprite";
    }
}
