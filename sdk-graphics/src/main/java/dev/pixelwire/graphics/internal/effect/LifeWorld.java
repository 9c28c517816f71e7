package dev.pixelwire.graphics.internal.effect;

/** Conway's rules on a torus, with a little new life dropped in so that a small world does not stall. */
final class LifeWorld {
    /** A narrower torus dies at once, so a small picture shows a part of a larger world. */
    static final int MIN_SIDE = 8;

    private static final int PATCH = 4;
    private static final int GENERATIONS_PER_PATCH = 6;
    private static final int CELLS_PER_PATCH = 400;

    private final int width;
    private final int height;
    private final Chance chance;

    /** For each cell, a bit for each of its last generations, with the newest lowest. */
    private final byte[] cells;

    /** For each cell, the living among it and the two beside it. */
    private final byte[] trios;

    private long era;
    private int generation = Integer.MAX_VALUE;

    LifeWorld(int width, int height, Chance chance) {
        this.width = Math.max(MIN_SIDE, width);
        this.height = Math.max(MIN_SIDE, height);
        this.chance = chance;
        cells = new byte[this.width * this.height];
        trios = new byte[cells.length];
    }

    int history(int x, int y) {
        return cells[y * width + x];
    }

    /** Steps on from the last generation shown if it can, and else from the start of the era. */
    void goTo(long era, int generation) {
        if (era != this.era || generation < this.generation) {
            this.era = era;
            this.generation = 0;
            long sowing = chance.event(era, 0);
            for (int i = 0; i < cells.length; i++) {
                cells[i] = (byte) (chance.of(sowing, i) < 0.3 ? 1 : 0);
            }
        }
        while (this.generation < generation) {
            step();
            if (++this.generation % GENERATIONS_PER_PATCH == 0) {
                for (int patch = 0; patch <= cells.length / CELLS_PER_PATCH; patch++) {
                    sow(chance.event(chance.event(era, this.generation), patch));
                }
            }
        }
    }

    private void step() {
        for (int row = 0; row < cells.length; row += width) {
            for (int x = 0; x < width; x++) {
                int left = cells[row + (x == 0 ? width : x) - 1];
                int right = cells[row + (x == width - 1 ? 0 : x + 1)];
                trios[row + x] = (byte) ((left & 1) + (cells[row + x] & 1) + (right & 1));
            }
        }
        for (int row = 0; row < cells.length; row += width) {
            int above = (row == 0 ? cells.length : row) - width;
            int below = (row + width) % cells.length;
            for (int x = 0; x < width; x++) {
                int block = trios[above + x] + trios[row + x] + trios[below + x];
                int cell = cells[row + x];
                cells[row + x] = (byte) (cell << 1 | (block == 3 ? 1 : block == 4 ? cell & 1 : 0));
            }
        }
    }

    private void sow(long patch) {
        int left = (int) (chance.of(patch, -1) * width);
        int top = (int) (chance.of(patch, -2) * height);
        for (int i = 0; i < PATCH * PATCH; i++) {
            if (chance.of(patch, i) < 0.4) {
                cells[(top + i / PATCH) % height * width + (left + i % PATCH) % width] |= 1;
            }
        }
    }
}
