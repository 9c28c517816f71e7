package dev.pixelwire.internal.send;

import org.jspecify.annotations.Nullable;

/** A wire buffer, and what sending it does to the chain. */
final class OutgoingFrame {
    byte[] bytes = {};
    boolean standby;

    /** Beyond the idle draw; infinite if it was not worked out. */
    double milliamps;

    /** Whether it is sent again in the background, so that no caller waits to hear of its failure. */
    boolean repeat;

    /** Whether the app waits for it to leave, and so cannot have the next one ready before then. */
    boolean awaited;

    /** What it waits for before the far end is told to show it, if it changes together with others. */
    @Nullable
    Cue cue;

    long cueCount;
}
