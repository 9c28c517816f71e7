package dev.pixelwire;

import dev.pixelwire.internal.colour.PixelStore;

/** Pixels that belong to no strip. */
final class BlankPixels extends Pixels {
    private final PixelStore pixels;

    BlankPixels(int length) {
        super(length);
        pixels = new PixelStore(length, 0);
    }

    @Override
    void checkOpen() {}

    @Override
    PixelStore storeAt(int index) {
        return pixels;
    }

    @Override
    int indexAt(int index) {
        return index;
    }

    @Override
    int runFrom(int index) {
        return length() - index;
    }

    @Override
    public String toString() {
        return length() + " pixels of no strip";
    }
}
