package dev.pixelwire.sim.internal.window;

import java.util.Arrays;

/** Draws LEDs as discs whose light spills onto their neighbours. It works on plain RGB numbers, and needs no display. */
final class Glow {
    static final int BOARD = 0x0c0c0e;
    static final int NO_LED = -1;

    private static final int UNLIT_LEVEL = 22;
    private static final int SMALLEST_DISC = 5;
    private static final double RADIUS = 0.3;
    private static final double HALO = 0.42;

    private final Layout.Grid grid;

    /** For a square of two cells around an LED, in 256ths: how much is the LED itself, and how much of its light. */
    private final int[] body;

    private final int[] light;

    Glow(Layout.Grid grid) {
        this.grid = grid;
        int cell = grid.cell();
        body = new int[4 * cell * cell];
        light = new int[body.length];
        for (int i = 0; i < body.length; i++) {
            int column = i % (2 * cell);
            int row = i / (2 * cell);
            double distance = Math.hypot(column + 0.5 - cell, row + 0.5 - cell) / cell;
            double disc = Math.max(0, Math.min(1, (RADIUS - distance) * cell + 0.5));
            double halo = HALO * Math.pow(Math.max(0, Math.min(1, (1 - distance) / (1 - RADIUS))), 3);
            if (cell < SMALLEST_DISC) {
                disc = column < cell && row < cell ? 1 : 0;
                halo = 0;
            }
            body[i] = (int) Math.round(256 * disc);
            light[i] = (int) Math.round(256 * (disc + (1 - disc) * halo));
        }
    }

    Layout.Grid grid() {
        return grid;
    }

    int width() {
        return (grid.columns() + 1) * grid.cell();
    }

    int height() {
        return (grid.rows() + 1) * grid.cell();
    }

    /** Draws a colour or {@link #NO_LED} for each place, on a picture of {@link #width} by {@link #height}. */
    void draw(int[] colours, int[] picture) {
        Arrays.fill(picture, BOARD);
        int cell = grid.cell();
        int width = width();
        for (int place = 0; place < colours.length; place++) {
            if (colours[place] != NO_LED) {
                int corner = (place / grid.columns() * width + place % grid.columns()) * cell;
                for (int y = 0, i = 0; y < 2 * cell; y++) {
                    for (int at = corner + y * width, end = at + 2 * cell; at < end; at++, i++) {
                        if (light[i] > 0) {
                            picture[at] = shine(picture[at], colours[place], body[i], light[i]);
                        }
                    }
                }
            }
        }
    }

    private static int shine(int under, int colour, int body, int light) {
        int sum = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int level = (colour >> shift) & 0xff;
            int added = (level * light + Math.max(0, UNLIT_LEVEL - level) * body) >> 8;
            sum |= Math.min(255, ((under >> shift) & 0xff) + added) << shift;
        }
        return sum;
    }
}
