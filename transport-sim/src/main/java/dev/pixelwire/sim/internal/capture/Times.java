package dev.pixelwire.sim.internal.capture;

import java.util.Locale;

/** Writes times for people. */
final class Times {
    private Times() {}

    static String of(double nanos) {
        if (nanos < 10_000) {
            return String.format(Locale.ROOT, "%.0f ns", nanos);
        }
        return nanos < 1e7
                ? String.format(Locale.ROOT, "%.1f us", nanos / 1e3)
                : String.format(Locale.ROOT, "%.1f ms", nanos / 1e6);
    }
}
