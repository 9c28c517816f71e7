package dev.pixelwire.graphics.internal.play;

import dev.pixelwire.graphics.FrameStream;
import dev.pixelwire.internal.Waits;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stream on a thread of its own, because a read has no time-out and may have to be abandoned. Three buffers go
 * round: one being read into, one waiting and one being shown.
 */
@SuppressWarnings("UnnecessaryLambda") // The condition is kept in a field so that waiting allocates nothing.
public final class ReadAhead implements Arrivals, AutoCloseable {
    private final FrameStream stream;
    private final boolean newestOnly;
    private final Thread player = Thread.currentThread();
    private long[] reading;
    private long[] showing;

    // Guarded by this.
    private long[] waiting;
    private boolean isWaiting;
    private boolean ended;
    private boolean closed;
    private @Nullable Throwable failure;

    private final BooleanSupplier hasRoom = () -> !isWaiting || closed;

    private ReadAhead(FrameStream stream, int pixels, boolean newestOnly) {
        this.stream = stream;
        this.newestOnly = newestOnly;
        reading = new long[pixels];
        waiting = new long[pixels];
        showing = new long[pixels];
    }

    /** Starts reading for this thread. With {@code newestOnly}, a new frame replaces one that is still waiting. */
    public static ReadAhead start(FrameStream stream, int pixels, boolean newestOnly) {
        ReadAhead frames = new ReadAhead(stream, pixels, newestOnly);
        Thread reader = new Thread(frames::readAll, "pixelwire-input");
        reader.setDaemon(true);
        reader.start();
        return frames;
    }

    private void readAll() {
        Throwable failed = null;
        try {
            while (stream.read(reading) && handOver()) {
                LockSupport.unpark(player);
            }
        } catch (RuntimeException | Error thrown) {
            failed = thrown;
        }
        synchronized (this) {
            ended = true;
            failure = failed;
        }
        LockSupport.unpark(player);
    }

    private synchronized boolean handOver() {
        if (!newestOnly) {
            Waits.until(this, hasRoom);
        }
        long[] free = waiting;
        waiting = reading;
        reading = free;
        isWaiting = true;
        return !closed;
    }

    @Override
    public synchronized boolean advance() {
        if (!isWaiting) {
            return false;
        }
        long[] free = showing;
        showing = waiting;
        waiting = free;
        isWaiting = false;
        notifyAll();
        return true;
    }

    @Override
    public long[] frame() {
        return showing;
    }

    @Override
    public synchronized boolean hasEnded() {
        return ended && !isWaiting;
    }

    @Override
    public synchronized void checkEnd() {
        if (failure instanceof RuntimeException thrown) {
            throw thrown;
        }
        if (failure instanceof Error thrown) {
            throw thrown;
        }
    }

    /** Ends the thread, as soon as the read that it is in returns. */
    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }
}
