package dev.pixelwire.cli.output;

import dev.pixelwire.Pixel;
import dev.pixelwire.Plan;
import dev.pixelwire.sim.CaptureReport;
import dev.pixelwire.sim.CaptureSurvey;
import dev.pixelwire.sim.CapturedFrame;
import dev.pixelwire.sim.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Prints what was found in a recording. */
public final class CaptureSheet {
    private static final int SHOWN_PIXELS = 8;
    private static final int SHOWN_FAULTS = 10;

    private final Terminal terminal;
    private @Nullable CapturedFrame first;
    private @Nullable CapturedFrame last;

    public CaptureSheet(Terminal terminal) {
        this.terminal = terminal;
    }

    public void printColours(CapturedFrame frame) {
        terminal.verbatim(colours(frame.pixels()));
    }

    /** Keeps the first frame and the last for the report. */
    public void keep(CapturedFrame frame) {
        if (first == null) {
            first = frame;
        } else {
            last = frame;
        }
    }

    /** Says beside the colours what makes them doubtful. */
    public void warn(CaptureReport report) {
        report.warnings().forEach(terminal::warn);
        if (report.faultCount() > 0) {
            terminal.warn(count(report.faultCount(), "fault") + ", the first "
                    + report.faults().get(0));
        } else if (report.frames() == 0) {
            terminal.warn("no whole frame: " + verdict(report));
        }
    }

    public void print(CaptureReport report) {
        field("Part", report.chip().partNumber());
        wires(report.dataChannel(), report.clockChannel(), report.resolutionNanos());
        if (report.isInverted()) {
            field(
                    "Inverted",
                    "the line is the other way up from what the part takes; that is right only before an inverter");
        }
        field("Frames", frames(report));
        report.frameRate().ifPresent(rate -> field("Frame rate", String.format(Locale.ROOT, "%.1f a second", rate)));
        sample(first);
        sample(last);
        pulses(report);
        terminal.print("");
        report.faults().stream().limit(SHOWN_FAULTS).forEach(fault -> field("Fault", fault.toString()));
        if (report.faultCount() > SHOWN_FAULTS) {
            field("", "and " + (report.faultCount() - SHOWN_FAULTS) + " more");
        }
        report.faults().stream().map(CaptureReport.Fault::cause).distinct().forEach(cause -> field("Try", cure(cause)));
        report.warnings().forEach(warning -> field("Warning", warning));
        field("Verdict", verdict(report));
    }

    public void print(CaptureSurvey survey) {
        wires(survey.dataChannel(), survey.clockChannel(), survey.resolutionNanos());
        terminal.print("");
        List<CaptureReport> accepting = survey.accepting();
        terminal.print(
                accepting.isEmpty()
                        ? "No known part would accept this recording. Name one with --chip to see why."
                        : "These parts find no fault in it. Name one with --chip for its colours and pulses.");
        int width = accepting.stream()
                .mapToInt(report -> report.chip().partNumber().length())
                .max()
                .orElse(0);
        for (CaptureReport report : accepting) {
            terminal.row(
                    "  " + report.chip(),
                    width + 3,
                    frames(report) + (report.isInverted() ? ", through an inverter" : "") + "; "
                            + words(report.verdict()));
        }
        terminal.print("");
        survey.timing()
                .ifPresentOrElse(
                        timing -> {
                            terminal.print("The measured timing, give or take a sample, for a plugin's signal():");
                            terminal.print("");
                            timing.lines().forEach(terminal::verbatim);
                        },
                        () -> terminal.print("To measure the timing, record frames that have both 0 and 1 bits and no"
                                + " noise, at a rate that tells the bits apart."));
    }

    private void wires(String data, Optional<String> clock, double resolutionNanos) {
        field(
                "Channels",
                "data on " + data + clock.map(name -> ", clock on " + name).orElse(""));
        field(
                "Resolution",
                resolutionNanos == 0
                        ? "exact: the simulator made this recording"
                        : figure(resolutionNanos) + " ns (" + figure(1000 / resolutionNanos) + " MHz)");
    }

