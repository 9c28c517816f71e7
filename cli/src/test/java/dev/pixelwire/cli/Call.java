package dev.pixelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.cli.output.Terminal;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command in this process. */
record Call(int exitCode, String out, String err) {
    /** The line is split at spaces; each {@code {}} in it takes the next value whole. */
    static String[] arguments(String line, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        return Stream.of(line.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(word ->
                        word.contains("{}") ? word.replace("{}", next.next().toString()) : word)
                .toArray(String[]::new);
    }

    static Call of(String line, Object... values) {
        return with(new byte[0], false, line, values);
    }

    static Call with(byte[] input, boolean canDraw, String line, Object... values) {
        return with(new ByteArrayInputStream(input), canDraw, line, values);
    }

    static Call with(InputStream input, boolean canDraw, String line, Object... values) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(input, new PrintWriter(out), new PrintWriter(err), canDraw, 80, 50);
        return new Call(Main.run(terminal, arguments(line, values)), out.toString(), err.toString());
    }

    String succeeded() {
        assertThat(err).isEmpty();
        assertThat(exitCode).isZero();
        return out;
    }

    void failed(int expectedCode, String words) {
        assertThat(err).startsWith("pixelwire: ").contains(words).doesNotContain("\tat ", "Unexpected");
        assertThat(exitCode).isEqualTo(expectedCode);
    }
}
