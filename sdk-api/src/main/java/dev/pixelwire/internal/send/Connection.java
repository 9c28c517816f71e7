package dev.pixelwire.internal.send;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Plan;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.internal.Failures;
import dev.pixelwire.transport.ColourLink;
import dev.pixelwire.transport.ColourPort;
import dev.pixelwire.transport.Link;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A device that this process has claimed, its link once that has opened, and what goes round each write. */
final class Connection {
    private static final Set<String> CLAIMED = ConcurrentHashMap.newKeySet();

    private final Plan plan;
    private final Optional<String> device;
    private final long pauseNanos;
    private final Optional<byte[]> opening;
    private @Nullable ColourLink colours;
    private @Nullable Link samples;

    // Both are true at first, since another program may have left the chain in any state.
    private boolean mayBeAsleep = true;
    private boolean mayBeOutOfStep = true;

    Connection(Plan plan, long pauseNanos, Optional<byte[]> opening) {
        this.plan = plan;
        this.pauseNanos = pauseNanos;
        this.opening = opening;
        device = plan.port().exclusiveDevice();
        if (device.isPresent() && !CLAIMED.add(device.get())) {
            throw new DeviceException(
                    DeviceException.Reason.ALREADY_OPEN,
                    device.get() + " is already open in this process.",
                    "Close the other strip first, or share it through segment() views.");
        }
    }

    void open() {
        if (plan.port() instanceof ColourPort port) {
            colours = port.openColour(plan);
        } else {
            samples = plan.port().open(plan);
        }
    }

    boolean isOpen() {
        return colours != null || samples != null;
    }

    void send(Frame frame) {
        if (!isOpen()) {
            open();
        }
        if (colours != null) {
            colours.write(frame.bytes);
            frame.arrive(true);
            colours.present();
        } else if (samples != null) {
            send(samples, frame);
        }
    }

    private void send(Link link, Frame frame) {
        int copies = mayBeAsleep && !frame.standby ? 1 + plan.chip().framesLostOnWake() : 1;
        boolean opens = mayBeOutOfStep;
        // A frame cut short has put pixel bits where the trailer belongs: the standby bit, or gains that overheat.
        mayBeAsleep = true;
        mayBeOutOfStep = true;
        try {
            if (opens && opening.isPresent()) {
                write(link, opening.get());
            }
            for (int copy = 0; copy < copies; copy++) {
                write(link, frame.bytes);
            }
        } catch (RuntimeException failure) {
            throw hasGainsInTrailer() ? Failures.afterCleanUp(failure, () -> write(link, frame.bytes)) : failure;
        }
        mayBeAsleep = frame.standby;
        mayBeOutOfStep = false;
    }

    private boolean hasGainsInTrailer() {
        Currents currents = plan.chip().currents();
        return currents.channels().stream()
                .flatMap(channel -> currents.gain(channel).stream())
                .anyMatch(plan.chip().format().trailer()::contains);
    }

    private void write(Link link, byte[] bytes) {
        try {
            link.write(bytes);
        } catch (RuntimeException failure) {
            throw Failures.afterCleanUp(failure, () -> latch(link));
        }
        latch(link);
    }

    private void latch(Link link) {
        if (pauseNanos > 0) {
            link.pause(pauseNanos);
        }
    }

    void close() {
        try {
            if (colours != null) {
                colours.close();
            } else if (samples != null) {
                samples.close();
            }
        } finally {
            device.ifPresent(CLAIMED::remove);
        }
    }
}
