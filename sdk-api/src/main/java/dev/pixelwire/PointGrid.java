package dev.pixelwire;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds the grid for a shape. A coarse one is best: an effect costs its area, a spark in a gap is not seen, and an LED
 * shows a picture's mean over no more than its cell.
 */
final class PointGrid {
    private static final int MOST_CELLS = 65_536;
    private static final int MOST_CELLS_FOR_EACH_LED = 4;

    /** How many times finer a grid may become so that no LED has to move. */
    private static final int MOST_REFINEMENT = 4;

    /** Places that differ by less are the same, whatever their rounding. */
    private static final double GRAIN = 1e-7;

    private final Points points;

    /** The LEDs that have a place, in the order in which they choose: the front one of each place, then the next. */
    private final int[] leds;

    private final int places;
    private final double spanAcross;
    private final double spanDown;

    /** The side of the square of cells that the LEDs of one place fill, on average. */
    private final double stackSide;

    private final double longest;

    PointGrid(Points points) {
        this.points = points;
        int[] fromFront = sorted(IntStream.range(0, points.size()).filter(points::hasPlace), points::z);
        Map<Long, Integer> stacks = new HashMap<>();
        int[] depth = new int[points.size()];
        double across = span(fromFront, points::x);
        double down = span(fromFront, points::y);
        for (int led : fromFront) {
            long place = Math.round(points.x(led) / GRAIN) * 1_000_000_007L + Math.round(points.y(led) / GRAIN);
            depth[led] = stacks.merge(place, 1, Integer::sum);
        }
        leds = sorted(IntStream.of(fromFront), led -> depth[led]);
        places = stacks.size();
        stackSide = Math.sqrt(leds.length / (double) places);
        longest = places == 1 ? 1 : Math.max(across, down);
        spanAcross = places == 1 ? 1 : across / longest;
        spanDown = places == 1 ? 1 : down / longest;
    }

    private static int[] sorted(IntStream leds, IntToDoubleFunction key) {
        return leds.boxed()
                .sorted(Comparator.comparingDouble(key::applyAsDouble))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double span(int[] leds, IntToDoubleFunction axis) {
        DoubleSummaryStatistics range = IntStream.of(leds).mapToDouble(axis).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    Matrix layOver(Pixels pixels) {
        Trial trial = new Trial(0);
        while (trial.area() < leds.length) {
            trial = new Trial(trial.steps + 1);
        }
        // A disc of cells lies on average 0.4 of a like square's side from its middle; the rest allows for rounding.
        double fairMove = 0.4 * stackSide + 0.25;
        while (trial.finer(16).isAllowed() && trial.seat(fairMove).length == 0) {
            trial = trial.finer(16);
        }
        trial = trial.refined(MOST_REFINEMENT, Trial::partsAllPlaces).refined(2, Trial::isTheirLattice);
        return Matrix.mapped(pixels, trial.width, trial.height, trial.seat(Double.POSITIVE_INFINITY));
    }

    /** A grid in which the shape's longer side is so many steps from cell to cell. */
    private final class Trial {
        final int steps;
        final int width;
        final int height;

        Trial(int steps) {
            this.steps = steps;
            int margins = 2 * (int) ((stackSide - 0.5) / 2);
            width = (int) Math.round(spanAcross * steps) + 1 + margins;
            height = (int) Math.round(spanDown * steps) + 1 + margins;
        }

        long area() {
            return (long) width * height;
        }

        boolean isAllowed() {
            return area() <= Math.max(MOST_CELLS, MOST_CELLS_FOR_EACH_LED * leds.length);
        }

        /** Goes on by a fraction, so that a large shape takes few trials. */
        Trial finer(int fraction) {
            return new Trial(steps + 1 + steps / fraction);
        }

        /** Returns the first grid that is good, from this one to one so many times finer, or else this one. */
        Trial refined(int times, Predicate<Trial> isGood) {
            for (Trial trial = this; trial.isAllowed() && trial.steps <= times * steps; trial = trial.finer(512)) {
                if (isGood.test(trial)) {
                    return trial;
                }
            }
            return this;
        }

        private double column(int led) {
            return (points.x(led) - 0.5) / longest * steps + (width - 1) / 2.0;
        }

        private double row(int led) {
            return (points.y(led) - 0.5) / longest * steps + (height - 1) / 2.0;
        }

        /** The nudge sends all that lie on a border between cells the same way. */
        private int home(int led) {
            int column = (int) Math.min(width - 1, column(led) + 0.500001);
            int row = (int) Math.min(height - 1, row(led) + 0.500001);
            return row * width + column;
        }

        /** Whether each LED is in the middle of a cell, as where the shape was built on a grid. */
        boolean isTheirLattice() {
            return IntStream.of(leds).allMatch(led -> squaredDistance(led, home(led)) < 0.01) && partsAllPlaces();
        }

        boolean partsAllPlaces() {
            BitSet taken = new BitSet();
            for (int i = 0; i < places; i++) {
                int home = home(leds[i]);
                if (taken.get(home)) {
                    return false;
                }
                taken.set(home);
            }
            return true;
        }

        /** Returns each cell's LED, or no cells if the LEDs end up further than this from their places, on average. */
        int[] seat(double mostMeanMove) {
            int[] cells = new int[width * height];
            Arrays.fill(cells, Pixels.GAP);
            // Before any LED moves, so that none is put out of its own cell by a neighbour's overflow.
            for (int i = leds.length - 1; i >= 0; i--) {
                cells[home(leds[i])] = leds[i];
            }
            int[] fullWithin = new int[cells.length];
            double moved = 0;
            for (int led : leds) {
                int home = home(led);
                int cell = cells[home] == led ? home : -1;
                while (cell < 0) {
                    cell = nearestFree(cells, led, fullWithin[home] + 1);
                    fullWithin[home] += cell < 0 ? 1 : 0;
                }
                cells[cell] = led;
                moved += Math.sqrt(squaredDistance(led, cell));
                if (moved > mostMeanMove * leds.length) {
                    return new int[0];
                }
            }
            return cells;
        }

        /** Looks along the square that lies this many cells out from the LED's own. Returns -1 if it is full. */
        private int nearestFree(int[] cells, int led, int reach) {
            int column = home(led) % width;
            int row = home(led) / width;
            int best = -1;
            for (int y = Math.max(0, row - reach); y <= Math.min(height - 1, row + reach); y++) {
                int stride = Math.abs(y - row) == reach ? 1 : 2 * reach;
                for (int x = column - reach; x <= Math.min(width - 1, column + reach); x += stride) {
                    int cell = y * width + x;
                    if (x >= 0
                            && cells[cell] == Pixels.GAP
                            && (best < 0 || squaredDistance(led, cell) < squaredDistance(led, best))) {
                        best = cell;
                    }
                }
            }
            return best;
        }

        private double squaredDistance(int led, int cell) {
            int row = cell / width;
            double across = cell % width - column(led);
            double down = row - row(led);
            return across * across + down * down;
        }
    }
}
