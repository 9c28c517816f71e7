package dev.pixelwire.internal.plan;

import dev.pixelwire.Plan.Pulse.Kind;
import dev.pixelwire.chip.Window;
import dev.pixelwire.transport.SampleRate;

/**
 * Bits of one length laid end to end over a port's bytes. It knows how long any part of a bit can get, wherever in a
 * byte that bit begins.
 *
 * @param stretchNanos how much longer the port may hold the last sample of each byte
 */
record BitGrid(SampleRate rate, int samples, double stretchNanos) {
    /** Where in its bytes a high pulse may lie, from the freest to the strictest. */
    enum Highs {
        ANYWHERE,
        WITHIN_A_BYTE,
        BEFORE_THE_LAST_SAMPLE
    }

    /** A bit begins at every multiple of this within a byte, and nowhere else. */
    private int step() {
        return Math.min(8, Integer.lowestOneBit(samples));
    }

    int longestHigh(Highs highs) {
        return switch (highs) {
            case ANYWHERE -> samples;
            case WITHIN_A_BYTE -> step();
            case BEFORE_THE_LAST_SAMPLE -> step() - 1;
        };
    }

    /** A port that stretches a byte's last sample holds it through any longer pause too. */
    int longestGapSafeHigh() {
        return longestHigh(stretchNanos > 0 ? Highs.BEFORE_THE_LAST_SAMPLE : Highs.WITHIN_A_BYTE);
    }

    /** Returns the pulse of {@code count} samples that begins {@code offset} samples into a bit. */
    TimedPulse pulse(Kind kind, int offset, int count, Window window) {
        int latestStart = 8 - step() + offset % step();
        int mostByteEnds = (latestStart + count) / 8;
        return TimedPulse.of(kind, count, rate, mostByteEnds * stretchNanos, window);
    }
}
