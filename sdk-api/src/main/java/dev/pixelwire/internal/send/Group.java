package dev.pixelwire.internal.send;

import dev.pixelwire.internal.Failures;
import dev.pixelwire.internal.power.Budget;
import dev.pixelwire.internal.power.Load;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Outputs that lie end to end, shown as one long strip: one dither pattern and one budget. It may be just one. */
public final class Group {
    private final Output[] members;
    private final Budget budget;
    private volatile @Nullable Scope scope;

    public Group(List<Output> outputs) {
        members = outputs.toArray(new Output[0]);
        List<Load> loads = new ArrayList<>();
        for (Output output : members) {
            loads.add(output.load());
            if (members.length > 1) {
                output.noteJoined();
            }
        }
        budget = new Budget(loads);
    }

    public Budget budget() {
        return budget;
    }

    List<Output> members() {
        return List.of(members);
    }

    private boolean contains(Group other) {
        return members().containsAll(other.members());
    }

    public void setBudget(double milliamps) {
        Scope locked = lock();
        try {
            checkOpen();
            boolean isSet = milliamps < Double.POSITIVE_INFINITY;
            if (isSet != budget.isSet() && !equals(members[0].alone())) {
                if (isSet) {
                    checkNests();
                }
                members().forEach(output -> output.setLimit(this, isSet));
            }
            budget.set(milliamps);
        } finally {
            locked.unlock();
        }
    }

    private void checkNests() {
        for (Output output : members) {
            for (Group other : output.limits()) {
                if (!contains(other) && !other.contains(this)) {
                    throw new IllegalStateException("An output is under the power limit of another joined strip, and"
                            + " neither strip lies wholly inside the other. Remove that limit first, by setting it to"
                            + " infinity.");
                }
            }
        }
    }

    /** Locks the members, and all that share a budget with one of them. */
    Scope lock() {
        while (true) {
            Scope taken = currentScope();
            taken.lock();
            if (taken.isCurrent()) {
                return taken;
            }
            taken.unlock();
        }
    }

    private Scope currentScope() {
        Scope known = scope;
        if (known == null || !known.isCurrent()) {
            known = new Scope(members());
            scope = known;
        }
        return known;
    }

    /** A show holds the locks of its whole scope while it waits for any one's transport. */
    public void checkOutsideTransport() {
        currentScope().checkOutsideTransport();
    }

    private void checkOpen() {
        for (Output output : members) {
            output.checkOpen();
        }
    }

    /** Sends the app's pixels. An output whose earlier frame failed gets none, and the failure is thrown. */
    public void show(boolean wait) {
        RuntimeException failure = null;
        Sender claimed;
        Scope locked = lock();
        try {
            checkOpen();
            int frame = members[0].nextDitherFrame();
            int start = 0;
            for (Output output : members) {
                try {
                    if (!output.isClosed()) {
                        output.beginShow(this, frame, start, wait);
                    }
                } catch (RuntimeException earlier) {
                    failure = Failures.combine(failure, earlier);
                }
                start += output.plan().length();
            }
            claimed = locked.send(wait);
        } finally {
            locked.unlock();
        }
        finish(failure, claimed, wait && (claimed == null || members.length > 1));
    }

    public void flush() {
        checkOutsideTransport();
        checkOpen();
        finish(null, null, true);
    }

    private void finish(@Nullable RuntimeException earlier, @Nullable Sender claimed, boolean flushes) {
        RuntimeException failure = earlier;
        try {
            if (claimed != null) {
                claimed.transmit(true);
            }
        } catch (RuntimeException later) {
            failure = Failures.combine(failure, later);
        }
        for (int i = 0; flushes && i < members.length; i++) {
            try {
                members[i].sender().flush();
            } catch (RuntimeException later) {
                failure = Failures.combine(failure, later);
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    /** A part of a strip that was last shown whole gets its share of that, so that the parts add up to the whole. */
    public double estimateMilliamps() {
        Group last = members[0].shownBy();
        Group shown = last.equals(this) || members.length == 1 || last.contains(this) ? last : this;
        Scope locked = shown.lock();
        try {
            checkOpen();
            for (Output output : shown.members) {
                if (!output.isClosed()) {
                    output.beginEstimate();
                }
            }
            locked.share();
            double total = 0;
            for (Output output : members) {
                total += output.finishEstimate();
            }
            return total;
        } finally {
            locked.unlock();
        }
    }
}
