package dev.pixelwire.internal.plan;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.SampleRate;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the clock for a two-wire part. */
record ClockChoice(ChipProfile chip, TwoWire signal, Capabilities port) {
    /** Returns the fastest usable rate up to the one asked for, or up to the chip's default. */
    SampleRate choose(@Nullable Long asked) {
        try {
            return choose(asked, port.byteStretchNanos());
        } catch (ConfigurationException refusal) {
            // As for a single wire, an even clock decides whether there is a plan at all.
            return choose(asked, 0);
        }
    }

    private SampleRate choose(@Nullable Long asked, double stretchNanos) {
        if (asked != null && asked > signal.maxHz()) {
            throw new ConfigurationException(
                    Reason.BAD_OPTION,
                    chip + " takes a clock of at most " + signal.maxHz() + " Hz, not " + asked + ".",
                    "Lower clock-hz.");
        }
        long target = asked == null ? signal.defaultHz() : Math.max(0, asked);
        SampleRate best = null;
        SampleRate slowest = null;
        for (SampleRate rate : port.rates()) {
            if (isAtMost(rate, signal.maxHz()) && !latchesBetweenClocks(rate, stretchNanos)) {
                slowest = slowest == null || rate.hz() < slowest.hz() ? rate : slowest;
                best = isAtMost(rate, target) && (best == null || rate.hz() > best.hz()) ? rate : best;
            }
        }
        if (slowest == null) {
            throw noClock();
        }
        if (best == null && asked != null) {
            throw new ConfigurationException(
                    Reason.BAD_OPTION,
                    hasRateUpTo(target)
                            ? latchRule() + ", so at " + asked + " Hz it would latch between two clocks."
                            : "The port cannot clock " + chip + " as slowly as " + asked + " Hz.",
                    "Raise clock-hz to at least " + (long) Math.ceil(slowest.hz()) + ".");
        }
        return best == null ? slowest : best;
    }

    List<String> warnings(SampleRate rate) {
        return latchesBetweenClocks(rate, port.byteStretchNanos())
                ? List.of(latchRule() + ", and at " + rate + " the last clock of a byte may take longer on this port."
                        + " If frames come out torn, raise clock-hz.")
                : List.of();
    }

    /** Returns the rest that surely latches a frame sent at this rate: the chip may count in stretched clocks. */
    Duration latchPause(SampleRate rate) {
        return latchPause(rate, port.byteStretchNanos());
    }

    private Duration latchPause(SampleRate rate, double stretchNanos) {
        int clocks = signal.latchClocks();
        return signal.latchPause().orElseThrow().plusNanos((long)
                Math.ceil(rate.slowest().nanos(clocks) + clocks * stretchNanos));
    }

    private boolean latchesBetweenClocks(SampleRate rate, double stretchNanos) {
        return !signal.survivesPauses()
                && rate.slowest().nanos(1) + stretchNanos > latchPause(rate, 0).toNanos();
    }

    private ConfigurationException noClock() {
        if (hasRateUpTo(signal.maxHz())) {
            return new ConfigurationException(
                    Reason.NO_PLAN,
                    latchRule() + ", and that latch pause is too short for this port: each of its clocks up to "
                            + signal.maxHz() + " Hz has a longer period, so the chip would latch in mid-frame.",
                    "Check the latch pause in the chip's profile, or use a transport with a faster clock.");
        }
        return new ConfigurationException(
                Reason.NO_PLAN,
                "The port has no clock that suits " + chip + ", which takes up to " + signal.maxHz() + " Hz.",
                port.noPlanAdvice());
    }

    private String latchRule() {
        return chip + " latches when its clock rests for "
                + signal.latchPause().orElseThrow().toNanos() + " ns";
    }

    private boolean hasRateUpTo(long hz) {
        return port.rates().stream().anyMatch(rate -> isAtMost(rate, hz));
    }

    private static boolean isAtMost(SampleRate rate, long hz) {
        return rate.baseHz() <= hz * rate.divider();
    }
}
