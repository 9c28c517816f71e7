package dev.pixelwire.sim;

import dev.pixelwire.Pixel;
import dev.pixelwire.sim.internal.capture.Findings;
import java.time.Duration;
import java.util.List;

/** One whole frame of a {@link Capture}. */
public final class CapturedFrame {
    private final Findings.Frame frame;

    CapturedFrame(Findings.Frame frame) {
        this.frame = frame;
    }

    /** Returns its number, from 0. A broken frame has a number too, and one that the recording's start cuts has none. */
    public long index() {
        return frame.index();
    }

    /** Returns when it begins, on the file's own clock, which may be negative before a trigger. */
    public Duration time() {
        return Duration.ofNanos(Math.round(frame.atNanos()));
    }

    /** Returns the duty of each pixel's LEDs, as {@link VirtualChain#pixel} does. Gains do not affect it. */
    public List<Pixel> pixels() {
        return frame.pixels();
    }

    @Override
    public String toString() {
        return "frame " + index() + " of " + pixels().size() + " pixels";
    }
}
