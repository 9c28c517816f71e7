package dev.pixelwire.server.internal;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** The server's background threads. */
public final class Threads {
    private Threads() {}

    public static ThreadFactory named(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Repeats a task, and returns what stops it. */
    public static Runnable every(long millis, String name, Runnable task) {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(named(name));
        ScheduledFuture<?> repeats = timer.scheduleWithFixedDelay(task, millis, millis, TimeUnit.MILLISECONDS);
        return () -> {
            repeats.cancel(false);
            timer.shutdown();
        };
    }

    /** Runs a task when Java exits, and returns what calls that off. */
    public static Runnable atExit(String name, Runnable task) {
        Thread hook = new Thread(task, name);
        unlessExiting(() -> Runtime.getRuntime().addShutdownHook(hook));
        return () -> unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(hook));
    }

    private static void unlessExiting(Runnable change) {
        try {
            change.run();
        } catch (IllegalStateException exiting) {
            // The caller is an app's own hook, which closes what it uses.
        }
    }
}
