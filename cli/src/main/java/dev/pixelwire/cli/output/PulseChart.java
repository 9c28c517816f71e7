package dev.pixelwire.cli.output;

import dev.pixelwire.Plan;
import dev.pixelwire.Plan.Pulse.Kind;
import dev.pixelwire.chip.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;

/** Draws the 0 and the 1 of a single wire, planned or measured, each over the windows in which its edges must fall. */
public final class PulseChart {
    private static final int WIDTH = 68;
    private static final String INDENT = "        ";
    private static final String CUT = "~";

    private final double nanosPerColumn;
    private final boolean inverted;

    /** The shortest and the longest that one kind of pulse gets, and what the datasheet allows. */
    public record Span(double shortestNanos, double longestNanos, Window window) {}

    private record Bit(String name, Kind activeKind, Span active, Kind restKind, Span rest) {
        double nanos() {
            return active.shortestNanos() + rest.shortestNanos();
        }
    }

    private PulseChart(double periodNanos, boolean inverted) {
        nanosPerColumn = periodNanos * 1.25 / WIDTH;
        this.inverted = inverted;
    }

    public static List<String> lines(Plan plan) {
        Map<Kind, Span> spans = new EnumMap<>(Kind.class);
        plan.pulses()
                .forEach(pulse ->
                        spans.put(pulse.kind(), new Span(pulse.nanos(), pulse.longestNanos(), pulse.window())));
        return lines(spans, plan.chip().signal().idlesHigh());
    }

    /** Draws the 0 if {@code spans} has T0H and T0L, and the 1 if it has T1H and T1L. */
    public static List<String> lines(Map<Kind, Span> spans, boolean inverted) {
        List<Bit> bits = new ArrayList<>();
        addBit(bits, "0 bit", Kind.T0H, Kind.T0L, spans);
        addBit(bits, "1 bit", Kind.T1H, Kind.T1L, spans);
        if (bits.isEmpty()) {
            return List.of();
        }
        PulseChart chart =
                new PulseChart(bits.stream().mapToDouble(Bit::nanos).max().orElseThrow(), inverted);
        List<String> lines = new ArrayList<>();
        bits.forEach(bit -> lines.addAll(chart.draw(bit)));
        boolean isCut = lines.stream().anyMatch(line -> line.contains(CUT));
        lines.add(INDENT
                + String.format(
                        Locale.ROOT, "[ ] is where the edge ^ may fall; a column is %.0f ns", chart.nanosPerColumn));
        if (lines.stream().anyMatch(line -> line.contains("^^"))) {
            lines.add(INDENT + "^^ runs from the shortest pulse to the longest");
        }
        if (isCut) {
            lines.add(INDENT + CUT + " shortens a window that ends beyond the chart");
        }
        if (chart.inverted) {
            lines.add(INDENT + "the line rests high, so T0H and T1H are low pulses");
        }
        return lines;
    }

    private static void addBit(List<Bit> bits, String name, Kind activeKind, Kind restKind, Map<Kind, Span> spans) {
        Span active = spans.get(activeKind);
        Span rest = spans.get(restKind);
        if (active != null && rest != null) {
            bits.add(new Bit(name, activeKind, active, restKind, rest));
        }
    }

    private List<String> draw(Bit bit) {
        int middle = column(bit.active().shortestNanos());
        int first = Math.max(0, middle - 1);
        int second = Math.max(0, column(bit.nanos()) - middle - 1);
        String activeLevel = "%c" + "_".repeat(first) + "%<c" + " ".repeat(second) + "%<c___";
        String restLevel = "%c" + " ".repeat(first) + "%<c" + "_".repeat(second) + "%<c";
        return List.of(
                INDENT + String.format(inverted ? restLevel : activeLevel, ' ').stripTrailing(),
                String.format("%-8s", bit.name()) + String.format(inverted ? activeLevel : restLevel, '|'),
                String.format("  %-6s%s", bit.activeKind(), window(0, bit.active())),
                String.format("  %-6s%s", bit.restKind(), window(bit.active().shortestNanos(), bit.rest())));
    }

    private String window(double startNanos, Span pulse) {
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
        int first = column(startNanos + pulse.shortestNanos());
        int last = column(startNanos + pulse.longestNanos());
        // A pulse that fills its window must not hide the window's ends.
        if (last > first
                && first == from
                && pulse.shortestNanos() >= pulse.window().minNanos()) {
            first++;
        }
        if (last > first && last == to && startNanos + pulse.longestNanos() <= endNanos) {
            last--;
        }
        for (int at = first; at <= last; at++) {
            boolean isCrossedEnd = (at == from || at == to) && at > first && at < last;
            row[at] = isCrossedEnd ? row[at] : '^';
        }
        return new String(row).stripTrailing();
    }

    private int column(double nanos) {
        return (int) Math.min(WIDTH, Math.round(nanos / nanosPerColumn));
    }
}
