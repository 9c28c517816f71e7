package dev.pixelwire.graphics.internal.light;

import dev.pixelwire.Pixels;
import dev.pixelwire.internal.drive.Access;
import java.util.Arrays;

/** A row of packed colours, with their warm white beside them. */
final class Frame {
    /** The factor that leaves a colour as it is. */
    static final int ONE = 1 << 16;

    private static final long EVERY_OTHER = 0x0000ffff0000ffffL;
    private static final long HALVES = 0x0000800000008000L;

    final long[] packed;
    final int[] warm;

    /** While it is clear every warm white is 0, and costs no time. */
    private boolean hasWarm;

    Frame(int length) {
        packed = new long[length];
        warm = new int[length];
    }

    /** Adds two weighted colours, two channels at a time. The weights come to at most {@link #ONE}. */
    private static long sum(long first, long ofFirst, long second, long ofSecond) {
        long low = (first & EVERY_OTHER) * ofFirst + (second & EVERY_OTHER) * ofSecond + HALVES;
        long high = (first >>> 16 & EVERY_OTHER) * ofFirst + (second >>> 16 & EVERY_OTHER) * ofSecond + HALVES;
        return (low >>> 16 & EVERY_OTHER) | (high & ~EVERY_OTHER);
    }

    /** Multiplies a colour by at most {@link #ONE}. With {@code roundsUp} only a factor of 0 darkens a channel. */
    static long scale(long colour, long factor, boolean roundsUp) {
        long rounding = roundsUp ? EVERY_OTHER : HALVES;
        long low = (colour & EVERY_OTHER) * factor + rounding;
        long high = (colour >>> 16 & EVERY_OTHER) * factor + rounding;
        return (low >>> 16 & EVERY_OTHER) | (high & ~EVERY_OTHER);
    }

    boolean hasWarm() {
        return hasWarm;
    }

    void setWarm(int index, int value) {
        warm[index] = value;
        hasWarm |= value != 0;
    }

    void clear() {
        Arrays.fill(packed, 0);
        clearWarm();
    }

    private void clearWarm() {
        if (hasWarm) {
            Arrays.fill(warm, 0);
            hasWarm = false;
        }
    }

    void read(Pixels pixels) {
        clearWarm();
        hasWarm = Access.read(pixels, packed, warm);
    }

    void write(Pixels pixels) {
        Access.write(pixels, packed, hasWarm ? warm : null);
    }

    /** Becomes a mix of two frames, either of which may be this one: 0 gives the first, and 1 the second. */
    void mix(Frame first, Frame second, double amount) {
        long ofSecond = Math.round(amount * ONE);
        for (int i = 0; i < packed.length; i++) {
            packed[i] = sum(first.packed[i], ONE - ofSecond, second.packed[i], ofSecond);
        }
        if (first.hasWarm || second.hasWarm) {
            for (int i = 0; i < warm.length; i++) {
                setWarm(i, (int) sum(first.warm[i], ONE - ofSecond, second.warm[i], ofSecond));
            }
        } else {
            clearWarm();
        }
    }
}
