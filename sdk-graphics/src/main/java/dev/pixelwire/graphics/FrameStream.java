package dev.pixelwire.graphics;

import dev.pixelwire.DeviceException;
import java.util.OptionalDouble;

/** Frames that come one after another and cannot be gone back to, as from a pipe or a video. */
public interface FrameStream extends AutoCloseable {
    /**
     * Waits for the next frame and puts it in the array, row by row, as {@link dev.pixelwire.Pixel#packed} values.
     *
     * @return false, for good, at the end
     * @throws DeviceException if the source fails or ends inside a frame
     */
    boolean read(long[] frame);

    /** Returns the rate at which the frames are meant to be shown; empty, the default, for as they come. */
    default OptionalDouble framesPerSecond() {
        return OptionalDouble.empty();
    }

    /** Frees the source. Any thread may call it, also while another waits in {@link #read}. */
    @Override
    default void close() {}
}
