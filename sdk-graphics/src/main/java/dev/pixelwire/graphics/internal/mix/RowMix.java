package dev.pixelwire.graphics.internal.mix;

/** {@link Srgb#mix} for whole rows, by a table of every value's light that only a cross-fade is worth. */
public final class RowMix {
    private static final float[] LIGHT = new float[Srgb.FULL + 1];

    static {
        for (int value = 0; value < LIGHT.length; value++) {
            LIGHT[value] = Srgb.of(value);
        }
    }

    private RowMix() {}

    /** Replaces each packed colour of {@code to} with its mix. */
    public static void mix(long[] from, long[] to, float amount) {
        float rest = 1 - amount;
        for (int i = 0; i < to.length; i++) {
            long first = from[i];
            long second = to[i];
            long white = (first | second) >>> 48 == 0 ? 0 : channel(first, second, 48, rest, amount);
            to[i] = white
                    | channel(first, second, 32, rest, amount)
                    | channel(first, second, 16, rest, amount)
                    | channel(first, second, 0, rest, amount);
        }
    }

    private static long channel(long first, long second, int shift, float ofFirst, float ofSecond) {
        float light = LIGHT[(char) (first >>> shift)] * ofFirst + LIGHT[(char) (second >>> shift)] * ofSecond;
        return (long) Srgb.valueInRange(light) << shift;
    }
}
