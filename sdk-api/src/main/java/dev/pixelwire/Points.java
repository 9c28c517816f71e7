package dev.pixelwire;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.internal.Ranges;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Where each LED of a chain is, for a shape that is no grid: a ring, a tree, a sign or a cube. Seen from the front, x
 * points right, y down, as on a {@link Matrix}, and z away. The shape is scaled, keeping its proportions, so that its
 * longest side runs from 0 to 1 and its middle is at 0.5, 0.5, 0.5. It is immutable.
 *
 * <pre>{@code
 * Points ring = Points.ring(24);
 * ring.paint(strip, (x, y, z) -> Pixel.rgb((int) (255 * x), 0, (int) (255 * y)));
 * Matrix canvas = ring.layOver(strip); // for effects, text and pictures
 * }</pre>
 */
public final class Points {
    /** The most points in a shape. */
    public static final int MAX_SIZE = 100_000;

    /** Gives the colour at a place. */
    @FunctionalInterface
    public interface Painter {
        /** Returns the colour at a place, whose coordinates are 0 to 1. */
        Pixel at(double x, double y, double z);
    }

    private final double[] x;
    private final double[] y;
    private final double[] z;

    private Points(double[] x, double[] y, double[] z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /**
     * Returns the shape of 1 to 100,000 points in the chain's order and in any one unit. All are {@code {x, y}} or all
     * are {@code {x, y, z}}, but for LEDs that have no place, such as hidden ones, which are {@code {}}.
     */
    public static Points of(double[]... points) {
        Ranges.check("the number of points", points.length, 1, MAX_SIZE);
        int axes = 0;
        for (int i = 0; i < points.length; i++) {
            double[] point =
                    requireNonNull(points[i], "A point is null. Give an empty array for an LED with no place.");
            axes = axes == 0 ? point.length : axes;
            if (point.length != 0 && (point.length != axes || axes < 2 || axes > 3)) {
                throw new IllegalArgumentException("Point " + i + " is " + Arrays.toString(point)
                        + ". Give every point x and y, or every point x, y and z.");
            }
            if (!Arrays.stream(point).allMatch(Double::isFinite)) {
                throw new IllegalArgumentException("Point " + i + " is " + Arrays.toString(point)
                        + ". Give finite numbers, or an empty array for an LED with no place.");
            }
        }
        if (axes == 0) {
            throw new IllegalArgumentException("No LED has a place. Give at least one its x and y.");
        }
        double[][] scaled = {halves(points, 0), halves(points, 1), halves(points, 2)};
        double longest = Stream.of(scaled)
                .map(Points::range)
                .mapToDouble(range -> range.getMax() - range.getMin())
                .max()
                .orElseThrow();
        Stream.of(scaled).forEach(axis -> scale(axis, longest > 0 ? longest : 1));
        return new Points(scaled[0], scaled[1], scaled[2]);
    }

    /** Halved, so that no difference overflows. */
    private static double[] halves(double[][] points, int axis) {
        return Stream.of(points)
                .mapToDouble(point -> point.length == 0 ? Double.NaN : axis < point.length ? point[axis] / 2 : 0)
                .toArray();
    }

    private static DoubleSummaryStatistics range(double[] axis) {
        return Arrays.stream(axis).filter(Double::isFinite).summaryStatistics();
    }

    private static void scale(double[] axis, double longest) {
        DoubleSummaryStatistics range = range(axis);
        double margin = (1 - (range.getMax() - range.getMin()) / longest) / 2;
        Arrays.setAll(axis, i -> margin + (axis[i] - range.getMin()) / longest);
    }

    /**
     * Returns a ring whose first LED is at the top, and which runs clockwise. For one that is fitted otherwise, use it
     * on {@link Pixels#wrapped} or {@link Pixels#reversed} pixels.
     */
    public static Points ring(int count) {
        double[][] points = new double[Ranges.check("count", count, 1, MAX_SIZE)][];
        Arrays.setAll(points, i -> {
            double angle = 2 * Math.PI * i / count;
            return new double[] {StrictMath.sin(angle), -StrictMath.cos(angle)};
        });
        return of(points);
    }

    /** Returns the number of LEDs, with those that have no place. */
    public int size() {
        return x.length;
    }

    /** Returns whether an LED has a place. If not, its coordinates are NaN. */
    public boolean hasPlace(int index) {
        return !Double.isNaN(x(index));
    }

    /** Returns how far right an LED is, 0 to 1. */
    public double x(int index) {
        return x[Objects.checkIndex(index, size())];
    }

    /** Returns how far down an LED is, 0 to 1. */
    public double y(int index) {
        return y[Objects.checkIndex(index, size())];
    }

    /** Returns how far back an LED is, 0 to 1; in a flat shape, 0.5. */
    public double z(int index) {
        return z[Objects.checkIndex(index, size())];
    }

    /** Sets each of the first {@link #size} pixels to the colour at its place. One with no place is left alone. */
    public void paint(Pixels pixels, Painter painter) {
        checkFits(pixels);
        for (int i = 0; i < size(); i++) {
            if (hasPlace(i)) {
                pixels.set(i, painter.at(x[i], y[i], z[i]));
            }
        }
    }

    /**
     * Returns the shape as it is seen from the front, over the first {@link #size} pixels: a grid with gaps, just fine
     * enough to give each LED a cell at its place. LEDs that crowd or hide each other take the nearest free cells. The
     * grid has at most 65,536 cells, or four for each LED if that is more. It takes a while to work out, so keep it.
     */
    public Matrix layOver(Pixels pixels) {
        checkFits(pixels);
        return new PointGrid(this).layOver(pixels);
    }

    private void checkFits(Pixels pixels) {
        if (pixels.length() < size()) {
            throw new IllegalArgumentException("The shape has " + size() + " points, but there are " + pixels.length()
                    + " pixels. Open a strip of the shape's size().");
        }
    }

    @Override
    public String toString() {
        return size() + " points";
    }
}
