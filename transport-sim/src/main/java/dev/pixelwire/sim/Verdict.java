package dev.pixelwire.sim;

/** What a recording proves about a waveform and a datasheet. */
public enum Verdict {
    /** The waveform keeps to the datasheet, wherever between two samples its edges fell. */
    INSIDE,
    /** The recording is too coarse or too short to say. */
    CANNOT_TELL,
    /** The waveform breaks the datasheet, wherever between two samples its edges fell. */
    OUTSIDE
}
