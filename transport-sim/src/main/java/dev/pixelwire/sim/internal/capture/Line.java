package dev.pixelwire.sim.internal.capture;

/** Takes a recording's wires as timed runs of one level, on the data line or, if there is one, on the clock. */
interface Line {
    /** Takes the run that the recording's start cuts short. */
    void begin(boolean high, double startNanos, double nanos);

    /** Takes a whole run, and the data line's level as it began. */
    void run(boolean high, boolean data, double startNanos, double nanos);

    /** Takes the run that the recording's end cuts short. */
    void end(boolean high, boolean data, double startNanos, double nanos);
}
