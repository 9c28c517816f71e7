package dev.pixelwire.internal.plan;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.SampleRate;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Picks the clock for a two-wire part. */
record ClockChoice(ChipProfile chip, TwoWire signal, Capabilities port) {
    /** Returns the fastest usable rate up to the one asked for, or up to the chip's default. */
    SampleRate choose(@Nullable Long asked) {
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
            if (isAtMost(rate, signal.maxHz()) && !latchesBetweenClocks(rate)) {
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

    /** Returns the rest that latches a frame sent at this rate. */
    Duration latchPause(SampleRate rate) {
        return signal.latchPause().orElseThrow().plusNanos((long)
                Math.ceil(rate.slowest().nanos(signal.latchClocks())));
    }

    private boolean latchesBetweenClocks(SampleRate rate) {
        return !signal.survivesPauses()
                && rate.slowest().nanos(1) > latchPause(rate).toNanos();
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
