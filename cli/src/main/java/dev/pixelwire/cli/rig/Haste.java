package dev.pixelwire.cli.rig;

import dev.pixelwire.Strip;
import dev.pixelwire.sim.VirtualChain;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Notices that a simulated strip is given frames faster than its slowest wire could carry them. */
final class Haste {
    /** So much time must have been saved, so that a frame or two that come early do not count. */
    private static final double SLACK_SECONDS = 0.1;

    private final double wireRate;
    private final LongSupplier clock;
    private long frames;
    private long seenAt;
    private double secondsAhead;
    private boolean noticed;

    Haste(Strip strip, LongSupplier clock) {
        Strip slowest = strip.outputs().get(0);
        for (Strip output : strip.outputs()) {
            if (output.plan().maxFrameRate() < slowest.plan().maxFrameRate()) {
                slowest = output;
            }
        }
        wireRate = slowest.plan().maxFrameRate();
        this.clock = clock;
        VirtualChain.of(slowest).onFrame(this::count);
    }

    private synchronized void count() {
        long now = clock.getAsLong();
        if (frames++ > 0) {
            secondsAhead = Math.max(0, secondsAhead + 1 / wireRate - (now - seenAt) / 1e9);
            noticed |= secondsAhead > SLACK_SECONDS + 1 / wireRate;
        }
        seenAt = now;
    }

    synchronized Optional<String> remark() {
        if (!noticed) {
            return Optional.empty();
        }
        String rate = wireRate < 10 ? Double.toString(Math.round(10 * wireRate) / 10.0) : "" + Math.round(wireRate);
        return Optional.of("A real wire is slower: " + rate + " frames a second. --window runs at its speed.");
    }
}
