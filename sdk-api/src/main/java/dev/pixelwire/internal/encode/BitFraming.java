package dev.pixelwire.internal.encode;

import dev.pixelwire.ChipSettings;
import dev.pixelwire.chip.FrameFormat;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Any other frame: its bits are first strung together, in whatever groups and order the chain takes them. */
final class BitFraming implements Framing {
    private final FrameFormat format;
    private final int[][] words;
    private final LineCoder line;
    private final BitWriter out;
    private final int length;
    private final int pixelBits;
    private final int groupHeaderBits;
    private final byte[] padding;

    /** The bits that make up a clocked frame's last byte; a single wire needs none. */
    private final int fillBits;

    /** Whether the pixels are short, and follow each other in the chain's order with nothing between. */
    private final boolean isPlainRun;

    private byte[] header = {};
    private byte[] trailer = {};
    private byte[] darkPixel = {};
    private byte[] groupHeader = {};
    private boolean laidOut;

    BitFraming(FrameFormat format, int[][] words, LineCoder line) {
        this.format = format;
        this.words = words;
        this.line = line;
        length = words[0].length;
        out = new BitWriter(format.frameBytes(length));
        pixelBits = format.pixelBits();
        groupHeaderBits = format.groupBits() - format.pixelsPerChip() * pixelBits;
        isPlainRun =
                format.groupBits() == pixelBits && !format.isFarthestFirst() && 2 * pixelBits <= BitWriter.MOST_BITS;
        padding = new byte[format.paddingBytes(length)];
        Arrays.fill(padding, (byte) format.paddingByte());
        fillBits = line.symbolBytes() == 1 ? (int) (-format.dataBits(length) & 7) : 0;
    }

    @Override
    public ByteOrder wordOrder() {
        return ByteOrder.BIG_ENDIAN;
    }

    @Override
    public void configure(ChipSettings settings) {
        header = FieldBytes.of(format.header(), settings, null);
        trailer = FieldBytes.of(format.trailer(), settings, null);
        darkPixel = FieldBytes.ofDarkPixel(format.pixel(), settings);
        groupHeader = FieldBytes.of(format.groupHeader(), settings, null);
        laidOut = false;
    }

    @Override
    public void prepare(byte[] buffer, int start) {
        if (line.symbolBytes() == 1) {
            line.write(padding, buffer, start + format.frameBytes(length) - padding.length);
        }
    }

    @Override
    public void write(byte[] buffer, int start) {
        if (laidOut && !isPlainRun && PixelPatcher.suits(format)) {
            PixelPatcher.patch(format, words, out.bytes());
        } else {
            layOut();
        }
        line.writeBits(out.bytes(), out.size(), buffer, start);
    }

    private void layOut() {
        out.clear();
        // In a shift register the first bits fall off the far end, so that is where the fill does no harm.
        if (fillBits > 0 && format.isFarthestFirst()) {
            out.put(0, fillBits);
        }
        out.put(header, format.headerBits());
        if (isPlainRun) {
            out.putAll(words[0], pixelBits);
        } else {
            putChips();
        }
        out.put(trailer, format.trailerBits());
        if (fillBits > 0 && !format.isFarthestFirst()) {
            out.put(format.paddingByte() & ((1 << fillBits) - 1), fillBits);
        }
        if (line.symbolBytes() > 1) {
            out.put(padding, 8 * padding.length);
        }
        laidOut = true;
    }

    private void putChips() {
        int perChip = format.pixelsPerChip();
        int places = (length + perChip - 1) / perChip * perChip;
        int step = format.isFarthestFirst() ? -1 : 1;
        int index = format.isFarthestFirst() ? places - 1 : 0;
        int leftInChip = 0;
        for (int sent = 0; sent < places; sent++, index += step) {
            if (leftInChip-- == 0) {
                leftInChip = perChip - 1;
                out.put(groupHeader, groupHeaderBits);
            }
            if (index < length) {
                putPixel(index);
            } else {
                out.put(darkPixel, pixelBits);
            }
        }
    }

    private void putPixel(int index) {
        for (int word = 0; word < words.length; word++) {
            int bits = Math.min(32, pixelBits - 32 * word);
            out.put(BitWriter.bitsOf(words[word][index], bits), bits);
        }
    }
}
