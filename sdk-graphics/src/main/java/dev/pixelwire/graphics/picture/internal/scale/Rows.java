package dev.pixelwire.graphics.picture.internal.scale;

/** Takes a picture a row at a time, in any order. */
public interface Rows {
    /** Full scale, of a colour and of alpha. */
    char FULL = 0xffff;

    /**
     * Takes sRGB red, green and blue, and alpha, of 16 bits for each pixel; the array may be changed. A row of an
     * interlaced picture comes several times, each time with the other passes' pixels transparent.
     */
    void put(int y, char[] rgba);
}
