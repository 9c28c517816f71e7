package dev.pixelwire.cli.output;

import dev.pixelwire.Plan;
import dev.pixelwire.Plan.Pulse.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A single-wire plan's pulses against their windows, in figures. */
public final class PulseTable {
    private static final String ROW = "%-7s %8s %18s   %-20s %s";

    private PulseTable() {}

    public static List<String> lines(Plan plan) {
        List<String> lines = new ArrayList<>(List.of(ROW.formatted("Pulse", "Samples", "Length", "Window", "Margin")));
        for (Plan.Pulse pulse : plan.pulses()) {
            String margin = tenths(pulse.marginNanos()) + " ns" + (pulse.marginNanos() < 0 ? " (runs over)" : "");
            lines.add(ROW.formatted(pulse.kind(), pulse.samples(), length(pulse), pulse.window(), margin));
        }
        return lines;
    }

    /** Says whether all pulses are inside their windows, and if not, which run over and how far. */
    public static String verdict(Plan plan) {
        return plan.isWithinWindows()
                ? "every pulse is inside its window"
                : "highs " + verdict(plan, Kind.T0H, Kind.T1H) + ", and lows "
                        + verdict(plan, Kind.T0L, Kind.T1L, Kind.PERIOD);
    }

    private static String verdict(Plan plan, Kind... kinds) {
        double margin = Stream.of(kinds)
                .mapToDouble(kind -> plan.pulse(kind).marginNanos())
                .min()
                .orElseThrow();
        return margin < 0 ? "run over their windows by up to " + tenths(-margin) + " ns" : "are inside their windows";
    }

    /** A reset has no upper end, so only its shortest matters. */
    private static String length(Plan.Pulse pulse) {
        String shortest = tenths(pulse.nanos());
        String longest = tenths(pulse.longestNanos());
        return (shortest.equals(longest) || pulse.kind() == Kind.RESET ? shortest : shortest + "-" + longest) + " ns";
    }

    private static String tenths(double nanos) {
        return String.format(Locale.ROOT, "%.1f", nanos);
    }
}
