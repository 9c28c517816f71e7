package dev.pixelwire.graphics.picture.internal.save;

import java.io.IOException;

/** Saves frames in one format. */
public interface Recorder {
    /** Takes over an array of {@code 0xRRGGBB}, row by row. */
    void add(int[] leds, double seconds) throws IOException;

    /** Is called once, after at least one frame. */
    void finish(double endSeconds) throws IOException;
}
