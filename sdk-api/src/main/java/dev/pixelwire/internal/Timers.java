package dev.pixelwire.internal;

import java.util.concurrent.locks.LockSupport;

/** The system's clock and its ways of waiting. Tests put an imitation of another system's in its place. */
interface Timers {
    Timers SYSTEM = new Timers() {};

    default long nanos() {
        return System.nanoTime();
    }

    default void park(long nanos) {
        LockSupport.parkNanos(nanos);
    }

    /** Like parking, it ends at an interrupt and leaves that set. */
    default void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // The thread that is waited for may need this core.
    default void spin() {
        Thread.yield();
    }
}
