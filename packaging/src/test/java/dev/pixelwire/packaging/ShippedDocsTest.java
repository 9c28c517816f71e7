package dev.pixelwire.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShippedDocsTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

    @Test
    void everyLinkLeadsToAShippedFileAndHeading(@TempDir Path shipped) throws IOException {
        ShippedDocs.copy(Path.of(System.getProperty("project.root"), "docs"), shipped);
        int links = 0;
        try (Stream<Path> files = Files.walk(shipped)) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                for (MatchResult link :
                        LINK.matcher(Files.readString(page)).results().toList()) {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    String where = link.group() + " in " + page.getFileName();
                    assertThat(target).as(where).isRegularFile().startsWith(shipped);
                    if (link.group(2) != null) {
                        assertThat(anchors(target)).as(where).contains(link.group(2));
                    }
                    links++;
                }
            }
        }
        assertThat(links).isPositive();
        assertThat(shipped.resolve("graphics.md")).content().contains("/ClockWall.java` in the source)");
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}
