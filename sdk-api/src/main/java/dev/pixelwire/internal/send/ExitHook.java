package dev.pixelwire.internal.send;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Gives open outputs their last turn when Java exits. The hook is there only while an output needs it. */
final class ExitHook {
    /** Beyond the frames' own time. A transport that hangs must not keep Java alive. */
    private static final long PATIENCE_NANOS = 5_000_000_000L;

    private static final Set<Output> OUTPUTS = new HashSet<>();
    private static @Nullable Thread hook;

    private ExitHook() {}

    static synchronized void add(Output output) {
        OUTPUTS.add(output);
        if (hook == null) {
            hook = new Thread(ExitHook::run, "pixelwire-exit");
            try {
                Runtime.getRuntime().addShutdownHook(hook);
            } catch (IllegalStateException exiting) {
                // The app's own hook is using a strip, and must close it.
            }
        }
    }

    static synchronized void remove(Output output) {
        if (OUTPUTS.remove(output) && OUTPUTS.isEmpty() && hook != null) {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
                hook = null;
            } catch (IllegalStateException exiting) {
                // The hook is running, and waits for this output.
            }
        }
    }

    private static synchronized List<Output> outputs() {
        return List.copyOf(OUTPUTS);
    }

    private static void run() {
        List<Thread> threads = new ArrayList<>();
        long longestFrame = 0;
        for (Output output : outputs()) {
            longestFrame = Math.max(longestFrame, output.plan().frameTime().toNanos());
            Thread thread = new Thread(output::atExit, "pixelwire-exit");
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
        long end = System.nanoTime() + PATIENCE_NANOS + 4 * longestFrame;
        try {
            for (Thread thread : threads) {
                TimeUnit.NANOSECONDS.timedJoin(thread, end - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
