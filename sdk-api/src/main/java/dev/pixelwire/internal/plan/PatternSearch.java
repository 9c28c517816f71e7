package dev.pixelwire.internal.plan;

import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.Window;
import dev.pixelwire.transport.SampleRate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Lists the bit patterns that a port's rates allow within some windows, in exact arithmetic. */
final class PatternSearch {
    static final int MAX_SAMPLES_PER_BIT = 64;

    /** The order of the windows in the list that {@link #find} takes. */
    static final List<String> WINDOW_NAMES = List.of("T0H", "T1H", "T0L", "T1L", "period");

    /**
     * A high's margin is healthy from a third of its window's width, or from this. More would buy little against
     * cables and level shifters, and costs twice the samples on the common parts.
     */
    private static final double HEALTHY_NANOS = 85;

    private final SingleWire signal;
    private final List<SampleRate> rates;

    PatternSearch(SingleWire signal, List<SampleRate> rates) {
        this.signal = signal;
        this.rates = rates.stream()
                .filter(rate -> mostSamples(rate, signal.zeroHigh()) >= 1)
                .toList();
    }

    /** Where in its bytes a high pulse may lie. */
    enum Highs {
        ANYWHERE,
        WITHIN_A_BYTE,
        BEFORE_THE_LAST_SAMPLE
    }

    /** For each rate and bit length, returns the best gap-safe pattern and, if allowed, the best of all. */
    List<BitPattern> find(List<Window> windows, Highs highs) {
        List<BitPattern> found = new ArrayList<>();
        for (SampleRate rate : rates) {
            Window period = windows.get(4);
            int longest = Math.min(MAX_SAMPLES_PER_BIT, mostSamples(rate, period));
            for (int samples = fewestSamples(rate, period.minNanos()); samples <= longest; samples++) {
                int longestHigh = highs == Highs.BEFORE_THE_LAST_SAMPLE
                        ? BitPattern.longestUnstretchedHigh(samples)
                        : BitPattern.longestGapSafeHigh(samples);
                best(rate, samples, windows, longestHigh).ifPresent(found::add);
                if (highs == Highs.ANYWHERE) {
                    best(rate, samples, windows, samples).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private Optional<BitPattern> best(SampleRate rate, int samples, List<Window> windows, int longestHigh) {
        int zero = bestHigh(rate, samples, windows.get(0), windows.get(2), 1, longestHigh);
        int one = zero == 0 ? 0 : bestHigh(rate, samples, windows.get(1), windows.get(3), zero + 1, longestHigh);
        if (one == 0) {
            return Optional.empty();
        }
        double health = Math.min(health(zero, rate, signal.zeroHigh()), health(one, rate, signal.oneHigh()));
        boolean within = samples - zero <= mostSamples(rate, signal.zeroLow())
                && samples - one <= mostSamples(rate, signal.oneLow())
                && samples <= mostSamples(rate, signal.period());
        return Optional.of(new BitPattern(rate, samples, zero, one, health, within));
    }

    /** Returns the high with the most margin that leaves a valid low, or 0 if there is none. */
    private static int bestHigh(SampleRate rate, int samples, Window high, Window low, int shortest, int longest) {
        int from = Math.max(shortest, Math.max(fewestSamples(rate, high.minNanos()), samples - mostSamples(rate, low)));
        int to = Math.min(longest, Math.min(mostSamples(rate, high), samples - fewestSamples(rate, low.minNanos())));
        int best = 0;
        for (int candidate = from; candidate <= to; candidate++) {
            if (best == 0 || TimedPulse.margin(candidate, rate, high) > TimedPulse.margin(best, rate, high)) {
                best = candidate;
            }
        }
        return best;
    }

    private static double health(int samples, SampleRate rate, Window window) {
        double healthy = Math.min(HEALTHY_NANOS, (window.maxNanos().orElseThrow() - window.minNanos()) / 3.0);
        double margin = TimedPulse.margin(samples, rate, window);
        return margin <= 0 ? 0 : Math.min(1, margin / healthy);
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
