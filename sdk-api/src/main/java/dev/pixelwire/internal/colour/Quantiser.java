package dev.pixelwire.internal.colour;

/** Scales levels and cuts them to the chip's codes. */
interface Quantiser {
    /** Returns the mA, beyond idle, of the codes that {@link #apply} would give. */
    double milliamps(int scale);

    /** Replaces the levels with codes. */
    void apply(int scale);

    /** Multiplies in two halves, because only 32-bit arithmetic is vectorised. Exact at full scale. */
    static int scaled(int level, int scale) {
        return (((level >>> 12) * scale) >>> 4) + (((level & 0xfff) * scale) >>> 16);
    }
}
