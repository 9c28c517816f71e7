package dev.pixelwire.internal.encode;

import dev.pixelwire.ChipSettings;
import java.nio.ByteOrder;

/** Puts the pixels' words between a frame's other fields, and has it all turned into samples. */
interface Framing {
    /** Returns how it wants the bytes of the wire to lie in a word. */
    ByteOrder wordOrder();

    void configure(ChipSettings settings);

    /** Writes what no frame changes. */
    void prepare(byte[] buffer, int start);

    void write(byte[] buffer, int start);
}
