package dev.pixelwire;

import dev.pixelwire.internal.colour.PixelStore;
import dev.pixelwire.internal.drive.Access;
import dev.pixelwire.internal.send.Output;

/** Lets our other modules reach what this package does not export. */
final class PixelsInside implements Access.Inside {
    @Override
    public PixelStore storeAt(Pixels pixels, int index) {
        return pixels.storeAt(index);
    }

    @Override
    public int indexAt(Pixels pixels, int index) {
        return pixels.indexAt(index);
    }

    @Override
    public int runFrom(Pixels pixels, int index) {
        return pixels.runFrom(index);
    }

    @Override
    public Output output(Strip output) {
        return ((OutputStrip) output).output;
    }
}
