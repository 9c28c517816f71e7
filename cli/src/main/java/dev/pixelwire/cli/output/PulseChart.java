package dev.pixelwire.cli.output;

import dev.pixelwire.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Draws the 0 and the 1 of a single-wire plan, each over the windows in which its edges must fall. */
public final class PulseChart {
    private static final int WIDTH = 68;
    private static final String INDENT = "        ";

    private final double nanosPerColumn;

    private PulseChart(double periodNanos) {
        nanosPerColumn = periodNanos * 1.25 / WIDTH;
    }

    public static List<String> lines(Plan plan) {
        PulseChart chart = new PulseChart(plan.pulse(Plan.Pulse.Kind.PERIOD).nanos());
        List<String> lines = new ArrayList<>();
        lines.addAll(chart.bit("0 bit", plan.pulse(Plan.Pulse.Kind.T0H), plan.pulse(Plan.Pulse.Kind.T0L)));
        lines.addAll(chart.bit("1 bit", plan.pulse(Plan.Pulse.Kind.T1H), plan.pulse(Plan.Pulse.Kind.T1L)));
        lines.add(INDENT
                + String.format(
                        Locale.ROOT, "[ ] is where the edge ^ may fall; a column is %.0f ns", chart.nanosPerColumn));
        return lines;
    }

    private List<String> bit(String name, Plan.Pulse high, Plan.Pulse low) {
        int fall = column(high.nanos());
        int rise = column(high.nanos() + low.nanos());
        String top = " " + "_".repeat(Math.max(0, fall - 1)) + " ".repeat(rise - fall + 1) + "___";
        String bottom = "|" + " ".repeat(Math.max(0, fall - 1)) + "|" + "_".repeat(Math.max(0, rise - fall - 1)) + "|";
        return List.of(
                INDENT + top,
                String.format("%-8s%s", name, bottom),
                String.format("  %-6s%s", high.kind(), window(0, high)),
                String.format("  %-6s%s", low.kind(), window(high.nanos(), low)));
    }

    private String window(double startNanos, Plan.Pulse pulse) {
        char[] row = " ".repeat(WIDTH + 1).toCharArray();
        int from = column(startNanos + pulse.window().minNanos());
        int to = column(startNanos + pulse.window().maxNanos().orElse(Integer.MAX_VALUE));
        Arrays.fill(row, from, to, '-');
        row[from] = '[';
        row[to] = to == WIDTH ? '>' : ']';
        row[column(startNanos + pulse.nanos())] = '^';
        return new String(row).stripTrailing();
    }

    private int column(double nanos) {
        return (int) Math.min(WIDTH, Math.round(nanos / nanosPerColumn));
    }
}
