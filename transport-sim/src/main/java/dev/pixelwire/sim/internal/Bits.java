package dev.pixelwire.sim.internal;

import java.util.Arrays;

/** A growing run of received bits. */
final class Bits {
    private long[] words = new long[2];
    private int size;

    static boolean at(byte[] samples, int index) {
        return (samples[index >>> 3] << (index & 7) & 0x80) != 0;
    }

    void add(boolean bit) {
        append(bit ? 1 : 0, 1);
    }

    /** Adds whole bytes to a run of whole bytes. */
    void add(byte[] bytes) {
        for (byte value : bytes) {
            append(value & 0xff, 8);
        }
    }

    private void append(long value, int width) {
        int word = size >>> 6;
        if (word + 1 == words.length) {
            words = Arrays.copyOf(words, 2 * words.length);
        }
        int used = size & 63;
        words[word] = (used == 0 ? 0 : words[word]) | value << (64 - used - width);
        size += width;
    }

    int size() {
        return size;
    }

    boolean isAllOnes() {
        for (int word = 0; word < size >>> 6; word++) {
            if (words[word] != -1) {
                return false;
            }
        }
        return Long.numberOfLeadingZeros(~words[size >>> 6]) >= (size & 63);
    }

    void clear() {
        size = 0;
    }

    /** Reads a field, most significant bit first. One wider than 32 bits reads as 0 only if all its bits are. */
    int read(int position, int width) {
        if (width > 32) {
            return read(position, 32) | read(position + 32, width - 32);
        }
        int word = position >>> 6;
        long window = words[word] << position | words[word + 1] >>> 1 >>> (63 - (position & 63));
        return (int) (window >>> (64 - width));
    }
}
