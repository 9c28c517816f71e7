package dev.pixelwire.internal.send;

import dev.pixelwire.internal.power.Budget;
import dev.pixelwire.internal.power.BudgetTree;
import dev.pixelwire.internal.power.Load;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The outputs that a group's frames depend on: its own, and all that share a budget with them. It sends frames in an
 * order that keeps every budget at every moment. Outputs latch at different times, so if old and new frames could
 * together draw too much, those that dim go before those that brighten.
 */
final class Scope {
    private final Output[] outputs;
    private final Output[] lockOrder;
    private final List<List<Group>> limitsSeen = new ArrayList<>();
    private final BudgetTree budgets;
    private final boolean isShared;
    private final Cue cue;

    // By output, while they are locked.
    private final double[] most;
    private final boolean[] rising;

    Scope(List<Output> members) {
        Set<Budget> limits = new LinkedHashSet<>();
        List<Output> found = new ArrayList<>(members);
        List<Load> loads = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            Output output = found.get(i);
            limitsSeen.add(output.limits());
            for (Group group : limitsSeen.get(i)) {
                limits.add(group.budget());
                group.members().stream().filter(each -> !found.contains(each)).forEachOrdered(found::add);
            }
            loads.add(output.load());
            limits.add(output.alone().budget());
        }
        isShared = limits.size() > found.size() && found.size() > 1;
        outputs = found.toArray(new Output[0]);
        lockOrder = outputs.clone();
        if (outputs.length > 1) {
            Arrays.sort(lockOrder, (first, second) -> Long.compare(first.rank(), second.rank()));
        }
        budgets = new BudgetTree(loads, List.copyOf(limits));
        cue = outputs[0].newCue();
        most = new double[outputs.length];
        rising = new boolean[outputs.length];
    }

    /** Whether no limit has come or gone since it was made. That cannot change while it is locked. */
    @SuppressWarnings("ReferenceEquality")
    boolean isCurrent() {
        for (int i = 0; i < outputs.length; i++) {
            if (outputs[i].limits() != limitsSeen.get(i)) {
                return false;
            }
        }
        return true;
    }

    void checkOutsideTransport() {
        for (Output output : outputs) {
            output.checkOutsideTransport();
        }
    }

    void lock() {
        checkOutsideTransport();
        for (Output output : lockOrder) {
            output.lock();
        }
    }

    void unlock() {
        for (Output output : outputs) {
            output.load().setChanging(false);
            output.unlock();
        }
    }

    /** Shares the budgets among the changing outputs, after what the others and those that are down go on drawing. */
    void share() {
        noteHeld();
        budgets.share();
    }

    private void noteHeld() {
        for (int i = 0; isShared && i < outputs.length; i++) {
            Output output = outputs[i];
            boolean isReplaced = output.load().isChanging() && output.sender().state() != Sender.State.DOWN;
            output.load().setHeld(isReplaced ? 0 : output.reservedMilliamps());
        }
    }

    void fitRepeat(Output output, int shownScale, double mostMilliamps) {
        output.load().setChanging(true);
        noteHeld();
        budgets.fitRepeat(output.load(), shownScale, mostMilliamps);
    }

    /** Posts the frames begun. If the caller is going to wait anyway, it may be handed the last to transmit. */
    @Nullable
    Sender send(boolean wait) {
        budgets.noteShown();
        share();
        if (isShared && mayOverlapTooMuch()) {
            // Frames that are still on their way may be all that is in the way.
            settle();
            // A fault among those that dim leaves less for the rest, some of which may then have to dim too.
            while (mayOverlapTooMuch() && anyFalls()) {
                post(true, false);
                settle();
            }
        }
        return post(false, wait);
    }

    private boolean mayOverlapTooMuch() {
        for (int i = 0; i < outputs.length; i++) {
            Load load = outputs[i].load();
            double old = outputs[i].reservedMilliamps();
            rising[i] = load.draw() > old;
            most[i] = Math.max(old, load.draw());
        }
        return budgets.isBrokenBy(most, rising);
    }

    private boolean anyFalls() {
        for (int i = 0; i < outputs.length; i++) {
            if (isLeaving(i, true)) {
                return true;
            }
        }
        return false;
    }

    private boolean isLeaving(int index, boolean onlyFalling) {
        return outputs[index].load().isChanging() && !(onlyFalling && rising[index]);
    }

    /** Waits for the frames under way. If one of them fails, its output keeps its old draw, and the rest get less. */
    private void settle() {
        boolean anyFailed = false;
        for (Output output : outputs) {
            output.sender().settle();
            anyFailed |= output.sender().state() != Sender.State.UP;
        }
        if (anyFailed) {
            share();
        }
    }

    private @Nullable Sender post(boolean onlyFalling, boolean wait) {
        int together = 0;
        int last = 0;
        for (int i = 0; outputs.length > 1 && i < outputs.length; i++) {
            if (isLeaving(i, onlyFalling)) {
                together += outputs[i].join(cue) ? 1 : 0;
                last = i;
            }
        }
        long count = together > 0 ? cue.expect(together) : 0;
        Sender claimed = null;
        for (int i = 0; i < outputs.length; i++) {
            if (isLeaving(i, onlyFalling) && outputs[i].finishShow(count, wait && i == last)) {
                claimed = outputs[i].sender();
            }
        }
        return claimed;
    }
}
