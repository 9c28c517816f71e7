package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.chip.ChipPlugin;
import dev.pixelwire.transport.TransportPlugin;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles plugins into jars, and finds them through the real ServiceLoader. */
class PluginsTest {
    @TempDir
    static Path classes;

    private Path jars;

    /** Not a TempDir: loaded jars stay open, so Windows would refuse to delete it. */
    @BeforeEach
    void makeFolder() throws IOException {
        jars = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "jars");
    }

    private static String chipPlugin(String name, String supertypes, String body) {
        return "public class " + name + " " + supertypes
                + " implements ChipPlugin { public List<ChipProfile> chips() { " + body + " } }";
    }

    private static String offering(String part, String alias) {
        return "return List.of(ChipProfile.builder(\"" + part + "\").aliases(\"" + alias + "\")"
                + ".signal(TwoWire.of(1000000, 1000000).withLatchPause(java.time.Duration.ofMillis(1))).format(FrameFormat.of(\"RGB\", 8))"
                + ".currents(Currents.idle(1).with(1, Channel.RED, Channel.GREEN, Channel.BLUE)).build());";
    }

    @BeforeAll
    static void compile() throws IOException {
        Map<String, String> sources = Map.of(
                "Acme", chipPlugin("Acme", "", offering("ACME-100", "shared")),
                "Rival", chipPlugin("Rival", "", offering("RIVAL-7", "SHARED")),
                "Polite",
                        chipPlugin(
                                "Polite",
                                "",
                                offering("ACME-100", "polite") + "} public boolean givesWay() { return true;"),
                "Throwing", chipPlugin("Throwing", "", "throw new IllegalStateException(\"no chips today\");"),
                "Nothing", chipPlugin("Nothing", "", "return null;"),
                "Missing", "public class Missing {}",
                "Orphan", chipPlugin("Orphan", "extends Missing", "return List.of();"),
                "Bus", """
                        public class Bus implements TransportPlugin {
                            public String scheme() { return "bus"; }
                            public Set<String> options() { return Set.of("speed", "invert"); }
                            public Port port(Address address) {
                                throw new IllegalStateException(address.target() + " at " + address.number("speed", 1, 9));
                            }
                        }""");
        List<String> arguments =
                new ArrayList<>(List.of("-cp", System.getProperty("java.class.path"), "-d", classes.toString()));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            String imports =
                    "import java.util.*; import dev.pixelwire.*; import dev.pixelwire.chip.*; import dev.pixelwire.transport.*;";
            arguments.add(Files.writeString(classes.resolve(source.getKey() + ".java"), imports + source.getValue())
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
    }

    private Path jar(String provider) throws IOException {
        Path jar = jars.resolve(provider + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("META-INF/services/"
                    + (provider.equals("Bus") ? TransportPlugin.class : ChipPlugin.class).getName()));
            out.write(provider.getBytes(StandardCharsets.UTF_8));
            if (Files.exists(classes.resolve(provider + ".class"))) {
                out.putNextEntry(new JarEntry(provider + ".class"));
                Files.copy(classes.resolve(provider + ".class"), out);
            }
        }
        return jar;
    }

    @Test
    void findsPluginsWithAGivenClassLoader() throws IOException {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {jar("Acme").toUri().toURL()}, getClass().getClassLoader())) {
            Plugins plugins = Plugins.load(loader);
            assertThat(plugins.chip("acme-100")).isSameAs(plugins.chip("Shared"));
            assertThatThrownBy(() -> plugins.chip("ACME-10"))
                    .hasFieldOrPropertyWithValue("reason", Reason.UNKNOWN_CHIP)
                    .hasMessageContaining("Did you mean ACME-100?");
        }
        assertThatThrownBy(() -> Plugins.load().chip("ACME-100"))
                .hasMessageContainingAll("pixelwire-chips-inolux", "merge");
    }

    @Test
    void brokenPluginsAreNamedAndTheRestGoOn() throws IOException {
        for (String provider : List.of("Absent", "Acme", "Nothing", "Orphan", "Throwing", "not a name")) {
            jar(provider);
        }
        Files.writeString(jars.resolve("0-garbage.jar"), "not a zip file");
        Plugins plugins = Plugins.load().withJars(jars);
        assertThat(plugins.chips()).extracting(ChipProfile::partNumber).containsExactly("ACME-100");
        assertThat(plugins.problems()).hasSize(6);
        assertThat(String.join("\n", plugins.problems()))
                .contains(
                        "0-garbage.jar",
                        "Absent",
                        "Plugin Nothing",
                        "Orphan",
                        "Missing",
                        "Plugin Throwing",
                        "no chips today",
                        "name.jar");
        assertThatThrownBy(() -> plugins.chip("THROWN-1")).hasMessageContaining("no chips today");
    }

    @Test
    void aNameClaimedTwiceIsAnErrorForThatNameOnly() throws IOException {
        jar("Acme");
        jar("Rival");
        Plugins plugins = Plugins.load().withJars(jars);
        assertThatThrownBy(() -> plugins.chip("shared"))
                .hasFieldOrPropertyWithValue("reason", Reason.DUPLICATE_NAME)
                .hasMessageContaining("Acme and Rival");
        assertThat(plugins.chip("rival-7").partNumber()).isEqualTo("RIVAL-7");
    }

    @Test
    void aPluginThatGivesWayLosesOnlyTheNamesThatAnotherClaims() throws IOException {
        Plugins alone = Plugins.load().withJars(jar("Polite"));
        assertThat(alone.chip("acme-100").aliases()).containsExactly("polite");

        Plugins both = alone.withJars(jar("Acme"));

        assertThat(both.problems()).isEmpty();
        assertThat(both.chips()).containsExactly(both.chip("acme-100"));
        assertThat(both.chip("acme-100").aliases()).containsExactly("shared");
        assertThat(both.chip("polite")).isNotSameAs(both.chip("acme-100"));
    }

    @Test
    void aMissingDirectoryIsAnError() {
        assertThatThrownBy(() -> Plugins.load().withJars(jars.resolve("nowhere")))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("nowhere");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BUS:Seven?Speed=3     | Seven at OptionalLong[3]
            bus:own?invert=clock  | own at OptionalLong.empty
            bus                   | is not an address
            bus:?speed            | malformed or repeated
            bus:?speed=1&speed=2  | malformed or repeated
            bus:?speed=10         | from 1 to 9
            bus:?sped=1           | Did you mean speed?
            ftdi:                 | dev.pixelwire:pixelwire-transport-ftdi
            null:                 | dev.pixelwire:pixelwire-transport-sim
            spi:                  | 'addresses. Add dev.pixelwire:pixelwire-transport-spi'
            buss:                 | Did you mean bus?
            """)
    void anAddressReachesItsTransportOrIsRefused(String address, String message) throws IOException {
        jar("Bus");
        assertThatThrownBy(() -> Strip.builder(TestChips.RGB, 1)
                        .plugins(Plugins.load().withJars(jars))
                        .open(address))
                .hasMessageContaining(message);
    }

    @Test
    void aForgottenServiceFileIsPointedOut() throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jars.resolve("acme.jar")))) {
            out.putNextEntry(new JarEntry("Acme.class"));
        }
        assertThat(Plugins.load().withJars(jars).problems())
                .singleElement()
                .asString()
                .contains("META-INF/services");
    }
}
