package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.sim.internal.Resolution;
import java.util.Arrays;

/** Finds the sample rate of a file that does not state it: the longest step that all its edges fall on. */
final class CommonStep {
    /** Nearly any time is within the rounding of some multiple of a shorter step than this many roundings. */
    private static final int SHORTEST_STEP = 4;

    private static final int MOST_DIVISIONS = 4096;

    private final double tickNanos;
    private final long[] shortestGaps = new long[256];
    private int count;
    private long divisor;

    CommonStep(double tickNanos) {
        this.tickNanos = tickNanos;
    }

    /** Takes the ticks between two edges. */
    void add(long gap) {
        int found = Arrays.binarySearch(shortestGaps, 0, count, gap);
        if (found >= 0) {
            return;
        }
        for (long rest = gap; rest != 0; ) {
            long next = divisor % rest;
            divisor = rest;
            rest = next;
        }
        int place = -found - 1;
        if (place < shortestGaps.length) {
            count = Math.min(count + 1, shortestGaps.length);
            System.arraycopy(shortestGaps, place, shortestGaps, place + 1, count - 1 - place);
            shortestGaps[place] = gap;
        }
    }

    Resolution resolution() {
        // 24 MHz is no whole number of any unit, so its edges are only near their steps.
        double rounding = Math.max(1, tickNanos);
        double exact = divisor * tickNanos;
        double shortest = shortestGaps[0] * tickNanos;
        for (int steps = 1; steps <= MOST_DIVISIONS && exact < SHORTEST_STEP * rounding; steps++) {
            if (shortest / steps < SHORTEST_STEP * rounding) {
                break;
            }
            double step = fit((shortest - rounding) / steps, (shortest + rounding) / steps, rounding);
            if (step > 0) {
                return new Resolution(step, rounding);
            }
        }
        return new Resolution(Math.max(rounding, exact), Resolution.DUST_NANOS);
    }

    /** Narrows a range of steps to those that explain every gap. Returns one of them, or 0. */
    private double fit(double least, double most, double rounding) {
        double low = least;
        double high = most;
        for (int i = 1; i < count; i++) {
            double gap = shortestGaps[i] * tickNanos;
            long steps = Math.round(2 * gap / (low + high));
            if (steps * (high - low) > low) {
                break;
            }
            low = Math.max(low, (gap - rounding) / steps);
            high = Math.min(high, (gap + rounding) / steps);
            if (low >= high) {
                return 0;
            }
        }
        double ofWholeMegahertz = 1000.0 / Math.round(2000 / (low + high));
        return ofWholeMegahertz >= low && ofWholeMegahertz <= high ? ofWholeMegahertz : (low + high) / 2;
    }
}
