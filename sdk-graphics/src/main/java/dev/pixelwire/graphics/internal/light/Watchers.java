package dev.pixelwire.graphics.internal.light;

import static dev.pixelwire.internal.Scheduler.END;
import static dev.pixelwire.internal.Scheduler.NEVER;

import dev.pixelwire.graphics.Light;
import dev.pixelwire.internal.Log;
import dev.pixelwire.internal.Scheduler;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells an app the newest state, on a loop of its own, so that a slow app costs the LEDs nothing. */
final class Watchers {
    private static final class Watcher {
        final Consumer<Light.State> listener;
        Light.@Nullable State told;

        Watcher(Consumer<Light.State> listener) {
            this.listener = listener;
        }
    }

    private final List<Watcher> watchers = new CopyOnWriteArrayList<>();
    private final Supplier<Light.State> state;
    private final Scheduler.Loop loop;
    private volatile boolean stopping;

    Watchers(Scheduler clock, Supplier<Light.State> state) {
        this.state = state;
        loop = clock.loop("pixelwire-light-watchers", this::tell);
    }

    Runnable add(Consumer<Light.State> listener) {
        Watcher watcher = new Watcher(listener);
        watchers.add(watcher);
        wake();
        return () -> watchers.remove(watcher);
    }

    void wake() {
        loop.wake();
    }

    private long tell() {
        boolean isLast = stopping;
        Light.State now = state.get();
        for (Watcher watcher : watchers) {
            try {
                if (!now.equals(watcher.told)) {
                    watcher.told = now;
                    watcher.listener.accept(now);
                }
            } catch (Throwable failure) {
                Log.warn("A watcher of the light threw " + failure + ".");
            }
        }
        return isLast ? END : NEVER;
    }

    /** Waits for nobody: a watcher may itself be waiting for whoever closes the light. */
    void stop() {
        stopping = true;
        wake();
    }
}
