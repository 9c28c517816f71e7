package dev.pixelwire;

import dev.pixelwire.internal.Ranges;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A grid over a row of pixels. Drawing always has x to the right and y downwards from the top left; the {@code with}
 * methods say how the chain is wired through the grid. By default it runs in rows from the top left. Windows, turns
 * and mirrors are grids on the same pixels, and can be stacked.
 *
 * <p>A grid that is drawn on often works out a table, so it is quicker to keep one than to make it for each frame.
 */
public final class Matrix {
    /** Where the chain's first pixel sits, seen from the front. */
    public enum Corner {
        /** The top left corner. */
        TOP_LEFT,
        /** The top right corner. */
        TOP_RIGHT,
        /** The bottom left corner. */
        BOTTOM_LEFT,
        /** The bottom right corner. */
        BOTTOM_RIGHT
    }

    /** The row that the wiring runs through, and where each of its pixels is in the row first given. */
    private record Chain(Pixels pixels, IntUnaryOperator origin) {}

    private static final int MOST_ALONG_AN_EDGE = 1000;

    private final Chain chain;
    private final int width;
    private final int height;
    private final Wiring wiring;
    private final Tiles tiles;

    /** Not guarded: two threads would make equal ones, whose fields are final. */
    private @Nullable Pixels rowByRow;

    /** How many pixels have been reached without the table. */
    private long untabled;

    private Matrix(Chain chain, int width, int height, Wiring wiring, Tiles tiles) {
        this.chain = chain;
        this.width = width;
        this.height = height;
        this.wiring = wiring;
        this.tiles = tiles;
    }

    private static Matrix inRows(Pixels pixels, IntUnaryOperator origin, int width, int height) {
        return new Matrix(new Chain(pixels, origin), width, height, Wiring.ROWS, Tiles.ONE);
    }

    /** Returns a grid over exactly {@code width * height} pixels. */
    public static Matrix of(Pixels pixels, int width, int height) {
        if (width < 1 || height < 1 || (long) width * height != pixels.length()) {
            throw new IllegalArgumentException("A " + width + "x" + height + " matrix does not match " + pixels.length()
                    + " pixels. Correct the size, or lay it over a segment().");
        }
        return inRows(pixels, IntUnaryOperator.identity(), width, height);
    }

    /** Returns a grid of one row, so that what draws on grids can draw on a strip or a ring. */
    public static Matrix of(Pixels pixels) {
        return of(pixels, pixels.length(), 1);
    }

    /** Returns a black grid of up to 16,777,216 pixels that belongs to no strip, to draw on out of sight. */
    public static Matrix blank(int width, int height) {
        long count = (long) Ranges.check("width", width, 1, Pixels.MOST_BLANK)
                * Ranges.check("height", height, 1, Pixels.MOST_BLANK);
        return of(Pixels.blank((int) Ranges.check("width x height", count, 1, Pixels.MOST_BLANK)), width, height);
    }

    /**
     * Returns a grid of any shape.
     *
     * @param indexes for each place, row by row from the top left, its pixel's index or {@link Pixels#GAP}
     */
    public static Matrix mapped(Pixels pixels, int width, int height, int[] indexes) {
        if (width < 1 || height < 1 || (long) width * height != indexes.length) {
            throw new IllegalArgumentException("A " + width + "x" + height + " matrix does not match a map of "
                    + indexes.length + " places. Give one for each, with Pixels.GAP where there is no LED.");
        }
        int[] map = indexes.clone();
        return inRows(pixels.mapped(map), place -> map[place], width, height);
    }

