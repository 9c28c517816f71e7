package dev.pixelwire.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Range checks that name the value. Each returns the value to use. */
public final class Ranges {
    /** Enough for sums of floats, and far more than {@link #plain} rounds away. */
    private static final double DUST = 1e-6;

    private Ranges() {}

    public static int check(String name, int value, int min, int max) {
        return (int) check(name, (long) value, min, max);
    }

    public static long check(String name, long value, long min, long max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(name + " must be " + min + " to " + max + ", but is " + value + ".");
        }
        return value;
    }

    /** A value that is outside only by the dust of floating-point sums counts as the end that it is next to. */
    public static double check(String name, double value, double min, double max) {
        return value >= min && value <= max ? value : nearestEnd(name, value, min, max);
    }

    private static double nearestEnd(String name, double value, double min, double max) {
        double end = value < min ? min : max;
        if (!(Math.abs(value - end) <= DUST * (end == 0 ? Math.min(1, max - min) : Math.abs(end)))) {
            throw new IllegalArgumentException(
                    name + " must be " + plain(min) + " to " + plain(max) + ", but is " + plain(value) + ".");
        }
        return end;
    }

    /** Like {@link #plain}, with as many digits as it takes to tell the value from another. */
    public static String plainBeside(double value, double other) {
        return Double.isFinite(value) && plain(value).equals(plain(other))
                ? BigDecimal.valueOf(value).toPlainString()
                : plain(value);
    }

    /** Writes a number without an exponent, a trailing zero or floating-point dust. */
    public static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(12))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }
}
