package dev.pixelwire.internal.send;

import java.time.Duration;

/** Gives an output its last turn when Java exits. It is registered only while the output needs it. */
final class ExitHook {
    /** Beyond the frames' own time. A transport that hangs must not keep Java alive. */
    private static final long PATIENCE_MILLIS = 5000;

    private final Thread hook;
    private boolean registered;

    ExitHook(Runnable lastTurn, Duration frameTime) {
        hook = new Thread(() -> run(lastTurn, PATIENCE_MILLIS + 4 * frameTime.toMillis()), "pixelwire-exit");
    }

    private static void run(Runnable lastTurn, long patienceMillis) {
        Thread turn = new Thread(lastTurn, "pixelwire-exit");
        turn.setDaemon(true);
        turn.start();
        try {
            turn.join(patienceMillis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized void register() {
        try {
            if (!registered) {
                registered = true;
                Runtime.getRuntime().addShutdownHook(hook);
            }
        } catch (IllegalStateException exiting) {
            // The app's own hook is using a strip, and must close it.
        }
    }

    void remove() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook is running, and waits for this output.
        }
    }
}
