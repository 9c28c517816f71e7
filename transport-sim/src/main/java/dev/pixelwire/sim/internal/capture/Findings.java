package dev.pixelwire.sim.internal.capture;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plan;
import dev.pixelwire.chip.Window;
import dev.pixelwire.sim.CaptureReport;
import dev.pixelwire.sim.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** What {@link CaptureReport} shows, which says what each part means. */
public record Findings(
        ChipProfile chip,
        String dataChannel,
        Optional<String> clockChannel,
        double resolutionNanos,
        boolean inverted,
        Frames frames,
        List<String> warnings,
        List<Pulse> pulses,
        List<Fault> faults,
        long faultCount,
        Verdict verdict,
        OptionalLong neededHz) {
    public record Frames(long whole, long ofOtherLength, int length, OptionalDouble rate) {}

    public record Pulse(Plan.Pulse.Kind kind, double shortest, double longest, Window window, Verdict verdict) {}

    public record Fault(double atNanos, long frame, int pixel, CaptureReport.Cause cause, String detail) {}

    public record Frame(long index, double atNanos, List<Pixel> pixels) {}
}
