package dev.pixelwire.graphics.internal.play;

import dev.pixelwire.graphics.FrameStream;
import dev.pixelwire.internal.Waits;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stream on a thread of its own, because a read has no time-out and may outlast the play. Three buffers go
 * round: one being read into, one waiting and one being shown. A stream has one reader for all its plays, so each
 * goes on with the frames that the last left, and with the read that it left under way.
 */
@SuppressWarnings("UnnecessaryLambda") // The condition is kept in a field so that waiting allocates nothing.
public final class ReadAhead implements Arrivals, AutoCloseable {
    /** Those that are in use or have something left. Its lock is taken before a reader's. */
    private static final List<ReadAhead> READERS = new ArrayList<>();

    private final WeakReference<FrameStream> source;

    // Guarded by this.
    private @Nullable FrameStream playing;
    private @Nullable Runnable listener;
    private boolean newestOnly;
    private long[] reading = {};
    private long[] waiting = {};
    private long[] showing = {};
    private boolean isRead;
    private boolean isWaiting;
    private boolean hasThread;
    private boolean ended;
    private @Nullable Throwable failure;

    private final BooleanSupplier hasRoom = () -> !isRead || listener == null;

    private ReadAhead(FrameStream stream) {
        source = new WeakReference<>(stream);
    }

    /** Takes a stream's reader for one play. With {@code newestOnly}, a new frame replaces one that is waiting. */
    public static ReadAhead of(FrameStream stream, int pixels, boolean newestOnly) {
        synchronized (READERS) {
            ReadAhead reader = READERS.stream()
                    .filter(known -> known.source.refersTo(stream))
                    .findAny()
                    .orElseGet(() -> new ReadAhead(stream));
            reader.take(stream, pixels, newestOnly);
            if (!READERS.contains(reader)) {
                READERS.add(reader);
            }
            return reader;
        }
    }

    private synchronized void take(FrameStream stream, int pixels, boolean newest) {
        if (playing != null) {
            throw new IllegalStateException("This stream is playing already. Stop that play first, or open another.");
        }
        if (showing.length != pixels) {
            reading = new long[pixels];
            waiting = new long[pixels];
            showing = new long[pixels];
            isRead = false;
            isWaiting = false;
        }
        playing = stream;
        newestOnly = newest;
    }

    @Override
    public synchronized void start(Runnable onArrival) {
        listener = onArrival;
        handOver();
        FrameStream stream = playing;
        if (stream != null && !hasThread && failure == null) {
            Thread thread = new Thread(() -> readAll(stream), "pixelwire-input");
            thread.setDaemon(true);
            thread.start();
            hasThread = true;
            ended = false;
        }
    }

    private void readAll(FrameStream stream) {
        try {
            for (long[] frame = awaitRoom(); frame != null; frame = awaitRoom()) {
                if (!stream.read(frame)) {
                    end(null);
                    return;
                }
                arrive(frame);
            }
        } catch (RuntimeException | Error thrown) {
            end(thrown);
        }
    }

    /** Returns the buffer to read into, or null to end the thread because nothing plays. */
    private synchronized long @Nullable [] awaitRoom() {
        Waits.until(this, hasRoom);
        hasThread = listener != null;
        return hasThread ? reading : null;
    }

    private synchronized void arrive(long[] frame) {
        // A play of another size may have begun meanwhile.
        isRead = frame == reading;
        handOver();
        tell();
    }

    private synchronized void end(@Nullable Throwable thrown) {
        hasThread = false;
        ended = true;
        failure = thrown;
        tell();
    }

    private void tell() {
        if (listener != null) {
            listener.run();
        }
    }

    private void handOver() {
        if (isRead && (newestOnly || !isWaiting)) {
            long[] free = waiting;
            waiting = reading;
            reading = free;
            isRead = false;
            isWaiting = true;
            notifyAll();
        }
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
        handOver();
        return true;
    }

    @Override
    public synchronized long[] frame() {
        return showing;
    }

    @Override
    public synchronized boolean hasEnded() {
        return ended && !isWaiting;
    }

    @Override
    public synchronized void checkEnd() {
        Throwable failed = failure;
        failure = null;
        if (failed instanceof RuntimeException thrown) {
            throw thrown;
        }
        if (failed instanceof Error thrown) {
            throw thrown;
        }
    }

    /** Ends the play. The thread ends as soon as the read that it is in returns. */
    @Override
    public void close() {
        synchronized (READERS) {
            release();
            READERS.removeIf(ReadAhead::isSpent);
        }
    }

    private synchronized void release() {
        playing = null;
        listener = null;
        notifyAll();
    }

    private synchronized boolean isSpent() {
        return source.refersTo(null) || (playing == null && !hasThread && !isWaiting && failure == null);
    }
}
