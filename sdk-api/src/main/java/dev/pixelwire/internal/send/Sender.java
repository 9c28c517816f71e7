package dev.pixelwire.internal.send;

import static dev.pixelwire.internal.Scheduler.NEVER;
import static java.util.Objects.requireNonNull;

import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
import dev.pixelwire.Plan;
import dev.pixelwire.internal.Failures;
import dev.pixelwire.internal.Scheduler;
import dev.pixelwire.internal.Waits;
import dev.pixelwire.internal.encode.Encoder;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An output's device, its two buffers and their state, all under this object's monitor, which is never held during a
 * write. A thread <i>claims</i> the wire with a frame, and then transmits it: the app's, the repeating one, or one that
 * is started for queued frames.
 */
@SuppressWarnings("UnnecessaryLambda") // The conditions are kept in fields so that waiting allocates nothing.
public final class Sender {
    enum State {
        /** The last frame has left. */
        UP,
        /** The last frame failed, and the next one shown tries again. */
        FAILED,
        /** The last frame failed. New ones are held back, and the newest is tried in the background. */
        DOWN,
        /** The device is back, and has yet to get the newest frame. */
        BEHIND,
        CLOSED
    }

    private static final long RETRY_NANOS = 200_000_000;
    private static final Set<Reason> OUT_OF_REACH = Set.of(Reason.NOT_FOUND, Reason.BUSY, Reason.NO_PERMISSION);

    private final Plan plan;
    private final Connection connection;
    private final Recovery recovery;
    private final Encoder encoder;
    private final ExitHook exitHook;
    private final Scheduler.Loop repeats;
    private final Scheduler.Loop queued = Scheduler.SYSTEM.loop("pixelwire-sender", this::sendQueued);
    private final long neededPeriod;
    private final Copies copies;
    private final @Nullable Frame[] buffers = new Frame[2];
    private final Queue<Frame> queue = new ArrayDeque<>(2);

    /** Read without the monitor, since it may change the moment after in any case. */
    private volatile State state = State.UP;

    private @Nullable DeviceException fault;
    private boolean warned;
    private @Nullable RuntimeException unreported;

    private @Nullable Frame newest;
    private @Nullable Frame claimed;
    private @Nullable Thread writer;
    private long framesSent;
    private long framesEnded;
    private double litMilliamps;

    private long period;
    private long periodFrom;
    private long repeatsWakeAt = NEVER;

    private final BooleanSupplier hasFreeBuffer = () -> queue.size() + (claimed == null ? 0 : 1) < buffers.length;
    private final BooleanSupplier isReadyToWrite = () -> queue.isEmpty() && (claimed == null || state == State.DOWN);
    private final BooleanSupplier hasSentAll = () -> queue.isEmpty() && (claimed == null || claimed.kind.isRepeat());

    Sender(
            Plan plan,
            int stillCopies,
            Connection connection,
            Recovery recovery,
            Encoder encoder,
            ExitHook exitHook,
            Runnable repeat) {
        this.connection = connection;
        this.plan = plan;
        this.recovery = recovery;
        this.encoder = encoder;
        this.exitHook = exitHook;
        // Two repeats in a row may then be lost or late.
        neededPeriod =
                plan.refreshWithin().isPresent() ? plan.refreshWithin().get().toNanos() / 3 : NEVER;
        period = neededPeriod;
        copies = new Copies(stillCopies);
        try {
            connection.open();
        } catch (RuntimeException | Error failure) {
            if (!ridesOut(failure)) {
                connection.close();
                throw failure;
            }
            warned = true;
            noteFault(failure, State.DOWN);
            warn(failure, false);
        }
        repeats = recovery.scheduler().loop("pixelwire-refresh", () -> {
            if (isRepeatDue()) {
                repeat.run();
            }
            return planRepeat();
        });
    }

    State state() {
        return state;
    }

    public synchronized Optional<DeviceException> fault() {
        return Optional.ofNullable(fault);
    }

    public synchronized long framesSent() {
        return framesSent;
    }

    synchronized @Nullable Frame newest() {
        return newest;
    }

    /** The most mA, beyond idle, that the chain can be drawing now or once the frames under way have left. */
    synchronized double committedMilliamps() {
        double most = Math.max(litMilliamps, claimed == null ? 0 : claimed.milliamps);
        for (Frame frame : buffers) {
            most = frame != null && queue.contains(frame) ? Math.max(most, frame.milliamps) : most;
        }
        return most;
    }

