package dev.pixelwire.internal.colour;

import dev.pixelwire.Channel;
import java.util.Arrays;

/**
 * The pixels as the app set them. While all have 8 bits a channel they are ints, {@code 0xWWRRGGBB}, which go in and
 * out by array copy. The first deeper colour moves them to longs, until all are overwritten at once.
 */
public final class PixelStore {
    private static final long LOW_BYTES = 0x00ff00ff00ff00ffL;

    private final int[] top;
    private final int drawn;
    private long[] wide = {};
    private int[] warm = {};
    private boolean deep;
    private boolean ofAStrip;

    // While one is clear, that white is 0 in every pixel. Left set they cost time, never exactness.
    private boolean mayHaveWhite;
    private boolean mayHaveWarm;

    /** The skipped pixels come first, and are never written. */
    public PixelStore(int length, int skipped) {
        top = new int[length];
        drawn = length - skipped;
    }

    public static PixelStore ofAStrip(int length, int skipped) {
        PixelStore store = new PixelStore(length, skipped);
        store.ofAStrip = true;
        return store;
    }

    public boolean isOfAStrip() {
        return ofAStrip;
    }

    /** Returns where a channel lies in {@link #top}; in a long it is twice that. */
    public static int shiftOf(Channel channel) {
        return switch (channel) {
            case WHITE -> 24;
            case RED -> 16;
            case GREEN -> 8;
            case BLUE -> 0;
            case WARM_WHITE -> throw new IllegalArgumentException("Warm white is stored apart.");
        };
    }

    public long get(int index) {
        return deep ? wide[index] : widen(top[index]);
    }

    /** Reads a run of pixels, and returns whether any may have warm white as well. */
    public boolean get(int start, long[] packed, int offset, int count) {
        if (deep) {
            System.arraycopy(wide, start, packed, offset, count);
        } else {
            for (int i = 0; i < count; i++) {
                packed[offset + i] = widen(top[start + i]);
            }
        }
        return mayHaveWarm;
    }

    public int warm(int index) {
        return mayHaveWarm ? warm[index] : 0;
    }

    /** Sets a pixel, with its warm white off. */
    public void set(int index, long bits) {
        if (!deep && isEightBit(bits)) {
            top[index] = narrow(bits);
        } else {
            deepened()[index] = bits;
        }
        if (!mayHaveWhite && bits >>> 48 != 0) {
            mayHaveWhite = true;
        }
        if (mayHaveWarm) {
            warm[index] = 0;
        }
    }

    public void setRgb(int index, int rgb) {
        if (deep) {
            wide[index] = widen(rgb & 0xffffff);
        } else {
            top[index] = rgb & 0xffffff;
        }
        if (mayHaveWarm) {
            warm[index] = 0;
        }
    }

    public void setWarm(int index, int value) {
        if (warm.length == 0) {
            warm = new int[top.length];
        }
        mayHaveWarm = true;
        warm[index] = value;
    }

    private long[] deepened() {
        if (!deep) {
            beginDeep();
            for (int i = 0; i < top.length; i++) {
                wide[i] = widen(top[i]);
            }
        }
        return wide;
    }

    private void beginDeep() {
        wide = wide.length == 0 ? new long[top.length] : wide;
        deep = true;
    }

    public void fill(int start, int count, long bits) {
        overwrite(count, !isEightBit(bits));
        set(start, bits);
        if (deep) {
            Arrays.fill(wide, start, start + count, bits);
        } else {
            Arrays.fill(top, start, start + count, top[start]);
        }
        clearWarm(start, count);
    }

    public void setRgb(int start, int[] rgb, int offset, int count) {
        overwrite(count, false);
        clearWarm(start, count);
        if (deep) {
            for (int i = 0; i < count; i++) {
                wide[start + i] = widen(rgb[offset + i] & 0xffffff);
            }
            return;
        }
        int[] pixels = top;
        int[] source = rgb;
        // The JIT vectorises the loop below only if both arrays share the index.
        if (offset != start) {
            System.arraycopy(rgb, offset, pixels, start, count);
            source = pixels;
        }
        for (int i = start; i < start + count; i++) {
            pixels[i] = source[i] & 0xffffff;
        }
    }

