package dev.pixelwire.installation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pixelwire.Matrix;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** For tests that write their files. In a file's text, {@code " / "} is a line end. */
abstract class Folder {
    static final Path VERSION_1 = Path.of("src/test/resources/version-1");
    static final Plugins PLUGINS = Plugins.load();

    @TempDir
    Path folder;

    Path write(String name, String text) {
        return write(name, text.replace(" / ", "\n").getBytes(UTF_8));
    }

    Path write(String name, byte[] bytes) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Installation read(String text) {
        return read(text, "");
    }

    /** Flags are given as {@code key=value key=value}. */
    Installation read(String text, String flags) {
        return flags(flags).file(write("wall.toml", text)).build();
    }

    static Installation.Builder flags(String flags) {
        Installation.Builder builder = Installation.builder().plugins(PLUGINS);
        for (String flag : flags.split(" +", -1)) {
            if (!flag.isEmpty()) {
                String[] pair = flag.split("=", 2);
                builder.set(pair[0], pair[1]);
            }
        }
        return builder;
    }

    static List<Integer> lengths(Installation installation) {
        return installation.outputs().stream()
                .map(output -> output.plan().length() - output.plan().skipped())
                .toList();
    }

    static String wiring(Installation installation) {
        try (Strip strip = installation.open()) {
            return wiring(installation.layOver(strip));
        }
    }

    /** Returns the chain's indexes, with a semicolon between rows. */
    static String wiring(Matrix matrix) {
        return IntStream.range(0, matrix.height())
                .mapToObj(y -> IntStream.range(0, matrix.width())
                        .mapToObj(x -> Integer.toString(matrix.indexOf(x, y)))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("; "));
    }
}
