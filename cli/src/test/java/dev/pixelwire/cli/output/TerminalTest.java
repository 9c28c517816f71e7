package dev.pixelwire.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.internal.Log;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private final StringWriter text = new StringWriter();

    private Terminal terminal(boolean isScreen, int columns) {
        PrintWriter writer = new PrintWriter(text);
        return new Terminal(InputStream.nullInputStream(), writer, writer, isScreen, columns, 24);
    }

    @Test
    void textBreaksBetweenWordsAndALongWordStaysWhole() {
        terminal(true, 16).error("one two three four\n/a/path/longer/than/a/line is bad");
        assertThat(text.toString().lines())
                .containsExactly("pixelwire: one", "two three four", "/a/path/longer/than/a/line", "is bad");
    }

    @Test
    void aRowWrapsWithinItsColumn() {
        terminal(true, 32).row("Label", 7, "some words that do not fit on one line");
        assertThat(text.toString().lines())
                .containsExactly("Label   some words that do not", "        fit on one line");
    }

    @Test
    void whatALibraryLogsIsPrintedAsAWarning() {
        PrintStream original = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            Log.warn("it's {0} damaged");
            System.getLogger("plugin").log(System.Logger.Level.DEBUG, "detail");
        } finally {
            System.setErr(original);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8).lines())
                .containsExactly("pixelwire: warning: it's {0} damaged");
    }

    @Test
    void linesInAPipeStayWhole() {
        terminal(false, 4).print("one two three");
        assertThat(text.toString().lines()).containsExactly("one two three");
    }
}
