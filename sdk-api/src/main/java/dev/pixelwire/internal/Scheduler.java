package dev.pixelwire.internal;

/** A clock, and the loops that keep to it. Tests hand in a {@link ManualScheduler}, so that none of them sleeps. */
public interface Scheduler {
    /** The time of a step that only {@link Loop#wake} can bring about. */
    long NEVER = Long.MAX_VALUE;

    /** In place of a time: there is no further step. */
    long END = Long.MIN_VALUE;

    Scheduler SYSTEM = new ThreadScheduler(Sleeper.SYSTEM);

    /** A loop's work. */
    interface Step {
        /** Does what is due, which may be nothing, and returns the time of the next step. */
        long run();
    }

    /** Takes steps one at a time, in the background unless it is {@link #run}. Any thread may call it. */
    interface Loop {
        /** Takes the steps on this thread, until they end, one throws, or it is stopped or interrupted. Once only. */
        void run();

        /** Asks for a step now. Unless the loop is being run, the first call starts it. */
        void wake();

        /** Ends the loop for good, and waits for a step under way in the background unless that is the caller. */
        void stop();
    }

    /** Returns the time in ns, which starts at 0 or above and never goes back. */
    long nanos();

    Loop loop(String name, Step step);
}
