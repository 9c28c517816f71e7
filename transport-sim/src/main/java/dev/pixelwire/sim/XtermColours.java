package dev.pixelwire.sim;

/** The 256 colours of a terminal: 16 that its theme changes, which we leave out, a cube of 6x6x6, and 24 greys. */
final class XtermColours {
    private static final int FIRST_OF_CUBE = 16;
    private static final int FIRST_GREY = 232;

    private XtermColours() {}

    static int nearest(int red, int green, int blue) {
        int grey = Math.max(0, Math.min(23, (red + green + blue - 9) / 30));
        int greyLevel = 8 + 10 * grey;
        int offGrey = square(red - greyLevel) + square(green - greyLevel) + square(blue - greyLevel);
        return offGrey < offCube(red) + offCube(green) + offCube(blue)
                ? FIRST_GREY + grey
                : FIRST_OF_CUBE + 36 * step(red) + 6 * step(green) + step(blue);
    }

    /** The cube's levels are 0, and then 95 to 255 in steps of 40. */
    private static int step(int value) {
        return value < 48 ? 0 : Math.max(1, (value - 35) / 40);
    }

    private static int offCube(int value) {
        int step = step(value);
        return square(value - (step == 0 ? 0 : 55 + 40 * step));
    }

    private static int square(int value) {
        return value * value;
    }
}
