package dev.pixelwire.sim.internal.window;

import dev.pixelwire.Pixels;
import java.util.function.IntUnaryOperator;

/**
 * Where a window puts the LEDs. A single row is wrapped to fit.
 *
 * @param indexAt the strip's pixel, or {@link Pixels#GAP}, at each place, counted in rows from the top left
 */
public record Layout(int width, int height, IntUnaryOperator indexAt) {
    /** Places of {@code cell} screen pixels each way. */
    record Grid(int columns, int rows, int cell) {}

    /** The first {@code length} places, in rows. */
    static Layout inRows(int width, int height, int length) {
        return new Layout(width, height, place -> place < length ? place : Pixels.GAP);
    }

    int places() {
        return width * height;
    }

    /** Returns the largest grid that fits, with half a cell around it for the glow, or else one of single pixels. */
    Grid fit(int across, int down, int largestCell) {
        for (int cell = Math.max(1, Math.min(largestCell, Math.min(across, down) / 2)); ; cell--) {
            int columns = height > 1 ? width : Math.max(1, Math.min(width, across / cell - 1));
            int rows = (places() + columns - 1) / columns;
            if (cell == 1 || (columns < across / cell && rows < down / cell)) {
                return new Grid(columns, rows, cell);
            }
        }
    }
}
