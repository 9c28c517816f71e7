package dev.pixelwire.chip;

import dev.pixelwire.internal.Ranges;
import java.time.Duration;
import java.util.Optional;

/**
 * Data and clock in SPI mode 0: the clock rests low and data is read on its rising edge. The chain finds the start of
 * a frame by a {@linkplain #withLatchPause pause}, or else by a run of zeros followed by a 1 bit.
 */
public final class TwoWire extends Signal {
    private final long maxHz;
    private final long defaultHz;
    private final Duration latchPause;
    private final int latchClocks;
    private final boolean halfClockDelay;
    private final boolean latchOnZeros;
    private final double clocksPerPixel;

    private TwoWire(
            long maxHz,
            long defaultHz,
            Duration latchPause,
            int latchClocks,
            boolean halfClockDelay,
            boolean latchOnZeros,
            double clocksPerPixel) {
        this.maxHz = Ranges.check("the highest clock in Hz", maxHz, 1, 1_000_000_000);
        this.defaultHz = Ranges.check("the default clock in Hz", defaultHz, 1, maxHz);
        this.latchPause = latchPause;
        this.latchClocks = latchClocks;
        this.halfClockDelay = halfClockDelay;
        this.latchOnZeros = latchOnZeros;
        this.clocksPerPixel = clocksPerPixel;
        if (!latchPause.isZero() && (halfClockDelay || latchOnZeros || clocksPerPixel > 0)) {
            throw new IllegalArgumentException(
                    "A latch pause goes with neither a clock delay, a latch on zeros nor trailing zeros.");
        }
    }

    /** Returns a signal with the datasheet's highest clock, and the clock to use unless the user asks for another. */
    public static TwoWire of(long maxHz, long defaultHz) {
        return new TwoWire(maxHz, defaultHz, Duration.ZERO, 0, false, false, 0);
    }

    /** Returns a signal whose frame ends when the clock rests for longer than this, up to half a second. */
    public TwoWire withLatchPause(Duration pause) {
        return withLatchPause(pause, 0);
    }

    /** Like {@link #withLatchPause(Duration)}, for a chip that also waits 0 to 1,000 periods of its clock. */
    public TwoWire withLatchPause(Duration pause, int clocks) {
        Ranges.check("the clocks of the latch pause", clocks, 0, 1000);
        Ranges.check("the latch pause in ns", pause.toNanos(), 1, 500_000_000);
        return new TwoWire(maxHz, defaultHz, pause, clocks, halfClockDelay, latchOnZeros, clocksPerPixel);
    }

    /**
     * Returns a signal that each pixel delays by half a clock, like the APA102's. The format's {@linkplain
     * FrameFormat#withPadding padding} must supply those clocks.
     */
    public TwoWire withHalfClockDelay() {
        return new TwoWire(maxHz, defaultHz, latchPause, latchClocks, true, latchOnZeros, clocksPerPixel);
    }

    /** Returns a signal whose pixels change only once as many zeros as the header starts with have followed them. */
    public TwoWire withLatchOnZeros() {
        return new TwoWire(maxHz, defaultHz, latchPause, latchClocks, halfClockDelay, true, clocksPerPixel);
    }

    /**
     * Returns a signal whose frame takes effect only as far down the chain as the zeros after it reach. The format's
     * {@linkplain FrameFormat#withPadding padding} must supply them.
     *
     * @param clocksPerPixel up to 64: 1 for a zero clock for each pixel, 0.25 for a zero byte for every 32
     */
    public TwoWire withTrailingZeros(double clocksPerPixel) {
        Ranges.check("the zero clocks for each pixel", clocksPerPixel, 0, 64);
        return new TwoWire(maxHz, defaultHz, latchPause, latchClocks, halfClockDelay, latchOnZeros, clocksPerPixel);
    }

    /** Returns how many zeros must follow a frame for it to reach this many pixels; 0 if the chip needs none. */
    public int trailingZeros(int length) {
        return (int) Math.ceil(length * clocksPerPixel);
    }

    /** Returns the highest clock. */
    public long maxHz() {
        return maxHz;
    }

    /** Returns the clock to aim for by default. A port that cannot go this slow uses its slowest, up to the highest. */
    public long defaultHz() {
        return defaultHz;
    }

    /** Returns the rest that latches a frame, if the chip works that way. */
    public Optional<Duration> latchPause() {
        return latchPause.isZero() ? Optional.empty() : Optional.of(latchPause);
    }

    /** Returns how many clock periods must be added to the {@link #latchPause()}. */
    public int latchClocks() {
        return latchClocks;
    }

    /** Returns whether each pixel delays the signal by half a clock. */
    public boolean hasHalfClockDelay() {
        return halfClockDelay;
    }

    /** Returns whether pixels wait for a run of zeros before they change. */
    public boolean latchesOnZeros() {
        return latchOnZeros;
    }

    @Override
    public boolean idlesHigh() {
        return false;
    }

    @Override
    public boolean survivesPauses() {
        return latchPause.isZero();
    }
}
