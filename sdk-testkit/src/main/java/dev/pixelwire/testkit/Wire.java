package dev.pixelwire.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Plan;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.sim.VirtualChain;
import dev.pixelwire.transport.SampleRate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Where a {@link TransportContract} is told what a device put out. A virtual chain reads it. */
public final class Wire {
    /** The gap that a replay adds after each run, whatever the link did. */
    private static final Duration BUS_GAP = Duration.ofMillis(1);

    private static final double DUST_NANOS = 1e-6;

    private final VirtualChain chain;
    private final List<Consumer<Plan>> stretchChecks = new ArrayList<>();
    private Duration rest = Duration.ZERO;
    private boolean gapIsDue;

    Wire(VirtualChain chain) {
        this.chain = chain;
    }

    /** Reports an unbroken run of samples, most significant bit first, at the rate that the device really ran at. */
    public void receive(byte[] samples, SampleRate rate) {
        receive(samples, rate, 0);
    }

    /**
     * Like {@link #receive(byte[], SampleRate)}, for a device that held the last sample of every byte this much longer.
     * The port must have declared at least as much.
     */
    public void receive(byte[] samples, SampleRate rate, double byteStretchNanos) {
        if (!(byteStretchNanos >= 0)) {
            throw new IllegalArgumentException("A byte's stretch is 0 ns or more, not " + byteStretchNanos + ".");
        }
        gapIsDue = true;
        chain.receive(samples, rate);
        byte[] kept = samples.clone();
        stretchChecks.add(plan -> {
            assertThat(byteStretchNanos)
                    .as("the device's byte stretch in ns, against byteStretchNanos in the port's Capabilities")
                    .isLessThanOrEqualTo(plan.byteStretchNanos() + DUST_NANOS);
            if (plan.byteStretchNanos() > 0 && plan.chip().signal() instanceof SingleWire signal) {
                TimingTable.of(signal)
                        .checkBits(
                                kept,
                                rate,
                                plan.byteStretchNanos(),
                                Set.of(Plan.Pulse.Kind.RESET),
                                plan.port() + ", stretched");
            }
        });
    }

    /** The chain has judged the samples on an even clock. This judges them with all the stretch that may be. */
    void assertHoldsWhenStretched(Plan plan) {
        stretchChecks.forEach(check -> check.accept(plan));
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
