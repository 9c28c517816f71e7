package dev.pixelwire.internal.plan;

import dev.pixelwire.Plan;
import dev.pixelwire.chip.Window;
import dev.pixelwire.transport.SampleRate;

/** One part of a waveform, at its shortest and its longest, against its window. */
public record TimedPulse(Plan.Pulse.Kind kind, int samples, double nanos, double longestNanos, Window window) {
    static TimedPulse of(Plan.Pulse.Kind kind, int samples, SampleRate rate, double stretchNanos, Window window) {
        double slowest = rate.slowest().nanos(samples);
        double longest = stretchNanos == 0 ? slowest : withoutDust(slowest + stretchNanos);
        return new TimedPulse(kind, samples, rate.nanos(samples), longest, window);
    }

    /** Thirds of a ns that add up to the very end of a window must not come out beyond it. */
    private static double withoutDust(double nanos) {
        return Math.rint(nanos * 1e6) / 1e6;
    }

    public double marginNanos() {
        return Math.min(window.marginNanos(nanos), window.marginNanos(longestNanos));
    }

    /** Returns how far the pulse can leave its window, or 0. */
    double overrunNanos() {
        return withoutDust(Math.max(0, -marginNanos()));
    }
}
