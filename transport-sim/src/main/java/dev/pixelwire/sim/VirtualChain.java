package dev.pixelwire.sim;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plan;
import dev.pixelwire.Strip;
import dev.pixelwire.sim.internal.Chips;
import dev.pixelwire.sim.internal.Decoder;
import dev.pixelwire.sim.internal.SimPort;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.SampleRate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A chain of virtual chips. It is given only samples: it measures their pulses, passes the data down the chain, latches
 * as the chip does, and notes what the datasheet forbids. Time is the wire's, so nothing waits unless a {@link
 * PreviewWindow} is open. It is thread-safe.
 *
 * <pre>{@code
 * try (Strip strip = Strip.open("pi556", 8, "sim:")) {
 *     strip.set(7, Pixel.RED);
 *     strip.show();
 *     Pixel seen = VirtualChain.of(strip).pixel(7);
 * }
 * }</pre>
 */
public final class VirtualChain {
    private static final int KEPT_VIOLATIONS = 1000;

    private final ChipProfile chip;
    private final Chips chips;
    private final Decoder decoder;
    private final List<Violation> violations = new ArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private long violationCount;
    private long frames;

    private VirtualChain(ChipProfile chip, int length, List<Channel> wiring) {
        this.chip = chip;
        chips = new Chips(chip, length, wiring);
        decoder = Decoder.of(chip, chips, new Decoder.Events() {
            @Override
            public void violation(Violation.Rule rule, double atNanos, Supplier<String> detail) {
                if (violationCount++ < KEPT_VIOLATIONS) {
                    violations.add(new Violation(rule, Math.round(atNanos), detail.get()));
                }
            }

            @Override
            public void latched() {
                frames++;
                listeners.forEach(Runnable::run);
            }
        });
    }

    /**
     * Returns a dark chain of 1 to {@link Strip#MAX_LENGTH} pixels, wired as the chip's profile says, to feed by hand
     * or through its {@link #port}.
     */
    public static VirtualChain of(ChipProfile chip, int length) {
        if (length < 1 || length > Strip.MAX_LENGTH) {
            throw new IllegalArgumentException("A chain has 1 to " + Strip.MAX_LENGTH + " chips, not " + length + ".");
        }
        return new VirtualChain(chip, length, chip.format().channels());
    }

    /**
     * Returns the dark chain that a plan is for, as {@code sim:} makes it: its LEDs are wired in the plan's {@link
     * Plan#channelOrder}, and draw the current that its options state.
     *
     * @throws IllegalArgumentException if the plan is for a colour port, which makes no waveform
     */
    public static VirtualChain wiredFor(Plan plan) {
        if (plan.isColour()) {
            throw new IllegalArgumentException(plan.port() + " sends colours, but a chain reads a waveform.");
        }
        VirtualChain chain = new VirtualChain(plan.chip(), plan.length(), plan.channelOrder());
        chain.believe(plan);
        return chain;
    }

    private synchronized void believe(Plan plan) {
        chips.believe(plan.settings());
    }

    /**
     * Returns the chain that a simulated strip sends to. It stays readable after the strip is closed.
     *
     * @throws IllegalArgumentException if the strip is on another transport, or is joined from several: pass each of
     *     its {@link Strip#outputs}
     */
    public static VirtualChain of(Strip strip) {
        return find(strip)
                .orElseThrow(() -> new IllegalArgumentException(strip + " is not simulated. Open it at \"sim:\"."));
    }

    /** Like {@link #of(Strip)}, but empty for a strip on another transport. */
    public static Optional<VirtualChain> find(Strip strip) {
        if (strip.outputs().size() > 1) {
            throw new IllegalArgumentException(
                    "A joined strip has a chain for each output. Pass each of its outputs().");
        }
        return strip.plan().port() instanceof SimPort port ? Optional.of(port.chain()) : Optional.empty();
    }

    /** Returns a port with an FT232H's clocks that feeds this chain, whatever chip or length the strip declares. */
    public Port port() {
        return new SimPort(this, this::believe);
    }

    /** Feeds in samples of the data line, most significant bit first; for a two-wire chip each is one clock. */
    public synchronized void receive(byte[] samples, SampleRate rate) {
        decoder.receive(samples, rate);
    }

    /** Lets time pass with the lines at rest. */
    public synchronized void idle(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("A chain cannot idle for a negative time: " + time + ".");
        }
        decoder.idle(time.toNanos());
    }

    /**
     * Adds a listener, called after each frame that the chain latches, on the thread that sent it. It may read the
     * chain, but must not use the strip.
     */
    public void onFrame(Runnable listener) {
        listeners.add(requireNonNull(listener, "listener"));
    }

    /** Returns the chip. */
    public ChipProfile chip() {
        return chip;
    }

    /** Returns the number of chips. */
    public int length() {
        return chips.length();
    }

    /** Returns how many frames the chain has latched. */
    public synchronized long frames() {
        return frames;
    }

    /** Returns the duty of a chip's LEDs, widened to 16 bits; black in standby. Gains do not affect it. */
    public synchronized Pixel pixel(int index) {
        return chips.duty(index);
    }

    /** Returns {@link #pixel} for every chip. */
    public synchronized List<Pixel> pixels() {
        return IntStream.range(0, length()).mapToObj(chips::duty).toList();
    }

    /**
     * Returns a chip's colour for a screen: its light as the eye sees it, in sRGB. That is its duty, scaled by its gain
     * against the default one, with the tint of its white LEDs added in, clamped.
     */
    public synchronized Pixel appearance(int index) {
        return chips.appearance(index);
    }

    /** Returns the mean mA through one LED. */
    public synchronized double milliamps(int index, Channel channel) {
        return chips.milliamps(index, channel);
    }

    /** Returns the mean mA that the whole chain draws, idle current included. LEDs in series share their current. */
    public synchronized double milliamps() {
        return chips.milliamps();
    }

    /** Returns whether the chain is in standby. */
    public synchronized boolean isAsleep() {
        return chips.isAsleep();
    }

    /** Returns the first 1,000 violations. A frame with an unreadable high pulse is not shown. */
    public synchronized List<Violation> violations() {
        return List.copyOf(violations);
    }

    /** Returns how many violations there have been in all. */
    public synchronized long violationCount() {
        return violationCount;
    }
}
