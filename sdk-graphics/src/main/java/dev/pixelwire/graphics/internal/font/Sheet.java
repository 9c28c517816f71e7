package dev.pixelwire.graphics.internal.font;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads our own fonts, which are resources drawn to be read by eye: blocks of glyphs side by side, with {@code #} for
 * ink, under a line that names each. A name is the characters that share the glyph, or {@code U+} and a code.
 */
public final class Sheet {
    private Sheet() {}

    public static Face read(String resource) {
        Map<Integer, Glyph> glyphs = new HashMap<>();
        int height = 0;
        for (String block : text(resource).split("\n\n", -1)) {
            List<String[]> lines =
                    block.lines().map(line -> line.split(" +", -1)).toList();
            height = lines.size() - 1;
            for (int column = 0; column < lines.get(0).length; column++) {
                Glyph glyph = glyph(lines.subList(1, lines.size()), column);
                for (int codePoint : named(lines.get(0)[column])) {
                    glyphs.put(codePoint, glyph);
                }
            }
        }
        return new Face(glyphs, height, height, 1);
    }

    private static String text(String resource) {
        try (InputStream in = requireNonNull(Sheet.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r", "");
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    private static int[] named(String name) {
        return name.startsWith("U+")
                ? new int[] {Integer.parseInt(name.substring(2), 16)}
                : name.codePoints().toArray();
    }

    private static Glyph glyph(List<String[]> rows, int column) {
        int width = rows.get(0)[column].length();
        BitSet ink = new BitSet();
        for (int bit = 0; bit < width * rows.size(); bit++) {
            ink.set(bit, rows.get(bit / width)[column].charAt(bit % width) == '#');
        }
        return new Glyph(width + 1, 0, 0, width, rows.size(), ink);
    }
}
