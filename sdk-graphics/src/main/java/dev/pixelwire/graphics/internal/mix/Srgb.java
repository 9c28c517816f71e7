package dev.pixelwire.graphics.internal.mix;

import dev.pixelwire.Channel;
import dev.pixelwire.Gamma;

/** The sRGB curve as tables, close enough that every 16-bit value survives the way to linear light and back. */
public final class Srgb {
    /** The channels of a packed colour; number 0, blue, is the lowest. */
    public static final int CHANNELS = 4;

    public static final int FULL = 0xffff;

    private static final int STEPS = 4096;
    private static final float[] LIGHT = new float[STEPS + 2];

    /** The bits of a place that lie between two steps, and those of an entry that hold the rise to the next. */
    private static final int BETWEEN_BITS = 10;

    private static final int BETWEEN = (1 << BETWEEN_BITS) - 1;
    private static final int FRACTION_BITS = 5;

    /** Adding this to a float rounds it to a whole number, and leaves that in the low bits. A cast is far slower. */
    private static final int ROUNDER = 1 << 23;

    /**
     * Indexed by the light's square root, in which the curve is nearly straight. Any 23 bits find an entry, which spares
     * the check of the index.
     */
    private static final int[] VALUE = new int[ROUNDER >> BETWEEN_BITS];

    static {
        for (int step = 0; step < LIGHT.length; step++) {
            LIGHT[step] = (float) Gamma.SRGB.light(Channel.RED, Math.min(1, step / (double) STEPS));
        }
        for (int step = 0, next = fixedValue(0); step < VALUE.length; step++) {
            int value = next;
            next = fixedValue(step + 1);
            VALUE[step] = value << BETWEEN_BITS | (next - value);
        }
    }

    private Srgb() {}

    private static int fixedValue(double step) {
        double value = step >= STEPS ? 1 : Gamma.SRGB.value(Channel.RED, step * step / STEPS / STEPS);
        return (int) Math.round((FULL * value + 0.5) * (1 << FRACTION_BITS));
    }

    /** Returns the light, 0 to 1, of a 16-bit value. */
    public static float of(int value) {
        float position = value * ((float) STEPS / FULL);
        int step = (int) position;
        return LIGHT[step] + (LIGHT[step + 1] - LIGHT[step]) * (position - step);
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
        return (float) Math.sqrt(light) * (STEPS << BETWEEN_BITS) + ROUNDER;
    }

    static int valueAt(float place) {
        int fixed = Float.floatToRawIntBits(place);
        int entry = VALUE[(fixed >>> BETWEEN_BITS) & ((ROUNDER >> BETWEEN_BITS) - 1)];
        return ((entry & ~BETWEEN) + (entry & BETWEEN) * (fixed & BETWEEN)) >>> (BETWEEN_BITS + FRACTION_BITS);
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
