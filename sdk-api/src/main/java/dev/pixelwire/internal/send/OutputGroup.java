package dev.pixelwire.internal.send;

import dev.pixelwire.internal.Failures;
import dev.pixelwire.internal.power.Load;
import dev.pixelwire.internal.power.PowerLimit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes frames for outputs that lie end to end, as for one long strip: one dither pattern and one power limit. A single
 * output is a group of one. Where a method takes an output, null stands for all of them.
 */
public final class OutputGroup {
    private final Output[] outputs;
    private final Output[] lockOrder;
    private final PowerLimit limit;
    private final Departures departures;

    public OutputGroup(List<Output> members) {
        outputs = members.toArray(new Output[0]);
        lockOrder = outputs.clone();
        if (outputs.length > 1) {
            Arrays.sort(lockOrder, Comparator.comparingLong(output -> output.rank));
        }
        Load[] loads = new Load[outputs.length];
        for (int i = 0; i < loads.length; i++) {
            loads[i] = outputs[i].load;
        }
        limit = new PowerLimit(loads);
        departures = new Departures(outputs, limit);
    }

    public double budget() {
        return limit.budget();
    }

    public void setBudget(double milliamps) {
        if (milliamps < Double.POSITIVE_INFINITY && isUnderAnotherBudget()) {
            throw new IllegalStateException("An output is under the power limit of another joined strip."
                    + " Remove that limit first, by setting it to infinity.");
        }
        lock();
        try {
            limit.setBudget(milliamps);
            for (Output output : outputs) {
                if (limit.isSet()) {
                    output.group = this;
                } else if (output.group.equals(this)) {
                    output.leaveBudget();
                }
            }
        } finally {
            unlock();
        }
    }

    /** Whether an output belongs to another joined strip's budget, which then has to make its frames. */
    public boolean isUnderAnotherBudget() {
        for (Output output : outputs) {
            if (output.isUnderABudget() && !output.group.equals(this)) {
                return true;
            }
        }
        return false;
    }

    /** Sends the app's pixels. With {@code wait} the last output has its frame on return; the rest need a flush. */
    public void show(@Nullable Output only, boolean wait) {
        RuntimeException failure = null;
        lock();
        try {
            checkOpen(only);
            int frame = (only == null ? outputs[0] : only).ditherFrame + 1;
            int start = 0;
            for (Output output : outputs) {
                boolean changing = isShown(output, only);
                try {
                    if (changing && wait && !output.connection.isDown()) {
                        output.sender.flush();
                    } else if (changing) {
                        output.sender.awaitFreeFrame();
                    }
                } catch (RuntimeException earlier) {
                    failure = Failures.combine(failure, earlier);
                    changing = false;
                }
                output.load.expect(changing, 0);
                if (changing) {
                    output.ditherFrame = frame;
                    output.ditherStart = only == null ? start : output.ditherStart;
                    output.colour.begin(frame, output.ditherStart);
                    output.colour.keepForRepeats();
                }
                start += output.plan().length();
            }
            limit.keepForRepeats();
            departures.send(wait);
        } catch (RuntimeException later) {
            failure = Failures.combine(failure, later);
        } finally {
            unlock();
        }
        if (failure != null) {
            throw failure;
        }
    }

    /** Uses the dither of the frame last sent, so that right after a show it is that frame's draw. */
    public double estimateMilliamps(@Nullable Output only) {
        lock();
        try {
            checkOpen(only);
            for (Output output : outputs) {
                output.load.expect(isShown(output, only), 0);
                output.colour.begin(output.ditherFrame, output.ditherStart);
            }
            departures.share();
            double total = 0;
            for (Output output : outputs) {
                total += output.load.isChanging() ? output.load.estimate() : 0;
            }
            return total;
        } finally {
            unlock();
        }
    }

    /** Sends an output's last frame again, if that is still due and its wire is free. */
    void refresh(Output output) {
        lock();
        try {
            if (output.isClosed()
                    || !output.group.equals(this)
                    || !output.refresher.isDue()
                    || !output.sender.isIdle()) {
                return;
            }
            if (output.colour.canRepeat()) {
                encodeRepeat(output, true);
            } else if (!output.sender.copyNewest()) {
                return;
            }
            output.sender.queue();
            output.refresher.noteFrame(true);
        } finally {
            unlock();
        }
    }

    /** Makes the frame last shown again with other rounding, which changes its draw. The caller holds the lock. */
    OutgoingFrame encodeRepeat(Output repeated, boolean dither) {
        for (Output output : outputs) {
            output.load.expect(output.equals(repeated), output.sender.committedMilliamps());
        }
        repeated.colour.beginRepeat(++repeated.ditherFrame, repeated.ditherStart, dither);
        limit.fitRepeat(repeated.load);
        return repeated.encode(repeated.load.scale(), repeated.load.draw(), true);
    }

    private static boolean isShown(Output output, @Nullable Output only) {
        return (only == null || output.equals(only)) && !output.isClosed();
    }

    private void checkOpen(@Nullable Output only) {
        for (Output output : outputs) {
            if (only == null || output.equals(only)) {
                output.checkOpen();
            }
        }
    }

    /** A show holds every output's lock while it waits for any one's transport. */
    public void checkOutsideTransport() {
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
        for (Output output : lockOrder) {
            output.unlock();
        }
    }
}
