package dev.pixelwire.internal.encode;

import dev.pixelwire.ChipSettings;
import dev.pixelwire.chip.FrameFormat;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The usual frame, whose parts are whole bytes in the chain's order and so go straight to the line coder. */
final class ByteFraming implements Framing {
    private final FrameFormat format;
    private final int[][] words;
    private final LineCoder line;
    private final int pixelBytes;
    private byte[] header = {};
    private byte[] trailer = {};

    ByteFraming(FrameFormat format, int[][] words, LineCoder line) {
        this.format = format;
        this.words = words;
        this.line = line;
        pixelBytes = format.pixelBits() / 8;
    }

    /** A pixel of two bytes has a colour that spans both, which is cheaper to place in the other order. */
    static boolean suits(FrameFormat format) {
        return (format.headerBits() | format.pixelBits() | format.trailerBits()) % 8 == 0
                && format.pixelBits() > 16
                && format.groupBits() == format.pixelBits()
                && !format.isFarthestFirst();
    }

    @Override
    public ByteOrder wordOrder() {
        return ByteOrder.LITTLE_ENDIAN;
    }

    @Override
    public void configure(ChipSettings settings) {
        header = FieldBytes.of(format.header(), settings, null);
        trailer = FieldBytes.of(format.trailer(), settings, null);
    }

    @Override
    public void prepare(byte[] buffer, int start) {
        int length = words[0].length;
        byte[] padding = new byte[format.paddingBytes(length)];
        Arrays.fill(padding, (byte) format.paddingByte());
        line.write(padding, buffer, start + (format.frameBytes(length) - padding.length) * line.symbolBytes());
    }

    @Override
    public void write(byte[] buffer, int start) {
        int position = line.write(header, buffer, start);
        position = line.writePixels(words, pixelBytes, buffer, position);
        line.write(trailer, buffer, position);
    }
}
