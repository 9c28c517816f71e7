package dev.pixelwire.graphics.picture.internal.stream;

import dev.pixelwire.graphics.FrameStream;
import dev.pixelwire.graphics.picture.internal.Input;
import dev.pixelwire.graphics.picture.internal.scale.Target;
import java.io.IOException;

/** What all streams do alike: count frames, end for good, word failures, and end quietly once closed. */
abstract class InputFrames implements FrameStream {
    final Input input;
    final Target target;
    private long frames;
    private boolean ended;

    InputFrames(Input input, Target target) {
        this.input = input;
        this.target = target;
    }

    /** Reads the frame of this number, counted from 1, or returns false at the end. */
    abstract boolean read(long[] frame, long number) throws IOException;

    @Override
    public final boolean read(long[] frame) {
        if (frame.length != target.pixels()) {
            throw new IllegalArgumentException("The stream was opened for " + target.width() + "x" + target.height()
                    + " pixels, but is asked for frames of " + frame.length + ". Open it for the matrix's size.");
        }
        try {
            ended = ended || input.isClosed() || !read(frame, ++frames);
        } catch (IOException failure) {
            ended = true;
            if (!input.isClosed()) {
                throw input.failure(failure);
            }
        }
        return !ended;
    }

    @Override
    public void close() {
        input.close();
    }
}