    /**
     * Returns a grid for a strip round a screen. The LEDs lie on the edge of a grid of {@code top + 2} by {@code side +
     * 2} cells, whose corners and inside are gaps. So when a picture is stretched over it, each LED shows the mean of
     * its part of the picture's border.
     *
     * @param pixels exactly those round the screen; if the chain begins between corners, {@link Pixels#wrapped} ones
     * @param top the number of LEDs along the top, 1 to 1,000
     * @param side the number on each side, 1 to 1,000
     * @param bottom the number along the bottom, 0 to {@code top}. Fewer than {@code top} leave the middle free for a
     *     stand, with half on each side of it and an odd one on the right.
     * @param start the corner at which the chain begins, seen from the front of the screen
     * @param clockwise which way it runs from there, seen from the front
     */
    public static Matrix aroundEdge(Pixels pixels, int top, int side, int bottom, Corner start, boolean clockwise) {
        int width = Ranges.check("top", top, 1, MOST_ALONG_AN_EDGE) + 2;
        int height = Ranges.check("side", side, 1, MOST_ALONG_AN_EDGE) + 2;
        int length = top + 2 * side + Ranges.check("bottom", bottom, 0, top);
        if (pixels.length() != length) {
            throw new IllegalArgumentException(top + " LEDs along the top, " + side + " on each side and " + bottom
                    + " along the bottom make " + length + ", but there are " + pixels.length()
                    + " pixels. Correct the numbers, or lay it over a segment().");
        }
        int first = switch (start) {
            case TOP_LEFT -> 0;
            case TOP_RIGHT -> top;
            case BOTTOM_RIGHT -> top + side;
            case BOTTOM_LEFT -> top + side + bottom;
        };
        // From an LED's number clockwise from the top left to its index in the chain.
        IntUnaryOperator chain = led -> Math.floorMod(clockwise ? led - first : first - 1 - led, length);
        int[] indexes = table(width, height, (x, y) -> Pixels.GAP);
        for (int i = 0; i < top; i++) {
            indexes[1 + i] = chain.applyAsInt(i);
        }
        for (int i = 0; i < bottom; i++) {
            int stand = 2 * i < bottom ? 0 : top - bottom;
            indexes[width * height - 2 - i - stand] = chain.applyAsInt(top + side + i);
        }
        for (int i = 0; i < side; i++) {
            indexes[(2 + i) * width - 1] = chain.applyAsInt(top + i);
            indexes[(side - i) * width] = chain.applyAsInt(top + side + bottom + i);
        }
        return mapped(pixels, width, height, indexes);
    }

    /** Returns a grid whose chain runs along columns (true) or rows (false). */
    public Matrix withColumnMajor(boolean columns) {
        return new Matrix(chain, width, height, wiring.withColumns(columns), tiles);
    }

    /** Returns a grid whose chain turns back at the end of each line (true) or restarts on the same side (false). */
    public Matrix withSerpentine(boolean serpentine) {
        return new Matrix(chain, width, height, wiring.withSerpentine(serpentine), tiles);
    }

    /** Returns a grid whose chain starts in the given corner. */
    public Matrix withStart(Corner start) {
        return new Matrix(chain, width, height, wiring.withStart(start), tiles);
    }

    /** Like {@link #withTiles(Tiles)}, for panels that are chained in rows from the top left. */
    public Matrix withTiles(int columns, int rows) {
        return withTiles(Tiles.of(columns, rows));
    }

    /** Returns this grid as a wall of equal panels. The other {@code with} methods then describe one panel. */
    public Matrix withTiles(Tiles tiles) {
        if (width % tiles.columns != 0 || height % tiles.rows != 0) {
            throw new IllegalArgumentException("A " + width + "x" + height + " matrix does not divide into " + tiles
                    + ". Give the size of the whole wall, and the number of panels across and down.");
        }
        return new Matrix(chain, width, height, wiring, tiles);
    }

    /** Returns the part of this grid that has its top left at x, y. It must lie inside. */
    public Matrix window(int x, int y, int width, int height) {
        if (width < 1 || height < 1 || x < 0 || y < 0 || x > this.width - width || y > this.height - height) {
            throw new IndexOutOfBoundsException("A " + width + "x" + height + " window at (" + x + ", " + y
                    + ") is not inside the " + this.width + "x" + this.height + " matrix.");
        }
        return view(width, height, (across, down) -> placeOf(x + across, y + down));
    }

    /** Returns a grid whose picture appears on this one turned clockwise by any number of quarter turns. */
    public Matrix rotated(int quarterTurns) {
        return switch (Math.floorMod(quarterTurns, 4)) {
            case 1 -> view(height, width, (x, y) -> placeOf(width - 1 - y, x));
            case 2 -> view(width, height, (x, y) -> placeOf(width - 1 - x, height - 1 - y));
            case 3 -> view(height, width, (x, y) -> placeOf(y, height - 1 - x));
            default -> this;
        };
    }

    /** Returns a grid with left and right swapped. */
    public Matrix mirrored() {
        return view(width, height, (x, y) -> placeOf(width - 1 - x, y));
    }

    /** Returns a grid with top and bottom swapped. */
    public Matrix flipped() {
        return view(width, height, (x, y) -> placeOf(x, height - 1 - y));
    }

