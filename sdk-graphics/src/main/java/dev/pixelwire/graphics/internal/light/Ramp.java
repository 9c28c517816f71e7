package dev.pixelwire.graphics.internal.light;

/** A number that moves evenly from one value to another between two times, in ns, and then stays. */
record Ramp(double from, double to, long start, long end) {
    static Ramp still(double value, long now) {
        return new Ramp(value, value, now, now);
    }

    /** Goes on from where it is now. If it is bound there already it keeps its own pace. */
    Ramp towards(double target, long now, long fade) {
        return target == to ? this : new Ramp(at(now), target, now, now + fade);
    }

    double at(long now) {
        return now >= end ? to : now <= start ? from : from + (to - from) * (now - start) / (end - start);
    }

    /** The area under it from its start on, with time in seconds. */
    double areaUntil(long now) {
        long moved = Math.max(start, Math.min(now, end));
        return ((from + at(moved)) / 2 * (moved - start) + to * Math.max(0, now - moved)) / 1e9;
    }
}
