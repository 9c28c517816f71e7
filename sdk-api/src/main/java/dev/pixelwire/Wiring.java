package dev.pixelwire;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Matrix.Corner;

/** The way of a chain through a grid: of LEDs through a panel, or of panels through a wall. */
record Wiring(boolean columns, boolean serpentine, Corner start) {
    static final Wiring ROWS = new Wiring(false, false, Corner.TOP_LEFT);

    Wiring withColumns(boolean columns) {
        return new Wiring(columns, serpentine, start);
    }

    Wiring withSerpentine(boolean serpentine) {
        return new Wiring(columns, serpentine, start);
    }

    Wiring withStart(Corner start) {
        return new Wiring(columns, serpentine, requireNonNull(start, "start"));
    }

    boolean isRows() {
        return !columns && !serpentine && start == Corner.TOP_LEFT;
    }

    /** Returns a row's number, counted from where the chain starts. */
    int row(int y, int height) {
        return start == Corner.BOTTOM_LEFT || start == Corner.BOTTOM_RIGHT ? height - 1 - y : y;
    }

    int indexOf(int x, int y, int width, int height) {
        int column = start == Corner.TOP_RIGHT || start == Corner.BOTTOM_RIGHT ? width - 1 - x : x;
        int line = columns ? column : row(y, height);
        int along = columns ? row(y, height) : column;
        int lineLength = columns ? height : width;
        return line * lineLength + (serpentine && line % 2 == 1 ? lineLength - 1 - along : along);
    }
}
