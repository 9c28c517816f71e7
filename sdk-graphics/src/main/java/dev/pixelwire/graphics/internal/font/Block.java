package dev.pixelwire.graphics.internal.font;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import dev.pixelwire.graphics.internal.mix.Paint;
import java.util.BitSet;
import java.util.List;

/** A text measured in a font, to be drawn frame after frame. */
public final class Block {
    private static final int WIDEST_CHINK = 2;

    /** Marks the inked pixel and its eight neighbours. */
    private static final Face.Pen<BitSet> AROUND = (matrix, x, y, marks) -> {
        for (int row = Math.max(0, y - 1); row <= Math.min(matrix.height() - 1, y + 1); row++) {
            int start = row * matrix.width();
            marks.set(start + Math.max(0, x - 1), start + Math.min(matrix.width(), x + 2));
        }
    };

    private final String text;
    private final Face face;
    private final List<String> lines;
    private final int[] widths;
    private final int width;
    private final BitSet outline = new BitSet();

    public Block(String text, Face face) {
        this.text = text;
        this.face = face;
        lines = Face.tidy(text).lines().toList();
        widths = lines.stream().mapToInt(face::width).toArray();
        width = face.width(text);
    }

    public boolean isOf(String text, Face face) {
        return this.face == face && this.text.equals(text);
    }

    public int width() {
        return width;
    }

    /**
     * Draws the block centred from top to bottom, with its left edge at {@code left}. Each line is indented by this
     * share, 0 to 1, of the room that it leaves. The pixels round the letters first lose the share {@code shade} of
     * their light.
     */
    public void draw(Matrix matrix, long left, double indent, Pixel colour, float shade) {
        if (shade > 0) {
            outline.clear();
            trace(matrix, left, indent, AROUND, outline);
            closeChinks(matrix.width());
            Pixels pixels = matrix.pixels();
            for (int i = outline.nextSetBit(0); i >= 0; i = outline.nextSetBit(i + 1)) {
                Paint.over(pixels, i, 0, 0, shade);
            }
        }
        trace(matrix, left, indent, Face.SOLID, colour);
    }

    /** A speck of the background between two letters would be read as a dot or a colon. */
    private void closeChinks(int rowLength) {
        int marked = outline.nextSetBit(0);
        while (marked >= 0) {
            int chink = outline.nextClearBit(marked);
            marked = outline.nextSetBit(chink);
            if (marked >= 0 && marked - chink <= WIDEST_CHINK && marked / rowLength == (chink - 1) / rowLength) {
                outline.set(chink, marked);
            }
        }
    }

    private <T> void trace(Matrix matrix, long left, double indent, Face.Pen<T> pen, T with) {
        long top = (matrix.height() - (long) (lines.size() - 1) * face.pitch() - face.height()) / 2;
        for (int line = 0; line < lines.size(); line++) {
            long x = left + (long) ((width - widths[line]) * indent);
            face.trace(matrix, lines.get(line), 0, x, top + (long) line * face.pitch(), pen, with);
        }
    }
}
