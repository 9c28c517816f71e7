package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.sim.internal.Resolution;
import java.time.Duration;

/** Turns the runs of a clock line into bits, read on its rising edges, and rests. The clock may rest at either level. */
abstract class Clocks implements Line {
    /** A rest of fewer clocks than this is a controller fetching its next byte. */
    private static final int GAP_CLOCKS = 16;

    final TwoWire signal;
    final Resolution resolution;

    /** Whether the clock was ever high or low for just one sample, so that samples may also have missed it. */
    boolean isBarelySeen;

    private final double pauseNanos;
    private double leadNanos = -1;
    private double lastRise = Double.NaN;
    private double highNanos;
    private double lowNanos;
    private double periodNanos;

    Clocks(TwoWire signal, Resolution resolution) {
        this.signal = signal;
        this.resolution = resolution;
        pauseNanos = signal.latchPause().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    }

    abstract void start(Rest before);

    /** Takes a bit, and the time since the one before; 0 after a rest. */
    abstract void bit(boolean value, double atNanos, double sinceNanos);

    abstract void rest(Rest rest, double startNanos, double nanos);

    abstract void finish(Rest after, double startNanos, double nanos);

    /** Returns the rest that latches at the present clock. */
    final double latchNanos() {
        return pauseNanos + signal.latchClocks() * periodNanos;
    }

    @Override
    public final void begin(boolean high, double startNanos, double nanos) {
        leadNanos = nanos;
    }

    @Override
    public final void run(boolean high, boolean data, double startNanos, double nanos) {
        isBarelySeen |= nanos > 0 && nanos < 1.5 * resolution.stepNanos();
        if (!high) {
            lowNanos = nanos;
            return;
        }
        double since = 0;
        if (Double.isNaN(lastRise)) {
            periodNanos = 2 * nanos;
            start(resolution.stepNanos() == 0 ? Rest.LATCH : classify(Math.max(leadNanos, lowNanos)));
        } else {
            double still = Math.max(highNanos, lowNanos);
            Rest rest = classify(still);
            if (rest == Rest.NONE) {
                since = highNanos + lowNanos;
            } else {
                rest(rest, lowNanos > highNanos ? lastRise + highNanos : lastRise, still);
            }
            periodNanos = rest == Rest.NONE ? since : 2 * Math.min(nanos, Math.min(highNanos, lowNanos));
        }
        lastRise = startNanos;
        highNanos = nanos;
        bit(data, startNanos, since);
    }

    @Override
    public final void end(boolean high, boolean data, double startNanos, double nanos) {
        if (high) {
            run(true, data, startNanos, nanos);
        }
        // Some exports stop at the last edge, however long the line then rested.
        finish(nanos == 0 ? Rest.GAP : classify(nanos), startNanos, nanos);
    }

    private Rest classify(double nanos) {
        if (nanos > latchNanos() + resolution.roundingNanos()) {
            return Rest.LATCH;
        }
        return nanos > Math.max(Overview.REST_NANOS, GAP_CLOCKS * periodNanos) ? Rest.GAP : Rest.NONE;
    }
}
