package dev.pixelwire.graphics;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import dev.pixelwire.graphics.internal.mix.Blur;
import dev.pixelwire.graphics.internal.mix.Gradient;
import dev.pixelwire.graphics.internal.mix.Paint;
import dev.pixelwire.internal.Ranges;
import dev.pixelwire.internal.drive.Access;
import org.jspecify.annotations.Nullable;

/**
 * Draws on a {@link Matrix}, with x to the right and y downwards. Any coordinate is allowed: what falls outside is
 * clipped, and costs nothing. Colours are sRGB, and are mixed in linear light. A canvas that is kept from frame to
 * frame makes no garbage. It follows the strip's threading rule.
 */
public final class Canvas {
    private final Matrix matrix;
    private final Pixels pixels;
    private final int width;
    private final int height;
    private @Nullable Blur blur;

    private Canvas(Matrix matrix) {
        this.matrix = matrix;
        pixels = matrix.pixels();
        width = matrix.width();
        height = matrix.height();
    }

    /** Returns a canvas that draws straight on the matrix. To clip to a part, give it a {@link Matrix#window}. */
    public static Canvas on(Matrix matrix) {
        return new Canvas(requireNonNull(matrix, "matrix"));
    }

    /** Sets one pixel. */
    public void point(int x, int y, Pixel colour) {
        span(x, x, y, colour);
    }

    /** Draws a point that may lie between pixels, shared among the nearest, so that it glides as it moves. */
    public void dot(double x, double y, Pixel colour) {
        if (Double.isNaN(x) || Double.isNaN(y)) {
            throw new IllegalArgumentException("A dot needs a position, but is at (" + x + ", " + y + ").");
        }
        if (x <= -1 || x >= width || y <= -1 || y >= height) {
            return;
        }
        for (int row = (int) Math.floor(y); row < y + 1; row++) {
            for (int column = (int) Math.floor(x); column < x + 1; column++) {
                if (matrix.contains(column, row)) {
                    double cover = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
                    Paint.over(pixels, row * width + column, colour.packed(), colour.warmWhite16(), (float) cover);
                }
            }
        }
    }

    /** Draws a line one pixel thick, with both its ends. It is the same from either end. */
    public void line(int x0, int y0, int x1, int y1, Pixel colour) {
        boolean steep = Math.abs((long) y1 - y0) > Math.abs((long) x1 - x0);
        if (steep ? y1 < y0 : x1 < x0) {
            line(x1, y1, x0, y0, colour);
        } else if (steep) {
            for (int y = Math.max(0, y0); y <= Math.min(height - 1, y1); y++) {
                point(along(x0, x1, (double) y - y0, (double) y1 - y0), y, colour);
            }
        } else {
            for (int x = Math.max(0, x0); x <= Math.min(width - 1, x1); x++) {
                point(x, along(y0, y1, (double) x - x0, (double) x1 - x0), colour);
            }
        }
    }

    private static int along(int from, int to, double step, double steps) {
        return steps == 0 ? from : (int) Math.round(from + ((double) to - from) * step / steps);
    }

    /** Draws the outermost pixels of a rectangle, given its top left and its size. A size of 0 draws nothing. */
    public void rectangle(int x, int y, int width, int height, Pixel colour) {
        box(x, y, width, height, colour, false);
    }

    /** Fills a rectangle, given its top left and its size. A size of 0 draws nothing. */
    public void fillRectangle(int x, int y, int width, int height, Pixel colour) {
        box(x, y, width, height, colour, true);
    }

    private void box(long left, long top, int columns, int rows, Pixel colour, boolean filled) {
        long right = left + Ranges.check("width", columns, 0, Integer.MAX_VALUE) - 1;
        long bottom = top + Ranges.check("height", rows, 0, Integer.MAX_VALUE) - 1;
        for (long y = Math.max(0, top); y <= Math.min(height - 1, bottom) && columns > 0; y++) {
            if (filled || y == top || y == bottom) {
                span(left, right, y, colour);
            } else {
                span(left, left, y, colour);
                span(right, right, y, colour);
            }
        }
    }

