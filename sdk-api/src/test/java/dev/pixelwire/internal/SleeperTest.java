package dev.pixelwire.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SleeperTest {
    private static final long MS = 1_000_000;
    private static final long WINDOWS_TICK = 15_625_000;
    private static final long WS2801_LATCH = 500_000;

    /** As in the JDK's os_windows.cpp: parking counts whole milliseconds, and some sleeps shorten the ticks. */
    private static final class Ticking implements Timers {
        private final long tick;
        long now = 3_141_592;
        long spun;
        int waits;

        Ticking(long tick) {
            this.tick = tick;
        }

        private void waitFor(long nanos, long step) {
            now = (now + nanos + step - 1) / step * step;
            waits++;
        }

        @Override
        public long nanos() {
            return now;
        }

        @Override
        public void park(long nanos) {
            waitFor(tick == WINDOWS_TICK ? Math.max(1, nanos / MS) * MS : nanos, tick);
        }

        @Override
        public void sleep(long millis) {
            waitFor(millis * MS, millis % 10 == 0 ? tick : MS);
        }

        @Override
        public void spin() {
            now += 5_000;
            spun += 5_000;
        }
    }

    /** Runs 200 frames that take 0.7 ms each, and returns the times between them. */
    private static List<Long> gaps(String system, Ticking timers, int rate) {
        Scheduler clock = new ThreadScheduler(new Sleeper(system, timers));
        List<Long> starts = new ArrayList<>();
        clock.loop("frames", () -> {
                    starts.add(clock.nanos());
                    timers.now += 700_000;
                    return starts.size() > 200 ? Scheduler.END : 1000 * MS * starts.size() / rate;
                })
                .run();
        return IntStream.range(0, 200)
                .mapToObj(i -> starts.get(i + 1) - starts.get(i))
                .toList();
    }

    @Test
    void parkingAloneIsUnevenOnLongTicks() {
        assertThat(gaps("Linux", new Ticking(WINDOWS_TICK), 50)).contains(WINDOWS_TICK, 2 * WINDOWS_TICK);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 50, 60, 100, 400})
    void framesAreEvenOnWindows(int rate) {
        Ticking timers = new Ticking(WINDOWS_TICK);
        long period = 1000 * MS / rate;
        assertThat(gaps("Windows 11", timers, rate))
                .allSatisfy(gap -> assertThat(gap).isBetween(period - MS, period + MS));
        assertThat(timers.spun).isLessThanOrEqualTo(200 * MS);
        assertThat(timers.waits).isLessThan(200 * 20);
    }

    @Test
    void aLatchCostsNoTickOnWindows() {
        Ticking timers = new Ticking(WINDOWS_TICK);
        long start = timers.now;
        Waits.sleepNanos(new Sleeper("Windows 10", timers), WS2801_LATCH);
        assertThat(timers.now - start).isBetween(WS2801_LATCH, WS2801_LATCH + 5_000);
        assertThat(timers.waits).isZero();
    }

    @Test
    void aPauseOfAnyLengthIsNeverShortNorAMillisecondLong() {
        Ticking timers = new Ticking(WINDOWS_TICK);
        for (long pause = 1; pause < 60 * MS; pause += 37_003) {
            long start = timers.now;
            Waits.sleepNanos(new Sleeper("Windows 10", timers), pause);
            assertThat(timers.now - start).isBetween(pause, pause + MS);
        }
    }

    @ParameterizedTest
    @CsvSource({"Linux,50", "Linux,100", "Mac OS X,100"})
    void otherSystemsParkOnceAndNeverSpin(String system, int rate) {
        Ticking timers = new Ticking(1);
        assertThat(gaps(system, timers, rate)).containsOnly(1000 * MS / rate);
        Waits.sleepNanos(new Sleeper(system, timers), WS2801_LATCH);
        assertThat(timers.waits).isEqualTo(201);
        assertThat(timers.spun).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Linux", "Windows 11"})
    void anInterruptNeitherShortensAPauseNorIsLost(String system) {
        long start = System.nanoTime();
        Thread.currentThread().interrupt();
        Waits.sleepNanos(new Sleeper(system, Timers.SYSTEM), 3 * MS);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(3 * MS);

        Thread.currentThread().interrupt();
        new Sleeper(system, Timers.SYSTEM).doze(3 * MS);
        assertThat(Thread.interrupted()).isTrue();
    }
}
