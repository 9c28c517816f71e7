package dev.pixelwire.graphics.picture.internal.save;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Makes the blocks of a GIF that repeats for ever. A frame holds only the box round the LEDs that changed, with all
 * else in it transparent. At a scale of 1, which is for programs to read, every frame is whole.
 */
final class GifEncoder {
    /** The board in the first frame, and transparent in the others. */
    private static final int BACKGROUND = 0;

    private static final int KEEP_FRAME = 1 << 2;
    private static final int HAS_PALETTE = 0x80;

    private final Board board;
    private final LzwEncoder lzw = new LzwEncoder();
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private int[] shown = {};
    private long changedLeds;

    GifEncoder(Board board) {
        this.board = board;
    }

    byte[] header() {
        out.reset();
        out.writeBytes("GIF89a".getBytes(StandardCharsets.US_ASCII));
        words(board.width() * board.scale(), board.height() * board.scale());
        // Eight bits a colour and no palette for the file, then Netscape's extension with no end of repeats.
        bytes(0x70, 0, 0, 0x21, 0xff, 11);
        out.writeBytes("NETSCAPE2.0".getBytes(StandardCharsets.US_ASCII));
        bytes(3, 1, 0, 0, 0);
        return out.toByteArray();
    }

    static byte[] trailer() {
        return new byte[] {0x3b};
    }

    long changedLeds() {
        return changedLeds;
    }

    byte[] frame(int[] leds, int hundredths) {
        boolean whole = shown.length == 0 || board.scale() == 1;
        int[] changed = IntStream.range(0, leds.length)
                .filter(led -> whole || leds[led] != shown[led])
                .toArray();
        shown = leds;
        changedLeds += changed.length;
        int reserved = whole && !board.hasDots() ? 0 : 1;
        ColourTable table =
                new ColourTable(Arrays.stream(changed).map(led -> leds[led]).toArray(), 256 - reserved);
        int[] indexes = new int[leds.length];
        for (int led : changed) {
            indexes[led] = reserved + table.indexOf(leds[led]);
        }
        out.reset();
        bytes(0x21, 0xf9, 4, KEEP_FRAME | (whole ? 0 : 1));
        words(hundredths);
        bytes(BACKGROUND, 0);
        int[] palette = IntStream.concat(IntStream.of(Board.COLOUR).limit(reserved), Arrays.stream(table.colours()))
                .toArray();
        image(changed.length == 0 ? new int[1] : changed, indexes, palette);
        return out.toByteArray();
    }

    private void image(int[] changed, int[] indexes, int[] palette) {
        int width = board.width();
        int scale = board.scale();
        int left = Arrays.stream(changed).map(led -> led % width).min().orElseThrow();
        int columns = Arrays.stream(changed).map(led -> led % width).max().orElseThrow() + 1 - left;
        int top = changed[0] / width;
        int rows = changed[changed.length - 1] / width + 1 - top;
        int bits = Math.max(2, Integer.SIZE - Integer.numberOfLeadingZeros(palette.length - 1));
        bytes(0x2c);
        words(left * scale, top * scale, columns * scale, rows * scale);
        bytes(HAS_PALETTE | (bits - 1));
        for (int colour : Arrays.copyOf(palette, 1 << bits)) {
            bytes(colour >> 16, colour >> 8, colour);
        }
        lzw.start(out, bits);
        int[] line = new int[columns * scale];
        for (int y = top * scale; y < (top + rows) * scale; y++) {
            board.paint(y, indexes, y / scale * width + left, columns, BACKGROUND, line);
            lzw.add(line);
        }
        lzw.finish();
    }

    private void bytes(int... values) {
        for (int value : values) {
            out.write(value);
        }
    }

    private void words(int... values) {
        for (int value : values) {
            bytes(value, value >> 8);
        }
    }
}