    /** Draws the outermost pixels of a circle, given its centre. It is {@code 2 * radius + 1} pixels across. */
    public void circle(int x, int y, int radius, Pixel colour) {
        disc(x, y, radius, colour, false);
    }

    /** Fills a circle, given its centre. It is {@code 2 * radius + 1} pixels across. */
    public void fillCircle(int x, int y, int radius, Pixel colour) {
        disc(x, y, radius, colour, true);
    }

    private void disc(long x, long y, int radius, Pixel colour, boolean filled) {
        Ranges.check("radius", radius, 0, Integer.MAX_VALUE);
        for (long row = Math.max(0, y - radius); row <= Math.min(height - 1, y + radius); row++) {
            long outer = halfChord(radius, Math.abs(row - y));
            long inner = filled ? 0 : Math.min(outer, halfChord(radius, Math.abs(row - y) + 1) + 1);
            span(x - outer, x - inner, row, colour);
            span(x + inner, x + outer, row, colour);
        }
    }

    /** Returns how far a circle reaches sideways in a row this far from its centre, or -1 if it has ended. */
    private static long halfChord(long radius, long distance) {
        // Just inside radius + 1/2, which rounds small circles best.
        long squared = Math.max(0, radius * (radius + 1) - 1 - distance * distance);
        return distance > radius ? -1 : (long) Math.sqrt((double) squared);
    }

    /**
     * Fills the whole canvas with a gradient that has the palette's first colour at one point and its last at another,
     * and keeps those colours beyond them.
     */
    public void gradient(int x0, int y0, int x1, int y1, Palette palette) {
        double across = (double) x1 - x0;
        double down = (double) y1 - y0;
        double squared = Math.max(1, across * across + down * down);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                double position = (((double) x - x0) * across + ((double) y - y0) * down) / squared;
                int warm = Gradient.warmWhite(palette.warmWhites().at(position, 1));
                Access.set(pixels, y * width + x, palette.gradient().at(position, 1), warm);
            }
        }
    }

    /** Draws a sprite over what is there, with its top left at x, y. */
    public void sprite(int x, int y, Sprite sprite) {
        for (int row = Math.max(0, y); row < Math.min(height, (long) y + sprite.height()); row++) {
            for (int column = Math.max(0, x); column < Math.min(width, (long) x + sprite.width()); column++) {
                int argb = sprite.argb(column - x, row - y);
                long colour = ((argb & 0xff0000L) << 16 | (argb & 0xff00L) << 8 | (argb & 0xffL)) * 257;
                Paint.over(pixels, row * width + column, colour, 0, (argb >>> 24) / 255f);
            }
        }
    }

    /** Draws text over what is there, with its top left at x, y. {@link Text} aligns and scrolls it. */
    public void text(int x, int y, String text, Font font, Pixel colour) {
        font.face().draw(matrix, text, x, y, colour);
    }

    /** Moves the picture right and down, or left and up for negative numbers. What it uncovers is black. */
    public void scroll(int right, int down) {
        long kept = width - Math.abs((long) right);
        for (int i = 0; i < height; i++) {
            int y = down > 0 ? height - 1 - i : i;
            long from = (long) y - down;
            if (kept <= 0 || from < 0 || from >= height) {
                span(0, width - 1, y, Pixel.BLACK);
            } else {
                pixels.copy((int) from * width + Math.max(0, -right), y * width + Math.max(0, right), (int) kept);
                span(0, right - 1, y, Pixel.BLACK);
                span(width + right, width - 1, y, Pixel.BLACK);
            }
        }
    }

    /**
     * Blurs the picture, keeping its total light. The radius, 0 to 64 pixels, is the standard deviation of a Gaussian:
     * 0.5 softens, and 2 melts.
     */
    public void blur(double radius) {
        if (Ranges.check("radius", radius, 0, Blur.MAX_RADIUS) > 0) {
            if (blur == null) {
                blur = new Blur(matrix);
            }
            blur.apply(radius);
        }
    }

    private void span(long left, long right, long y, Pixel colour) {
        if (y >= 0 && y < height) {
            for (long x = Math.max(0, left); x <= Math.min(width - 1, right); x++) {
                pixels.set((int) (y * width + x), colour);
            }
        }
    }
}
