package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.graphics.internal.mix.Srgb;
import dev.pixelwire.graphics.picture.internal.scale.Rows;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.InflaterInputStream;

/** What a PNG's samples mean: its palette, its transparent colour, and its profile or gamma. */
final class PngColours {
    private static final int GREY = 0;
    private static final int INDEXED = 3;
    private static final int HAS_COLOUR = 2;
    private static final int HAS_ALPHA = 4;
    private static final int MOST_PROFILE_BYTES = 8_000_000;
    private static final ByteBuffer NOTHING = ByteBuffer.allocate(0);

    private final int type;
    private final int depth;
    private final int colours;
    private final ByteBuffer palette;
    private final ByteBuffer transparency;
    private final Optional<ColourProfile> profile;

    /** The sRGB value of each sample, or palette entry's byte. */
    private final char[] values;

    PngColours(PngChunks png) throws IOException {
        depth = png.header.get(8);
        type = png.header.get(9);
        colours = type != INDEXED && (type & HAS_COLOUR) != 0 ? 3 : 1;
        palette = png.find("PLTE").orElse(NOTHING);
        if (type == INDEXED && (palette.limit() < 3 || depth > 8)) {
            throw new IOException("it has no palette");
        }
        transparency = png.find("tRNS").orElse(NOTHING);
        Optional<byte[]> icc = png.find("iCCP").flatMap(PngColours::inflate);
        profile = icc.flatMap(bytes -> ColourProfile.of(bytes, (type & HAS_COLOUR) != 0 ? 3 : 1));
        double gamma = png.find("gAMA")
                .filter(chunk ->
                        chunk.limit() == 4 && icc.isEmpty() && png.find("sRGB").isEmpty())
                .map(chunk -> chunk.getInt(0) / 100_000.0)
                .orElse(0.0);
        // Programs write 1/2.2 to mean sRGB.
        boolean isSrgb = gamma <= 0 || Math.abs(gamma * 2.2 - 1) < 0.05;
        values = new char[isDeep() ? 1 << 16 : 1 << 8];
        for (int i = 0; i < values.length; i++) {
            values[i] = isSrgb ? widen(i) : (char) Srgb.value((float) Math.pow(i / (values.length - 1.0), 1 / gamma));
        }
    }

    /** The profile follows its name, a zero, and a byte for the method. */
    private static Optional<byte[]> inflate(ByteBuffer chunk) {
        byte[] bytes = Bytes.copy(chunk);
        int start = Bytes.text(chunk, 0, Math.min(bytes.length, 80)).indexOf(0) + 2;
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes, start, bytes.length))) {
            return Optional.of(in.readNBytes(MOST_PROFILE_BYTES));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    /** Returns the colour type to decode with: indexes pass for grey, so that they arrive as they are. */
    int plainType() {
        return type == INDEXED ? GREY : type;
    }

    int bands() {
        return colours + ((type & HAS_ALPHA) != 0 ? 1 : 0);
    }

    boolean isDeep() {
        return depth == 16;
    }

    /** Returns a taker of samples, which the decoder has widened to 8 bits if they had fewer. */
    RowRaster.Samples before(Rows next, int width) {
        Rows rows = profile.map(icc -> icc.before(next, width)).orElse(next);
        char[] rgba = new char[4 * width];
        int bands = bands();
        int widening = depth < 8 ? 255 / ((1 << depth) - 1) : 1;
        return (y, samples) -> {
            for (int x = 0; x < width; x++) {
                if (samples[bands * x] == RowRaster.ABSENT) {
                    rgba[4 * x + 3] = 0;
                } else if (type == INDEXED) {
                    lookUp(samples[x] / widening, rgba, 4 * x);
                } else {
                    for (int channel = 0; channel < 3; channel++) {
                        rgba[4 * x + channel] = values[samples[bands * x + (colours == 1 ? 0 : channel)]];
                    }
                    rgba[4 * x + 3] = bands > colours
                            ? widen(samples[bands * x + colours])
                            : isKey(samples, bands * x, widening) ? 0 : Rows.FULL;
                }
            }
            rows.put(y, rgba);
        };
    }

    /** An index beyond the palette is black. */
    private void lookUp(int index, char[] rgba, int to) {
        for (int channel = 0; channel < 3; channel++) {
            rgba[to + channel] = 3 * index + 2 < palette.limit() ? values[palette.get(3 * index + channel) & 0xff] : 0;
        }
        rgba[to + 3] = index < transparency.limit() ? widen(transparency.get(index) & 0xff) : Rows.FULL;
    }

    private boolean isKey(int[] samples, int from, int widening) {
        boolean same = transparency.limit() >= 2 * colours;
        for (int band = 0; band < colours && same; band++) {
            same = samples[from + band] == (transparency.getChar(2 * band) & ((1 << depth) - 1)) * widening;
        }
        return same;
    }

    private char widen(int sample) {
        return (char) (isDeep() ? sample : 257 * sample);
    }
}
