package dev.pixelwire.spi.internal;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.transport.SampleRate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The kernel's arithmetic: the divider is the base over the request, rounded up to an even number. */
public final class SpiClocks {
    static final long LOWEST_CORE_HZ = 10_000_000;
    static final long HIGHEST_CORE_HZ = 2_000_000_000;

    /** The pins are not expected to work above 50 MHz; this keeps clear of that. */
    private static final int FASTEST_REQUEST = 45_000_000;

    private static final int LARGEST_DIVIDER = 65_534;

    private static final int MOST_REMEMBERED = 16;
    private static final Map<Span, List<SampleRate>> REMEMBERED = new ConcurrentHashMap<>();

    private record Span(List<Long> basesHz, long slowestHz) {}

    private SpiClocks() {}

    /** Rounds up: a request even 1 Hz too low would get the next divider. */
    public static int baudFor(SampleRate rate) {
        return (int) ceilDiv(rate.baseHz(), rate.divider());
    }

    /** Returns every rate, down to about the slowest that is of use, that some request gives. */
    static List<SampleRate> all(List<Long> basesHz, long slowestHz) {
        if (REMEMBERED.size() > MOST_REMEMBERED) {
            REMEMBERED.clear();
        }
        return REMEMBERED.computeIfAbsent(new Span(basesHz, slowestHz), SpiClocks::list);
    }

    private static List<SampleRate> list(Span span) {
        List<SampleRate> rates = new ArrayList<>();
        for (long baseHz : span.basesHz()) {
            long last = Math.min(LARGEST_DIVIDER, baseHz / span.slowestHz());
            for (int divider = divider(baseHz, FASTEST_REQUEST); divider <= last; divider += 2) {
                int request = (int) ceilDiv(baseHz, divider);
                // At the slow end, several dividers share one whole number of Hz; only the first can be asked for.
                if (divider(baseHz, request) == divider) {
                    resulting(span.basesHz(), request)
                            .filter(real -> baudFor(real) == request)
                            .ifPresent(rates::add);
                }
            }
        }
        return List.copyOf(rates);
    }

    /** Widens a rate for a clock that falls while the divider, picked for the fastest base, stays. */
    static SampleRate fallingTo(long idleHz, SampleRate rate, List<Long> basesHz) {
        return rate.withSlowest(SampleRate.of(idleHz, divider(Collections.max(basesHz), baudFor(rate))));
    }

    /** Returns what a request gives on these bases, unless it is too slow for one of them. */
    static Optional<SampleRate> resulting(List<Long> basesHz, int request) {
        SampleRate fastest = null;
        SampleRate slowest = null;
        for (long baseHz : basesHz) {
            if (request <= 0 || divider(baseHz, request) > LARGEST_DIVIDER) {
                return Optional.empty();
            }
            SampleRate rate = SampleRate.of(baseHz, divider(baseHz, request));
            fastest = fastest == null || rate.hz() > fastest.hz() ? rate : fastest;
            slowest = slowest == null || rate.hz() < slowest.hz() ? rate : slowest;
        }
        return Optional.of(requireNonNull(fastest).withSlowest(requireNonNull(slowest)));
    }

    private static int divider(long baseHz, int request) {
        return (int) (2 * ceilDiv(baseHz, 2L * request));
    }

    private static long ceilDiv(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
