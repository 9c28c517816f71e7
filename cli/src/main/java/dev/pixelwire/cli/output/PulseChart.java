package dev.pixelwire.cli.output;

import dev.pixelwire.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** Draws the 0 and the 1 of a single-wire plan, each over the windows in which its edges must fall. */
public final class PulseChart {
    private static final int WIDTH = 68;
    private static final String INDENT = "        ";
    private static final String CUT = "~";

    private final double nanosPerColumn;
    private final boolean inverted;

    private PulseChart(double periodNanos, boolean inverted) {
        nanosPerColumn = periodNanos * 1.25 / WIDTH;
        this.inverted = inverted;
    }

    public static List<String> lines(Plan plan) {
        PulseChart chart = new PulseChart(
                plan.pulse(Plan.Pulse.Kind.PERIOD).nanos(), plan.chip().signal().idlesHigh());
        List<String> lines = new ArrayList<>();
        lines.addAll(chart.bit("0 bit", plan.pulse(Plan.Pulse.Kind.T0H), plan.pulse(Plan.Pulse.Kind.T0L)));
        lines.addAll(chart.bit("1 bit", plan.pulse(Plan.Pulse.Kind.T1H), plan.pulse(Plan.Pulse.Kind.T1L)));
        boolean isCut = lines.stream().anyMatch(line -> line.contains(CUT));
        lines.add(INDENT
                + String.format(
                        Locale.ROOT, "[ ] is where the edge ^ may fall; a column is %.0f ns", chart.nanosPerColumn));
        if (isCut) {
            lines.add(INDENT + CUT + " shortens a window that ends beyond the chart");
        }
        if (chart.inverted) {
            lines.add(INDENT + "the line rests high, so T0H and T1H are low pulses");
        }
        return lines;
    }

    private List<String> bit(String name, Plan.Pulse active, Plan.Pulse rest) {
        int middle = column(active.nanos());
        int first = Math.max(0, middle - 1);
        int second = Math.max(0, column(active.nanos() + rest.nanos()) - middle - 1);
        String activeLevel = "%c" + "_".repeat(first) + "%<c" + " ".repeat(second) + "%<c___";
        String restLevel = "%c" + " ".repeat(first) + "%<c" + "_".repeat(second) + "%<c";
        return List.of(
                INDENT + String.format(inverted ? restLevel : activeLevel, ' ').stripTrailing(),
                String.format("%-8s", name) + String.format(inverted ? activeLevel : restLevel, '|'),
                String.format("  %-6s%s", active.kind(), window(0, active)),
                String.format("  %-6s%s", rest.kind(), window(active.nanos(), rest)));
    }

    private String window(double startNanos, Plan.Pulse pulse) {
        char[] row = " ".repeat(WIDTH + 1).toCharArray();
        OptionalLong max = pulse.window().maxNanos();
        double endNanos = max.isPresent() ? startNanos + max.getAsLong() : Double.POSITIVE_INFINITY;
        int from = column(startNanos + pulse.window().minNanos());
        int to = column(endNanos);
        Arrays.fill(row, from, to, '-');
        if (max.isPresent() && Math.round(endNanos / nanosPerColumn) > WIDTH) {
            row[to - 1] = CUT.charAt(0);
        }
        row[from] = '[';
        row[to] = max.isPresent() ? ']' : '>';
        row[column(startNanos + pulse.nanos())] = '^';
        return new String(row).stripTrailing();
    }

    private int column(double nanos) {
        return (int) Math.min(WIDTH, Math.round(nanos / nanosPerColumn));
    }
}
