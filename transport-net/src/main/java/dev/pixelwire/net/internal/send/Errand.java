package dev.pixelwire.net.internal.send;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** A job that may block for long, done again and again on a thread of its own so that no frame waits for it. */
public final class Errand implements AutoCloseable {
    /** How long opening waits for the first try, so that the first frame has somewhere to go. */
    private static final long FIRST_TRY_MILLIS = 2000;

    private final CompletableFuture<Boolean> firstTry = new CompletableFuture<>();
    private final Thread thread;
    private volatile boolean closed;

    /** The job returns how long to rest before its next turn. */
    public Errand(String name, Supplier<Duration> job) {
        thread = new Thread(() -> repeat(job), "pixelwire " + name);
        thread.setDaemon(true);
    }

    /** Starts, and waits a bounded time for the first try to end. */
    public void start() {
        thread.start();
        firstTry.completeOnTimeout(false, FIRST_TRY_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }

    private void repeat(Supplier<Duration> job) {
        while (!closed) {
            Duration rest = job.get();
            firstTry.complete(true);
            LockSupport.parkNanos(rest.toNanos());
        }
    }

    /** Does not wait for the thread: nothing can cut a name look-up short. */
    @Override
    public void close() {
        closed = true;
        thread.interrupt();
    }
}
