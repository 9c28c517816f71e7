package dev.pixelwire.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Copies the manual with its pictures. The package has no source code, so a link into that becomes a plain path. */
final class ShippedDocs {
    private static final Pattern LINK_TO_SOURCE = Pattern.compile("\\[([^\\]]*)]\\(\\.\\./([^)]*)\\)");

    private ShippedDocs() {}

    static void copy(Path docs, Path target) throws IOException {
        try (Stream<Path> files = Files.walk(docs)) {
            for (Path file : files.toList()) {
                Path copy = target.resolve(docs.relativize(file));
                if (Files.isDirectory(file)) {
                    Files.createDirectories(copy);
                } else if (file.toString().endsWith(".md")) {
                    Files.writeString(
                            copy, LINK_TO_SOURCE.matcher(Files.readString(file)).replaceAll("$1 (`$2` in the source)"));
                } else {
                    Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
    }
}
