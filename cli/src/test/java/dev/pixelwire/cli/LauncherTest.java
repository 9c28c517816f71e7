package dev.pixelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.fixtures.Child;
import dev.pixelwire.fixtures.StandIn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a made-up checkout, with a Java and a Maven that only note how they were called. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs sh; .ci/wine tries pixelwire.cmd")
class LauncherTest {
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    @TempDir
    Path root;

    private List<String> modules;

    @BeforeEach
    void makeCheckout() throws IOException {
        modules = Stream.concat(
                        Stream.of("cli"),
                        Pattern.compile("<artifactId>pixelwire-((?!parent|cli|sdk-testkit)[\\w-]+)<")
                                .matcher(Files.readString(StandIn.ROOT.resolve("cli/pom.xml")))
                                .results()
                                .map(found -> found.group(1)))
                .toList();
        for (String module : modules) {
            Files.setLastModifiedTime(Files.createDirectories(root.resolve(module + "/src/main")), LONG_AGO);
            Files.setLastModifiedTime(write(module + "/pom.xml", ""), LONG_AGO);
        }
        Files.setLastModifiedTime(write("pom.xml", ""), LONG_AGO);
        write("cli/target/pixelwire.jar", "");
        write("pixelwire", Files.readString(StandIn.ROOT.resolve("pixelwire")));
        write("bin/mvn", "#!/bin/sh\necho built >>calls");
        write("bin/java", """
                #!/bin/sh
                case $3 in
                    *ClassArchive) echo archived >>calls; [ -f no-archives ] || echo classes >"$4" ;;
                    *) echo "$@" ;;
                esac
                """);
    }

    private Path write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }

    private String javaArguments(String line) throws Exception {
        Map<String, String> environment =
                Map.of("JAVA_HOME", root.toString(), "PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
        List<String> command = Stream.concat(Stream.of("sh", "pixelwire"), Stream.of(Call.arguments(line)))
                .toList();
        Child child = Child.run(root, environment, command);
        assertThat(child.exitCode()).as(child.err()).isZero();
        return child.out();
    }

    @Test
    void onlyShortRunsDoWithoutTheOptimisingCompiler() throws Exception {
        for (String line : List.of("play fire", "serve", "--plugins set play fire", "--plugins=a serve")) {
            assertThat(javaArguments(line)).contains("SharedArchiveFile", line).doesNotContain("TieredStopAtLevel");
        }
        assertThat(javaArguments("serve")).contains("UseSerialGC");
        assertThat(javaArguments("play serve")).doesNotContain("UseSerialGC");
        for (String line : List.of("set red", "chips play", "--plugins play set", "--plugins", "")) {
            assertThat(javaArguments(line)).contains("SharedArchiveFile", "TieredStopAtLevel=1");
        }
        assertThat(root.resolve("calls")).hasContent("archived");
    }

    @Test
    void anotherJavaOrJarGetsANewArchive() throws Exception {
        javaArguments("set");
        for (String changed : List.of("bin/java", "cli/target/pixelwire.jar")) {
            Files.setLastModifiedTime(root.resolve(changed), LONG_AGO);
            javaArguments("set");
        }
        assertThat(root.resolve("calls")).hasContent("archived\n".repeat(3));
    }

    @Test
    void aJavaThatMakesNoArchiveIsAskedOnce() throws Exception {
        write("no-archives", "");
        assertThat(javaArguments("set") + javaArguments("set")).doesNotContain("SharedArchiveFile");
        assertThat(root.resolve("calls")).hasContent("archived");
    }

    @Test
    void aChangeInAnyModuleOfTheCommandRebuildsIt() throws Exception {
        assertThat(modules).contains("server", "sdk-graphics", "sdk-installation");
        for (String module : modules) {
            Path sources = root.resolve(module + "/src/main");
            Files.setLastModifiedTime(root.resolve("cli/target/pixelwire.jar"), LONG_AGO);
            Files.setLastModifiedTime(sources, FileTime.fromMillis(LONG_AGO.toMillis() + 5000));
            Files.deleteIfExists(root.resolve("calls"));
            javaArguments("set");
            assertThat(root.resolve("calls")).as(module).content().startsWith("built");
            Files.setLastModifiedTime(sources, LONG_AGO);
        }
    }
}
