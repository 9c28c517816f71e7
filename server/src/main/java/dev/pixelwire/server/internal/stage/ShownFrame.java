package dev.pixelwire.server.internal.stage;

import dev.pixelwire.Channel;
import dev.pixelwire.Gamma;
import java.util.Arrays;
import java.util.BitSet;

/** A frame as it was handed to the strip, row by row. A sender's pixels are its values, and the rest are light. */
public final class ShownFrame {
    /** From the low end of a packed pixel. */
    private static final Channel[] CHANNELS = {Channel.BLUE, Channel.GREEN, Channel.RED, Channel.WHITE};

    final long[] pixels;
    final BitSet ours = new BitSet();

    /** By output: how far our pixels were dimmed for the power limit. */
    final double[] limitScales;

    boolean isTest;

    ShownFrame(int length, int outputs) {
        pixels = new long[length];
        limitScales = new double[outputs];
        Arrays.fill(limitScales, 1);
    }

    ShownFrame copy() {
        ShownFrame copy = new ShownFrame(pixels.length, limitScales.length);
        System.arraycopy(pixels, 0, copy.pixels, 0, pixels.length);
        System.arraycopy(limitScales, 0, copy.limitScales, 0, limitScales.length);
        copy.ours.or(ours);
        copy.isTest = isTest;
        return copy;
    }

    /** Returns the gamma that a position's {@link #value} is meant for. */
    public Gamma gamma(int position, Outputs.Output output) {
        return !ours.get(position) ? output.ownGamma() : isTest ? Gamma.NONE : output.effectGamma();
    }

    /** Returns a position's packed colour, before its gamma and the power limit. */
    public long value(int position, int outputNumber, Gamma gamma) {
        long light = pixels[position];
        if (!ours.get(position) || light == 0) {
            return light;
        }
        long value = 0;
        for (int i = 0; i < CHANNELS.length; i++) {
            double share = (light >>> (16 * i) & 0xffff) / (65_535 * limitScales[outputNumber]);
            value |= Math.round(gamma.value(CHANNELS[i], Math.min(1, share)) * 65_535) << (16 * i);
        }
        return value;
    }
}
