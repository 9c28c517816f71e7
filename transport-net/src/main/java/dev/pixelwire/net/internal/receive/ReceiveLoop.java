package dev.pixelwire.net.internal.receive;

import dev.pixelwire.DeviceException;
import dev.pixelwire.internal.Log;
import dev.pixelwire.internal.Waits;
import dev.pixelwire.net.Protocol;
import dev.pixelwire.net.Receiver;
import dev.pixelwire.net.internal.Sockets;
import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A receiver's thread: it reads every socket and keeps the time. Each key's attachment is run when it is ready. */
public final class ReceiveLoop implements AutoCloseable {
    private static final long CHORE_NANOS = 5_000_000_000L;

    /** Being woken costs more than a packet does, so in the middle of a burst a few are left to gather. */
    private static final long NAP_NANOS = 150_000;

    private final GuardedListener listener;
    private final Intake intake;
    private final Selector selector;
    private final Ports ports;
    private final Thread thread = new Thread(this::run, "pixelwire receiver");
    private volatile boolean closed;

    private ReceiveLoop(Settings settings, Receiver.Listener app, Selector selector) {
        this.selector = selector;
        listener = new GuardedListener(app);
        intake = new Intake(settings, listener);
        ports = new Ports(selector, intake);
    }

    public static ReceiveLoop start(Settings settings, List<Ports.Wanted> wanted, Receiver.Listener listener) {
        ReceiveLoop loop;
        try {
            loop = new ReceiveLoop(settings, listener, Selector.open());
        } catch (IOException e) {
            throw new DeviceException(
                    DeviceException.Reason.IO,
                    "The receiver could not start: " + e.getMessage() + ".",
                    "Raise the limit on open files.",
                    e);
        }
        try {
            loop.ports.openAll(wanted);
        } catch (RuntimeException | Error failure) {
            loop.closeSockets();
            throw failure;
        }
        loop.thread.setDaemon(false);
        loop.thread.start();
        return loop;
    }

    public Map<Protocol, Integer> ports() {
        return Collections.unmodifiableMap(ports.numbers);
    }

    public List<String> warnings() {
        return List.copyOf(ports.warnings);
    }

    private void run() {
        try {
            long choresAt = System.nanoTime() + CHORE_NANOS;
            boolean waiting = false;
            while (!closed) {
                long now = System.nanoTime();
                waiting = round(now, waiting ? 0 : Math.min(intake.sources.dueIn(now), choresAt - now));
                if (now - choresAt >= 0) {
                    choresAt = now + CHORE_NANOS;
                    ports.chores.forEach(Runnable::run);
                }
            }
        } catch (IOException e) {
            Log.warn("The receiver has stopped, as its sockets cannot be watched: " + e.getMessage());
        } finally {
            closeSockets();
        }
    }

    private boolean round(long start, long patience) throws IOException {
        // A listener that leaves the flag set would make every select return at once.
        Thread.interrupted();
        if (patience <= 0) {
            selector.selectNow(ReceiveLoop::runAttachment);
        } else {
            selector.select(ReceiveLoop::runAttachment, patience / 1_000_000 + 1);
        }
        boolean waiting = false;
        long readAt = System.nanoTime();
        for (int i = 0; i < ports.open.size(); i++) {
            waiting |= ports.open.get(i).inlets.round();
        }
        // By the time before reading, so that a pause of this thread is not taken for silence of a source.
        intake.sources.tick(start);
        if (!waiting && intake.sources.isMidBurst(readAt)) {
            Waits.sleepNanos(NAP_NANOS);
        }
        return waiting;
    }

    private static void runAttachment(SelectionKey key) {
        ((Runnable) key.attachment()).run();
    }

    private void closeSockets() {
        selector.keys().forEach(key -> Sockets.close(key.channel()));
        Sockets.close(selector);
    }

    @Override
    public void close() {
        listener.silence();
        closed = true;
        selector.wakeup();
        if (!Thread.currentThread().equals(thread)) {
            Waits.join(thread);
        }
    }
}
