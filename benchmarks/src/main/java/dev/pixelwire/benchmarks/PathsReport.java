package dev.pixelwire.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.benchmarks.PathBenchmark.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;

/** Prints the paths that apps take as multiples of the plain one. */
final class PathsReport {
    private PathsReport() {}

    static void run(boolean brief) throws RunnerException {
        Map<Path, Double> nanos = new EnumMap<>(Path.class);
        Map<Path, Double> garbage = new EnumMap<>(Path.class);
        for (RunResult result : Rounds.run(
                brief, options -> options.include(PathBenchmark.class.getName()).addProfiler(GCProfiler.class))) {
            Path path = Path.valueOf(result.getParams().getParam("path"));
            nanos.merge(path, result.getPrimaryResult().getStatistics().getMin() / PathBenchmark.PIXELS, Math::min);
            garbage.merge(
                    path,
                    requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getStatistics()
                            .getMin(),
                    Math::min);
        }
        double plain = requireNonNull(nanos.get(Path.PLAIN));
        nanos.forEach((path, cost) -> Report.line(
                "%-18s %6.2f ns a pixel  %5.2fx the plain path  %4.0f B of garbage a frame",
                path.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                cost,
                cost / plain,
                requireNonNull(garbage.get(path))));
    }
}
