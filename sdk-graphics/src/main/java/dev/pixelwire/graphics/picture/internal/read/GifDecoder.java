package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.graphics.picture.internal.Limits;
import dev.pixelwire.graphics.picture.internal.scale.Rows;
import dev.pixelwire.graphics.picture.internal.scale.Scaler;
import dev.pixelwire.graphics.picture.internal.scale.Target;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads a GIF as browsers do. Java's own decoder gives wrong pixels after two clear codes in a row, scrambles interlaced
 * frames of under five rows, and takes a cut-off file for a shorter animation.
 */
final class GifDecoder {
    private static final int PADDING = 0;
    private static final int EXTENSION = 0x21;
    private static final int IMAGE = 0x2c;
    private static final int TRAILER = 0x3b;
    private static final int CONTROL = 0xf9;
    private static final int APPLICATION = 0xff;
    private static final int HAS_PALETTE = 0x80;
    private static final int INTERLACED = 0x40;
    private static final int[][] INTERLACED_STARTS_AND_STEPS = {{0, 8}, {4, 8}, {2, 4}, {1, 2}};
    private static final byte[] BLACK_AND_WHITE = {0, 0, 0, -1, -1, -1};
    private static final byte[] NO_CONTROL = new byte[4];

    private final ByteBuffer file;
    private final List<Patch> patches = new ArrayList<>();
    private long plays = 1;

    private GifDecoder(byte[] bytes) {
        file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position("GIF89a".length());
    }

    static Clip read(byte[] bytes, Target target) throws IOException {
        return new GifDecoder(bytes).read(target);
    }

    private Clip read(Target target) throws IOException {
        int width = file.getChar();
        int height = file.getChar();
        int flags = next();
        // The background colour and the pixels' shape, which browsers ignore.
        file.getChar();
        readBlocks(palette(flags, BLACK_AND_WHITE));
        if (!patches.isEmpty()) {
            Patch.Area first = patches.get(0).area();
            width = Math.max(width, first.left() + first.width());
            height = Math.max(height, first.top() + first.height());
        }
        return Animation.compose(width, height, Scaler.UPRIGHT, patches, plays, target);
    }

    private void readBlocks(byte[] palette) throws IOException {
        byte[] control = NO_CONTROL;
        boolean frameIsDue = true;
        // The trailer may be missing, but only after a whole frame.
        while (frameIsDue || file.hasRemaining()) {
            int block = next();
            if (block == TRAILER) {
                return;
            } else if (block == IMAGE) {
                patches.add(patch(control, palette));
                control = NO_CONTROL;
                frameIsDue = false;
            } else if (block == EXTENSION) {
                int label = next();
                byte[] data = runs(file);
                if (label == CONTROL) {
                    control = Arrays.copyOf(data, NO_CONTROL.length);
                    frameIsDue = true;
                } else if (label == APPLICATION) {
                    readRepeats(data);
                }
            } else if (block != PADDING) {
                throw new IOException("it has a block of an unknown kind");
            }
        }
    }

    /** Netscape's extension holds the number of repeats after the first play, or 0 for no end. */
    private void readRepeats(byte[] data) {
        if (data.length >= 14 && data[11] == 1) {
            String application = new String(data, 0, 8, StandardCharsets.US_ASCII);
            if (application.equals("NETSCAPE") || application.equals("ANIMEXTS")) {
                int repeats = (data[12] & 0xff) | (data[13] & 0xff) << 8;
                plays = repeats == 0 ? Clip.FOR_EVER : repeats + 1;
            }
        }
    }

    private Patch patch(byte[] control, byte[] filePalette) throws IOException {
        Patch.Area area = new Patch.Area(file.getChar(), file.getChar(), file.getChar(), file.getChar());
        Limits.checkHeldSize(Math.max(1, area.width()), Math.max(1, area.height()), "a GIF");
        int flags = next();
        byte[] palette = palette(flags, filePalette);
        int indexBits = next();
        ByteBuffer data = file.duplicate();
        runs(file);
        int transparent = (control[0] & 1) == 0 ? -1 : control[3] & 0xff;
        Patch.Disposal disposal = switch ((control[0] >> 2) & 7) {
            case 2 -> Patch.Disposal.CLEAR;
            case 3, 4 -> Patch.Disposal.RESTORE;
            default -> Patch.Disposal.KEEP;
        };
        int hundredths = (control[1] & 0xff) | (control[2] & 0xff) << 8;
        return new Patch(area, true, disposal, hundredths / 100.0, rows -> {
            LzwDecoder indexes = new LzwDecoder(runs(data), indexBits);
            char[] rgba = new char[4 * area.width()];
            for (int[] pass : (flags & INTERLACED) != 0 ? INTERLACED_STARTS_AND_STEPS : new int[][] {{0, 1}}) {
                for (int y = pass[0]; y < area.height() && !indexes.hasEnded(); y += pass[1]) {
                    readRow(indexes, palette, transparent, rgba);
                    rows.put(y, rgba);
                }
            }
        });
    }

    /** A pixel that the data or the palette lacks is transparent. */
    private static void readRow(LzwDecoder indexes, byte[] palette, int transparent, char[] rgba) throws IOException {
        for (int i = 0; i < rgba.length; i += 4) {
            int index = indexes.next();
            boolean shows = index >= 0 && index != transparent && 3 * index < palette.length;
            for (int channel = 0; channel < 3 && shows; channel++) {
                rgba[i + channel] = (char) (257 * (palette[3 * index + channel] & 0xff));
            }
            rgba[i + 3] = shows ? Rows.FULL : 0;
        }
    }

    private byte[] palette(int flags, byte[] otherwise) {
        if ((flags & HAS_PALETTE) == 0) {
            return otherwise;
        }
        byte[] palette = new byte[3 * (2 << (flags & 7))];
        file.get(palette);
        return palette;
    }

    /** Joins runs of data, each with its length before it, up to an empty one. */
    private static byte[] runs(ByteBuffer from) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        byte[] run = new byte[255];
        for (int size = from.get() & 0xff; size > 0; size = from.get() & 0xff) {
            from.get(run, 0, size);
            joined.write(run, 0, size);
        }
        return joined.toByteArray();
    }

    private int next() {
        return file.get() & 0xff;
    }
}
