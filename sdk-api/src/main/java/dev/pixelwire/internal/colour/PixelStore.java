package dev.pixelwire.internal.colour;

import dev.pixelwire.Channel;
import java.util.Arrays;

/**
 * The pixels as the app set them. The top bytes of the channels are kept apart from the rest, as {@code 0xWWRRGGBB},
 * so that 8-bit colours go in and out by array copy and the second array is not even made.
 */
public final class PixelStore {
    private static final int[] NONE = {};

    private final int[] top;

    /** Each channel's bottom byte XOR its top byte, which is 0 for an 8-bit value widened by 257. */
    private int[] rest = NONE;

    // Cleared only when every pixel is overwritten at once. Left set they cost time, never exactness.
    private boolean mayBeDeep;
    private boolean mayHaveWhite;

    public PixelStore(int length) {
        top = new int[length];
    }

    /** Turns {@code 0xRRGGBB} into 16 bits each of white, red, green and blue. */
    public static long widen(int rgb) {
        return spread(rgb & 0xffffff) * 257;
    }

    /** Returns where a channel lies in {@link #top}. */
    public static int shiftOf(Channel channel) {
        return switch (channel) {
            case WHITE, WARM_WHITE -> 24;
            case RED -> 16;
            case GREEN -> 8;
            case BLUE -> 0;
        };
    }

    public long get(int index) {
        long widened = spread(top[index]) * 257;
        return mayBeDeep ? widened ^ spread(rest[index]) : widened;
    }

    public void fill(int start, int count, long bits) {
        int topBytes = gather(bits >>> 8);
        int restBytes = gather(bits) ^ topBytes;
        boolean whole = count == top.length;
        if (restBytes != 0 && rest.length == 0) {
            rest = new int[top.length];
        }
        Arrays.fill(top, start, start + count, topBytes);
        if (mayBeDeep || restBytes != 0) {
            Arrays.fill(rest, start, start + count, restBytes);
            mayBeDeep = restBytes != 0 || !whole;
        }
        mayHaveWhite = bits >>> 48 != 0 || (mayHaveWhite && !whole);
    }

    public void setRgb(int start, int[] rgb, int offset, int count) {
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
        if (mayBeDeep) {
            Arrays.fill(rest, start, start + count, 0);
        }
        if (count == top.length) {
            mayBeDeep = false;
            mayHaveWhite = false;
        }
    }

    /** The live array of top bytes, for reading. */
    public int[] top() {
        return top;
    }

    /** Returns whether {@link #top} holds all there is to send to a chip with these channels. */
    boolean topSuffices(boolean chipHasWhite) {
        return !mayBeDeep && (chipHasWhite || !mayHaveWhite);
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
