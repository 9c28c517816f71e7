package dev.pixelwire.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Plan.Pulse.Kind;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.transport.SampleRate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A datasheet's timing for a single wire, as a second copy that the profile's windows had no part in. */
public final class TimingTable {
    private static final Pattern RANGE = Pattern.compile("(\\d*)-(\\d*)");
    private static final List<Kind> COLUMNS = List.of(Kind.T0H, Kind.T0L, Kind.T1H, Kind.T1L, Kind.PERIOD);

    /** Floating-point dust must not fail a time that is exactly on an edge. */
    private static final double TOLERANCE_NANOS = 1e-6;

    private record Range(double min, double max) {
        static Range parse(String text) {
            Matcher ends = RANGE.matcher(text);
            if (!ends.matches()) {
                throw new IllegalArgumentException("'" + text + "' is no range of ns. Write 220-380, 1250- or -.");
            }
            return new Range(
                    ends.group(1).isEmpty() ? 0 : Long.parseLong(ends.group(1)),
                    ends.group(2).isEmpty() ? Double.MAX_VALUE : Long.parseLong(ends.group(2)));
        }

        boolean holds(double nanos) {
            return nanos >= min - TOLERANCE_NANOS && nanos <= max + TOLERANCE_NANOS;
        }
    }

    private final List<Range> ranges;
    private final int resetMicros;
    private final boolean idlesHigh;

    private TimingTable(List<Range> ranges, int resetMicros, boolean idlesHigh) {
        this.ranges = ranges;
        this.resetMicros = resetMicros;
        this.idlesHigh = idlesHigh;
    }

    /**
     * Returns a table.
     *
     * @param windows T0H, T0L, T1H, T1L and the period in ns, such as {@code "200-400 800- 580-1000 200- -"}; an end
     *     that the sheet does not give is left out
     * @param resetMicros the time that the rest after a frame must exceed
     */
    public static TimingTable of(String windows, int resetMicros) {
        List<Range> ranges = Pattern.compile("\\s+")
                .splitAsStream(windows.strip())
                .map(Range::parse)
                .toList();
        if (ranges.size() != 5) {
            throw new IllegalArgumentException("'" + windows + "' must be five ranges: T0H, T0L, T1H, T1L, period.");
        }
        return new TimingTable(ranges, resetMicros, false);
    }

    /** Returns this table for a line that rests high, whose "highs" are low pulses. */
    public TimingTable inverted() {
        return new TimingTable(ranges, resetMicros, true);
    }

    static TimingTable of(SingleWire signal) {
        List<Range> ranges = Stream.of(
                        signal.zeroHigh(), signal.zeroLow(), signal.oneHigh(), signal.oneLow(), signal.period())
                .map(window -> new Range(
                        (double) window.minNanos(), (double) window.maxNanos().orElse(Long.MAX_VALUE)))
                .toList();
        return new TimingTable(ranges, (int) (signal.reset().toNanos() / 1000), signal.idlesHigh());
    }

    /** Checks the rest at a frame's end. */
    void checkReset(byte[] frame, SampleRate rate, String where) {
        List<Integer> edges = edges(frame, where);
        assertThat(edges).as("the edges on %s", where).isNotEmpty();
        assertThat(rate.nanos(8L * frame.length - edges.get(edges.size() - 1)))
                .as("the reset in ns on %s", where)
                .isGreaterThan(1000.0 * resetMicros);
    }

    /**
     * Checks a frame's bits, with the last sample of each byte held longer, but for the pulses that are excused. If the
     * reset is, several frames may follow each other.
     */
    void checkBits(byte[] frame, SampleRate rate, double stretchNanos, Set<Kind> excused, String where) {
        List<Integer> edges = edges(frame, where);
        double threshold = (ranges.get(0).max() + ranges.get(2).min()) / 2;
        for (int edge = 0; edge < edges.size(); edge += 2) {
            double high = nanos(edges.get(edge), edges.get(edge + 1), rate, stretchNanos);
            boolean isOne = high > threshold;
            check(isOne ? Kind.T1H : Kind.T0H, high, excused, where);
            if (edge + 2 < edges.size()) {
                double low = nanos(edges.get(edge + 1), edges.get(edge + 2), rate, stretchNanos);
                if (excused.contains(Kind.RESET) && low >= 1000.0 * resetMicros) {
                    continue;
                }
                check(isOne ? Kind.T1L : Kind.T0L, low, excused, where);
                check(Kind.PERIOD, high + low, excused, where);
            }
        }
    }

    private static double nanos(int start, int end, SampleRate rate, double stretchNanos) {
        int byteEnds = end / 8 - start / 8;
        return rate.nanos(end - start) + byteEnds * stretchNanos;
    }

    private void check(Kind kind, double nanos, Set<Kind> excused, String where) {
        Range range = ranges.get(COLUMNS.indexOf(kind));
        if (!range.holds(nanos) && !excused.contains(kind)) {
            assertThat(nanos).as("%s in ns on %s", kind, where).isBetween(range.min(), range.max());
        }
    }

    private List<Integer> edges(byte[] frame, String where) {
        List<Integer> edges = new ArrayList<>();
        boolean level = idlesHigh;
        for (int i = 0; i < 8 * frame.length; i++) {
            if (((frame[i / 8] << (i % 8) & 0x80) != 0) != level) {
                level = !level;
                edges.add(i);
            }
        }
        assertThat(level)
                .as(
                        "whether the line rests high on %s; if it does, the profile and the table are both inverted()",
                        where)
                .isEqualTo(idlesHigh);
        return edges;
    }
}
