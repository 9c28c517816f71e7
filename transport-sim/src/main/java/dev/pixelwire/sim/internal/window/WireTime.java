package dev.pixelwire.sim.internal.window;

import dev.pixelwire.internal.Waits;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** Makes a simulated port take as long as a real wire, while a window watches it. */
public final class WireTime {
    /** A sleep that overran by up to this is made good, so that the rate does not depend on the timer. */
    private static final long LONGEST_OVERRUN = 20_000_000;

    private final LongSupplier clock;
    private final LongConsumer sleep;
    private final AtomicInteger watchers = new AtomicInteger();
    private long overrun;

    public WireTime() {
        this(System::nanoTime, Waits::sleepNanos);
    }

    WireTime(LongSupplier clock, LongConsumer sleep) {
        this.clock = clock;
        this.sleep = sleep;
    }

    public void watch() {
        watchers.incrementAndGet();
    }

    public void unwatch() {
        watchers.decrementAndGet();
    }

    /** Simulates what takes a wire this long, and waits out the rest of that time. For one thread at a time. */
    public void spend(long nanos, Runnable simulation) {
        if (watchers.get() == 0) {
            simulation.run();
            return;
        }
        long end = clock.getAsLong() + nanos - overrun;
        simulation.run();
        sleep.accept(Math.max(0, end - clock.getAsLong()));
        overrun = Math.min(LONGEST_OVERRUN, clock.getAsLong() - end);
    }
}
