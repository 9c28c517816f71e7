package dev.pixelwire.graphics.internal.play;

/** A stream's frames, to be taken without blocking. */
public interface Arrivals {
    /** Starts the reading. From then on the listener is called, on any thread, for each frame and at the end. */
    void start(Runnable listener);

    /** Moves on to the next frame, if one has come. */
    boolean advance();

    /** Returns the frame last moved to. */
    long[] frame();

    /** Returns whether all frames have been taken and no more will come. */
    boolean hasEnded();

    /** Throws what ended the stream, if it was a failure. */
    void checkEnd();
}
