package dev.pixelwire.sim.internal.capture;

/** The shortest, longest and mean of some times. */
final class Span {
    long count;
    double shortest = Double.POSITIVE_INFINITY;
    double longest;
    private double sum;

    void add(double nanos) {
        count++;
        sum += nanos;
        if (nanos < shortest) {
            shortest = nanos;
        }
        if (nanos > longest) {
            longest = nanos;
        }
    }

    void add(Span other) {
        count += other.count;
        sum += other.sum;
        shortest = Math.min(shortest, other.shortest);
        longest = Math.max(longest, other.longest);
    }

    double mean() {
        return sum / count;
    }
}
