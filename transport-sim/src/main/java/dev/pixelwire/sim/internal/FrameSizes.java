package dev.pixelwire.sim.internal;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.TwoWire;

/** Converts between a frame's pixels and its bits on the wire. */
public final class FrameSizes {
    private final FrameFormat format;
    private final boolean clocked;

    // Nearly every frame has the size of the one before.
    private int knownPixels = -1;
    private int bitsOfKnownPixels;
    private int knownSize = -1;
    private int pixelsInKnownSize;

    public FrameSizes(ChipProfile chip) {
        format = chip.format();
        clocked = chip.signal() instanceof TwoWire;
    }

    public int bits(int pixels) {
        if (pixels != knownPixels) {
            bitsOfKnownPixels = countBits(pixels);
            knownPixels = pixels;
        }
        return bitsOfKnownPixels;
    }

    private int countBits(int pixels) {
        return clocked
                ? 8 * format.frameBytes(pixels)
                : Math.toIntExact(format.dataBits(pixels)) + 8 * format.paddingBytes(pixels);
    }

    public int mostPixelsIn(int size) {
        if (size != knownSize) {
            pixelsInKnownSize = countPixels(size);
            knownSize = size;
        }
        return pixelsInKnownSize;
    }

    private int countPixels(int size) {
        int pixels = Math.max(0, size - format.headerBits() - format.trailerBits())
                / format.groupBits()
                * format.pixelsPerChip();
        while (pixels > 0 && bits(pixels) > size) {
            pixels--;
        }
        return pixels;
    }

    /** Returns whether this many bits make a frame of one pixel or more, with none left over. */
    public boolean isWhole(int size) {
        int pixels = mostPixelsIn(size);
        return pixels > 0 && bits(pixels) == size;
    }

    /** Returns the pixel that a bit belongs to, in a frame of this length. */
    public int pixelAt(int bit, int length) {
        int body = Math.max(0, bit - format.headerBits());
        int perChip = format.pixelsPerChip();
        int inChip = body % format.groupBits() - (format.groupBits() - perChip * format.pixelBits());
        int sent = body / format.groupBits() * perChip + Math.max(0, inChip) / format.pixelBits();
        int last = Math.max(0, length - 1);
        return format.isFarthestFirst() ? Math.max(0, last - sent) : Math.min(last, sent);
    }
}
