package dev.pixelwire.graphics.picture.internal.scale;

/** Between 16-bit sRGB values and linear light of 0 to 1. */
public final class Srgb {
    /** Filled as it is needed: most pictures use only 256 of its entries. Threads that race write the same. */
    private static final float[] LIGHT = new float[Rows.FULL + 1];

    private Srgb() {}

    public static float light(int value) {
        float light = LIGHT[value];
        if (light == 0 && value != 0) {
            double v = value / (double) Rows.FULL;
            light = (float) (v <= 0.04045 ? v / 12.92 : Math.pow((v + 0.055) / 1.055, 2.4));
            LIGHT[value] = light;
        }
        return light;
    }

    public static char value(double light) {
        double l = Math.min(1, light);
        return (char) Math.round(Rows.FULL * (l <= 0.0031308 ? l * 12.92 : 1.055 * Math.pow(l, 1 / 2.4) - 0.055));
    }

    /** Mixes the light of two values, with this share of the first. */
    public static char mix(int first, int second, double share) {
        return value(light(first) * share + light(second) * (1 - share));
    }
}
