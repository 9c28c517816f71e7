package dev.pixelwire.graphics.internal.play;

/** A stream's frames, to be taken without blocking. The playing thread is unparked when one comes, and at the end. */
public interface Arrivals {
    /** Moves on to the next frame, if one has come. */
    boolean advance();

    /** Returns the frame last moved to. */
    long[] frame();

    /** Returns whether all frames have been taken and no more will come. */
    boolean hasEnded();

    /** Throws what ended the stream, if it was a failure. */
    void checkEnd();
}
