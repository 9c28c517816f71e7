package dev.pixelwire.cli.output;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The command's standard streams.
 *
 * @param canDraw whether output goes to a terminal that may be drawn on
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean canDraw, int columns, int lines) {
    @SuppressWarnings("DefaultCharset") // Text for the user's own terminal.
    public static Terminal system() {
        boolean canDraw = outputIsTerminal()
                && !"dumb".equals(System.getenv("TERM"))
                && Objects.toString(System.getenv("NO_COLOR"), "").isEmpty();
        List<String> real = canDraw ? linesAndColumns() : List.of("", "");
        return new Terminal(
                System.in,
                new PrintWriter(System.out, true),
                new PrintWriter(System.err, true),
                canDraw,
                size("COLUMNS", real.get(1), 80),
                size("LINES", real.get(0), 24));
    }

    /** Java cannot ask a terminal for its size, and shells do not export it. */
    private static List<String> linesAndColumns() {
        try (InputStream answer = new ProcessBuilder("stty", "size")
                .redirectInput(new File("/dev/tty"))
                .start()
                .getInputStream()) {
            List<String> size = List.of(new String(answer.readAllBytes(), StandardCharsets.US_ASCII)
                    .strip()
                    .split(" ", -1));
            return size.size() == 2 ? size : List.of("", "");
        } catch (IOException noStty) {
            return List.of("", "");
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Null is the answer before Java 22 and from 25; isTerminal() between.
    private static boolean outputIsTerminal() {
        try {
            // Java has no console when input is a pipe, as it is when ffmpeg feeds us, so ask Linux first.
            String output = Files.readSymbolicLink(Path.of("/proc/self/fd/1")).toString();
            return output.startsWith("/dev/pts/") || output.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            Console console = System.console();
            try {
                return console != null
                        && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
            } catch (ReflectiveOperationException olderJava) {
                return true;
            }
        }
    }

    private static int size(String variable, String real, int otherwise) {
        return Stream.of(Objects.toString(System.getenv(variable), ""), real)
                .filter(value -> value.matches("[1-9]\\d{1,3}"))
                .mapToInt(Integer::parseInt)
                .findFirst()
                .orElse(otherwise);
    }

    public void print(String line) {
        out.println(line);
    }

    @SuppressWarnings("AnnotateFormatMethod") // Not worth a dependency.
    public void printf(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
    }

    public void warn(String message) {
        err.println("pixelwire: warning: " + message);
    }

    public void error(String message) {
        out.flush();
        err.println("pixelwire: " + message);
    }
}
