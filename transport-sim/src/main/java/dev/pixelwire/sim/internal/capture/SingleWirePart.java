package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.sim.internal.FrameSizes;
import dev.pixelwire.sim.internal.Resolution;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Counts a single wire's bits, and learns how its good ones look. */
final class SingleWirePart extends Pulses implements Part {
    final ChipProfile chip;
    final Wires wires;
    final Lengths lengths;

    /** The highs that may be inside a window. */
    final Span highs = new Span();

    /** The bits whose high and low may both be. */
    final Span periods = new Span();

    /** Whether a pulse that the part allows may fall between two samples, and some nearly did. */
    boolean mayMissPulses;

    private double highNanos;

    SingleWirePart(ChipProfile chip, SingleWire signal, Wires wires, Resolution resolution) {
        super(signal, resolution, wires.data().restsHigh(signal.idlesHigh()));
        this.chip = chip;
        this.wires = wires;
        lengths = new Lengths(new FrameSizes(chip));
    }

    @Override
    public Line counter() {
        return this;
    }

    @Override
    public Judge judge(Consumer<Findings.Frame> listener) {
        return new SingleWireJudge(this, new Reading(chip, resolution, lengths, listener));
    }

    @Override
    void start(Rest before) {
        lengths.begin(before);
    }

    @Override
    void high(double startNanos, double nanos) {
        lengths.bit();
        highNanos = nanos;
        if (resolution.allows(signal.zeroHigh(), nanos) || resolution.allows(signal.oneHigh(), nanos)) {
            highs.add(nanos);
        }
        mayMissPulses |= isBarelySeen(nanos, signal.zeroHigh().minNanos());
    }

    @Override
    void low(Rest rest, double startNanos, double nanos) {
        if (rest != Rest.NONE) {
            lengths.rest(rest, nanos);
        } else if (mayBeInside(highNanos, nanos)) {
            periods.add(highNanos + nanos);
        }
        mayMissPulses |= isBarelySeen(nanos, shortestLow(signal));
    }

    @Override
    BooleanSupplier repeater(double high, double low) {
        boolean isGood = mayBeInside(high, low);
        return () -> {
            lengths.bit();
            if (isGood) {
                periods.add(high + low);
            }
            return true;
        };
    }

    private boolean mayBeInside(double high, double low) {
        return (resolution.allows(signal.zeroHigh(), high) && resolution.allows(signal.zeroLow(), low))
                || (resolution.allows(signal.oneHigh(), high) && resolution.allows(signal.oneLow(), low));
    }

    private boolean isBarelySeen(double nanos, long shortestAllowed) {
        return resolution.stepNanos() > shortestAllowed && nanos < 1.5 * resolution.stepNanos();
    }

    @Override
    void glitch(boolean isHigh, double startNanos, double nanos) {}

    @Override
    void finish(Rest after, double startNanos, double nanos) {
        lengths.endBurst(after, nanos);
    }
}
