package dev.pixelwire.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Two packages that use each other can be understood only together, so each such pair needs a reason. */
class PackagePairsTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));
    private static final Pattern ARROW =
            Pattern.compile("(?m)^\\s+dev\\.(pixelwire\\S*)\\s+->\\s+dev\\.(pixelwire\\S*)");

    /** Patterns for a pair, which is its two names in alphabetical order, and why it may stay. */
    private static final Map<String, String> ALLOWED = Map.of(
            "pixelwire pixelwire.(chip|transport)",
            "released types on each side name the other's, and none may move",
            "pixelwire(|.graphics|.mqtt|.net|.server|.sim) pixelwire\\1.internal.*(?<!^pixelwire pixelwire.internal)",
            "an exported package and the internals behind it, but not the helpers that all use");

    @Test
    void packagesUseEachOtherOnlyForAReason() throws IOException {
        List<String> pairs = mutualPairs();
        System.out.println(pairs.size() + " pairs of packages use each other:\n  " + String.join("\n  ", pairs));
        assertThat(pairs)
                .as("pairs without a reason; jdeps -verbose:class names the classes")
                .filteredOn(pair -> ALLOWED.keySet().stream().noneMatch(pair::matches))
                .isEmpty();
    }

    private static List<String> mutualPairs() throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-verbose:package"));
        try (Stream<Path> modules = Files.list(ROOT)) {
            modules.filter(module ->
                            module.endsWith("cli") || Files.exists(module.resolve("src/main/java/module-info.java")))
                    // Below module-info.class, so that jdeps does not look for the libraries that it requires.
                    .map(module -> module.resolve("target/classes/dev"))
                    .forEach(classes -> arguments.add(
                            assertThat(classes).isDirectory().actual().toString()));
        }
        StringWriter report = new StringWriter();
        PrintWriter out = new PrintWriter(report);
        int exitCode = ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, arguments.toArray(String[]::new));
        assertThat(exitCode).as(report.toString()).isZero();
        Set<List<String>> arrows = ARROW.matcher(report.toString())
                .results()
                .map(arrow -> List.of(arrow.group(1), arrow.group(2)))
                .collect(Collectors.toSet());
        assertThat(arrows).contains(List.of("pixelwire.cli", "pixelwire.cli.command"));
        return arrows.stream()
                .filter(arrow -> arrow.get(0).compareTo(arrow.get(1)) < 0)
                .filter(arrow -> arrows.contains(List.of(arrow.get(1), arrow.get(0))))
                .map(arrow -> String.join(" ", arrow))
                .sorted()
                .toList();
    }
}
