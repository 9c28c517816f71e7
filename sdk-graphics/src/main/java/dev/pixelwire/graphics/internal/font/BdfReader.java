package dev.pixelwire.graphics.internal.font;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads the Glyph Bitmap Distribution Format, for text that runs from left to right. */
public final class BdfReader {
    private static final int MAX_SIZE = 256;
    private static final int UNSET = Integer.MIN_VALUE;

    /** A size, and the offset of its bottom left from the pen on the baseline, with y upwards. */
    private record Box(int width, int height, int left, int bottom) {}

    private final Path file;
    private final BdfLines lines;

    /** By the file's own numbers, and with their tops measured from the baseline. */
    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    private @Nullable Box fontBox;
    private long promised;
    private long found;
    private int fontAdvance = UNSET;
    private int ascent = UNSET;
    private int descent = UNSET;
    private String registry = "";
    private String encoding = "";

    private BdfReader(Path file) {
        this.file = file;
        lines = new BdfLines(file);
    }

    public static Face read(Path file) {
        return new BdfReader(file).font();
    }

    private Face font() {
        if (!lines.advance()) {
            throw FontFile.refusal(file, "is empty.", "Give a BDF file.");
        }
        if (!lines.keyword().equals("STARTFONT")) {
            throw FontFile.refusal(file, "is not BDF: it does not begin with STARTFONT.", "Give a BDF file.");
        }
        while (hasMore()) {
            switch (lines.keyword()) {
                case "SIZE" -> refuseGreys(4);
                case "BITS_PER_PIXEL" -> refuseGreys(1);
                case "FONTBOUNDINGBOX" -> fontBox = box(4 * MAX_SIZE);
                case "DWIDTH" -> fontAdvance = advance();
                case "FONT_ASCENT" -> ascent = lines.integer(1, -MAX_SIZE, MAX_SIZE);
                case "FONT_DESCENT" -> descent = lines.integer(1, -MAX_SIZE, MAX_SIZE);
                case "CHARSET_REGISTRY" -> registry = lines.text(1);
                case "CHARSET_ENCODING" -> encoding = lines.text(1);
                case "CHARS" -> promised = count();
                case "STARTCHAR" -> glyph();
                case "ENCODING", "BITMAP", "ENDCHAR" -> throw lines.fault("a glyph has no STARTCHAR");
                default -> {}
            }
        }
        return face();
    }

    /** Many fonts end after their last whole glyph, without ENDFONT. Only CHARS tells those from one that is cut. */
    private boolean hasMore() {
        if (!lines.keyword().equals("ENDCHAR")) {
            return !lines.next().equals("ENDFONT");
        }
        if (lines.advance()) {
            return !lines.keyword().equals("ENDFONT");
        }
        if (found < promised) {
            throw FontFile.refusal(
                    file,
                    "ends after " + found + " of its " + promised + " glyphs.",
                    "Get a complete copy, or if the rest were taken out on purpose, add a last line ENDFONT.");
        }
        return false;
    }

    /** Nothing else depends on CHARS, so one that is no number is not a fault. */
    private long count() {
        return lines.values() > 0 && lines.text(1).matches("\\d{1,18}") ? Long.parseLong(lines.text(1)) : 0;
    }

    private void refuseGreys(int position) {
        if (lines.values() >= position && !lines.text(position).equals("1")) {
            throw lines.fault("it has shades of grey, and only one bit for each pixel is read");
        }
    }

    private Box box(int limit) {
        return new Box(
                lines.integer(1, 0, limit),
                lines.integer(2, 0, limit),
                lines.integer(3, -limit, limit),
                lines.integer(4, -limit, limit));
    }

    /** A few fonts step backwards for right-to-left scripts; their glyphs are set like any other. */
    private int advance() {
        return Math.abs(lines.integer(1, -2 * MAX_SIZE, 2 * MAX_SIZE));
    }

    private void glyph() {
        found++;
        int code = UNSET;
        int advance = fontAdvance;
        Box box = null;
        BitSet ink = null;
        while (!lines.next().equals("ENDCHAR")) {
            if (ink != null) {
                throw lines.fault("ENDCHAR should follow as many rows as BBX gives");
            }
            switch (lines.keyword()) {
                case "ENCODING" -> code = lines.integer(1, -1, Integer.MAX_VALUE);
                case "DWIDTH" -> advance = advance();
                case "BBX" -> box = box(MAX_SIZE);
                case "BITMAP" -> ink = bitmap(box);
                case "STARTCHAR", "ENDFONT" -> throw lines.fault("the glyph before has no ENDCHAR");
                default -> {}
            }
        }
        if (code == UNSET || box == null || (ink == null && box.width * box.height > 0)) {
            throw lines.fault("the glyph lacks its ENCODING, BBX or BITMAP");
        }
        if (code >= 0) {
            int step = advance == UNSET ? Math.max(0, box.left + box.width) : advance;
            int top = -box.bottom - box.height;
            glyphs.put(code, new Glyph(step, box.left, top, box.width, box.height, ink == null ? new BitSet() : ink));
        }
    }

    private BitSet bitmap(@Nullable Box box) {
        if (box == null) {
            throw lines.fault("BITMAP comes before the glyph's BBX");
        }
        BitSet ink = new BitSet();
        for (int y = 0; y < box.height; y++) {
            String row = lines.next();
            if (lines.values() > 0
                    || row.length() * 4 < box.width
                    || !row.chars().allMatch(digit -> Character.digit(digit, 16) >= 0)) {
                throw lines.fault("row " + (y + 1) + " of " + box.height + " should be " + box.width + " bits in hex");
            }
            for (int x = 0; x < box.width; x++) {
                ink.set(y * box.width + x, (Character.digit(row.charAt(x / 4), 16) & (8 >> (x % 4))) != 0);
            }
        }
        return ink;
    }

    private Face face() {
        if (fontBox != null && (ascent == UNSET || descent == UNSET || ascent + descent < 1)) {
            ascent = fontBox.height + fontBox.bottom;
            descent = -fontBox.bottom;
        }
        if (ascent == UNSET || descent == UNSET || ascent + descent < 1) {
            throw FontFile.refusal(file, "does not give its height.", "Add its FONTBOUNDINGBOX line.");
        }
        IntUnaryOperator unicode = CodePage.named(registry, encoding).orElseGet(this::ownNumbers);
        Map<Integer, Glyph> placed = new HashMap<>();
        glyphs.forEach((code, glyph) -> placed.put(unicode.applyAsInt(code), glyph.lowered(ascent)));
        placed.remove(CodePage.NONE);
        if (placed.isEmpty()) {
            throw FontFile.refusal(file, "has no glyph for any character.", "Use another font.");
        }
        return new Face(placed, ascent + descent, ascent, 0);
    }

    /** Symbol fonts and home-made ones name sets of their own, and are typed by their glyphs' numbers. */
    private IntUnaryOperator ownNumbers() {
        if (glyphs.keySet().stream().allMatch(code -> code > 0xff) && !encoding.equalsIgnoreCase("FontSpecific")) {
            throw FontFile.refusal(
                    file,
                    "is in the character set " + registry + "-" + encoding + ", which this Java does not know.",
                    "Use its ISO10646 (Unicode) edition.");
        }
        return code -> code;
    }
}
