package dev.pixelwire.internal.colour;

import dev.pixelwire.Channel;
import java.util.Arrays;

/**
 * The pixels as the app set them. The top bytes of the channels are kept apart from the rest, as {@code 0xWWRRGGBB},
 * so that 8-bit colours go in and out by array copy and the other arrays are not even made.
 */
public final class PixelStore {
    private static final int[] NONE = {};

    private final int[] top;
    private final int drawn;

    /** Each channel's bottom byte XOR its top byte, which is 0 for an 8-bit value widened by 257. */
    private int[] rest = NONE;

    private int[] warm = NONE;

    // While one is clear, its part of the pixels is all zeros. Left set they cost time, never exactness.
    private boolean mayBeDeep;
    private boolean mayHaveWhite;
    private boolean mayHaveWarm;

    /** The skipped pixels come first, and are never written. */
    public PixelStore(int length, int skipped) {
        top = new int[length];
        drawn = length - skipped;
    }

    /** Turns {@code 0xRRGGBB} into 16 bits each of white, red, green and blue. */
    public static long widen(int rgb) {
        return spread(rgb & 0xffffff) * 257;
    }

    /** Returns where a channel lies in {@link #top}. */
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
        long widened = spread(top[index]) * 257;
        return mayBeDeep ? widened ^ spread(rest[index]) : widened;
    }

    public int warm(int index) {
        return mayHaveWarm ? warm[index] : 0;
    }

    /** Sets a pixel, with its warm white off. */
    public void set(int index, long bits) {
        int topBytes = gather(bits >>> 8);
        int restBytes = gather(bits) ^ topBytes;
        top[index] = topBytes;
        if (mayBeDeep || restBytes != 0) {
            deepened()[index] = restBytes;
        }
        if (!mayHaveWhite && bits >>> 48 != 0) {
            mayHaveWhite = true;
        }
        if (mayHaveWarm) {
            warm[index] = 0;
        }
    }

    public void setRgb(int index, int rgb) {
        top[index] = rgb & 0xffffff;
        if (mayBeDeep) {
            rest[index] = 0;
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

    private int[] deepened() {
        if (!mayBeDeep) {
            rest = rest.length == 0 ? new int[top.length] : rest;
            mayBeDeep = true;
        }
        return rest;
    }

    public void fill(int start, int count, long bits) {
        clearExtras(start, count);
        set(start, bits);
        Arrays.fill(top, start, start + count, top[start]);
        if (mayBeDeep) {
            Arrays.fill(rest, start, start + count, rest[start]);
        }
    }

    public void setRgb(int start, int[] rgb, int offset, int count) {
        clearExtras(start, count);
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
        clearExtras(start, count);
        for (int i = 0; i < count; i++) {
            set(start + i, values[offset + i]);
        }
    }

    /** Sets pixel {@code to[i]} from {@code rgb[offset + from[i]]}; no pixel may be named twice. */
    public void scatterRgb(int[] to, int[] from, int[] rgb, int offset) {
        clearExtrasIfAll(to.length);
        if (mayBeDeep || mayHaveWarm) {
            for (int i = 0; i < to.length; i++) {
                setRgb(to[i], rgb[offset + from[i]]);
            }
            return;
        }
        int[] pixels = top;
        for (int i = 0; i < to.length; i++) {
            pixels[to[i]] = rgb[offset + from[i]] & 0xffffff;
        }
    }

    public void scatterPacked(int[] to, int[] from, long[] values, int offset) {
        clearExtrasIfAll(to.length);
        for (int i = 0; i < to.length; i++) {
            set(to[i], values[offset + from[i]]);
        }
    }

    private void clearExtrasIfAll(int count) {
        if (count == drawn) {
            clearExtras(top.length - drawn, drawn);
        }
    }

    /** Readies pixels for being overwritten. If that is all of them, the quick paths are open again. */
    private void clearExtras(int start, int count) {
        if (mayBeDeep) {
            Arrays.fill(rest, start, start + count, 0);
        }
        if (mayHaveWarm) {
            Arrays.fill(warm, start, start + count, 0);
        }
        if (count == drawn) {
            mayBeDeep = false;
            mayHaveWhite = false;
            mayHaveWarm = false;
        }
    }

    void copyFrom(PixelStore other) {
        clearExtrasIfAll(drawn);
        System.arraycopy(other.top, 0, top, 0, top.length);
        if (other.mayBeDeep) {
            System.arraycopy(other.rest, 0, deepened(), 0, top.length);
        }
        if (other.mayHaveWarm) {
            setWarm(0, 0);
            System.arraycopy(other.warm, 0, warm, 0, top.length);
        }
        mayHaveWhite = other.mayHaveWhite;
    }

    /** The live array of top bytes, for reading. */
    public int[] top() {
        return top;
    }

    int[] rest() {
        return rest;
    }

    boolean mayBeDeep() {
        return mayBeDeep;
    }

    boolean mayHaveWhite() {
        return mayHaveWhite;
    }

    boolean mayHaveWarm() {
        return mayHaveWarm;
    }

    /** Moves four bytes to the bottom of four 16-bit lanes. */
    private static long spread(int bytes) {
        long halves = Integer.toUnsignedLong(bytes);
        halves = (halves | halves << 16) & 0x0000ffff0000ffffL;
        return (halves | halves << 8) & 0x00ff00ff00ff00ffL;
    }

    private static int gather(long lanes) {
        long bytes = lanes & 0x00ff00ff00ff00ffL;
        bytes = (bytes | bytes >>> 8) & 0x0000ffff0000ffffL;
        return (int) (bytes | bytes >>> 16);
    }
}
