package dev.pixelwire.sim.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at a single wire's samples many at a time. A sample is <i>active</i> when the line is not at rest. */
final class SampleReader {
    /** How many samples of a {@link #window} are always real. */
    static final int WINDOW = 57;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private final byte[] samples;
    private final long rest;

    SampleReader(byte[] samples, boolean idlesHigh) {
        this.samples = samples;
        rest = idlesHigh ? -1 : 0;
    }

    int size() {
        return 8 * samples.length;
    }

    boolean isActive(int position) {
        return Bits.at(samples, position) == (rest == 0);
    }

    boolean hasWindow(int position) {
        return (position >>> 3) + Long.BYTES <= samples.length;
    }

    /** Returns the samples from a position on, the first in the top bit, and 1 for active. */
    long window(int position) {
        return ((long) LONGS.get(samples, position >>> 3) ^ rest) << (position & 7);
    }

    int endOfRun(int start) {
        boolean active = isActive(start);
        int position = start;
        while (hasWindow(position)) {
            int same = Long.numberOfLeadingZeros(active ? ~window(position) : window(position));
            if (same < WINDOW) {
                return position + same;
            }
            position += WINDOW;
        }
        while (position < size() && isActive(position) == active) {
            position++;
        }
        return position;
    }
}
