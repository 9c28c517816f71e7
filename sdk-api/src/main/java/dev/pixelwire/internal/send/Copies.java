package dev.pixelwire.internal.send;

/**
 * How many more times the newest frame must go out because its port may lose it, and when. A frame counts as still once
 * the next is well overdue, so a moving picture gets no copies. Its {@link Sender}'s monitor guards it.
 */
final class Copies {
    private static final long GAP_NANOS = 100_000_000;

    /** Frames that are further apart are stills, which say nothing of when the next will come. */
    private static final long SLOWEST_PACE_NANOS = 800_000_000;

    private final int wanted;
    private int sent;
    private long shownAt;
    private boolean shown;
    private long pace;

    Copies(int wanted) {
        this.wanted = wanted;
    }

    boolean areWanted() {
        return wanted > 1;
    }

    void noteNew(long now) {
        restart();
        pace = shown && now - shownAt < SLOWEST_PACE_NANOS ? now - shownAt : 0;
        shownAt = now;
        shown = true;
    }

    /** Starts again, for a frame that the far end has yet to get. */
    void restart() {
        sent = 0;
    }

    void noteSent() {
        sent = Math.min(wanted, sent + 1);
    }

    /** Counts the copies that are missing of a frame that has left. */
    int owed() {
        return sent == 0 ? 0 : wanted - sent;
    }

    /** Returns the time from one sending to the next, which is the usual period once nothing is owed. */
    long gap(long period) {
        return owed() == 0 ? period : Math.min(period, sent == 1 ? Math.max(GAP_NANOS, 2 * pace) : GAP_NANOS);
    }
}
