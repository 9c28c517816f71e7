package dev.pixelwire.graphics.internal.mix;

import dev.pixelwire.Channel;
import dev.pixelwire.Gamma;
import java.util.function.DoubleUnaryOperator;

/** The sRGB curve as tables, close enough that every 16-bit value survives the way to linear light and back. */
public final class Srgb {
    /** The channels of a packed colour; number 0, blue, is the lowest. */
    public static final int CHANNELS = 4;

    public static final int FULL = 0xffff;

    private static final int STEPS = 4096;
    private static final float[] LIGHT = table(step -> Gamma.SRGB.light(Channel.RED, Math.min(1, step / STEPS)));

    /** Indexed by the light's square root, in which the curve is nearly straight. */
    private static final float[] VALUE =
            table(step -> FULL * Gamma.SRGB.value(Channel.RED, Math.min(1, Math.pow(step / STEPS, 2))) + 0.5);

    private Srgb() {}

    private static float[] table(DoubleUnaryOperator entry) {
        float[] table = new float[STEPS + 2];
        for (int step = 0; step < table.length; step++) {
            table[step] = (float) entry.applyAsDouble(step);
        }
        return table;
    }

    private static float lookUp(float[] table, float position) {
        int step = (int) position;
        return table[step] + (table[step + 1] - table[step]) * (position - step);
    }

    /** Returns the light, 0 to 1, of a 16-bit value. */
    public static float of(int value) {
        return lookUp(LIGHT, value * ((float) STEPS / FULL));
    }

    /** Returns the light of one channel of a packed colour. */
    public static float of(long colour, int channel) {
        return of((int) (colour >>> (16 * channel)) & FULL);
    }

    /** Returns the 16-bit value of an amount of light; more than 1 is full. */
    public static int value(float light) {
        if (light <= 0) {
            return 0;
        }
        if (light >= 1) {
            return FULL;
        }
        return valueAt(place(light));
    }

    /** Returns where an amount of light, 0 to 1, lies in the table of values. */
    static float place(float light) {
        return (float) Math.sqrt(light) * STEPS;
    }

    static int valueAt(float place) {
        return (int) lookUp(VALUE, place);
    }

    /** Returns the packed colour of the four amounts of light from an offset on. */
    public static long pack(float[] light, int offset) {
        return value(light[offset])
                | (long) value(light[offset + 1]) << 16
                | (long) value(light[offset + 2]) << 32
                | (long) value(light[offset + 3]) << 48;
    }

    /** Mixes two packed colours in linear light: an amount of 0 gives the first, and 1 the second. */
    public static long mix(long from, long to, float amount) {
        long mixed = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 16) {
            int first = (int) (from >>> shift) & FULL;
            int second = (int) (to >>> shift) & FULL;
            int value = first == second ? first : value(of(first) * (1 - amount) + of(second) * amount);
            mixed |= (long) value << shift;
        }
        return mixed;
    }
}
