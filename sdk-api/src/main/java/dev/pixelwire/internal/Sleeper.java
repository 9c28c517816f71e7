package dev.pixelwire.internal;

/**
 * How every wait for a frame or a latch passes its time. On Windows, parking ends on a tick of 15.6 ms, and only a
 * sleep that is no multiple of 10 ms makes the ticks 1 ms long. So there a wait parks until it is a tick from its end,
 * sleeps until it is a millisecond from it, and spins for the rest. Elsewhere it only parks.
 */
final class Sleeper {
    static final Sleeper SYSTEM = new Sleeper(System.getProperty("os.name", ""), Timers.SYSTEM);

    private static final long MILLISECOND = 1_000_000;

    /** A tick, and the millisecond to which parking rounds. */
    private static final long LATEST_WAKE_NANOS = 17 * MILLISECOND;

    private final boolean hasLongTicks;
    private final Timers timers;

    Sleeper(String system, Timers timers) {
        hasLongTicks = system.startsWith("Windows");
        this.timers = timers;
    }

    long nanos() {
        return timers.nanos();
    }

    /** Waits for all or a part of this time, so call it in a loop. An unpark or an interrupt ends it within 2 ms. */
    void doze(long nanos) {
        if (!hasLongTicks) {
            timers.park(nanos);
        } else if (nanos > LATEST_WAKE_NANOS) {
            timers.park(nanos - LATEST_WAKE_NANOS);
        } else if (nanos > MILLISECOND) {
            timers.sleep(1);
        } else {
            timers.spin();
        }
    }
}
