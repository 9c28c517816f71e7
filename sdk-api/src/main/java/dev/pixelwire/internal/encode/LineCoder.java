package dev.pixelwire.internal.encode;

import dev.pixelwire.internal.plan.Waveform;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Turns data bytes into samples by table. With {@code n} samples to a bit, a byte becomes a <i>symbol</i> of {@code n}
 * bytes.
 */
final class LineCoder {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private final int symbolBytes;
    private final boolean inverted;
    private final int longsPerSymbol;

    /** Each symbol padded to whole longs. */
    private final byte[] symbols;

    private final long[] symbolLongs;

    LineCoder(Waveform waveform) {
        symbolBytes = waveform.samplesPerBit();
        inverted = waveform.inverted();
        longsPerSymbol = (symbolBytes + 7) / 8;
        symbols = new byte[256 * 8 * longsPerSymbol];
        for (int value = 0; value < 256; value++) {
            for (int sample = 0; sample < 8 * symbolBytes; sample++) {
                boolean one = (value << (sample / symbolBytes) & 0x80) != 0;
                boolean active = sample % symbolBytes < (one ? waveform.oneHigh() : waveform.zeroHigh());
                if (active != waveform.inverted()) {
                    symbols[value * 8 * longsPerSymbol + sample / 8] |= (byte) (0x80 >>> (sample % 8));
                }
            }
        }
        symbolLongs = new long[256 * longsPerSymbol];
        Arrays.setAll(symbolLongs, i -> (long) LONGS.get(symbols, 8 * i));
    }

    int symbolBytes() {
        return symbolBytes;
    }

    /** Writes exactly the symbols of these bytes, and returns the position after them. */
    int write(byte[] data, byte[] out, int position) {
        for (int i = 0; i < data.length; i++) {
            write(data[i], out, position + i * symbolBytes);
        }
        return position + data.length * symbolBytes;
    }

    /** Writes the symbols of the first bits of the data, and leaves the line at rest to the end of their last byte. */
    void writeBits(byte[] data, int bits, byte[] out, int start) {
        int bytes = (bits + 7) / 8;
        if (symbolBytes == 1) {
            System.arraycopy(data, 0, out, start, bytes);
            return;
        }
        int position = start;
        int fast = Math.max(0, bytes - 8);
        for (int i = 0; i < fast; i++) {
            position = put(data[i], out, position);
        }
        for (int i = fast; i < bytes; i++) {
            write(data[i], out, start + i * symbolBytes);
        }
        int last = start + (bytes - 1) * symbolBytes;
        for (int sample = ((bits - 1) % 8 + 1) * symbolBytes; sample < 8 * symbolBytes; sample++) {
            int mask = 0x80 >>> (sample % 8);
            int index = last + sample / 8;
            out[index] = (byte) (inverted ? out[index] | mask : out[index] & ~mask);
        }
    }

    private void write(int value, byte[] out, int position) {
        System.arraycopy(symbols, (value & 0xff) * 8 * longsPerSymbol, out, position, symbolBytes);
    }

    /** Writes the symbols of all pixels, and returns the position after them. */
    int writePixels(int[][] words, int pixelBytes, byte[] out, int start) {
        int length = words[0].length;
        int stride = pixelBytes * symbolBytes;
        // The fast loops store whole longs. What spills past a symbol is overwritten by the next, except at the end.
        int fast = Math.max(0, length - (7 + stride - 1) / stride);
        if (symbolBytes == 1 && pixelBytes == 4) {
            copyWords(words[0], fast, out, start);
        } else if (symbolBytes == 1 && pixelBytes == 3) {
            copyThrees(words[0], fast, out, start);
        } else if (symbolBytes <= 4 && pixelBytes == 3) {
            writeThrees(words[0], fast, symbolLongs, symbolBytes, out, start);
        } else if (symbolBytes == 4 && pixelBytes == 4) {
            writeFoursOfFour(words[0], fast, symbolLongs, out, start);
        } else if (symbolBytes <= 4 && pixelBytes == 4) {
            writeFours(words[0], fast, symbolLongs, symbolBytes, out, start);
        } else if (symbolBytes <= 8 && (pixelBytes == 3 || pixelBytes == 4)) {
            writeSingly(words[0], fast, pixelBytes == 4, out, start);
        } else if (symbolBytes == 4) {
            for (int w = 0; w < words.length; w++) {
                writeColumn(words[w], fast, pixelBytes - 4 * w, out, start + 16 * w, stride);
            }
        } else {
            writeAny(words, fast, pixelBytes, out, start);
        }
        for (int i = fast; i < length; i++) {
            for (int b = 0; b < pixelBytes; b++) {
                write(words[b / 4][i] >>> (8 * b), out, start + i * stride + b * symbolBytes);
            }
        }
        return start + length * stride;
    }

