package dev.pixelwire.internal.send;

/** Where the colour outputs of a joined strip wait for each other, between writing a frame and showing it. */
final class Cue {
    /** An output that takes longer than this is left behind, so that it cannot stop the rest. */
    private static final long PATIENCE_NANOS = 50_000_000;

    private long expected;
    private long arrived;

    /** Announces frames that are about to be sent, and returns the count that they wait for. */
    synchronized long expect(int frames) {
        expected += frames;
        return expected;
    }

    synchronized void arrive() {
        arrived++;
        notifyAll();
    }

    synchronized void await(long count) {
        long end = System.nanoTime() + PATIENCE_NANOS;
        try {
            for (long left = PATIENCE_NANOS; arrived < count && left > 0; left = end - System.nanoTime()) {
                wait(left / 1_000_000 + 1);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
