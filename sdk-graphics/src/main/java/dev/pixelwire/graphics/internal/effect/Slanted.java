package dev.pixelwire.graphics.internal.effect;

/** A scene that is one line of colours, shifted by a pixel for each row. */
abstract class Slanted extends Scene {
    private final long[] diagonal;

    Slanted(Setting setting) {
        super(setting);
        diagonal = new long[width + height - 1];
    }

    /** Sets the colour for each sum of x and y. */
    abstract void paintDiagonal(long[] diagonal, double seconds);

    @Override
    final void paint(long[] frame, double seconds) {
        paintDiagonal(diagonal, seconds);
        for (int y = 0; y < height; y++) {
            System.arraycopy(diagonal, y, frame, y * width, width);
        }
    }
}
