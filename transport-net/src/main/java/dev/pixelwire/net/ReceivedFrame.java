package dev.pixelwire.net;

/** A source's whole picture, which is valid only during the call that hands it over. */
@FunctionalInterface
public interface ReceivedFrame {
    /**
     * Writes every pixel as {@code 0xWWWWRRRRGGGGBBBB}, the form that a strip's {@code setPacked} takes. A pixel that
     * this frame left out is as the source last sent it, or black.
     *
     * @throws IllegalArgumentException if the array is shorter than the receiver's number of pixels
     */
    void copyTo(long[] packed);

    /**
     * Returns whether the source drives a pixel: it has sent it, in this frame or an earlier one, and has not given it
     * up. An sACN source gives up a universe that it terminates or lets time out, and slots whose priority is 0.
     */
    default boolean holds(int pixel) {
        return true;
    }

    /** Returns whether the source {@link #holds} every pixel. */
    default boolean holdsAll() {
        return true;
    }
}
