package dev.pixelwire.graphics.internal.light;

import static dev.pixelwire.internal.Scheduler.NEVER;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Strip;
import dev.pixelwire.internal.drive.Access;
import dev.pixelwire.internal.drive.Pacer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A light's frames. Whatever fails is reported, and tried again. */
public final class Showing implements Pacer.Frames {
    private static final long RETRY_NANOS = 200_000_000;

    private final Strip strip;
    private final Strip[] outputs;
    private final Painter painter;
    private final Lamp lamp;
    private @Nullable RuntimeException failure;
    private boolean hadFaults;
    private boolean isPainting;
    private long shownAt;

    Showing(Strip strip, Painter painter, Lamp lamp) {
        this.strip = strip;
        this.painter = painter;
        this.lamp = lamp;
        outputs = strip.outputs().toArray(new Strip[0]);
    }

    public Painter painter() {
        return painter;
    }

    /** Returns why the strip threw at the last frame, if it did. */
    public @Nullable RuntimeException failure() {
        return failure;
    }

    @Override
    public long due(long now) {
        long retry = retryTime();
        return isAllDown() ? retry : Math.min(retry, painter.due(lamp.courses()));
    }

    /** Each try reopens the device, which is too dear to do at the frame rate unless another output needs the frame. */
    private boolean isAllDown() {
        boolean isDown = failure != null;
        for (Strip output : outputs) {
            isDown = isDown && output.fault().isPresent();
        }
        return isDown;
    }

    /** Reports what is failing, and returns when a frame that failed is to be tried again. */
    public long retryTime() {
        report();
        return failure == null ? NEVER : shownAt + RETRY_NANOS;
    }

    @Override
    public void show(long now) {
        paint(now);
        send(now);
    }

    public void paint(long now) {
        isPainting = true;
        try {
            painter.paint(lamp.courses(), now);
        } finally {
            isPainting = false;
        }
    }

    /** Shows where the fades were bound, once the loop has stopped. An effect that closes the light has no last frame. */
    void showLast(long now) {
        if (!isPainting) {
            paint(Arrays.stream(lamp.courses()).mapToLong(Course::end).reduce(now, Math::max));
            strip.show();
        }
    }

    public void send(long now) {
        shownAt = now;
        tryToShow();
    }

    @Override
    public void repeat() {
        if (!isAllDown()) {
            tryToShow();
        }
    }

    /** A thread that changes the light while Java exits is not troubled with an exception. */
    @Override
    public void stripClosed() {
        if (Arrays.stream(outputs).anyMatch(Access::isClosedByApp)) {
            lamp.end();
        }
    }

    private void tryToShow() {
        try {
            strip.show();
            failure = null;
        } catch (RuntimeException thrown) {
            failure = thrown;
        }
    }

    private void report() {
        boolean hasFaults = failure != null || painter.hasFaults();
        for (Strip output : outputs) {
            hasFaults |= output.fault().isPresent();
        }
        if (hasFaults || hadFaults) {
            List<String> faults = painter.faults();
            for (Strip output : outputs) {
                output.fault()
                        .map(DeviceException::getMessage)
                        .ifPresent(why -> faults.add(output + " has failed. " + why));
            }
            if (failure != null && strip.fault().isEmpty()) {
                faults.add("A frame could not be shown: " + failure + ".");
            }
            lamp.setFaults(faults);
        }
        hadFaults = hasFaults;
    }
}
