package dev.pixelwire.sim.internal.window;

import dev.pixelwire.Pixel;
import dev.pixelwire.sim.VirtualChain;

/** A chain whose chip number {@code skipped} is the strip's pixel {@code start}. */
public record ChainSpan(VirtualChain chain, int skipped, int start, int length) {
    public void copyTo(Pixel[] strip) {
        // With the chain's own lock held, all is of one frame.
        synchronized (chain) {
            for (int i = 0; i < length; i++) {
                // A chain made by hand may be shorter than the strip that feeds it.
                strip[start + i] = skipped + i < chain.length() ? chain.appearance(skipped + i) : Pixel.BLACK;
            }
        }
    }
}
