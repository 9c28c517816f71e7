package dev.pixelwire.internal.plan;

import dev.pixelwire.Plan.Pulse.Kind;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.Window;
import java.util.List;

/**
 * One way to draw a 0 and a 1 at one rate.
 *
 * @param health how near the high pulses come to a healthy margin, 0 to 1
 * @param overrunNanos the furthest that any pulse can leave its window
 */
record BitPattern(
        BitGrid grid, int zeroHigh, int oneHigh, List<TimedPulse> pulses, double health, double overrunNanos) {
    /**
     * A high's margin is healthy from a third of its window's width, or from this. More would buy little against
     * cables and level shifters, and costs twice the samples on the common parts.
     */
    private static final double HEALTHY_NANOS = 85;

    static BitPattern of(SingleWire signal, BitGrid grid, int zeroHigh, int oneHigh) {
        TimedPulse zero = grid.pulse(Kind.T0H, 0, zeroHigh, signal.zeroHigh());
        TimedPulse one = grid.pulse(Kind.T1H, 0, oneHigh, signal.oneHigh());
        List<TimedPulse> pulses = List.of(
                zero,
                grid.pulse(Kind.T0L, zeroHigh, grid.samples() - zeroHigh, signal.zeroLow()),
                one,
                grid.pulse(Kind.T1L, oneHigh, grid.samples() - oneHigh, signal.oneLow()),
                grid.pulse(Kind.PERIOD, 0, grid.samples(), signal.period()));
        double overrun = 0;
        for (TimedPulse pulse : pulses) {
            overrun = Math.max(overrun, pulse.overrunNanos());
        }
        return new BitPattern(grid, zeroHigh, oneHigh, pulses, Math.min(health(zero), health(one)), overrun);
    }

    private static double health(TimedPulse high) {
        Window window = high.window();
        double healthy = Math.min(HEALTHY_NANOS, (window.maxNanos().orElseThrow() - window.minNanos()) / 3.0);
        return high.marginNanos() <= 0 ? 0 : Math.min(1, high.marginNanos() / healthy);
    }

    /** Returns the same samples on a port that stretches its bytes. */
    BitPattern stretched(SingleWire signal, double stretchNanos) {
        return of(signal, new BitGrid(grid.rate(), samples(), stretchNanos), zeroHigh, oneHigh);
    }

    int samples() {
        return grid.samples();
    }

    boolean gapSafe() {
        return oneHigh <= grid.longestGapSafeHigh();
    }

    /** A pause between bytes can then lengthen only a low or a one's high, and neither turns into the other bit. */
    boolean highsWithinAByte() {
        return oneHigh <= grid.longestHigh(BitGrid.Highs.WITHIN_A_BYTE);
    }

    boolean withinWindows() {
        return overrunNanos == 0;
    }

    boolean keepsHighs() {
        return pulses.get(0).marginNanos() >= 0 && pulses.get(2).marginNanos() >= 0;
    }

    double bitNanos() {
        return grid.rate().slowest().nanos(samples()) + samples() * grid.stretchNanos() / 8;
    }
}
