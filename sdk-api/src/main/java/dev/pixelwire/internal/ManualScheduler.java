package dev.pixelwire.internal;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Time that moves only when it is told to. Its loops have no threads: {@link #advance} takes their steps. */
public final class ManualScheduler implements Scheduler {
    private final List<ManualLoop> loops = new CopyOnWriteArrayList<>();
    private volatile long now;

    @Override
    public long nanos() {
        return now;
    }

    @Override
    public Loop loop(String name, Step step) {
        ManualLoop loop = new ManualLoop(step);
        loops.add(loop);
        return loop;
    }

    /** Takes every step that falls due within this time, its end included, each at its own time. */
    public synchronized void advance(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("A clock cannot go back, but the time to advance is " + time + ".");
        }
        long end = Math.addExact(now, time.toNanos());
        for (ManualLoop next = firstDueBy(end); next != null; next = firstDueBy(end)) {
            now = Math.max(now, next.due.getAndSet(NEVER));
            next.takeStep();
        }
        now = Math.max(now, end);
    }

    private @Nullable ManualLoop firstDueBy(long end) {
        ManualLoop first = null;
        for (int i = 0; i < loops.size(); i++) {
            ManualLoop loop = loops.get(i);
            if (!loop.stopped && loop.due.get() <= end && (first == null || loop.due.get() < first.due.get())) {
                first = loop;
            }
        }
        return first;
    }

    private final class ManualLoop implements Loop {
        private final Step step;
        private final AtomicLong due = new AtomicLong(NEVER);
        private volatile boolean stopped;

        ManualLoop(Step step) {
            this.step = step;
        }

        synchronized void takeStep() {
            if (!stopped) {
                long next = step.run();
                stopped |= next == END;
                // It may have been woken meanwhile.
                due.accumulateAndGet(next, Math::min);
            }
        }

        /** Time passes for as long as it runs. */
        @Override
        public void run() {
            wake();
            while (!stopped && !Thread.currentThread().isInterrupted()) {
                advance(Duration.ofNanos(Math.max(0, due.get() - now)));
            }
        }

        @Override
        public void wake() {
            due.set(now);
        }

        @Override
        public synchronized void stop() {
            stopped = true;
        }
    }
}
