package dev.pixelwire.server.internal.status;

import java.util.HashMap;
import java.util.Map;

/** Turns counts into rates, each over the time between its last two readings. */
final class Rates {
    private Map<Object, Long> counts = Map.of();
    private long countedNanos;
    private volatile Map<Object, Double> perSecond = Map.of();

    /** Takes the counts of all that there is now; the rest is forgotten. One thread at a time. */
    void read(Map<Object, Long> latest, long nowNanos) {
        Map<Object, Double> rates = new HashMap<>();
        latest.forEach((counted, count) -> {
            Long before = counts.get(counted);
            if (before != null) {
                rates.put(counted, (count - before) * 1e9 / (nowNanos - countedNanos));
            }
        });
        counts = latest;
        countedNanos = nowNanos;
        perSecond = rates;
    }

    double of(Object counted) {
        return perSecond.getOrDefault(counted, 0.0);
    }
}
