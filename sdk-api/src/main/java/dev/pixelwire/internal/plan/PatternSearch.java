package dev.pixelwire.internal.plan;

import dev.pixelwire.Plan.Pulse.Kind;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.Window;
import dev.pixelwire.internal.plan.BitGrid.Highs;
import dev.pixelwire.transport.SampleRate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Lists the bit patterns that a port's rates allow within some windows. */
final class PatternSearch {
    static final int MAX_SAMPLES_PER_BIT = 64;

    /** The order of the windows in the list that {@link #find} takes. */
    static final List<String> WINDOW_NAMES = List.of("T0H", "T1H", "T0L", "T1L", "period");

    private final SingleWire signal;
    private final List<SampleRate> rates;
    private final double stretchNanos;

    PatternSearch(SingleWire signal, List<SampleRate> rates, double stretchNanos) {
        this.signal = signal;
        this.rates = rates.stream()
                .filter(rate -> mostSamples(rate, signal.zeroHigh()) >= 1)
                .toList();
        this.stretchNanos = stretchNanos;
    }

    /** For each rate and bit length, returns the best pattern that is allowed, and the best under each stricter rule. */
    List<BitPattern> find(List<Window> windows, Highs highs) {
        List<BitPattern> found = new ArrayList<>();
        Highs strictest = stretchNanos > 0 || highs == Highs.BEFORE_THE_LAST_SAMPLE
                ? Highs.BEFORE_THE_LAST_SAMPLE
                : Highs.WITHIN_A_BYTE;
        for (SampleRate rate : rates) {
            Window period = windows.get(4);
            int longest = Math.min(MAX_SAMPLES_PER_BIT, mostSamples(rate, period));
            for (int samples = fewestSamples(rate, period.minNanos()); samples <= longest; samples++) {
                BitGrid grid = new BitGrid(rate, samples, stretchNanos);
                for (Highs stricter : EnumSet.range(highs, strictest)) {
                    best(grid, windows, grid.longestHigh(stricter)).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private Optional<BitPattern> best(BitGrid grid, List<Window> windows, int longestHigh) {
        int zero = bestHigh(grid, false, windows, 1, longestHigh);
        int one = zero == 0 ? 0 : bestHigh(grid, true, windows, zero + 1, longestHigh);
        return one == 0 ? Optional.empty() : Optional.of(BitPattern.of(signal, grid, zero, one));
    }

    /**
     * Returns the high of a 0 or a 1 that has the most margin and leaves a valid low, or 0 if there is none. Under a
     * stretch, the low that runs over least comes before the margin.
     */
    private int bestHigh(BitGrid grid, boolean isOne, List<Window> windows, int shortest, int longest) {
        SampleRate rate = grid.rate();
        int samples = grid.samples();
        Window high = windows.get(isOne ? 1 : 0);
        Window low = windows.get(isOne ? 3 : 2);
        Window datasheetLow = isOne ? signal.oneLow() : signal.zeroLow();
        int from = Math.max(shortest, Math.max(fewestSamples(rate, high.minNanos()), samples - mostSamples(rate, low)));
        int to = Math.min(longest, Math.min(mostSamples(rate, high), samples - fewestSamples(rate, low.minNanos())));
        int best = 0;
        double bestMargin = 0;
        double leastOverrun = Double.POSITIVE_INFINITY;
        for (int count = from; count <= to; count++) {
            double margin =
                    grid.pulse(isOne ? Kind.T1H : Kind.T0H, 0, count, high).marginNanos();
            TimedPulse rest = grid.pulse(isOne ? Kind.T1L : Kind.T0L, count, samples - count, datasheetLow);
            double overrun = stretchNanos > 0 ? rest.overrunNanos() : 0;
            boolean isBetter = overrun < leastOverrun || (overrun == leastOverrun && margin > bestMargin);
            if (isBetter && margin >= 0 && low.marginNanos(rest.longestNanos()) >= 0) {
                best = count;
                bestMargin = margin;
                leastOverrun = overrun;
            }
        }
        return best;
    }

    /** Returns the fewest samples, at least one, that last this long even at the fastest the rate may be. */
    static int fewestSamples(SampleRate rate, long nanos) {
        long fewest = -Math.floorDiv(-nanos * rate.baseHz(), rate.divider() * 1_000_000_000L);
        return (int) Math.min(Integer.MAX_VALUE, Math.max(1, fewest));
    }

    /** Returns the most samples that stay in the window even at the slowest the rate may be. */
    private static int mostSamples(SampleRate rate, Window window) {
        SampleRate slowest = rate.slowest();
        OptionalLong max = window.maxNanos();
        long most = max.isEmpty()
                ? Long.MAX_VALUE
                : max.getAsLong() * slowest.baseHz() / (slowest.divider() * 1_000_000_000L);
        return (int) Math.min(Integer.MAX_VALUE, most);
    }
}
