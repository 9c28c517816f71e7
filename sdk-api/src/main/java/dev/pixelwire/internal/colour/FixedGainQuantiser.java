package dev.pixelwire.internal.colour;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipSettings;
import java.util.List;
import java.util.stream.IntStream;

/** The ordinary case: every pixel has the configured gain, so each channel is cut on its own. */
final class FixedGainQuantiser implements Quantiser {
    /** This many 16-bit codes still add up in an int. */
    private static final int SUM_BLOCK = 1 << 15;

    private final int[][] planes;
    private final int[] thresholds;
    private final Slots slots;
    private final double[] fullMilliamps;
    private final boolean inSeries;
    private final boolean canMeasureBytes;

    FixedGainQuantiser(int[][] planes, int[] thresholds, Slots slots, ChipSettings settings) {
        this.planes = planes;
        this.thresholds = thresholds;
        this.slots = slots;
        fullMilliamps = slots.fullMilliamps(settings);
        inSeries = settings.chip().currents().isInSeries();
        canMeasureBytes = !inSeries && IntStream.range(0, slots.count()).allMatch(slot -> slots.bits(slot) % 8 == 0);
    }

    @Override
    public double milliamps(int scale) {
        if (inSeries) {
            return milliampsInSeries(scale);
        }
        double total = 0;
        for (int slot = 0; slot < planes.length; slot++) {
            long codes = 0;
            for (int start = 0; start < thresholds.length; start += SUM_BLOCK) {
                int end = Math.min(start + SUM_BLOCK, thresholds.length);
                codes += sum(planes[slot], thresholds, start, end, scale, slots.bits(slot));
            }
            total += codes * fullMilliamps[slot] / slots.maxCode(slot);
        }
        return total;
    }

    private static int sum(int[] levels, int[] thresholds, int from, int to, int scale, int bits) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += code(levels[i], thresholds[i], scale, bits);
        }
        return sum;
    }

    private double milliampsInSeries(int scale) {
        double total = 0;
        for (int i = 0; i < thresholds.length; i++) {
            double largest = 0;
            for (int slot = 0; slot < planes.length; slot++) {
                int code = code(planes[slot][i], thresholds[i], scale, slots.bits(slot));
                largest = Math.max(largest, code * fullMilliamps[slot] / slots.maxCode(slot));
            }
            total += largest;
        }
        return total;
    }

    boolean canMeasureBytes() {
        return canMeasureBytes;
    }

    /** Returns the mA of stored bytes that are sent as they are. */
    double milliampsOfBytes(int[] packed, List<Channel> order) {
        double total = 0;
        for (int slot = 0; slot < planes.length; slot++) {
            if (order.get(slot) != Channel.WARM_WHITE) {
                total += sumOfBytes(packed, PixelStore.shiftOf(order.get(slot))) * fullMilliamps[slot] / 255;
            }
        }
        return total;
    }

    private static int sumOfBytes(int[] packed, int shift) {
        int sum = 0;
        for (int pixel : packed) {
            sum += (pixel >>> shift) & 0xff;
        }
        return sum;
    }

    @Override
    public void apply(int scale) {
        for (int slot = 0; slot < planes.length; slot++) {
            if (scale == ColourPipeline.FULL_SCALE) {
                cut(planes[slot], thresholds, slots.bits(slot));
            } else {
                cut(planes[slot], thresholds, scale, slots.bits(slot));
            }
        }
    }

    private static void cut(int[] levels, int[] thresholds, int bits) {
        for (int i = 0; i < levels.length; i++) {
            levels[i] = code(levels[i], thresholds[i], bits);
        }
    }

    private static void cut(int[] levels, int[] thresholds, int scale, int bits) {
        for (int i = 0; i < levels.length; i++) {
            levels[i] = code(levels[i], thresholds[i], scale, bits);
        }
    }

    private static int code(int level, int threshold, int scale, int bits) {
        return code(Quantiser.scaled(level, scale), threshold, bits);
    }

    private static int code(int level, int threshold, int bits) {
        return (level + (threshold >>> bits)) >>> (Levels.BITS - bits);
    }
}
