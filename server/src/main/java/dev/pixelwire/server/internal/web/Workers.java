package dev.pixelwire.server.internal.web;

import dev.pixelwire.server.internal.Threads;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * The threads that read requests and write responses, with a deadline for each. The JDK's server waits for a stalled
 * browser for ever; an interrupt closes that connection and frees the thread.
 */
final class Workers implements Executor {
    static final int THREADS = 16;
    private static final long DEADLINE_NANOS = TimeUnit.SECONDS.toNanos(15);
    private static final long DEADLINE_WHILE_OTHERS_WAIT_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final LongSupplier clock;
    private final Map<Thread, Long> busySince = new HashMap<>();

    /** The queue holds at most one task for each connection. */
    private final ThreadPoolExecutor pool = new ThreadPoolExecutor(
            THREADS, THREADS, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Threads.named("pixelwire-web"));

    Workers(LongSupplier clock) {
        this.clock = clock;
        pool.allowCoreThreadTimeOut(true);
    }

    @Override
    public void execute(Runnable exchange) {
        pool.execute(() -> {
            synchronized (this) {
                busySince.put(Thread.currentThread(), clock.getAsLong());
            }
            try {
                exchange.run();
            } finally {
                synchronized (this) {
                    busySince.remove(Thread.currentThread());
                }
            }
        });
    }

    /** To be called several times a second. */
    synchronized void cutOffTheLate() {
        boolean othersWait = busySince.size() == THREADS && !pool.getQueue().isEmpty();
        long deadline = othersWait ? DEADLINE_WHILE_OTHERS_WAIT_NANOS : DEADLINE_NANOS;
        long now = clock.getAsLong();
        busySince.forEach((thread, since) -> {
            if (now - since >= deadline) {
                thread.interrupt();
            }
        });
    }

    void close() {
        pool.shutdownNow();
    }
}
