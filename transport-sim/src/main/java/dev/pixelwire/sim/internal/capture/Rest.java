package dev.pixelwire.sim.internal.capture;

/** What a time without edges means to a part. */
enum Rest {
    /** It is part of a bit. */
    NONE,
    /** It is too long for a bit, and too short to latch. */
    GAP,
    /** It ends the frame. */
    LATCH
}