    public void setPacked(int start, long[] values, int offset, int count) {
        readyFor(values, offset, count);
        clearWarm(start, count);
        if (deep) {
            System.arraycopy(values, offset, wide, start, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            top[start + i] = narrow(values[offset + i]);
        }
    }

    /** Sets pixel {@code to[i]} from {@code rgb[offset + from[i]]}; the pixels must be named in rising order. */
    public void scatterRgb(int[] to, int[] from, int[] rgb, int offset) {
        overwrite(to.length, false);
        if (deep || mayHaveWarm) {
            for (int i = 0; i < to.length; i++) {
                setRgb(to[i], rgb[offset + from[i]]);
            }
            return;
        }
        int[] pixels = top;
        if (to.length == pixels.length) {
            // Every pixel in turn, so one of the two tables need not be read.
            for (int i = 0; i < pixels.length; i++) {
                pixels[i] = rgb[offset + from[i]] & 0xffffff;
            }
            return;
        }
        for (int i = 0; i < to.length; i++) {
            pixels[to[i]] = rgb[offset + from[i]] & 0xffffff;
        }
    }

    public void scatterPacked(int[] to, int[] from, long[] values, int offset) {
        // The first value says well enough which form the rest need; a wrong guess costs only time.
        overwrite(to.length, !isEightBit(values[offset + from[0]]));
        for (int i = 0; i < to.length; i++) {
            set(to[i], values[offset + from[i]]);
        }
    }

    private void readyFor(long[] values, int offset, int count) {
        long any = 0;
        long uneven = 0;
        for (int i = offset; i < offset + count; i++) {
            any |= values[i];
            uneven |= values[i] ^ values[i] >>> 8;
        }
        boolean needsDeep = (uneven & LOW_BYTES) != 0;
        overwrite(count, needsDeep);
        if (needsDeep) {
            deepened();
        }
        mayHaveWhite |= any >>> 48 != 0;
    }

    /** If every pixel is about to be overwritten, nothing old need be kept, and the quick paths are open again. */
    private void overwrite(int count, boolean withDeepColours) {
        if (count == drawn) {
            clearWarm(0, top.length);
            mayHaveWarm = false;
            mayHaveWhite = false;
            deep = false;
            if (withDeepColours) {
                beginDeep();
            }
        }
    }

    private void clearWarm(int start, int count) {
        if (mayHaveWarm) {
            Arrays.fill(warm, start, start + count, 0);
        }
    }

    void copyFrom(PixelStore other) {
        overwrite(drawn, other.deep);
        if (deep) {
            System.arraycopy(other.wide, 0, wide, 0, top.length);
        } else {
            System.arraycopy(other.top, 0, top, 0, top.length);
        }
        if (other.mayHaveWarm) {
            setWarm(0, 0);
            System.arraycopy(other.warm, 0, warm, 0, top.length);
        }
        mayHaveWhite = other.mayHaveWhite;
    }

    /** The live array of ints, which holds the pixels unless they are {@linkplain #isDeep deep}. */
    public int[] top() {
        return top;
    }

    long[] wide() {
        return wide;
    }

    boolean isDeep() {
        return deep;
    }

    boolean mayHaveWhite() {
        return mayHaveWhite;
    }

    boolean mayHaveWarm() {
        return mayHaveWarm;
    }

    private static boolean isEightBit(long bits) {
        return ((bits ^ bits >>> 8) & LOW_BYTES) == 0;
    }

    private static long widen(int bytes) {
        long halves = Integer.toUnsignedLong(bytes);
        halves = (halves | halves << 16) & 0x0000ffff0000ffffL;
        return ((halves | halves << 8) & LOW_BYTES) * 257;
    }

    private static int narrow(long lanes) {
        long bytes = lanes & LOW_BYTES;
        bytes = (bytes | bytes >>> 8) & 0x0000ffff0000ffffL;
        return (int) (bytes | bytes >>> 16);
    }
}
