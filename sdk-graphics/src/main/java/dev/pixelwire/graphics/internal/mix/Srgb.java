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

    /**
     * The table of values is indexed by the bits of a float, which crowd its steps where the curve bends. Adding this to
     * the light keeps it within ten powers of two.
     */
    private static final float LIFT = 0x1p-9f;

    // From the low end of such a float: bits too fine to matter, the place between two steps, and the step.
    private static final int FINE_BITS = 4;
    private static final int BETWEEN_BITS = 10;
    private static final int BETWEEN = (1 << BETWEEN_BITS) - 1;
    private static final int STEP_SHIFT = FINE_BITS + BETWEEN_BITS;
    private static final int STEP = (1 << 13) - 1;

    private static final int FRACTION_BITS = 4;

    /** Each step's value in fixed point, above {@link #BETWEEN_BITS} that hold the rise to the next. */
    private static final int[] VALUE = new int[STEP + 1];

    static {
        for (int step = 0; step < LIGHT.length; step++) {
            LIGHT[step] = (float) Gamma.SRGB.light(Channel.RED, Math.min(1, step / (double) STEPS));
        }
        int last = Float.floatToRawIntBits(1 + LIFT) >>> STEP_SHIFT;
        for (int step = Float.floatToRawIntBits(LIFT) >>> STEP_SHIFT, next = fixedValue(step); step <= last; step++) {
            int value = next;
            next = fixedValue(step + 1);
            VALUE[step & STEP] = value << BETWEEN_BITS | (next - value);
        }
    }

    private Srgb() {}

    private static int fixedValue(int step) {
        double value = Gamma.SRGB.value(Channel.RED, Math.min(1, Float.intBitsToFloat(step << STEP_SHIFT) - LIFT));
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
        return valueInRange(light);
    }

    /** Like {@link #value}, for light that is known to be 0 to 1. */
    static int valueInRange(float light) {
        int bits = Float.floatToRawIntBits(light + LIFT);
        int entry = VALUE[(bits >>> STEP_SHIFT) & STEP];
        int between = (bits >>> FINE_BITS) & BETWEEN;
        return ((entry & ~BETWEEN) + (entry & BETWEEN) * between) >>> (BETWEEN_BITS + FRACTION_BITS);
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
