package dev.pixelwire.cli.output;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The size of the user's terminal, and whether a stream goes to it. */
record Screen(int columns, int lines) {
    static final Screen USUAL = new Screen(80, 24);

    /** The variables COLUMNS and LINES win; {@code stty}, which gives "lines columns", is run only for want of them. */
    static Screen measure(@Nullable String columns, @Nullable String lines, Supplier<String> stty) {
        int width = count(columns, 0);
        int height = count(lines, 0);
        if (width == 0 || height == 0) {
            String real = stty.get().strip();
            int space = real.indexOf(' ');
            width = count(columns, count(real.substring(space + 1), USUAL.columns));
            height = count(lines, count(real.substring(0, Math.max(0, space)), USUAL.lines));
        }
        return new Screen(Math.max(2, width), height);
    }

    private static int count(@Nullable String text, int otherwise) {
        try {
            int count = text == null ? 0 : Integer.parseInt(text);
            return count > 0 && count < 10_000 ? count : otherwise;
        } catch (NumberFormatException notANumber) {
            return otherwise;
        }
    }

    /** Java cannot ask a terminal for its size, and shells do not export it. */
    static String stty() {
        try (InputStream answer = new ProcessBuilder("stty", "size")
                .redirectInput(new File("/dev/tty"))
                .start()
                .getInputStream()) {
            return new String(answer.readAllBytes(), StandardCharsets.US_ASCII);
        } catch (IOException noStty) {
            return "";
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Null is the answer before Java 22 and from 25; isTerminal() between.
    static boolean shows(int fileDescriptor) {
        try {
            // Java has no console when input is a pipe, as it is when ffmpeg feeds us, so ask Linux first.
            String target = Files.readSymbolicLink(Path.of("/proc/self/fd", Integer.toString(fileDescriptor)))
                    .toString();
            return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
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
}
