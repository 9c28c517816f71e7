package dev.pixelwire.spi.internal;

import dev.pixelwire.transport.Finding;
import dev.pixelwire.transport.Link;
import dev.pixelwire.transport.SampleRate;
import java.util.Locale;

/** Estimates the real SPI clock, which cannot be read back, by timing bursts of zeros. */
final class ClockProbe {
    private static final int ROUNDS = 7;
    private static final double BURST_SECONDS = 0.05;
    private static final double TOLERANCE = 0.1;

    /** Long enough for the governor to slow an unpinned core, as it would between an app's frames. */
    private static final long REST_NANOS = 100_000_000;

    private ClockProbe() {}

    static Finding run(Link link, SampleRate planned, int largestTransfer) {
        int large = (int) Math.max(8, Math.min(largestTransfer, planned.hz() * BURST_SECONDS / 8));
        int small = large / 4;
        // The difference between two sizes leaves out what each call costs, and the quickest run has the least noise.
        long extraNanos = quickest(link, large) - quickest(link, small);
        return judge(8e9 * (large - small) / Math.max(1, extraNanos), planned);
    }

    private static long quickest(Link link, int bytes) {
        byte[] zeros = new byte[bytes];
        long quickest = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            link.pause(REST_NANOS);
            long start = System.nanoTime();
            link.write(zeros);
            quickest = Math.min(quickest, System.nanoTime() - start);
        }
        return quickest;
    }

    static Finding judge(double measuredHz, SampleRate planned) {
        String detail = String.format(Locale.ROOT, "about %.2f MHz measured, %s planned", measuredHz / 1e6, planned);
        if (measuredHz >= planned.slowest().hz() * (1 - TOLERANCE) && measuredHz <= planned.hz() * (1 + TOLERANCE)) {
            return Finding.ok("Real clock", detail);
        }
        return Finding.warning(
                "Real clock",
                detail + ".",
                String.format(
                        Locale.ROOT,
                        "The base clock seems to be about %.0f MHz. %s",
                        measuredHz * planned.divider() / 1e6,
                        Cures.here().correctClock()));
    }
}
