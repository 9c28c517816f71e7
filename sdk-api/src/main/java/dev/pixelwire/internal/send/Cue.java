package dev.pixelwire.internal.send;

import dev.pixelwire.internal.Scheduler;

/** Where the colour outputs of a joined strip wait for each other, between writing a frame and showing it. */
final class Cue {
    /** An output that takes longer than this is left behind, so that it cannot stop the rest. */
    private static final long PATIENCE_NANOS = 50_000_000;

    private final Scheduler clock;
    private long expected;
    private long arrived;

    Cue(Scheduler clock) {
        this.clock = clock;
    }

    /** Announces frames that are about to be sent, and returns the count that they wait for. */
    synchronized long expect(int frames) {
        expected += frames;
        return expected;
    }

    synchronized void arrive(long awaitedCount) {
        arrived++;
        notifyAll();
        long end = clock.nanos() + PATIENCE_NANOS;
        try {
            for (long left = PATIENCE_NANOS; arrived < awaitedCount && left > 0; left = end - clock.nanos()) {
                wait(left / 1_000_000 + 1);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
