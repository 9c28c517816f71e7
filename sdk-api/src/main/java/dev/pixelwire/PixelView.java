package dev.pixelwire;

import dev.pixelwire.internal.colour.PixelStore;

/** A run of another row's pixels, forwards or backwards. Past that row's end it goes on from its start. */
final class PixelView extends Pixels {
    private final Pixels whole;
    private final int first;
    private final boolean backwards;

    PixelView(Pixels whole, int first, int length, boolean backwards) {
        super(length);
        this.whole = whole;
        this.first = first;
        this.backwards = backwards;
    }

    private int inWhole(int index) {
        int position = first + (backwards ? length() - 1 - index : index);
        return position < whole.length() ? position : position - whole.length();
    }

    @Override
    void checkOpen() {
        whole.checkOpen();
    }

    @Override
    PixelStore storeAt(int index) {
        return whole.storeAt(inWhole(index));
    }

    @Override
    int indexAt(int index) {
        return whole.indexAt(inWhole(index));
    }

    @Override
    int runFrom(int index) {
        return backwards ? 1 : Math.min(length() - index, whole.runFrom(inWhole(index)));
    }

    @Override
    public String toString() {
        return length() == 0
                ? "no pixels of " + whole
                : "pixels " + inWhole(0) + " to " + inWhole(length() - 1) + " of " + whole;
    }
}
