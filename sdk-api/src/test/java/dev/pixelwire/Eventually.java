package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for what a background thread does. */
final class Eventually {
    private Eventually() {}

    static void holds(BooleanSupplier condition) {
        long end = System.nanoTime() + 20_000_000_000L;
        while (!condition.getAsBoolean()) {
            assertThat(end - System.nanoTime()).as("the time left to wait").isPositive();
            LockSupport.parkNanos(1_000_000);
        }
    }
}
