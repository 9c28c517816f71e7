package dev.pixelwire.internal;

/** A clock, and the loops that keep to it. Tests hand in a {@link ManualScheduler}, so that none of them sleeps. */
public interface Scheduler {
    /** The time of a step that only {@link Loop#wake} can bring about. */
    long NEVER = Long.MAX_VALUE;

    Scheduler SYSTEM = new ThreadScheduler();

    /** A loop's work. */
    interface Step {
        /** Does what is due, which may be nothing, and returns the time of the next step. */
        long run();
    }

    /** Takes steps in the background, one at a time. Any thread may call it. */
    interface Loop {
        /** Asks for a step now. The first call starts the loop. */
        void wake();

        /** Ends the loop for good, and waits for the step under way unless that is the caller. */
        void stop();
    }

    /** Returns the time in ns, which starts at 0 or above and never goes back. */
    long nanos();

    Loop loop(String name, Step step);
}
