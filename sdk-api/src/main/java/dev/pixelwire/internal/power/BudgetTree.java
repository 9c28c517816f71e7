package dev.pixelwire.internal.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Budgets that lie inside each other. All loads get one scale, as one long strip would. Those that are then over an
 * inner budget get a lower one, and the rest share what they leave.
 */
public final class BudgetTree {
    private final Load[] loads;

    /** Each comes before those inside it. */
    private final Budget[] budgets;

    private final boolean[][] contains;
    private final boolean[][] hasLoad;
    private final boolean[] kept;

    /** Any two of the budgets are apart, or one is inside the other. Each load has one of its own. */
    public BudgetTree(List<Load> loads, List<Budget> limits) {
        this.loads = loads.toArray(new Load[0]);
        List<Budget> all = new ArrayList<>(limits);
        if (loads.size() > 1) {
            all.add(0, new Budget(loads));
        }
        all.sort((first, second) -> second.size() - first.size());
        budgets = all.toArray(new Budget[0]);
        contains = new boolean[budgets.length][budgets.length];
        hasLoad = new boolean[budgets.length][loads.size()];
        kept = new boolean[budgets.length];
        for (int outer = 0; outer < budgets.length; outer++) {
            for (int inner = outer + 1; inner < budgets.length; inner++) {
                contains[outer][inner] = budgets[outer].contains(budgets[inner]);
            }
            for (int load = 0; load < loads.size(); load++) {
                hasLoad[outer][load] = budgets[outer].contains(loads.get(load));
            }
        }
    }

    /** Gives each changing load its scale. */
    public void share() {
        for (Load load : loads) {
            load.undim();
        }
        Arrays.fill(kept, false);
        keep(0);
    }

    /** Inner budgets act only once they are reached, so that one which is not changes nothing at all. */
    private void keep(int outer) {
        kept[outer] = true;
        int scale = budgets[outer].bestScale();
        for (int inner = outer + 1; inner < budgets.length; inner++) {
            if (contains[outer][inner] && !kept[inner] && !budgets[inner].fitsAt(scale)) {
                keep(inner);
                scale = budgets[outer].bestScale();
                inner = outer;
            }
        }
        budgets[outer].dimTo(scale);
    }

    /** Notes that the changing loads' frames are being shown under the present limits. */
    public void noteShown() {
        for (Budget budget : budgets) {
            budget.noteShown();
        }
    }

    /** Returns whether a budget would be broken while the loads draw this much each, and one of its own rises. */
    public boolean isBrokenBy(double[] draws, boolean[] rising) {
        for (int budget = 0; budget < budgets.length; budget++) {
            double total = 0;
            boolean anyRises = false;
            for (int load = 0; load < loads.length; load++) {
                total += hasLoad[budget][load] ? draws[load] : 0;
                anyRises |= hasLoad[budget][load] && rising[load];
            }
            if (anyRises && budgets[budget].size() > 1 && !budgets[budget].allows(total)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Gives the one changing load the scale that it was shown with, or less if it would not fit now. Were each repeat
     * to take what the others leave, the shares would drift while the picture stands.
     */
    public void fitRepeat(Load repeated, int shownScale, double mostMilliamps) {
        double spare = mostMilliamps;
        int innermost = 0;
        int load = 0;
        while (!loads[load].equals(repeated)) {
            load++;
        }
        for (int budget = 0; budget < budgets.length; budget++) {
            if (hasLoad[budget][load]) {
                spare = Math.min(spare, budgets[budget].leftForRepeat());
                innermost = budget;
            }
        }
        repeated.undim();
        repeated.dimTo(shownScale);
        repeated.dimTo(budgets[innermost].bestScale(spare));
    }
}
