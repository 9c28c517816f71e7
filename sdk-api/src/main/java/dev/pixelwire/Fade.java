package dev.pixelwire;

/** A step of a fade. It is rounded towards the target, since rounding to the nearest would stall short of it. */
final class Fade {
    /** Keeps a step that is whole but for floating-point dust from growing by one. */
    private static final double DUST = 1e-9;

    private Fade() {}

    static int channel(int from, int to, double amount) {
        if (from == to || amount == 0) {
            return from;
        }
        int step = Math.max(1, (int) Math.ceil(Math.abs(to - from) * amount - DUST));
        return to > from ? from + step : from - step;
    }

    static long packed(long from, long to, double amount) {
        long faded = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 16) {
            faded |= (long) channel((int) (from >>> shift) & 0xffff, (int) (to >>> shift) & 0xffff, amount) << shift;
        }
        return faded;
    }
}
