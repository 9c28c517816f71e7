package dev.pixelwire.internal.encode;

import dev.pixelwire.chip.FrameFormat;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Replaces the pixels in a frame that is already laid out, where each is whole bytes at a fixed place. */
final class PixelPatcher {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle SHORTS = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);

    private PixelPatcher() {}

    static boolean suits(FrameFormat format) {
        return (format.headerBits() | format.groupBits() | format.pixelBits() | format.trailerBits()) % 8 == 0;
    }

    static void patch(FrameFormat format, int[][] words, byte[] frame) {
        int perChip = format.pixelsPerChip();
        int pixelBytes = format.pixelBits() / 8;
        int chipBytes = format.groupBits() / 8;
        boolean reversed = format.isFarthestFirst();
        int endOfChipZero = format.headerBits() / 8 + chipBytes * (reversed ? (words[0].length - 1) / perChip + 1 : 1);
        int stride = reversed ? -chipBytes : chipBytes;
        for (int place = 0; place < perChip; place++) {
            int start = endOfChipZero - pixelBytes * (reversed ? place + 1 : perChip - place);
            if (pixelBytes == 6) {
                sixes(words[0], words[1], place, perChip, frame, start, stride);
                continue;
            }
            for (int word = 0; word < words.length; word++) {
                column(words[word], place, perChip, pixelBytes - 4 * word, frame, start + 4 * word, stride);
            }
        }
    }

    /** Three channels of 16 bits take one pass, in a counted loop that the JIT unrolls. */
    private static void sixes(int[] heads, int[] tails, int first, int step, byte[] frame, int start, int stride) {
        int chips = (heads.length - first + step - 1) / step;
        for (int chip = 0; chip < chips; chip++) {
            INTS.set(frame, start + chip * stride, heads[first + chip * step]);
            SHORTS.set(frame, start + chip * stride + 4, (short) (tails[first + chip * step] >>> 16));
        }
    }

    /** Writes one word of the pixel that has the same place in every chip. */
    private static void column(int[] words, int first, int step, int bytesLeft, byte[] frame, int start, int stride) {
        if (bytesLeft >= 4) {
            for (int i = first, position = start; i < words.length; i += step, position += stride) {
                INTS.set(frame, position, words[i]);
            }
            return;
        }
        if (bytesLeft >= 2) {
            for (int i = first, position = start; i < words.length; i += step, position += stride) {
                SHORTS.set(frame, position, (short) (words[i] >>> 16));
            }
        }
        if (bytesLeft != 2) {
            int last = bytesLeft - 1;
            for (int i = first, position = start + last; i < words.length; i += step, position += stride) {
                frame[position] = (byte) (words[i] >>> (24 - 8 * last));
            }
        }
    }
}
