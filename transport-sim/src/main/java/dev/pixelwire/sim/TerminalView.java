package dev.pixelwire.sim;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.Pixel;
import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Draws pixels in a terminal, each picture over the one before. For one thread at a time. */
public final class TerminalView {
    private static final String ESCAPE = "\u001b[";

    private final Appendable terminal;
    private final int columns;
    private final boolean trueColour;
    private int linesDrawn;

    private TerminalView(Appendable terminal, int columns, boolean trueColour) {
        this.trueColour = trueColour;
        this.terminal = requireNonNull(terminal, "terminal");
        this.columns = columns;
    }

    /** Returns a view on a true-colour terminal, such as {@code System.out}, that is this many characters wide. */
    public static TerminalView on(Appendable terminal, int columns) {
        if (columns < 2) {
            throw new IllegalArgumentException("A terminal needs at least 2 columns, not " + columns + ".");
        }
        return new TerminalView(terminal, columns, true);
    }

    /** Returns a new view that draws in the nearest of 256 colours, for a terminal such as Apple's that has no more. */
    public TerminalView withColours256() {
        return new TerminalView(terminal, columns, false);
    }

    /** Draws a chain, wrapped to the terminal's width. To follow it: {@code chain.onFrame(() -> view.draw(chain))}. */
    public void draw(VirtualChain chain) {
        List<Pixel> all =
                IntStream.range(0, chain.length()).mapToObj(chain::appearance).toList();
        List<List<Pixel>> rows = new ArrayList<>();
        for (int start = 0; start < all.size(); start += columns / 2) {
            rows.add(all.subList(start, Math.min(all.size(), start + columns / 2)));
        }
        draw(rows, List.of());
    }

    /** Draws rows of colours, with a caption after each row that has one. The terminal cuts off what is too wide. */
    public void draw(List<List<Pixel>> rows, List<String> captions) {
        // Line wrap is off while drawing: a wrapped row would throw off the count of lines to move back up.
        StringBuilder text = new StringBuilder(ESCAPE + "?7l");
        if (linesDrawn > 0) {
            text.append(ESCAPE).append(linesDrawn).append('A');
        }
        for (int row = 0; row < rows.size(); row++) {
            String cell = rows.get(row).size() * 2 <= columns ? "  " : " ";
            for (Pixel pixel : rows.get(row)) {
                if (trueColour) {
                    text.append(ESCAPE + "48;2;")
                            .append(pixel.red())
                            .append(';')
                            .append(pixel.green());
                    text.append(';').append(pixel.blue());
                } else {
                    text.append(ESCAPE + "48;5;")
                            .append(XtermColours.nearest(pixel.red(), pixel.green(), pixel.blue()));
                }
                text.append('m').append(cell);
            }
            text.append(ESCAPE + "0m");
            if (row < captions.size()) {
                text.append(' ').append(captions.get(row)).append(ESCAPE + "K");
            }
            text.append("\r\n");
        }
        linesDrawn = rows.size();
        try {
            terminal.append(text.append(ESCAPE + "?7h"));
            if (terminal instanceof Flushable buffered) {
                buffered.flush();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("The terminal cannot be written to.", failure);
        }
    }
}
