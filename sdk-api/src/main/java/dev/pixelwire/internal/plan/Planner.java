package dev.pixelwire.internal.plan;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.Timing;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.SampleRate;
import java.time.Duration;
import java.util.List;

/** Chooses a waveform for a chip on a port, or refuses with the reason. */
public final class Planner {
    private Planner() {}

    public static Waveform plan(ChipProfile chip, int length, Capabilities port, LineOptions options) {
        FrameLimits limits = new FrameLimits(chip, length, port);
        if (chip.signal() instanceof SingleWire signal) {
            if (options.clockHz() != null) {
                throw new ConfigurationException(
                        Reason.BAD_OPTION,
                        "clock-hz does not apply to " + chip + ", a single-wire part whose timing sets the rate.",
                        "Leave it out.");
            }
            return new SingleWirePlanner(chip, signal, port, options.timing() == Timing.GAP_SAFE).plan(length, limits);
        }
        if (options.timing() != null) {
            throw new ConfigurationException(
                    Reason.BAD_OPTION,
                    "timing does not apply to " + chip + ", a two-wire part with its own clock line.",
                    "Leave it out; clock-hz sets the speed.");
        }
        TwoWire signal = (TwoWire) chip.signal();
        ClockChoice clocks = new ClockChoice(chip, signal, port);
        SampleRate rate = clocks.choose(options.clockHz());
        int frameBytes = chip.format().frameBytes(length);
        if (frameBytes > port.maxFrameBytes()) {
            throw limits.tooLong(frameBytes, chip.format()::frameBytes);
        }
        if (frameBytes > port.bufferBytes()) {
            throw limits.overBuffer(frameBytes);
        }
        long pause = signal.survivesPauses() ? 0 : withHeadroom(clocks.latchPause(rate));
        return new Waveform(
                rate,
                port.byteStretchNanos(),
                1,
                0,
                1,
                false,
                true,
                0,
                frameBytes,
                pause,
                List.of(),
                clocks.warnings(rate));
    }

    /** Datasheets ask for <i>more</i> than their reset time, and a tenth more costs next to nothing. */
    static long withHeadroom(Duration latch) {
        return latch.toNanos() + latch.toNanos() / 10 + 1;
    }
}
