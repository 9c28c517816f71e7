package dev.pixelwire.internal.encode;

import dev.pixelwire.ChipSettings;

/** Puts the pixels' words between a frame's other fields, and has it all turned into samples. */
interface Framing {
    void configure(ChipSettings settings);

    /** Writes what no frame changes. */
    void prepare(byte[] buffer, int start);

    void write(byte[] buffer, int start);
}
