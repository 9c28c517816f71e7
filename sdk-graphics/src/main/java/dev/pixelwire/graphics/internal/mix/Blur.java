package dev.pixelwire.graphics.internal.mix;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixels;
import dev.pixelwire.internal.drive.Access;
import java.util.Arrays;

/** A Gaussian blur of one matrix in linear light. The edges reflect, so no light is lost or gained. */
public final class Blur {
    public static final int MAX_RADIUS = 64;

    /** Beyond this many standard deviations the light is too little to see. */
    private static final int REACH = 3;

    /** Those of a packed colour, and then warm white. */
    private static final int CHANNELS = Srgb.CHANNELS + 1;

    private final Matrix matrix;
    private final float[] light;
    private final float[] across;
    private final float[] weights = new float[REACH * MAX_RADIUS + 1];

    public Blur(Matrix matrix) {
        this.matrix = matrix;
        light = new float[matrix.width() * matrix.height() * CHANNELS];
        across = new float[light.length];
    }

    /** The radius is the standard deviation, over 0. */
    public void apply(double radius) {
        int reach = weigh(radius);
        Pixels pixels = matrix.pixels();
        for (int i = 0; i < pixels.length(); i++) {
            long colour = pixels.getPacked(i);
            for (int channel = 0; channel < Srgb.CHANNELS; channel++) {
                light[i * CHANNELS + channel] = Srgb.of(colour, channel);
            }
            light[i * CHANNELS + Srgb.CHANNELS] = Srgb.of(Access.warm(pixels, i));
        }
        spread(light, across, CHANNELS, matrix.width(), reach);
        spread(across, light, CHANNELS * matrix.width(), matrix.height(), reach);
        for (int i = 0; i < pixels.length(); i++) {
            Access.set(pixels, i, Srgb.pack(light, i * CHANNELS), Srgb.value(light[i * CHANNELS + Srgb.CHANNELS]));
        }
    }

    private int weigh(double radius) {
        int reach = (int) Math.ceil(REACH * radius);
        weights[0] = 1;
        float total = 1;
        for (int distance = 1; distance <= reach; distance++) {
            weights[distance] = (float) Math.exp(-0.5 * Math.pow(distance / radius, 2));
            total += 2 * weights[distance];
        }
        for (int distance = 0; distance <= reach; distance++) {
            weights[distance] /= total;
        }
        return reach;
    }

    /** Blurs along lines of {@code length} values that lie {@code stride} apart. */
    private void spread(float[] from, float[] to, int stride, int length, int reach) {
        Arrays.fill(to, 0);
        for (int line = 0; line < from.length; line += stride * length) {
            for (int along = 0; along < length; along++) {
                for (int distance = -reach; distance <= reach; distance++) {
                    int source = line + stride * reflect(along + distance, length);
                    int target = line + stride * along;
                    float weight = weights[Math.abs(distance)];
                    for (int i = 0; i < stride; i++) {
                        to[target + i] += weight * from[source + i];
                    }
                }
            }
        }
    }

    private static int reflect(int index, int length) {
        if (index >= 0 && index < length) {
            return index;
        }
        int folded = Math.floorMod(index, 2 * length);
        return folded < length ? folded : 2 * length - 1 - folded;
    }
}
