package dev.pixelwire.graphics.internal.effect;

/** Even steps in time. A length that is a power of two keeps rounding from moving a step off its announced time. */
record Beat(double length) {
    /** Returns the number of the step at a time, which is 0 at the start. */
    long step(double seconds) {
        return (long) Math.floor(seconds / length);
    }

    /** Returns when the step after it starts. */
    double next(double seconds) {
        return (Math.floor(seconds / length) + 1) * length;
    }
}
