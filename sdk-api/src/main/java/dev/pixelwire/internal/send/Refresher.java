package dev.pixelwire.internal.send;

import dev.pixelwire.internal.Waits;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Says when an output's last frame is to be sent again: for the app, for a chip or far end that would drop it, or to
 * try a device that is down. Its thread starts with the first frame that may need it.
 */
final class Refresher {
    private static final long NEVER = Long.MAX_VALUE;
    private static final long RETRY_NANOS = 200_000_000;

    private final long neededNanos;
    private final boolean retries;
    private final BooleanSupplier isBehind;
    private final Runnable repeat;
    private final Runnable onStart;
    private volatile long askedNanos = NEVER;
    private volatile long lastFrameAt;
    private volatile boolean stopped;
    private volatile @Nullable Thread thread;
    private boolean hasFrame;

    Refresher(
            Optional<Duration> refreshWithin,
            boolean retries,
            BooleanSupplier isBehind,
            Runnable repeat,
            Runnable onStart) {
        // Two repeats in a row may then be lost or late.
        neededNanos = refreshWithin.map(time -> time.toNanos() / 3).orElse(NEVER);
        this.retries = retries;
        this.isBehind = isBehind;
        this.repeat = repeat;
        this.onStart = onStart;
    }

    void setRate(double framesPerSecond) {
        askedNanos = framesPerSecond == 0 ? NEVER : Math.round(1e9 / framesPerSecond);
        if (hasFrame && thread == null) {
            noteFrame(true);
        }
        wake();
    }

    /** To be called for each frame made. One that is held back does not put off the next try. */
    void noteFrame(boolean leaves) {
        hasFrame = true;
        if (thread == null && !retries && Math.min(askedNanos, neededNanos) == NEVER) {
            return;
        }
        if (leaves || thread == null) {
            lastFrameAt = System.nanoTime();
        }
        if (thread == null && !stopped) {
            Thread started = new Thread(this::run, "pixelwire-refresh");
            started.setDaemon(true);
            thread = started;
            started.start();
            onStart.run();
        }
    }

    /** Counts the period from now, or a frame that took longer would be repeated in the way of the app's next. */
    void noteLeft() {
        if (thread != null) {
            lastFrameAt = System.nanoTime();
        }
    }

    boolean isDue() {
        return nanosLeft() <= 0;
    }

    private long period() {
        return isBehind.getAsBoolean() ? RETRY_NANOS : Math.min(askedNanos, neededNanos);
    }

    private long nanosLeft() {
        return period() - Math.max(0, System.nanoTime() - lastFrameAt);
    }

    private void run() {
        while (!stopped) {
            if (isDue()) {
                repeat.run();
            }
            long left = nanosLeft();
            // Still due means that the wire is busy. Nothing wakes us for a fault, so we look now and then.
            long wait = left > 0 ? left : Math.min(period(), 1_000_000);
            LockSupport.parkNanos(retries ? Math.min(wait, RETRY_NANOS) : wait);
        }
    }

    private void wake() {
        Thread running = thread;
        if (running != null) {
            LockSupport.unpark(running);
        }
    }

    /** The caller holds no output's lock. */
    void stop() {
        stopped = true;
        wake();
        Thread running = thread;
        if (running != null) {
            Waits.join(running);
        }
    }
}
