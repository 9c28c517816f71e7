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
}
