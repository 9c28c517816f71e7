package dev.pixelwire.sim.internal;

import dev.pixelwire.chip.Window;
import dev.pixelwire.sim.Verdict;

/**
 * How well a time is known. A sampled pulse may be up to a step longer or shorter than it reads.
 *
 * @param stepNanos the time between samples; 0 if the times were computed
 * @param roundingNanos how far writing a time down may have moved it, which counts in the pulse's favour
 */
public record Resolution(double stepNanos, double roundingNanos) {
    /** Less than any real error, and more than floating-point dust on a time that is exactly on a window's edge. */
    public static final double DUST_NANOS = 1e-6;

    public static final Resolution EXACT = new Resolution(0, DUST_NANOS);

    public double doubtNanos() {
        return stepNanos + roundingNanos;
    }

    /** Returns whether a pulse that reads as this may have been inside the window. */
    public boolean allows(Window window, double nanos) {
        return window.marginNanos(nanos) >= -doubtNanos();
    }

    /** Judges pulses that read as anything between two times. */
    public Verdict judge(Window window, double shortestNanos, double longestNanos) {
        double margin = Math.min(window.marginNanos(shortestNanos), window.marginNanos(longestNanos));
        if (margin < -doubtNanos()) {
            return Verdict.OUTSIDE;
        }
        return margin >= stepNanos - roundingNanos ? Verdict.INSIDE : Verdict.CANNOT_TELL;
    }
}
