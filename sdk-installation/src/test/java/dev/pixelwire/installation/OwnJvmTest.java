package dev.pixelwire.installation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What shows only in a JVM of its own. */
class OwnJvmTest extends Folder {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    /** Prints an installation for each file, or one from flags if there is none. */
    static final class App {
        private App() {}

        public static void main(String[] files) {
            if (files.length == 0) {
                System.out.println(Installation.builder()
                        .set("chip", "pi556")
                        .set("matrix", "2x3")
                        .build());
            }
            for (String file : files) {
                System.out.println(Installation.read(Path.of(file)));
            }
        }
    }

    @Test
    void flagsAloneLoadNoParser() throws Exception {
        assertThat(java("-verbose:class", "-cp", CLASS_PATH, App.class.getName()))
                .contains("2x3 on [6 x IN-PI556FCH on sim:]")
                .doesNotContain("org.tomlj.", "com.fasterxml.", "javax.xml.");
    }

    @Test
    void allFormatsAreReadOnTheModulePathUnderTheCLocale() throws Exception {
        // By its bytes, since this JVM may be under that locale too.
        Files.writeString(Path.of(URI.create(folder.toUri() + "Gr%C3%B6%C3%9Fe%201.json")), "{\"map\":[1,0]}");
        write("star.xmodel", "<custommodel CustomModel='1;2;3'/>");
        write("a.toml", "chip = 'pi556' / map = 'Größe 1.json'");
        write("b.toml", "chip = 'pi556' / map = 'star.xmodel'");
        String modules = Stream.of(CLASS_PATH.split(File.pathSeparator))
                .filter(entry ->
                        entry.matches(".*(sdk-api|sdk-installation|inolux|transport-sim|tomlj|jackson-core).*"))
                .filter(entry -> !entry.endsWith("test-classes"))
                .collect(Collectors.joining(File.pathSeparator));
        String app = "target/test-classes/" + App.class.getName().replace('.', '/') + ".class";
        write("app/" + app.substring("target/test-classes/".length()), Files.readAllBytes(Path.of(app)));
        assertThat(java(
                        "-p",
                        modules,
                        "--patch-module=dev.pixelwire.installation=app",
                        "-m",
                        "dev.pixelwire.installation/" + App.class.getName(),
                        "a.toml",
                        "b.toml"))
                .isEqualToNormalizingNewlines("2x1 on [2 x IN-PI556FCH on sim:]\n1x3 on [3 x IN-PI556FCH on sim:]\n");
    }

    /** A quarter of the largest map, in less than a quarter of 256 MB. */
    @Test
    void aLargeMapWithALetterBeyondLatinFitsInMemory() throws Exception {
        write("big.json", "{\"n\":\"Łódź\",\"width\":1000,\"map\":[0" + ",     -1".repeat(999_999) + "]}");
        write("a.toml", "chip = 'pi556' / map = 'big.json'");
        assertThat(java("-Xmx48m", "-cp", CLASS_PATH, App.class.getName(), "a.toml"))
                .startsWith("1000x1000 on");
    }

    private String java(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        Process child = builder.start();
        String output = new String(child.getInputStream().readAllBytes(), UTF_8);
        assertThat(child.waitFor()).as(output).isZero();
        return output;
    }
}
