package dev.pixelwire.internal.power;

import static dev.pixelwire.internal.colour.ColourPipeline.FULL_SCALE;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.internal.Ranges;

/**
 * Finds how far the next frame must be dimmed, judging the very codes that would be sent. All outputs get one scale, as
 * one long strip would. An output that is then over its own limit gets a lower one, and the rest share what it leaves.
 */
public final class PowerLimit {
    /** The first try aims a little low, so that rounding seldom takes it over the budget and forces a search. */
    private static final double AIM = 0.996;

    private static final double CLOSE_ENOUGH = 0.99;

    /** Covers floating-point dust, which differs with how the same pixels are split into outputs. */
    private static final double DUST = 1e-7;

    private final Load[] loads;
    private final Load[] one = new Load[1];
    private final double idle;
    private double budget = Double.POSITIVE_INFINITY;

    /** A new budget waits for the next frame shown: repeats, made one by one, could not share it fairly. */
    private double shownBudget = Double.POSITIVE_INFINITY;

    public PowerLimit(Load[] loads) {
        this.loads = loads;
        double sum = 0;
        for (Load load : loads) {
            sum += load.idle;
            // A budget that is set later must know what each output is showing by then.
            load.alwaysMeasured |= loads.length > 1;
        }
        idle = sum;
    }

    /** Returns the limit, if it leaves room for the idle draw. */
    public static double checked(double limit, double idle) {
        if (!(limit + DUST >= idle)) {
            throw new ConfigurationException(
                    ConfigurationException.Reason.BUDGET_TOO_LOW,
                    "A limit of " + Ranges.plainBeside(limit, idle)
                            + " mA cannot be kept: the strip's idle draw, when dark, is " + Ranges.plain(idle) + " mA.",
                    "Raise the limit above that, or use fewer pixels.");
        }
        return limit;
    }

    public double budget() {
        return budget;
    }

    public void setBudget(double milliamps) {
        budget = checked(milliamps, idle);
        shownBudget = isSet() ? shownBudget : budget;
    }

    /** Notes that frames are being shown under the present budget. */
    public void keepForRepeats() {
        shownBudget = budget;
    }

    public boolean isSet() {
        return budget < Double.POSITIVE_INFINITY;
    }

    /** Returns whether this many mA, beyond the idle draw, are within the budget. */
    public boolean allows(double draw) {
        return draw <= budget - idle + DUST;
    }

    /** Gives each changing load its scale and draw. */
    public void share() {
        for (Load load : loads) {
            load.atOwnLimit = false;
        }
        boolean settled = false;
        while (!settled) {
            int scale = isSet() ? search(loads, budget - idle, true) : FULL_SCALE;
            settled = true;
            for (Load load : loads) {
                if (load.changing && !load.atOwnLimit) {
                    settled &= takes(load, scale) || !isSet();
                }
            }
        }
    }

    /**
     * Gives a repeat the scale of the frame shown, or less if its new rounding would not fit. Were each to take what
     * the others leave, the outputs' shares would drift while the picture stands.
     */
    public void fitRepeat(Load repeated) {
        double spare = shownBudget - idle;
        if (shownBudget < Double.POSITIVE_INFINITY) {
            for (Load load : loads) {
                spare -= load.changing ? 0 : load.held;
            }
        }
        spare = Math.min(Math.max(0, spare), repeated.shownLimit - repeated.idle);
        repeated.atOwnLimit = false;
        if (!fits(repeated, repeated.shownScale, spare)) {
            dim(repeated, spare);
        }
    }

    /** Gives a load the common scale, or returns false and gives it the one of its own limit. */
    private boolean takes(Load load, int scale) {
        double spare = load.ownLimit - load.idle;
        if (fits(load, scale, spare)) {
            return true;
        }
        dim(load, spare);
        load.atOwnLimit = true;
        return false;
    }

    private boolean fits(Load load, int scale, double spare) {
        boolean matters = load.alwaysMeasured || isSet() || spare < Double.POSITIVE_INFINITY;
        load.scale = scale;
        load.draw = matters ? load.drawAtScale.applyAsDouble(scale) : Double.POSITIVE_INFINITY;
        return load.draw <= spare + DUST;
    }

    private void dim(Load load, double spare) {
        one[0] = load;
        load.scale = search(one, spare, false);
        load.draw = load.drawAtScale.applyAsDouble(load.scale);
    }

    /** Returns a scale that fits, and that uses 99% of the current left to share or is the largest that fits. */
    private static int search(Load[] loads, double spare, boolean countHeld) {
        double demand = total(loads, FULL_SCALE, countHeld);
        if (demand <= spare + DUST) {
            return FULL_SCALE;
        }
        double taken = total(loads, 0, countHeld);
        if (taken > spare + DUST) {
            return 0;
        }
        double enough = taken + CLOSE_ENOUGH * (spare - taken) - DUST;
        int fits = 0;
        int tooHigh = FULL_SCALE;
        int scale = (int) (FULL_SCALE * AIM * Math.max(0, spare - taken) / (demand - taken) + DUST);
        while (tooHigh - fits > 1) {
            double draw = total(loads, scale, countHeld);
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

    private static double total(Load[] loads, int scale, boolean countHeld) {
        double total = 0;
        for (Load load : loads) {
            double draw = 0;
            if (load.changing && load.atOwnLimit) {
                draw = load.draw;
            } else if (load.changing && scale > 0) {
                draw = load.drawAtScale.applyAsDouble(scale);
            }
            total += countHeld ? Math.max(draw, load.held) : draw;
        }
        return total;
    }
}
