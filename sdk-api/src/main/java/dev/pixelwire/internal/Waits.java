package dev.pixelwire.internal;

import java.util.function.BooleanSupplier;

/** Waits that an interrupt does not cut short, because a frame must be finished. The interrupt stays set. */
public final class Waits {
    private Waits() {}

    public static void sleepNanos(long nanos) {
        sleepNanos(Sleeper.SYSTEM, nanos);
    }

    static void sleepNanos(Sleeper sleeper, long nanos) {
        long end = sleeper.nanos() + nanos;
        boolean interrupted = false;
        for (long left = nanos; left > 0; left = end - sleeper.nanos()) {
            interrupted |= Thread.interrupted();
            sleeper.doze(left);
        }
        restore(interrupted);
    }

    /** Waits on a monitor, which the caller holds, until the condition is true. */
    public static void until(Object monitor, BooleanSupplier condition) {
        boolean interrupted = false;
        while (!condition.getAsBoolean()) {
            try {
                monitor.wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        restore(interrupted);
    }

    /** Waits for a thread to end, unless it is this one: an app's callback may close what called it. */
    public static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive() && !thread.equals(Thread.currentThread())) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        restore(interrupted);
    }

    private static void restore(boolean interrupted) {
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
