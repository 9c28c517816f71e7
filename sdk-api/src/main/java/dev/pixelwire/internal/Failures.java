package dev.pixelwire.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Goes on after a failure without losing it. */
public final class Failures {
    private Failures() {}

    /** Applies the action to every item, then throws the first failure with the later ones suppressed. */
    public static <T> void tryAll(T[] items, Consumer<? super T> action) {
        RuntimeException first = null;
        for (T item : items) {
            try {
                action.accept(item);
            } catch (RuntimeException failure) {
                first = combine(first, failure);
            }
        }
        if (first != null) {
            throw first;
        }
    }

    /** Takes every step, even after an {@link Error}, then throws as {@link #tryAll(Object[], Consumer)} does. */
    public static void tryAll(Runnable... steps) {
        tryFrom(0, steps);
    }

    private static void tryFrom(int first, Runnable[] steps) {
        if (first == steps.length) {
            return;
        }
        try {
            steps[first].run();
        } catch (RuntimeException failure) {
            throw afterCleanUp(failure, () -> tryFrom(first + 1, steps));
        } catch (Error error) {
            tryFrom(first + 1, steps);
            throw error;
        }
        tryFrom(first + 1, steps);
    }

    /** Runs the clean-up, and returns the failure to throw. */
    public static RuntimeException afterCleanUp(RuntimeException failure, Runnable cleanUp) {
        try {
            cleanUp.run();
            return failure;
        } catch (RuntimeException later) {
            return combine(failure, later);
        }
    }

    @SuppressWarnings("ReferenceEquality") // An exception cannot suppress itself.
    public static RuntimeException combine(@Nullable RuntimeException first, RuntimeException later) {
        if (first == null || first == later) {
            return later;
        }
        first.addSuppressed(later);
        return first;
    }
}
