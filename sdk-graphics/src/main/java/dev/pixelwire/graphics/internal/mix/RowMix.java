package dev.pixelwire.graphics.internal.mix;

/** {@link Srgb#mix} for whole rows. It works in short passes, so that the JIT can take many square roots at once. */
public final class RowMix {
    private static final int BATCH = 256;
    private static final int COLOURS = 3;
    private static final float[] LIGHT = new float[Srgb.FULL + 1];

    static {
        for (int value = 0; value < LIGHT.length; value++) {
            LIGHT[value] = Srgb.of(value);
        }
    }

    private final float[] light = new float[COLOURS * BATCH];

    /** Replaces each packed colour of {@code to} with its mix. */
    public void mix(long[] from, long[] to, float amount) {
        for (int start = 0; start < to.length; start += BATCH) {
            int count = Math.min(BATCH, to.length - start);
            addLight(from, to, start, count, amount);
            takeRoots();
            pack(from, to, start, count, amount);
        }
    }

    private void addLight(long[] from, long[] to, int start, int count, float amount) {
        float[] sums = light;
        float rest = 1 - amount;
        for (int i = 0; i < count; i++) {
            long first = from[start + i];
            long second = to[start + i];
            sums[i] = LIGHT[(char) first] * rest + LIGHT[(char) second] * amount;
            sums[BATCH + i] = LIGHT[(char) (first >>> 16)] * rest + LIGHT[(char) (second >>> 16)] * amount;
            sums[2 * BATCH + i] = LIGHT[(char) (first >>> 32)] * rest + LIGHT[(char) (second >>> 32)] * amount;
        }
    }

    private void takeRoots() {
        float[] sums = light;
        for (int i = 0; i < sums.length; i++) {
            sums[i] = Srgb.place(sums[i]);
        }
    }

    private void pack(long[] from, long[] to, int start, int count, float amount) {
        float[] places = light;
        for (int i = 0; i < count; i++) {
            long firstWhite = from[start + i] >>> 48;
            long secondWhite = to[start + i] >>> 48;
            long white = firstWhite == secondWhite ? firstWhite : Srgb.mix(firstWhite, secondWhite, amount);
            to[start + i] = white << 48
                    | (long) Srgb.valueAt(places[2 * BATCH + i]) << 32
                    | (long) Srgb.valueAt(places[BATCH + i]) << 16
                    | Srgb.valueAt(places[i]);
        }
    }
}
