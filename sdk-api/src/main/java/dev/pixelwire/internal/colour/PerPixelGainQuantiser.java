package dev.pixelwire.internal.colour;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipSettings;
import dev.pixelwire.chip.Currents;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Gives each pixel the lowest gain that can show its brightest channel, which makes the steps of dim colours finer. */
final class PerPixelGainQuantiser implements Quantiser {
    /** Keeps a channel at exactly half of the brightest from rounding now up and now down along a fade. */
    private static final double TIE_BREAK = 0.02;

    private final int[][] planes;
    private final int[] thresholds;
    private final int[] gains;
    private final int[] bits;
    private final boolean dither;
    private final boolean inSeries;
    private final int lowestGain;
    private final int highestGain;

    /** By slot and gain code: the mA at full duty. */
    private final double[][] fullMilliamps;

    /** One pixel's light in each slot, as the mA it would take. */
    private final double[] wanted;

    PerPixelGainQuantiser(
            int[][] planes, int[] thresholds, int[] gains, Slots slots, boolean dither, ChipSettings settings) {
        this.planes = planes;
        this.thresholds = thresholds;
        this.gains = gains;
        bits = IntStream.range(0, slots.count()).map(slots::bits).toArray();
        this.dither = dither;
        Currents currents = settings.chip().currents();
        inSeries = currents.isInSeries();
        int configured = currents.gain(Channel.RED).orElseThrow().value(settings);
        highestGain = configured;
        fullMilliamps = settings.chip().format().channels().stream()
                .map(channel -> IntStream.rangeClosed(0, configured)
                        .mapToDouble(code -> currents.milliamps(channel, code))
                        .toArray())
                .toArray(double[][]::new);
        lowestGain = Arrays.stream(fullMilliamps).anyMatch(byGain -> byGain[0] == 0) ? Math.min(1, configured) : 0;
        wanted = new double[bits.length];
    }

    @Override
    public double milliamps(int scale) {
        return quantise(scale, false);
    }

    @Override
    public void apply(int scale) {
        quantise(scale, true);
    }

    private double quantise(int scale, boolean store) {
        double total = 0;
        for (int i = 0; i < thresholds.length; i++) {
            int gain = lowestGain;
            for (int slot = 0; slot < bits.length; slot++) {
                double duty = Quantiser.scaled(planes[slot][i], scale)
                        / (double) (maxCode(slot) << (Levels.BITS - bits[slot]));
                wanted[slot] = duty * fullMilliamps[slot][highestGain];
                while (fullMilliamps[slot][gain] < wanted[slot]) {
                    gain++;
                }
            }
            double drawn = 0;
            for (int slot = 0; slot < bits.length; slot++) {
                int code = code(slot, gain, thresholds[i]);
                double milliamps = code * fullMilliamps[slot][gain] / maxCode(slot);
                drawn = inSeries ? Math.max(drawn, milliamps) : drawn + milliamps;
                if (store) {
                    planes[slot][i] = code;
                }
            }
            total += drawn;
            if (store) {
                gains[i] = gain;
            }
        }
        return total;
    }

    private int code(int slot, int gain, int threshold) {
        if (wanted[slot] == 0) {
            return 0;
        }
        double exact = wanted[slot] / fullMilliamps[slot][gain] * maxCode(slot);
        int code = (int) (exact + threshold / (double) (1 << Levels.BITS));
        return dither || gain == lowestGain ? code : Math.max(code, floorAfterSwitch(slot, gain));
    }

    /**
     * Just after a fade moves up a gain, the coarser steps could round below the light it had reached. This is the
     * lowest code that does not, found from the code that the same hue had at the top of the gain below.
     */
    private int floorAfterSwitch(int slot, int gain) {
        double overshoot = 0;
        for (int other = 0; other < bits.length; other++) {
            overshoot = Math.max(overshoot, wanted[other] / fullMilliamps[other][gain - 1]);
        }
        double below = fullMilliamps[slot][gain - 1];
        int reached = (int) (wanted[slot] / overshoot / below * maxCode(slot) + 0.5 + TIE_BREAK);
        return (int) Math.ceil(reached * below / fullMilliamps[slot][gain] - 1e-9);
    }

    private int maxCode(int slot) {
        return (1 << bits[slot]) - 1;
    }
}
