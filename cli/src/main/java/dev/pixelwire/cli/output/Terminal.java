package dev.pixelwire.cli.output;

import dev.pixelwire.sim.TerminalView;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Locale;

/**
 * The command's standard streams. Text for a terminal is wrapped between words; in a pipe or file, lines stay whole.
 *
 * @param canDraw whether output goes to a terminal that may be drawn on
 */
public record Terminal(
        InputStream in,
        PrintWriter out,
        PrintWriter err,
        boolean canDraw,
        boolean trueColour,
        int columns,
        int lines,
        boolean wrapsOut,
        boolean wrapsErr) {
    /** Streams that both go to a terminal, or neither. */
    public Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean canDraw, int columns, int lines) {
        this(in, out, err, canDraw, true, columns, lines, canDraw, canDraw);
    }

    @SuppressWarnings("DefaultCharset") // Text for the user's own terminal.
    public static Terminal system() {
        Screen screen = Screen.of(Tty.of(System.getProperty("os.name", "")), System.getenv());
        return new Terminal(
                System.in,
                new PrintWriter(System.out, true),
                new PrintWriter(System.err, true),
                screen.canDraw(),
                screen.trueColour(),
                screen.columns(),
                screen.lines(),
                screen.showsOut(),
                screen.showsErr());
    }

    /** Returns a new view for drawing, in the colours that this terminal has. */
    public TerminalView view() {
        TerminalView view = TerminalView.on(out, columns);
        return trueColour ? view : view.withColours256();
    }

    public void print(String text) {
        write(out, wrapsOut, text, text.length() - text.stripLeading().length());
    }

    @SuppressWarnings("AnnotateFormatMethod") // Not worth a dependency.
    public void printf(String format, Object... values) {
        print(String.format(Locale.ROOT, format, values));
    }

    /** Prints text in a column beside its label, which is padded to a width. */
    public void row(String label, int width, String text) {
        write(out, wrapsOut, label + " ".repeat(Math.max(1, width + 1 - label.length())) + text, width + 1);
    }

    /** Prints a line that must not be broken: a drawing, or a command to copy. */
    public void verbatim(String line) {
        out.println(line);
    }

    /** Tells what the command is doing, apart from its results. */
    public void note(String message) {
        write(err, wrapsErr, "pixelwire: " + message, 0);
    }

    public void warn(String message) {
        note("warning: " + message);
    }

    public void error(String message) {
        out.flush();
        note(message);
    }

    private void write(PrintWriter stream, boolean wraps, String text, int indent) {
        if (!wraps) {
            stream.println(text);
            return;
        }
        StringBuilder wrapped = new StringBuilder();
        for (String paragraph : text.split("\n", -1)) {
            for (String line : Words.wrap(paragraph.stripTrailing(), indent, columns)) {
                wrapped.append(line).append(System.lineSeparator());
            }
        }
        stream.print(wrapped);
        stream.flush();
    }
}
