package dev.pixelwire.server.internal.stage;

/** Something that wants the LEDs. Senders have priorities of 0 to 200; all else is ranked around them. */
public sealed interface Claim permits Feed, Scene {
    /** The page's choice, unless it gives way. */
    int ABOVE_SENDERS = 201;

    /** A sender that is still connected, but has long been silent. */
    int SILENT = -1;

    /** The page's choice, if it gives way. */
    int BELOW_SENDERS = -2;

    int IDLE = -3;

    /** Returns what to call it in a sentence. */
    String label();

    int priority(long nowNanos);
}
