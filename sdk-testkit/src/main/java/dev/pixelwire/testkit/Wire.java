package dev.pixelwire.testkit;

import dev.pixelwire.sim.VirtualChain;
import dev.pixelwire.transport.SampleRate;
import java.time.Duration;

/** Where a {@link TransportContract} is told what a device put out. A virtual chain reads it. */
public final class Wire {
    /** The gap that a replay adds after each run, whatever the link did. */
    private static final Duration BUS_GAP = Duration.ofMillis(1);

    private final VirtualChain chain;
    private Duration rest = Duration.ZERO;
    private boolean gapIsDue;

    Wire(VirtualChain chain) {
        this.chain = chain;
    }

    /** Reports an unbroken run of samples, most significant bit first, at the rate that the device really ran at. */
    public void receive(byte[] samples, SampleRate rate) {
        gapIsDue = true;
        chain.receive(samples, rate);
    }

    /** Reports a time for which the lines were at rest. */
    public void idle(Duration time) {
        chain.idle(time);
        if (gapIsDue && time.equals(BUS_GAP)) {
            gapIsDue = false;
        } else {
            rest = rest.plus(time);
        }
    }

    /** Returns how long the device itself has kept the lines at rest. */
    Duration rest() {
        return rest;
    }
}
