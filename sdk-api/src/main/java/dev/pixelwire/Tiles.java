package dev.pixelwire;

import dev.pixelwire.internal.Ranges;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How equal panels make up a wall, for {@link Matrix#withTiles(Tiles)}. By default they are chained in rows from the
 * top left, all the same way up.
 */
public final class Tiles {
    private static final int[] BY_WIRING = {};
    static final Tiles ONE = new Tiles(1, 1, Wiring.ROWS, BY_WIRING, false);

    final int columns;
    final int rows;
    private final Wiring wiring;
    private final int[] order;
    private final boolean alternateRowsTurned;

    private Tiles(int columns, int rows, Wiring wiring, int[] order, boolean alternateRowsTurned) {
        this.columns = columns;
        this.rows = rows;
        this.wiring = wiring;
        this.order = order;
        this.alternateRowsTurned = alternateRowsTurned;
    }

    /** Returns a wall of this many panels across and down. */
    public static Tiles of(int columns, int rows) {
        return new Tiles(
                Ranges.check("columns of tiles", columns, 1, Pixels.MOST_BLANK),
                Ranges.check("rows of tiles", rows, 1, Pixels.MOST_BLANK),
                Wiring.ROWS,
                BY_WIRING,
                false);
    }

    /** Returns a wall whose panels are chained along columns (true) or rows (false). */
    public Tiles withColumnMajor(boolean columnMajor) {
        return new Tiles(columns, rows, wiring.withColumns(columnMajor), BY_WIRING, alternateRowsTurned);
    }

    /** Returns a wall whose chain turns back at the end of each line of panels. */
    public Tiles withSerpentine(boolean serpentine) {
        return new Tiles(columns, rows, wiring.withSerpentine(serpentine), BY_WIRING, alternateRowsTurned);
    }

    /** Returns a wall whose first panel is in the given corner. */
    public Tiles withStart(Matrix.Corner start) {
        return new Tiles(columns, rows, wiring.withStart(start), BY_WIRING, alternateRowsTurned);
    }

    /**
     * Returns a wall chained in any order, in place of the three above: for each panel, row by row from the top left,
     * its position in the chain, from 0.
     */
    public Tiles withOrder(int... positions) {
        if (positions.length != (long) columns * rows
                || !Arrays.equals(
                        IntStream.of(positions).sorted().toArray(),
                        IntStream.range(0, positions.length).toArray())) {
            throw new IllegalArgumentException(Arrays.toString(positions) + " is no order for " + this
                    + ". Give each of 0 to " + ((long) columns * rows - 1) + " once.");
        }
        return new Tiles(columns, rows, Wiring.ROWS, positions.clone(), alternateRowsTurned);
    }

    /**
     * Returns a wall in which every second row of panels, counted from the row where the chain starts, is mounted
     * upside down. That keeps the leads of a serpentine wall short.
     */
    public Tiles withAlternateRowsTurned(boolean turned) {
        return new Tiles(columns, rows, wiring, order, turned);
    }

    boolean isOne() {
        return columns == 1 && rows == 1;
    }

    /** Returns the chain position of a wall's pixel, where each panel is wired as given. */
    int indexOf(int x, int y, int width, int height, Wiring panel) {
        int panelWidth = width / columns;
        int panelHeight = height / rows;
        int column = x / panelWidth;
        int row = y / panelHeight;
        int position = order.length > 0 ? order[row * columns + column] : wiring.indexOf(column, row, columns, rows);
        int firstRow = order.length > 0 ? rowOfFirstPanel() : wiring.row(0, rows);
        boolean turned = alternateRowsTurned && (row - firstRow) % 2 != 0;
        return position * panelWidth * panelHeight
                + panel.indexOf(
                        turned ? panelWidth - 1 - x % panelWidth : x % panelWidth,
                        turned ? panelHeight - 1 - y % panelHeight : y % panelHeight,
                        panelWidth,
                        panelHeight);
    }

    private int rowOfFirstPanel() {
        int panel = 0;
        while (order[panel] != 0) {
            panel++;
        }
        return panel / columns;
    }

    @Override
    public String toString() {
        return columns + "x" + rows + " tiles";
    }
}
