package dev.pixelwire.internal.send;

import dev.pixelwire.DeviceException;
import dev.pixelwire.internal.Failures;
import dev.pixelwire.internal.Waits;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends frames on the caller's thread, or from two buffers on a thread of its own. The second buffer and the thread
 * are made when first needed. One caller at a time; it waits on a monitor, because conditions allocate.
 */
@SuppressWarnings("UnnecessaryLambda") // The conditions are kept in fields so that waiting allocates nothing.
final class FrameSender implements AutoCloseable {
    private final Connection connection;
    private final Supplier<byte[]> newBuffer;
    private final Runnable onFirstQueued;
    private final Runnable onAwaitedLeft;
    private final OutgoingFrame[] frames = {new OutgoingFrame(), new OutgoingFrame()};
    private final Object monitor = new Object();

    /** The buffer that the caller fills next. */
    private int filling;

    private @Nullable OutgoingFrame newest;
    private volatile boolean heldBack;
    private @Nullable Thread thread;

    // Guarded by the monitor.
    private long queued;
    private long finished;
    private int sending;
    private boolean stopping;
    private @Nullable RuntimeException failure;

    private final BooleanSupplier hasFreeBuffer = () -> queued - finished < frames.length;
    private final BooleanSupplier isIdle = () -> queued == finished;
    private final BooleanSupplier hasWork = () -> queued > finished || stopping;

    FrameSender(Connection connection, Supplier<byte[]> newBuffer, Runnable onFirstQueued, Runnable onAwaitedLeft) {
        this.connection = connection;
        this.newBuffer = newBuffer;
        this.onFirstQueued = onFirstQueued;
        this.onAwaitedLeft = onAwaitedLeft;
    }

    /** The frame to fill; the caller has waited for it to be free. */
    OutgoingFrame freeFrame() {
        OutgoingFrame frame = frames[filling];
        if (frame.bytes.length == 0) {
            frame.bytes = newBuffer.get();
        }
        frame.cue = null;
        frame.awaited = false;
        return frame;
    }

    /** Fills the free frame with the newest one, or returns false if there has been none. */
    boolean copyNewest() {
        OutgoingFrame last = newest;
        if (last == null) {
            return false;
        }
        OutgoingFrame frame = freeFrame();
        System.arraycopy(last.bytes, 0, frame.bytes, 0, frame.bytes.length);
        frame.standby = last.standby;
        frame.milliamps = last.milliamps;
        frame.repeat = true;
        return true;
    }

    /** Sends the free frame now. Nothing may be queued. */
    void send() {
        newest = frames[filling];
        heldBack = false;
        transmit(frames[filling]);
    }

    private void transmit(OutgoingFrame frame) {
        connection.send(frame);
        if (frame.awaited) {
            onAwaitedLeft.run();
        }
    }

    /** Keeps the free frame as the newest, for a device that is down. */
    void holdBack() {
        newest = frames[filling];
        heldBack = true;
    }

    /** Whether the newest frame has yet to reach a device that was down. */
    boolean isBehind() {
        return heldBack || connection.isDown();
    }

    /** Whether the chain may go on showing an older frame than the newest. */
    boolean isStuck() {
        return heldBack || connection.isStuck();
    }

    /** Has the free frame sent in the background. */
    void queue() {
        if (thread == null) {
            Thread started = new Thread(this::sendQueued, "pixelwire-sender");
            started.setDaemon(true);
            started.start();
            thread = started;
            onFirstQueued.run();
        }
        newest = frames[filling];
        heldBack = false;
        synchronized (monitor) {
            filling ^= 1;
            queued++;
            monitor.notifyAll();
        }
    }

    /** The most mA, beyond idle, that the chain can be drawing now or once the frames made so far have left. */
    double committedMilliamps() {
        synchronized (monitor) {
            // The newest counts even if it failed, since a repeat may yet bring it.
            double most = Math.max(connection.litMilliamps(), newest == null ? 0 : newest.milliamps);
            for (int i = 0; i < queued - finished; i++) {
                most = Math.max(most, frames[sending ^ i].milliamps);
            }
            return most;
        }
    }

    boolean isIdle() {
        synchronized (monitor) {
            return isIdle.getAsBoolean();
        }
    }

    /** Waits for a buffer that is not being sent, or throws an earlier frame's failure. */
    void awaitFreeFrame() {
        await(hasFreeBuffer, true);
    }

    /** Waits for the queued frames, and throws their failure. */
    void flush() {
        await(isIdle, true);
    }

    /** Waits for the queued frames, and keeps their failure for a later call. */
    void settle() {
        await(isIdle, false);
    }

    /** Waits for the frames that are queued now, however many follow. Any thread may call it. */
    void awaitQueued() {
        synchronized (monitor) {
            long count = queued;
            Waits.until(monitor, () -> finished >= count);
        }
    }

    private void await(BooleanSupplier condition, boolean report) {
        if (thread == null) {
            return;
        }
        synchronized (monitor) {
            Waits.until(monitor, condition);
            RuntimeException earlier = failure;
            if (report && earlier != null) {
                failure = null;
                throw earlier;
            }
        }
    }

    private void sendQueued() {
        while (true) {
            synchronized (monitor) {
                Waits.until(monitor, hasWork);
                if (queued == finished) {
                    return;
                }
            }
            RuntimeException failed = null;
            try {
                transmit(frames[sending]);
            } catch (RuntimeException e) {
                failed = e;
            } catch (Throwable e) {
                // Were this thread to die, the caller would wait for ever.
                failed = new DeviceException(
                        DeviceException.Reason.IO,
                        "The transport crashed: " + e + ".",
                        "Report this to its author.",
                        e);
            }
            synchronized (monitor) {
                // Repeats can fail without end while nobody asks, so they do not pile up.
                if (failed != null && (failure == null || !frames[sending].repeat)) {
                    failure = Failures.combine(failure, failed);
                }
                sending ^= 1;
                finished++;
                monitor.notifyAll();
            }
        }
    }

    @Override
    public void close() {
        if (thread != null) {
            synchronized (monitor) {
                stopping = true;
                monitor.notifyAll();
            }
            Waits.join(thread);
        }
        connection.close();
    }
}