    private void sample(@Nullable CapturedFrame frame) {
        if (frame != null) {
            List<Pixel> pixels = frame.pixels();
            field(
                    "Frame " + frame.index(),
                    colours(pixels.subList(0, Math.min(SHOWN_PIXELS, pixels.size())))
                            + (pixels.size() > SHOWN_PIXELS ? " ..." : ""));
        }
    }

    private void pulses(CaptureReport report) {
        Map<Plan.Pulse.Kind, PulseChart.Span> spans = new EnumMap<>(Plan.Pulse.Kind.class);
        for (CaptureReport.Pulse pulse : report.pulses()) {
            spans.put(pulse.kind(), new PulseChart.Span(pulse.shortestNanos(), pulse.longestNanos(), pulse.window()));
        }
        List<String> chart = PulseChart.lines(spans, report.chip().signal().idlesHigh() != report.isInverted());
        if (!chart.isEmpty()) {
            terminal.print("");
            chart.forEach(terminal::verbatim);
        }
        terminal.print("");
        terminal.printf("%-7s %12s %12s   %-20s %s", "Pulse", "Shortest", "Longest", "Window", "Verdict");
        for (CaptureReport.Pulse pulse : report.pulses()) {
            terminal.printf(
                    "%-7s %12s %12s   %-20s %s",
                    pulse.kind(),
                    time(pulse.shortestNanos()),
                    time(pulse.longestNanos()),
                    pulse.kind() == Plan.Pulse.Kind.RESET
                            ? time((double) pulse.window().minNanos()) + " or more"
                            : pulse.window(),
                    words(pulse.verdict()));
        }
    }

    private static String frames(CaptureReport report) {
        if (report.frames() == 0) {
            return "none is whole";
        }
        return count(report.frames(), "whole frame") + " of " + count(report.length(), "pixel")
                + (report.framesOfOtherLength() > 0
                        ? ", but " + report.framesOfOtherLength() + " of another length"
                        : "");
    }

    private static String verdict(CaptureReport report) {
        return switch (report.verdict()) {
            case INSIDE -> "every pulse is inside its window";
            case OUTSIDE -> "outside the datasheet: " + count(report.faultCount(), "fault");
            case CANNOT_TELL ->
                report.neededSampleHz().isPresent()
                        ? "cannot tell; sample at " + report.neededSampleHz().getAsLong() / 1_000_000 + " MHz or more"
                        : "cannot tell; record a whole frame, with the rests before and after it";
        };
    }

    private static String cure(CaptureReport.Cause cause) {
        return switch (cause) {
            case PAUSE -> "sending each frame in one piece; interrupts, a busy USB or a small SPI buffer make pauses";
            case SHORT_RESET -> "a longer rest between frames";
            case GLITCH ->
                "a shorter data wire, a ground beside it and a series resistor; check the probe's ground too";
            case CLOCK_CHANGED -> "pinning the sender's clock; on a Raspberry Pi, pixelwire doctor says how";
            case TIMING ->
                "checking the part number and the sender's clock; without --chip, decode lists the parts that fit";
            case FORMAT -> "checking the part number, and whether its pixels have a white LED";
        };
    }

    private static String words(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String colours(List<Pixel> pixels) {
        StringBuilder text = new StringBuilder();
        for (Pixel pixel : pixels) {
            text.append(text.isEmpty() ? "" : " ").append(pixel);
        }
        return text.toString();
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String time(double nanos) {
        if (nanos < 10_000) {
            return String.format(Locale.ROOT, "%.1f ns", nanos);
        }
        return nanos < 1e6
                ? String.format(Locale.ROOT, "%.1f us", nanos / 1e3)
                : String.format(Locale.ROOT, "%.3f ms", nanos / 1e6);
    }

    private static String figure(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }

    private void field(String name, String value) {
        terminal.row(name, 12, value);
    }
}
