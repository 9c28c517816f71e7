package dev.pixelwire.internal.plan;

import dev.pixelwire.transport.SampleRate;

/**
 * One way to draw a 0 and a 1 at one rate.
 *
 * @param health how near the high pulses come to a healthy margin, 0 to 1
 */
record BitPattern(SampleRate rate, int samples, int zeroHigh, int oneHigh, double health, boolean withinWindows) {
    /** A bit starts at any multiple of this within a byte, so only a high this short never crosses into the next. */
    static int longestGapSafeHigh(int samplesPerBit) {
        return Math.min(8, Integer.lowestOneBit(samplesPerBit));
    }

    boolean gapSafe() {
        return oneHigh <= longestGapSafeHigh(samples);
    }

    /** Returns the longest high that a port can send if it stretches the last sample of every byte. */
    static int longestUnstretchedHigh(int samplesPerBit) {
        return longestGapSafeHigh(samplesPerBit) - 1;
    }

    double bitNanos() {
        return rate.slowest().nanos(samples);
    }
}
