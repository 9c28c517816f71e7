package dev.pixelwire.internal.plan;

import dev.pixelwire.transport.SampleRate;
import java.util.List;

/**
 * The planner's result. A bit is {@code samplesPerBit} samples, of which the first {@code zeroHigh} or {@code oneHigh}
 * are active; two-wire data is the case of 1, 0 and 1.
 */
public record Waveform(
        SampleRate rate,
        double byteStretchNanos,
        int samplesPerBit,
        int zeroHigh,
        int oneHigh,
        boolean inverted,
        boolean gapSafe,
        int leadBytes,
        int frameBytes,
        long pauseNanos,
        List<TimedPulse> pulses,
        List<String> warnings) {}
