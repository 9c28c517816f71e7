package dev.pixelwire.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.fixtures.StandIn;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles the Java in the README and docs, and follows their links. */
class DocsTest {
    private static final Pattern JAVA = Pattern.compile("```java\\n(.*?)```", Pattern.DOTALL);
    private static final Pattern CLASS = Pattern.compile("(?m)^(?:public )?(?:final )?class (\\w+)");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

    /** A block without a class is statements, which may use these imports, a {@code strip} and a {@code matrix}. */
    private static final String AROUND_STATEMENTS = """
            import dev.pixelwire.*; import dev.pixelwire.chip.*; import dev.pixelwire.inolux.*; import dev.pixelwire.sim.*;
            import dev.pixelwire.spi.*; import java.nio.file.Path; import static dev.pixelwire.Channel.*;
            import dev.pixelwire.graphics.*; import dev.pixelwire.graphics.picture.*; import dev.pixelwire.installation.*;
            import dev.pixelwire.mqtt.*;
            import dev.pixelwire.net.*; import dev.pixelwire.server.*; import dev.pixelwire.transport.*;
            import java.time.*; import java.util.*; import java.net.*;
            import static org.assertj.core.api.Assertions.*;
            class Snippet { Strip strip; Matrix matrix; com.pi4j.context.Context pi4j; void run() throws Exception {
            """;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(StandIn.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(StandIn.ROOT.resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")))
                    .toList();
        }
    }

    static List<Arguments> blocks() throws IOException {
        List<Arguments> blocks = new ArrayList<>();
        for (Path page : pages()) {
            JAVA.matcher(Files.readString(page))
                    .results()
                    .forEach(block -> blocks.add(Arguments.of(page.getFileName(), block.group(1))));
        }
        return blocks;
    }

    @ParameterizedTest(name = "{0}, block {index}")
    @MethodSource("blocks")
    void javaCompiles(Path page, String code, @TempDir Path directory) throws IOException {
        Matcher named = CLASS.matcher(code);
        Path source = named.find()
                ? Files.writeString(directory.resolve(named.group(1) + ".java"), code)
                : Files.writeString(directory.resolve("Snippet.java"), AROUND_STATEMENTS + code + "}}");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int result = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString());
        assertThat(result).as("%s: %s", page, errors).isZero();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        assertThat(LINK.matcher(Files.readString(page)).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }
}
