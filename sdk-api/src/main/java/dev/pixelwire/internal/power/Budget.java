package dev.pixelwire.internal.power;

import static dev.pixelwire.internal.colour.ColourPipeline.FULL_SCALE;

import java.util.List;

/** A limit on what some loads draw together, judged on the very codes that would be sent. */
public final class Budget {
    /** The first try aims a little low, so that rounding seldom takes it over the budget and forces a search. */
    private static final double AIM = 0.996;

    private static final double CLOSE_ENOUGH = 0.99;

    /** Covers floating-point dust, which differs with how the same pixels are split into outputs. */
    private static final double DUST = 1e-7;

    private final Load[] loads;
    private final double idle;
    private volatile double milliamps = Double.POSITIVE_INFINITY;

    /** A new limit waits for the next frame shown: repeats, made one by one, could not share it fairly. */
    private double shownMilliamps = Double.POSITIVE_INFINITY;

    public Budget(List<Load> loads) {
        this.loads = loads.toArray(new Load[0]);
        double sum = 0;
        for (Load load : loads) {
            sum += load.idle();
        }
        idle = sum;
    }

    /** Returns whether a limit leaves room for the idle draw. */
    public static boolean covers(double limit, double idle) {
        return limit + DUST >= idle;
    }

    public double idle() {
        return idle;
    }

    public double milliamps() {
        return milliamps;
    }

    public void set(double limit) {
        milliamps = limit;
        shownMilliamps = isSet() ? shownMilliamps : limit;
    }

    public boolean isSet() {
        return milliamps < Double.POSITIVE_INFINITY;
    }

    /** Returns whether this many mA, beyond the idle draw, are within it. */
    public boolean allows(double draw) {
        return draw <= milliamps - idle + DUST;
    }

    int size() {
        return loads.length;
    }

    boolean contains(Load load) {
        return List.of(loads).contains(load);
    }

    boolean contains(Budget other) {
        return List.of(loads).containsAll(List.of(other.loads));
    }

    void noteShown() {
        for (Load load : loads) {
            shownMilliamps = load.isChanging() ? milliamps : shownMilliamps;
        }
    }

    /** Returns what the loads that do not change leave of the limit that was last shown. */
    double leftForRepeat() {
        double left = shownMilliamps - idle;
        for (Load load : loads) {
            left -= load.isChanging() || left == Double.POSITIVE_INFINITY ? 0 : load.held();
        }
        return Math.max(0, left);
    }

    boolean fitsAt(int scale) {
        return !isSet() || allows(total(scale));
    }

    void dimTo(int scale) {
        for (Load load : loads) {
            load.dimTo(scale);
        }
    }

    int bestScale() {
        return bestScale(milliamps - idle);
    }

    /** Returns a scale that fits, and that uses 99% of the current left to share or is the largest that fits. */
    int bestScale(double spare) {
        double demand = spare == Double.POSITIVE_INFINITY ? 0 : total(FULL_SCALE);
        if (demand <= spare + DUST) {
            return FULL_SCALE;
        }
        double taken = total(0);
        if (taken > spare + DUST) {
            return 0;
        }
        double enough = taken + CLOSE_ENOUGH * (spare - taken) - DUST;
        int fits = 0;
        int tooHigh = FULL_SCALE;
        int scale = (int) (FULL_SCALE * AIM * Math.max(0, spare - taken) / (demand - taken) + DUST);
        while (tooHigh - fits > 1) {
            double draw = total(scale);
            if (draw > spare + DUST) {
                tooHigh = scale;
            } else if (draw >= enough) {
                return scale;
            } else {
                fits = scale;
            }
            scale = (fits + tooHigh) / 2;
        }
        return fits;
    }

    private double total(int scale) {
        // A lone chain shows its old frame or its new one, so the old takes nothing from the new.
        if (loads.length == 1) {
            return loads[0].drawAtMost(scale);
        }
        double total = 0;
        for (Load load : loads) {
            total += Math.max(load.drawAtMost(scale), load.held());
        }
        return total;
    }
}
