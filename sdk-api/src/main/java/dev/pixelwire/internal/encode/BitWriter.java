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

    /** Appends the leading bits, up to half of {@link #MOST_BITS}, of each word. */
    void putAll(int[] words, int count) {
        int done = count == 16 && size % 8 == 0 ? putHalves(words) : putEights(words, count);
        for (int i = done; i < words.length; i++) {
            put(bitsOf(words[i], count), count);
        }
    }

    /** Returns how many words it took. Eight fill whole bytes, so the shifts are the same in every round. */
    private int putEights(int[] words, int count) {
        byte[] target = bytes;
        long bits = recent;
        int phase = size & 7;
        int taken = words.length & ~7;
        for (int i = 0, start = size >>> 3; i < taken; i += 8, start += count) {
            bits = putPair(bits, words[i], words[i + 1], count, target, start, phase);
            bits = putPair(bits, words[i + 2], words[i + 3], count, target, start, phase + 2 * count);
            bits = putPair(bits, words[i + 4], words[i + 5], count, target, start, phase + 4 * count);
            bits = putPair(bits, words[i + 6], words[i + 7], count, target, start, phase + 6 * count);
        }
        recent = bits;
        size += count * taken;
        return taken;
    }

    private static long putPair(long before, int first, int second, int count, byte[] target, int start, int offset) {
        long bits = before << (2 * count) | ((long) (first >>> (32 - count)) << count | second >>> (32 - count));
        LONGS.set(target, start + (offset >>> 3), bits << (64 - 2 * count - (offset & 7)));
        return bits;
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
