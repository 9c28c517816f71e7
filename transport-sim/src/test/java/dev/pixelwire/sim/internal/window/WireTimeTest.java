package dev.pixelwire.sim.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WireTimeTest {
    private static final long MILLI = 1_000_000;
    private static final long TICK = 15_625_000;

    private long now;

    @Test
    void waitsOnlyWhileWatchedAndCountsTheSimulationsOwnTime() {
        WireTime wire = new WireTime(() -> now, nanos -> now += nanos);
        wire.spend(30 * MILLI, () -> now += MILLI);
        assertThat(now).isEqualTo(MILLI);
        wire.watch();
        wire.spend(30 * MILLI, () -> now += MILLI);
        assertThat(now).isEqualTo(31 * MILLI);
        wire.unwatch();
        wire.spend(30 * MILLI, () -> {});
        assertThat(now).isEqualTo(31 * MILLI);
    }

    @Test
    void keepsTheRateOnACoarseTimerAndSavesNoIdleTime() {
        WireTime wire = new WireTime(() -> now, nanos -> now += (nanos + TICK - 1) / TICK * TICK);
        wire.watch();
        for (int second = 0; second < 3; second++) {
            long start = now;
            for (int frame = 0; frame < 500; frame++) {
                wire.spend(2 * MILLI, () -> {});
            }
            assertThat(now - start).isBetween(1000 * MILLI - TICK, 1000 * MILLI + TICK);
            now += 5000 * MILLI;
        }
    }
}
