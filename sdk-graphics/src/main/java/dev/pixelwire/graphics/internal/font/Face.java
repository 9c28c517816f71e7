package dev.pixelwire.graphics.internal.font;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Map;

/** A font's glyphs, and the measuring and drawing of text in them. */
public final class Face {
    /** Is told each inked pixel that lies on the matrix or just beside it. */
    public interface Pen<T> {
        void ink(Matrix matrix, int x, int y, T with);
    }

    public static final Pen<Pixel> SOLID = (matrix, x, y, colour) -> {
        if (matrix.contains(x, y)) {
            matrix.set(x, y, colour);
        }
    };

    private static final char FIRST_COMBINING_MARK = 0x300;

    private final int[] codePoints;
    private final Glyph[] glyphs;
    private final Glyph missing;
    private final int height;
    private final int spacing;

    /** The spacing is the blank that ends each glyph's advance and parts the lines; a text's size leaves it out. */
    Face(Map<Integer, Glyph> byCodePoint, int height, int ascent, int spacing) {
        codePoints =
                byCodePoint.keySet().stream().mapToInt(code -> code).sorted().toArray();
        glyphs = Arrays.stream(codePoints).mapToObj(byCodePoint::get).toArray(Glyph[]::new);
        int boxHeight = Math.min(height, Math.max(3, ascent));
        // At three columns it would be the small font's zero.
        missing = Glyph.box(Math.max(4, boxHeight * 5 / 7), boxHeight);
        this.height = height;
        this.spacing = spacing;
    }

    public int height() {
        return height;
    }

    /** Returns the distance from the top of one line to the top of the next. */
    public int pitch() {
        return height + spacing;
    }

    /** Joins letters to their accents, which macOS keeps apart, and makes every line end a line feed. */
    public static String tidy(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\r' || isMark(text.charAt(i))) {
                return Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("\r\n?", "\n");
            }
        }
        return text;
    }

    private static boolean isMark(char character) {
        return character >= FIRST_COMBINING_MARK && Character.getType(character) == Character.NON_SPACING_MARK;
    }

    public int width(String given) {
        String text = tidy(given);
        long widest = 0;
        for (int start = 0; start <= text.length(); start = lineEnd(text, start) + 1) {
            widest = Math.max(widest, lineWidth(text, start));
        }
        return Math.toIntExact(widest);
    }

    private long lineWidth(String text, int start) {
        long width = 0;
        int end = lineEnd(text, start);
        for (int i = start; i < end; i += Character.charCount(text.codePointAt(i))) {
            width += glyph(text.codePointAt(i)).advance();
        }
        return Math.max(0, width - spacing);
    }

    public void draw(Matrix matrix, String given, long left, long top, Pixel colour) {
        String text = tidy(given);
        long y = top;
        for (int start = 0; start <= text.length(); start = lineEnd(text, start) + 1) {
            trace(matrix, text, start, left, y, SOLID, colour);
            y += pitch();
        }
    }

    /** Passes the pen over the line of a tidy text that begins at {@code start}. */
    public <T> void trace(Matrix matrix, String text, int start, long left, long top, Pen<T> pen, T with) {
        long x = left;
        int end = lineEnd(text, start);
        for (int i = start; i < end; i += Character.charCount(text.codePointAt(i))) {
            Glyph glyph = glyph(text.codePointAt(i));
            trace(matrix, glyph, x + glyph.left(), top + glyph.top(), pen, with);
            x += glyph.advance();
        }
    }

    private static <T> void trace(Matrix matrix, Glyph glyph, long left, long top, Pen<T> pen, T with) {
        if (left > matrix.width() || left + glyph.width() < 0) {
            return;
        }
        for (int bit = glyph.ink().nextSetBit(0); bit >= 0; bit = glyph.ink().nextSetBit(bit + 1)) {
            long x = left + bit % glyph.width();
            long y = top + bit / glyph.width();
            if (x >= -1 && x <= matrix.width() && y >= -1 && y <= matrix.height()) {
                pen.ink(matrix, (int) x, (int) y, with);
            }
        }
    }

    private static int lineEnd(String text, int start) {
        int end = text.indexOf('\n', start);
        return end < 0 ? text.length() : end;
    }

    private Glyph glyph(int codePoint) {
        int index = Arrays.binarySearch(codePoints, codePoint);
        return index < 0 ? missing : glyphs[index];
    }
}
