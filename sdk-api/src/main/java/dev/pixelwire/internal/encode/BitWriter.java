package dev.pixelwire.internal.encode;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Appends runs of bits to an array, the most significant first. */
final class BitWriter {
    /** With the seven that may be waiting, this many still fit in a long. */
    static final int MOST_BITS = 56;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private final byte[] bytes;
    private long recent;
    private int size;

    BitWriter(int capacityBytes) {
        bytes = new byte[capacityBytes + Long.BYTES];
    }

    /** Returns the leading bits of a word. */
    static long bitsOf(int word, int count) {
        return Integer.toUnsignedLong(word) >>> (32 - count);
    }

    void clear() {
        size = 0;
    }

    /** Appends 1 to {@link #MOST_BITS} bits; the value has no others. */
    void put(long value, int count) {
        recent = recent << count | value;
        LONGS.set(bytes, size >>> 3, recent << (64 - (size & 7) - count));
        size += count;
    }

    /** Appends the leading bits of an array. */
    void put(byte[] run, int count) {
        for (int done = 0; done < count; done += 8) {
            int some = Math.min(8, count - done);
            put((run[done / 8] & 0xff) >>> (8 - some), some);
        }
    }

    /** Appends the leading bits, up to half of {@link #MOST_BITS}, of each word. Locals keep the loop in registers. */
    void putAll(int[] words, int count) {
        int done = count == 16 && size % 8 == 0 ? putHalves(words) : 0;
        byte[] target = bytes;
        long bits = recent;
        int position = size;
        for (int i = done; i < words.length - 1; i += 2) {
            bits = bits << (2 * count) | (bitsOf(words[i], count) << count | bitsOf(words[i + 1], count));
            LONGS.set(target, position >>> 3, bits << (64 - 2 * count - (position & 7)));
            position += 2 * count;
        }
        recent = bits;
        size = position;
        if (words.length % 2 == 1) {
            put(bitsOf(words[words.length - 1], count), count);
        }
    }

    /** Appends the top halves of words whose other halves are zero, four at a time, and returns how many it took. */
    private int putHalves(int[] words) {
        byte[] target = bytes;
        int start = size / 8;
        int count = words.length & ~3;
        for (int i = 0; i < count; i += 4) {
            long first = words[i] | words[i + 1] >>> 16;
            LONGS.set(target, start + 2 * i, first << 32 | Integer.toUnsignedLong(words[i + 2] | words[i + 3] >>> 16));
        }
        size += 16 * count;
        return count;
    }

    int size() {
        return size;
    }

    byte[] bytes() {
        return bytes;
    }
}