    /** Whether this thread is inside the transport, as a simulator's listener is. Only it could have said so. */
    boolean isWritingOnThisThread() {
        return Thread.currentThread().equals(writer);
    }

    /** Waits for room for a frame, or for a free wire, and returns its buffer; or throws an earlier frame's failure. */
    synchronized Frame awaitBuffer(boolean freeWire) {
        Waits.until(this, freeWire ? isReadyToWrite : hasFreeBuffer);
        report();
        return freeBuffer();
    }

    synchronized Frame freeBuffer() {
        int free = buffers[0] != null && (buffers[0].equals(claimed) || queue.contains(buffers[0])) ? 1 : 0;
        Frame frame = buffers[free] == null ? new Frame(encoder.newBuffer()) : buffers[free];
        buffers[free] = frame;
        return frame;
    }

    /** Waits for the frames that were shown, and throws their failure. */
    synchronized void flush() {
        Waits.until(this, hasSentAll);
        report();
    }

    /** Like {@link #flush}, but ends even if another thread goes on showing. */
    synchronized void flushPresent() {
        long enough = framesEnded + buffers.length;
        Waits.until(this, () -> framesEnded >= enough || hasSentAll.getAsBoolean());
        report();
    }

    /** Waits for all frames under way, unless the device is down, and keeps their failure for a later call. */
    synchronized void settle() {
        Waits.until(this, isReadyToWrite);
    }

    private void report() {
        RuntimeException earlier = unreported;
        if (earlier != null) {
            unreported = null;
            throw earlier;
        }
    }

    /** Takes the newest frame. Returns true if the caller has claimed the wire with it, and must {@link #transmit}. */
    boolean post(Frame frame, boolean mayClaim) {
        synchronized (this) {
            newest = frame;
            if (state == State.DOWN && !frame.kind.isRepeat() && frame.kind != Frame.Kind.LAST) {
                frame.arrive(false);
                wakeLoops();
                return false;
            }
            if (mayClaim && claimed == null && queue.isEmpty()) {
                claim(frame);
                return true;
            }
            queue.add(frame);
        }
        // Woken under the monitor, the thread would only block again.
        exitHook.register();
        queued.wake();
        return false;
    }

    private void claim(Frame frame) {
        claimed = frame;
        writer = Thread.currentThread();
        periodFrom = isTimed() ? recovery.scheduler().nanos() : 0;
        if (!frame.kind.isRepeat()) {
            copies.noteNew(periodFrom);
        }
    }

    private boolean isTimed() {
        return period != NEVER || copies.areWanted();
    }

    private long sendQueued() {
        synchronized (this) {
            if (claimed != null || queue.isEmpty()) {
                return NEVER;
            }
            claim(queue.remove());
        }
        transmit(false);
        return NEVER;
    }

    /** Writes the frame that this thread has claimed the wire with. A failure is thrown, kept for the app, or told. */
    void transmit(boolean onAppThread) {
        Frame frame = requireNonNull(claimed);
        try {
            connection.send(frame);
        } catch (Throwable failure) {
            frame.arrive(false);
            boolean isForTheApp = !frame.kind.isRepeat() && !ridesOut(failure);
            if (noteFailed(frame, failure, isForTheApp, onAppThread)) {
                warn(failure, frame.kind == Frame.Kind.LAST);
            }
            release(frame);
            if (isForTheApp && onAppThread) {
                throw failure;
            }
            return;
        }
        if (noteSent(frame)) {
            recovery.warn(plan.port() + " is back.");
            release(frame);
        }
    }

    /** A bug in the transport is thrown, unless the device is down already and the app expects to hear nothing. */
    private synchronized boolean ridesOut(Throwable failure) {
        return recovery.retry() && (failure instanceof DeviceException || state == State.DOWN);
    }

    /** Returns whether the listener must be told before the wire is released. */
    private synchronized boolean noteSent(Frame frame) {
        boolean isLate = frame.kind == Frame.Kind.PROBE || (!frame.equals(newest) && queue.isEmpty());
        fault = null;
        litMilliamps = frame.milliamps;
        state = isLate ? State.BEHIND : State.UP;
        framesSent++;
        if (isLate) {
            copies.restart();
        } else {
            copies.noteSent();
        }
        if (warned) {
            warned = false;
            return true;
        }
        release(frame);
        return false;
    }