    private Matrix view(int across, int down, IntBinaryOperator place) {
        int[] places = table(across, down, place);
        return inRows(pixels().mapped(places), at -> indexOf(places[at] % width, places[at] / width), across, down);
    }

    private static int[] table(int across, int down, IntBinaryOperator value) {
        int[] table = new int[across * down];
        for (int place = 0; place < table.length; place++) {
            table[place] = value.applyAsInt(place % across, place / across);
        }
        return table;
    }

    /** Returns the number of columns. */
    public int width() {
        return width;
    }

    /** Returns the number of rows. */
    public int height() {
        return height;
    }

    /** Returns whether x, y is inside the grid. */
    public boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    /** Returns the position of the pixel at x, y in the chain that was first given, or {@link Pixels#GAP}. */
    public int indexOf(int x, int y) {
        checkInside(x, y);
        return chain.origin.applyAsInt(wiredIndexOf(x, y));
    }

    private int wiredIndexOf(int x, int y) {
        return tiles.isOne() ? wiring.indexOf(x, y, width, height) : tiles.indexOf(x, y, width, height, wiring);
    }

    private int placeOf(int x, int y) {
        checkInside(x, y);
        return y * width + x;
    }

    private void checkInside(int x, int y) {
        if (!contains(x, y)) {
            throw outside(x, y);
        }
    }

    private IndexOutOfBoundsException outside(int x, int y) {
        return new IndexOutOfBoundsException(
                "(" + x + ", " + y + ") is outside the " + width + "x" + height + " matrix.");
    }

    /** Returns the grid's pixels as one row, line by line from the top left, whatever the wiring. */
    public Pixels pixels() {
        Pixels known = rowByRow;
        return known != null ? known : findPixels();
    }

    private Pixels findPixels() {
        Pixels found = wiring.isRows() && tiles.isOne()
                ? chain.pixels
                : new MappedPixels(chain.pixels, table(width, height, this::wiredIndexOf));
        rowByRow = found;
        return found;
    }

    /** A grid that is made for one pixel or one picture would spend longer on its table than on drawing. */
    private boolean usesTable(int count) {
        if (rowByRow != null || (wiring.isRows() && tiles.isOne())) {
            return true;
        }
        untabled += count;
        return untabled > (long) width * height;
    }

    /** Returns the pixel at x, y. */
    public Pixel get(int x, int y) {
        int place = placeOf(x, y);
        return usesTable(1) ? pixels().get(place) : chain.pixels.get(wiredIndexOf(x, y));
    }

    /** Sets the pixel at x, y. */
    public void set(int x, int y, Pixel pixel) {
        int place = placeOf(x, y);
        if (usesTable(1)) {
            pixels().set(place, pixel);
        } else {
            chain.pixels.set(wiredIndexOf(x, y), pixel);
        }
    }

    /** Sets the pixel at x, y to {@code 0xRRGGBB}. */
    public void setRgb(int x, int y, int rgb) {
        int place = placeOf(x, y);
        if (usesTable(1)) {
            pixels().setRgb(place, rgb);
        } else {
            chain.pixels.setRgb(wiredIndexOf(x, y), rgb);
        }
    }

    /** Sets the whole grid from {@code width * height} values of {@code 0xRRGGBB}, row by row from the top left. */
    public void setRgb(int[] picture) {
        if (picture.length != width * height) {
            throw new IllegalArgumentException("A " + width + "x" + height + " picture has " + width * height
                    + " values, but the array has " + picture.length + ".");
        }
        if (usesTable(picture.length)) {
            pixels().setRgb(0, picture);
            return;
        }
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                chain.pixels.setRgb(wiredIndexOf(x, y), picture[y * width + x]);
            }
        }
    }

    /** Sets every pixel. */
    public void fill(Pixel pixel) {
        chain.pixels.fill(pixel);
    }

    /** Sets every pixel to black. */
    public void clear() {
        chain.pixels.clear();
    }

    /** {@linkplain Pixel#fade Fades} every pixel towards black by 0 to 1. */
    public void fade(double amount) {
        chain.pixels.fade(amount);
    }

    /** {@linkplain Pixel#fadeTo Fades} every pixel towards a colour by 0 to 1. */
    public void fadeTo(Pixel target, double amount) {
        chain.pixels.fadeTo(target, amount);
    }

    @Override
    public String toString() {
        return width + "x" + height + " over " + chain.pixels;
    }
}
