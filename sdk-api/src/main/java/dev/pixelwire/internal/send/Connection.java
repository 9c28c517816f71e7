package dev.pixelwire.internal.send;

import dev.pixelwire.DeviceException;
import dev.pixelwire.DeviceException.Reason;
import dev.pixelwire.transport.Port;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A claimed device and its state: whether it is open, its fault, and what its chain may be showing. */
final class Connection {
    private static final Set<String> CLAIMED = ConcurrentHashMap.newKeySet();

    private static final Set<Reason> OUT_OF_REACH = EnumSet.of(Reason.NOT_FOUND, Reason.BUSY, Reason.NO_PERMISSION);

    private final Port port;
    private final Optional<String> device;
    private final Supplier<Line> opener;
    private final Recovery recovery;
    private final AtomicLong framesSent = new AtomicLong();
    private @Nullable Line line;
    private boolean warned;
    private volatile boolean closing;
    private volatile @Nullable Thread writer;
    private volatile @Nullable RuntimeException fault;
    private volatile double litMilliamps;

    Connection(Port port, Supplier<Line> opener, Recovery recovery) {
        this.port = port;
        this.opener = opener;
        this.recovery = recovery;
        device = port.exclusiveDevice();
        if (device.isPresent() && !CLAIMED.add(device.get())) {
            throw new DeviceException(
                    Reason.ALREADY_OPEN,
                    device.get() + " is already open in this process.",
                    "Close the other strip first, or share it through segment() views.");
        }
        try {
            try {
                line = opener.get();
            } catch (RuntimeException failure) {
                fail(failure, false);
            }
        } catch (RuntimeException | Error failure) {
            device.ifPresent(CLAIMED::remove);
            throw failure;
        }
    }

    /** Whether the last frame failed, so that the chain may still show an earlier one. */
    boolean isStuck() {
        return fault != null;
    }

    /** Whether frames are to be held back, and tried in the background. */
    boolean isDown() {
        return recovery.retry() && fault instanceof DeviceException;
    }

    Optional<DeviceException> fault() {
        return fault instanceof DeviceException failure ? Optional.of(failure) : Optional.empty();
    }

    long framesSent() {
        return framesSent.get();
    }

    /** The most mA, beyond idle, that the chain can be drawing from the frames that have had their turn. */
    double litMilliamps() {
        return litMilliamps;
    }

    /** Whether this thread is inside the transport, as a simulator's listener is. */
    boolean isWritingOnThisThread() {
        return Thread.currentThread().equals(writer);
    }

    void send(OutgoingFrame frame) {
        writer = Thread.currentThread();
        try {
            if (line == null) {
                line = opener.get();
            }
            line.send(frame);
            // Whoever sees the fault gone must see the new draw too.
            litMilliamps = frame.milliamps;
            framesSent.incrementAndGet();
            if (fault != null) {
                recover();
            }
        } catch (RuntimeException failure) {
            // A device may be lost in the middle of a frame, but one that stays out of reach has been sent nothing.
            if (line != null && !(isOutOfReach(fault) && isOutOfReach(failure))) {
                litMilliamps = Math.max(litMilliamps, frame.milliamps);
            }
            fail(failure, frame.repeat);
        } finally {
            writer = null;
            if (line == null && frame.cue != null) {
                // No line was there to do it, and the others would wait for this frame ever after.
                frame.cue.arrive();
            }
        }
    }

    private static boolean isOutOfReach(@Nullable RuntimeException failure) {
        return failure instanceof DeviceException known && OUT_OF_REACH.contains(known.reason());
    }

    private void fail(RuntimeException failure, boolean inBackground) {
        fault = failure;
        if (!inBackground && !isDown()) {
            throw failure;
        }
        if (!warned) {
            warned = true;
            String outlook = closing ? "may still be lit. " : "will be tried until it is back. ";
            recovery.warnings()
                    .accept(port + " has failed, and " + outlook
                            + (failure instanceof DeviceException ? failure.getMessage() : failure));
        }
    }

    private void recover() {
        fault = null;
        if (warned) {
            warned = false;
            recovery.warnings().accept(port + " is back.");
        }
    }

    /** Notes that what fails from now on will not be tried again. */
    void beginClosing() {
        closing = true;
    }

    void close() {
        try {
            if (line != null) {
                line.close();
            }
        } catch (DeviceException failure) {
            fail(failure, false);
        } finally {
            device.ifPresent(CLAIMED::remove);
        }
    }
}
