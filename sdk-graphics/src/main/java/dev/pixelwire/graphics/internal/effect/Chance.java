package dev.pixelwire.graphics.internal.effect;

import static dev.pixelwire.graphics.internal.effect.Curves.ease;
import static dev.pixelwire.graphics.internal.effect.Curves.lerp;

/** Random numbers that are looked up and not drawn in turn: the same seed and question always get the same answer. */
final class Chance {
    private static final long ACROSS = 0x9e3779b97f4a7c15L;
    private static final long DOWN = 0xc2b2ae3d27d4eb4fL;
    private static final long STIR = 0xd6e8feb86659fd93L;

    private final long seed;

    Chance(long seed) {
        this.seed = stir(stir(seed + 1));
    }

    /** Returns a name for one occurrence of one thing, to ask {@link #of} about. */
    long event(long thing, long occurrence) {
        return stir(seed + thing * ACROSS + occurrence * DOWN);
    }

    /** Returns 0 to under 1. */
    double of(long thing, long trait) {
        return fraction(seed + thing * ACROSS + trait * DOWN);
    }

    double between(double low, double high, long thing, long trait) {
        return lerp(low, high, of(thing, trait));
    }

    /** Returns a number from 0 to 1 that changes smoothly, to an unrelated one for each step of 1. */
    double wander(long thing, double position) {
        double step = Math.floor(position);
        return lerp(of(thing, (long) step), of(thing, (long) step + 1), ease(position - step));
    }

    /** Like {@link #wander}, in two dimensions: value noise. */
    double noise(double x, double y) {
        double column = Math.floor(x);
        double row = Math.floor(y);
        long corner = seed + ACROSS * (long) column + DOWN * (long) row;
        double across = ease(x - column);
        double near = lerp(fraction(corner), fraction(corner + ACROSS), across);
        double far = lerp(fraction(corner + DOWN), fraction(corner + DOWN + ACROSS), across);
        return lerp(near, far, ease(y - row));
    }

    /** Adds a share of the {@link #noise} at x, x + step and so on to a row, looking up each cell only once. */
    void addNoise(double[] row, double x, double step, double y, double share) {
        double first = Math.floor(x);
        double position = x - first;
        double above = Math.floor(y);
        double down = ease(y - above);
        long corner = seed + ACROSS * (long) first + DOWN * (long) above;
        double left = share * onEdge(corner, down);
        corner += ACROSS;
        double right = share * onEdge(corner, down);
        for (int i = 0; i < row.length; i++, position += step) {
            for (; position >= 1; position--) {
                left = right;
                corner += ACROSS;
                right = share * onEdge(corner, down);
            }
            row[i] += lerp(left, right, ease(position));
        }
    }

    /** The noise on a cell's left edge, where two of its four corners do not count. */
    private static double onEdge(long corner, double down) {
        return lerp(fraction(corner), fraction(corner + DOWN), down);
    }

    private static double fraction(long key) {
        return (int) (stir(key) >>> 33) * 0x1p-31;
    }

    private static long stir(long key) {
        long once = (key ^ key >>> 32) * STIR;
        return (once ^ once >>> 32) * STIR;
    }
}
