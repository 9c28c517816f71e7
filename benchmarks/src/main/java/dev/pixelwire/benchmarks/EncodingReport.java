package dev.pixelwire.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Strip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the JMH benchmarks, and prints them as ns per pixel and as ratios. */
final class EncodingReport {
    static final List<String> CHIPS = List.of("pi556", "pi20", "pi33", "pc20", "pi13");

    /** The fastest iteration of each round. */
    private final Map<String, List<Double>> nanosPerPixel = new HashMap<>();

    private EncodingReport() {}

    static void run(boolean brief) throws RunnerException {
        EncodingReport report = new EncodingReport();
        Rounds.run(brief, options -> options.include("\\.(Strip|Floor|Peer)Benchmark\\."))
                .forEach(report::add);
        report.print();
    }

    private void add(RunResult result) {
        String method = result.getParams().getBenchmark().replaceFirst(".*\\.", "");
        String chip = result.getParams().getParam("chip");
        String pixels = result.getParams().getParam("pixels");
        nanosPerPixel
                .computeIfAbsent((chip == null ? "" : chip + " ") + method + " " + pixels, name -> new ArrayList<>())
                .add(result.getPrimaryResult().getStatistics().getMin() / Integer.parseInt(pixels));
    }

    private double cost(String what, int pixels) {
        return Collections.min(requireNonNull(nanosPerPixel.get(what + " " + pixels), what));
    }

    private double perOutputByte(String chip) {
        return cost(chip + " plain", 1000)
                * 1000
                / Strip.builder(chip, 1000).plan("null:").frameBytes();
    }

    private void print() {
        Report.line("%-20s %8s %8s %8s   10,000 against 1,000", "ns per pixel", "100", "1,000", "10,000");
        Stream.of(
                        Stream.of("diozero", "bareLoop"),
                        CHIPS.stream().map(chip -> chip + " plain"),
                        CHIPS.stream().map(chip -> chip + " corrected"))
                .flatMap(Function.identity())
                .forEach(what -> Report.line(
                        "%-20s %8.2f %8.2f %8.2f   %.2fx",
                        what,
                        cost(what, 100),
                        cost(what, 1000),
                        cost(what, 10_000),
                        cost(what, 10_000) / cost(what, 1000)));
        Report.line(
                "a benchmark's slowest round against its fastest, at most: %.2fx",
                nanosPerPixel.values().stream()
                        .mapToDouble(rounds -> Collections.max(rounds) / Collections.min(rounds))
                        .max()
                        .orElseThrow());
        Report.line("plain against diozero: %.0fx faster", cost("diozero", 1000) / cost("pi556 plain", 1000));
        Report.line("plain against the bare loop: %.2fx the time", cost("pi556 plain", 1000) / cost("bareLoop", 1000));
        Report.line("corrected against diozero: %.0fx faster", cost("diozero", 1000) / cost("pi556 corrected", 1000));
        for (String chip : CHIPS.subList(1, CHIPS.size())) {
            Report.line(
                    "%s per output byte against pi556: %.2fx the time",
                    chip, perOutputByte(chip) / perOutputByte("pi556"));
        }
    }
}