    private static void writeThrees(int[] words, int count, long[] table, int step, byte[] out, int start) {
        int position = start;
        for (int i = 0; i < count; i++) {
            int word = words[i];
            LONGS.set(out, position, pair(table, word, step));
            INTS.set(out, position + 2 * step, (int) table[(word >>> 16) & 0xff]);
            position += 3 * step;
        }
    }

    private static void writeFours(int[] words, int count, long[] table, int step, byte[] out, int start) {
        int position = start;
        for (int i = 0; i < count; i++) {
            int word = words[i];
            LONGS.set(out, position, pair(table, word, step));
            LONGS.set(out, position + 2 * step, pair(table, word >>> 16, step));
            position += 4 * step;
        }
    }

    /** The usual RGBW case, where constant steps let the JIT drop the range checks. */
    private static void writeFoursOfFour(int[] words, int count, long[] table, byte[] out, int start) {
        for (int i = 0; i < count; i++) {
            int word = words[i];
            LONGS.set(out, start + 16 * i, pair(table, word, 4));
            LONGS.set(out, start + 16 * i + 8, pair(table, word >>> 16, 4));
        }
    }

    /** Writes one word of every pixel. Symbols of four bytes fill their stores, so nothing spills. */
    private void writeColumn(int[] words, int count, int bytesLeft, byte[] out, int start, int stride) {
        long[] table = symbolLongs;
        if (bytesLeft >= 4) {
            for (int i = 0, position = start; i < count; i++, position += stride) {
                LONGS.set(out, position, pair(table, words[i], 4));
                LONGS.set(out, position + 8, pair(table, words[i] >>> 16, 4));
            }
            return;
        }
        if (bytesLeft >= 2) {
            for (int i = 0, position = start; i < count; i++, position += stride) {
                LONGS.set(out, position, pair(table, words[i], 4));
            }
        }
        if (bytesLeft != 2) {
            int last = bytesLeft - 1;
            for (int i = 0, position = start + 4 * last; i < count; i++, position += stride) {
                INTS.set(out, position, (int) table[(words[i] >>> (8 * last)) & 0xff]);
            }
        }
    }

    /** Two symbols of up to four bytes share a store. */
    private static long pair(long[] table, int twoBytes, int step) {
        return table[twoBytes & 0xff] | table[(twoBytes >>> 8) & 0xff] << (8 * step);
    }

    /** With one sample to a bit, the data is its own waveform. */
    private static void copyWords(int[] words, int count, byte[] out, int start) {
        for (int i = 0; i < count; i++) {
            INTS.set(out, start + 4 * i, words[i]);
        }
    }

    /** Two pixels share a store. The last may take along one more, which is written again afterwards. */
    private static void copyThrees(int[] words, int count, byte[] out, int start) {
        for (int i = 0; i < count; i += 2) {
            LONGS.set(out, start + 3 * i, words[i] | (long) words[i + 1] << 24);
        }
    }

    /** For symbols of up to a long, and pixels of three or four bytes. */
    private void writeSingly(int[] words, int count, boolean fourth, byte[] out, int start) {
        long[] table = symbolLongs;
        int step = symbolBytes;
        int stride = (fourth ? 4 : 3) * step;
        for (int i = 0, position = start; i < count; i++, position += stride) {
            int word = words[i];
            LONGS.set(out, position, table[word & 0xff]);
            LONGS.set(out, position + step, table[(word >>> 8) & 0xff]);
            LONGS.set(out, position + 2 * step, table[(word >>> 16) & 0xff]);
            if (fourth) {
                LONGS.set(out, position + 3 * step, table[word >>> 24]);
            }
        }
    }

    private void writeAny(int[][] words, int count, int pixelBytes, byte[] out, int start) {
        int position = start;
        for (int i = 0; i < count; i++) {
            for (int w = 0; w < words.length; w++) {
                int word = words[w][i];
                int left = pixelBytes - 4 * w;
                // Written out, because a loop this short costs more than its body.
                position = put(word, out, position);
                position = left > 1 ? put(word >>> 8, out, position) : position;
                position = left > 2 ? put(word >>> 16, out, position) : position;
                position = left > 3 ? put(word >>> 24, out, position) : position;
            }
        }
    }

    private int put(int value, byte[] out, int position) {
        int symbol = (value & 0xff) * longsPerSymbol;
        LONGS.set(out, position, symbolLongs[symbol]);
        if (longsPerSymbol > 1) {
            LONGS.set(out, position + 8, symbolLongs[symbol + 1]);
        }
        for (int part = 2; part < longsPerSymbol; part++) {
            LONGS.set(out, position + 8 * part, symbolLongs[symbol + part]);
        }
        return position + symbolBytes;
    }
}
