package dev.pixelwire.internal;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Real time, with a daemon thread for each loop that has been woken. */
final class ThreadScheduler implements Scheduler {
    private final Sleeper sleeper;
    private final long origin;

    ThreadScheduler(Sleeper sleeper) {
        this.sleeper = sleeper;
        origin = sleeper.nanos();
    }

    @Override
    public long nanos() {
        return sleeper.nanos() - origin;
    }

    @Override
    public Loop loop(String name, Step step) {
        return new ThreadLoop(name, step);
    }

    private final class ThreadLoop implements Loop {
        private final String name;
        private final Step step;
        private volatile @Nullable Thread thread;
        private volatile boolean stopped;
        private volatile boolean borrowsThread;

        /** The thread's permit would not do: a lock that the step waits for may use it up. */
        private volatile boolean woken;

        ThreadLoop(String name, Step step) {
            this.name = name;
            this.step = step;
        }

        @Override
        public void wake() {
            woken = true;
            LockSupport.unpark(thread == null ? start() : thread);
        }

        private synchronized @Nullable Thread start() {
            if (thread == null && !stopped) {
                Thread made = new Thread(this::takeSteps, name);
                made.setDaemon(true);
                thread = made;
                made.start();
            }
            return thread;
        }

        @Override
        public void run() {
            borrowsThread = true;
            thread = Thread.currentThread();
            takeSteps();
        }

        private void takeSteps() {
            long due = 0;
            while (!stopped
                    && due != END
                    && !(borrowsThread && Thread.currentThread().isInterrupted())) {
                long left = due - nanos();
                if (woken || left <= 0) {
                    woken = false;
                    due = step.run();
                } else if (borrowsThread || !Thread.interrupted()) {
                    sleeper.doze(left);
                }
            }
        }

        @Override
        public void stop() {
            stopped = true;
            Thread running = start();
            LockSupport.unpark(running);
            if (running != null && !borrowsThread) {
                Waits.join(running);
            }
        }
    }
}