    /** Returns whether a warning is due: one for each time that the device is lost, and one if it ends so. */
    private synchronized boolean noteFailed(Frame frame, Throwable failure, boolean isForTheApp, boolean isThrown) {
        // A device may be lost in the middle of a frame, but one that stays out of reach has been sent nothing.
        if (connection.isOpen() && !(isOutOfReach(fault) && isOutOfReach(failure))) {
            litMilliamps = Math.max(litMilliamps, frame.milliamps);
        }
        noteFault(failure, recovery.retry() && !isForTheApp ? State.DOWN : State.FAILED);
        if (isForTheApp && !isThrown) {
            unreported = Failures.combine(unreported, failure instanceof RuntimeException e ? e : asFault(failure));
        }
        boolean warns = !isForTheApp && (!warned || frame.kind == Frame.Kind.LAST);
        warned |= warns;
        return warns;
    }

    private void noteFault(Throwable failure, State next) {
        fault = asFault(failure);
        state = next;
        copies.restart();
        periodFrom = recovery.scheduler().nanos();
    }

    private void warn(Throwable failure, boolean isLast) {
        String outlook = isLast ? "may still be lit. " : "will be tried until it is back. ";
        recovery.warn(
                plan.port() + " has failed, and " + outlook + asFault(failure).getMessage());
    }

    private static DeviceException asFault(Throwable failure) {
        return failure instanceof DeviceException known
                ? known
                : new DeviceException(
                        Reason.IO, "The transport crashed: " + failure + ".", "Report this to its author.", failure);
    }

    private static boolean isOutOfReach(@Nullable Throwable failure) {
        return failure instanceof DeviceException known && OUT_OF_REACH.contains(known.reason());
    }

    private synchronized void release(Frame frame) {
        claimed = null;
        writer = null;
        framesEnded++;
        while (state == State.DOWN && !queue.isEmpty()) {
            queue.remove().arrive(false);
        }
        // Or a frame that took longer than the period would be repeated in the way of the app's next.
        if (frame.kind == Frame.Kind.AWAITED && isTimed()) {
            periodFrom = recovery.scheduler().nanos();
        }
        wakeLoops();
        notifyAll();
    }

    public synchronized void setRefresh(double framesPerSecond) {
        periodFrom = !isTimed() && state != State.DOWN ? recovery.scheduler().nanos() : periodFrom;
        period = Math.min(neededPeriod, framesPerSecond == 0 ? NEVER : Math.round(1e9 / framesPerSecond));
        wakeLoops();
    }

    synchronized boolean isRepeatDue() {
        return repeatTime() <= recovery.scheduler().nanos();
    }

    private synchronized long planRepeat() {
        repeatsWakeAt = repeatTime();
        return repeatsWakeAt;
    }

    private long repeatTime() {
        if (newest == null || claimed != null || !queue.isEmpty()) {
            return NEVER;
        }
        return switch (state) {
            case UP, FAILED -> copies.gap(period) == NEVER ? NEVER : periodFrom + copies.gap(period);
            case DOWN -> periodFrom + RETRY_NANOS;
            case BEHIND -> 0;
            case CLOSED -> NEVER;
        };
    }

    private void wakeLoops() {
        if (claimed == null && !queue.isEmpty()) {
            exitHook.register();
            queued.wake();
        } else if (repeatTime() < repeatsWakeAt) {
            repeatsWakeAt = repeatTime();
            exitHook.register();
            repeats.wake();
        }
    }

    /** The caller holds no lock that a repeat needs. */
    void stopRepeats() {
        repeats.stop();
    }

    /** Sends at once what the repeats, which have stopped, would have. Nothing may be under way. */
    void sendOwedCopies() {
        for (int left = copies.owed(); left > 0 && state() == State.UP; left--) {
            Frame frame = requireNonNull(newest());
            frame.kind = Frame.Kind.LAST;
            post(frame, true);
            transmit(true);
        }
    }

    /** Frees the device. Nothing may be under way. */
    void close() {
        queued.stop();
        boolean isDown = state == State.DOWN;
        state = State.CLOSED;
        try {
            connection.close();
        } catch (DeviceException failure) {
            if (!recovery.retry()) {
                throw failure;
            } else if (!isDown) {
                warn(failure, true);
            }
        }
    }
}
