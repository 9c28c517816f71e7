package dev.pixelwire.server.internal.state;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.Look;
import dev.pixelwire.graphics.Palette;
import dev.pixelwire.graphics.Text;
import dev.pixelwire.graphics.internal.light.Zones;
import dev.pixelwire.internal.ManualScheduler;
import dev.pixelwire.server.internal.stage.Desk;
import dev.pixelwire.server.internal.stage.Idle;
import dev.pixelwire.server.internal.stage.Lighting;
import dev.pixelwire.server.internal.stage.Outputs;
import dev.pixelwire.server.internal.stage.Scene;
import dev.pixelwire.server.internal.stage.Stage;
import dev.pixelwire.sim.VirtualChain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MemoryTest {
    private static final Path SAMPLE = Path.of("src/test/resources/version-1/state.json");
    private static final String ID = "5f0c1e7a9b3d4c62a8e4d1b07c92f356";
    private static final Look TEAL = Look.DARK.withColour(Pixel.rgb(0, 128, 128));
    private static final Look KITCHEN =
            TEAL.withOn(false).withBrightness(0.25).withSpeed(2).withText(Text.of("Tea"));

    private final ManualScheduler clock = new ManualScheduler();
    private final List<String> log = new ArrayList<>();
    private final Strip strip = Strip.builder("pi556", 2).dither(false).open("sim:");
    private Path file;
    private Outputs outputs;
    private Lighting lighting;
    private Desk desk;
    private Memory memory;

    @TempDir
    Path folder;

    @BeforeEach
    void nameTheFile() {
        file = folder.resolve("state.json");
    }

    @AfterEach
    void close() {
        if (memory != null) {
            memory.close();
        }
        strip.close();
    }

    private void restart(Idle idle) {
        restart(idle, () -> new StateFile(file));
    }

    private void restart(Idle idle, Supplier<StateFile> opened) {
        if (memory != null) {
            memory.close();
        }
        Zones zones = new Zones(strip);
        zones.add("Shelf", Matrix.of(strip.segment(0, 1)));
        zones.add("Küche", Matrix.of(strip.segment(1, 1)));
        outputs = new Outputs(strip, Map.of());
        desk = new Desk(2, idle.holds(), clock::nanos);
        lighting = new Lighting(outputs, zones, idle, desk, clock, () -> {});
        memory = new Memory(opened.get(), Ids.derived("pi", "Porch"), lighting, outputs, log::add, clock);
    }

    private void startOnSample(String old, String changed) throws IOException {
        Files.writeString(file, Files.readString(SAMPLE).replace(old, changed));
        restart(Idle.DARK);
    }

    private void setShelf(Look look) {
        lighting.light().zone("Shelf").change(before -> look);
    }

    private Look look(String zone) {
        return lighting.light().state().look(zone);
    }

    @Test
    void versionOneIsReadAndIsInTheVeryFirstFrame() throws IOException {
        startOnSample("", "");
        assertThat(memory.id()).isEqualTo(ID);
        assertThat(look("Küche")).isEqualTo(KITCHEN.withEffect(Effects.fire()).withPalette(Palette.named("ocean")));
        assertThat(lighting.scene()).isEqualTo(Scene.LIGHT_ABOVE);
        Stage stage = new Stage(outputs, Matrix.of(strip), desk, lighting, log::add, clock);
        stage.start();
        clock.advance(Duration.ZERO);
        assertThat(stage.framesShown()).isOne();
        assertThat(VirtualChain.of(strip).pixels()).containsExactly(Pixel.rgb(128, 0, 0), Pixel.BLACK);
        assertThat(log).isEmpty();
        stage.close();
    }

    @Test
    void whatIsWrittenIsVersionOne() throws IOException {
        startOnSample("0.5", "0.75");
        outputs.setBrightness(0.5);
        memory.close();
        assertThat(Files.readAllLines(file))
                .containsSubsequence(Files.readAllLines(SAMPLE).subList(0, 14));
    }

    static Stream<Look> looks() {
        return Stream.of(
                TEAL.withKelvin(2700).withBrightness(1 / 3.0),
                TEAL.withKelvin(6500).withEffect(Effects.fire()),
                TEAL.withColour(Pixel.parse("#01020304").withWarmWhite16(513)),
                TEAL.withEffect(Effects.named("plasma")).withPalette(Palette.of(Pixel.RED, Pixel.BLUE)),
                TEAL.withText(Text.clock("HH:mm")),
                TEAL.withText(Text.of("\"é\\ 🎄")));
    }

    @ParameterizedTest
    @MethodSource("looks")
    void whatWasChosenComesBackAndTheRestFollowsTheNewIdle(Look chosen) {
        restart(Idle.DARK);
        String id = memory.id();
        assertThat(file).content().contains(id);
        setShelf(chosen);
        strip.setBrightness(0.75);
        restart(Idle.of(Effects.named("rainbow")));
        assertThat(memory.id()).isEqualTo(id);
        assertThat(look("Shelf")).isEqualTo(chosen);
        assertThat(look("Küche")).isEqualTo(lighting.idle().look());
        assertThat(outputs.brightness()).isEqualTo(0.75);
        assertThat(log).isEmpty();
    }

    @Test
    void theTestPatternAndItsRankAreNotKeptButAChoiceThatLooksIdleIs() {
        restart(Idle.HOLD);
        lighting.showTest(false);
        restart(Idle.HOLD);
        assertThat(lighting.scene()).isEqualTo(Scene.IDLE_LIGHT);
        lighting.show(look -> look.withColour(Pixel.BLACK), "black", true);
        restart(Idle.HOLD);
        assertThat(lighting.scene()).isEqualTo(Scene.LIGHT_BELOW);
        lighting.release();
        restart(Idle.HOLD);
        assertThat(lighting.scene()).isEqualTo(Scene.IDLE_LIGHT);
    }

    @Test
    void itIsWrittenEveryFiveSecondsOfChangeAndNeverWithout() throws IOException {
        restart(Idle.DARK);
        List<Integer> writes = new ArrayList<>();
        for (int tenth = 1; tenth <= 600; tenth++) {
            Files.deleteIfExists(file);
            if (tenth <= 120) {
                outputs.setBrightness(tenth / 1000.0);
            }
            clock.advance(Duration.ofMillis(100));
            if (Files.exists(file)) {
                writes.add(tenth);
            }
        }
        memory.close();
        assertThat(writes).containsExactly(50, 100, 150);
        assertThat(file).doesNotExist();
    }

    @Test
    void anInterruptedThreadStillWritesAtTheEnd() {
        restart(Idle.DARK);
        setShelf(TEAL);
        Thread.currentThread().interrupt();
        memory.close();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(file).content().contains("#008080");
    }

    @Test
    void whatHasGoneCostsOnlyItself() throws IOException {
        startOnSample("ocean", "sea");
        assertThat(look("Küche")).isEqualTo(KITCHEN.withEffect(Effects.fire()));
        startOnSample("fire", "ember");
        assertThat(look("Küche").effect()).isEmpty();
        assertThat(look("Küche").withoutEffect()).isEqualTo(KITCHEN);
        startOnSample("Küche", "Hall");
        assertThat(look("Shelf").colour()).isEqualTo(Pixel.RED);
        assertThat(look("Küche")).isEqualTo(Idle.DARK.look());
        assertThat(log).hasSize(3).asString().contains("'palette'", "'effect'", "'Hall'");
        memory.close();
        assertThat(file).content(UTF_8).contains("Hall");
    }

    @Test
    void damagedAndNewerFilesAreEachKeptAsideAndTheIdSurvives() throws IOException {
        startOnSample("\"version\" : 1", "\"version\" : 2");
        startOnSample("\"Tea\"", "\"Te");
        assertThat(folder.resolve("state.json.kept-1")).content(UTF_8).contains("\"version\" : 2");
        assertThat(folder.resolve("state.json.kept-2")).content(UTF_8).contains("\"Te,");
        assertThat(log).hasSize(2).asString().contains("newer", "kept-1", "damaged", "kept-2");
        assertThat(lighting.scene()).isEqualTo(Scene.IDLE_LIGHT);
        assertThat(StateJson.read(Files.readAllBytes(file)).id()).isEqualTo(ID);
    }

    @Test
    void aDiskThatRefusesIsOneWarningAndIsTriedAgain() throws IOException {
        startOnSample("", "");
        Path obstacle = Files.createDirectories(folder.resolve("state.json.new/obstacle"));
        setShelf(TEAL.withKelvin(2700));
        clock.advance(Duration.ofMinutes(1));
        assertThat(log).singleElement().asString().contains("cannot be written");
        assertThat(file).hasSameBinaryContentAs(SAMPLE);
        Files.delete(obstacle);
        clock.advance(Duration.ofSeconds(5));
        assertThat(file).content(UTF_8).contains("2700");
    }

    @Test
    void anIdThatCannotBeStoredIsTheSameAtEachStartAndIsStoredLater() throws IOException {
        Path obstacle = Files.createDirectories(folder.resolve("state.json.new/obstacle"));
        restart(Idle.DARK);
        String id = memory.id();
        restart(Idle.DARK);
        assertThat(memory.id()).isEqualTo(id);
        Files.delete(obstacle);
        clock.advance(Duration.ofSeconds(5));
        assertThat(file).content().contains(id);
    }

    @Test
    void aFileThatCannotBeReadIsKeptAsideAndTheLightStarts() throws IOException {
        Files.copy(SAMPLE, file);
        // Permissions would not stop root.
        restart(Idle.DARK, () -> new StateFile(file) {
            @Override
            Optional<byte[]> read() {
                throw new DeviceException(DeviceException.Reason.NO_PERMISSION, "It may not be read.", "Allow it.");
            }
        });
        assertThat(log).asString().contains("may not be read", "kept-1");
        assertThat(folder.resolve("state.json.kept-1")).hasSize(Files.size(SAMPLE));
        assertThat(file).content().contains(memory.id());
    }

    @Test
    void aWhiteOutlastsAChangeInHowItIsDrawn() throws IOException {
        startOnSample("\"kelvin\" : null", "\"kelvin\" : 2700");
        assertThat(look("Shelf").kelvin()).hasValue(2700);
        assertThat(log).isEmpty();
    }

    @Test
    void aFileInUseAndADirectoryAreRefused() {
        restart(Idle.DARK);
        assertThatThrownBy(() -> new StateFile(folder.resolve("./state.json")))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("in use by another server");
        assertThatThrownBy(() -> new StateFile(folder)).hasMessageContaining("not a plain file");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs links and POSIX permissions")
    void aLinkAndPermissionsOutlastAWrite() throws IOException {
        Files.createSymbolicLink(file, Path.of("card/real.json"));
        restart(Idle.DARK);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        setShelf(TEAL);
        memory.close();
        assertThat(file).isSymbolicLink().content().contains("#008080");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    }

    @Test
    void theDerivedIdNeverChanges() {
        // The MD5 of "pi\nPorch", with the version and variant bits of RFC 4122.
        assertThat(Ids.derived("pi", "Porch")).isEqualTo("6cc85ed741bc384ea58a6942fc089401");
    }

    @Test
    void anyBytesAreReadOrRefusedWithAReason() throws IOException {
        String sample = Files.readString(SAMPLE);
        String[] values = {
            "null", "[1]", "{}", "-1", "1e999", "\"\"", "true", "\"\\ud800\"", "\"{\"", "{\"a\":".repeat(5000)
        };
        Random random = new Random(22);
        int read = 0;
        for (int round = 0; round < 3000; round++) {
            int at = sample.indexOf(" : ", random.nextInt(sample.lastIndexOf(" : "))) + 3;
            String swapped = sample.substring(0, at)
                    + values[random.nextInt(values.length)]
                    + sample.substring(at).replaceFirst("[^,\n]*", "");
            byte[] bytes = (round % 2 == 0 ? swapped : sample).getBytes(UTF_8);
            if (round % 2 == 1) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
                bytes = round % 10 == 1 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
            }
            try {
                StateJson saved = StateJson.read(bytes);
                saved.zones().keySet().forEach(zone -> saved.look(zone, Look.DARK, line -> {}));
                read++;
            } catch (IllegalArgumentException refused) {
                assertThat(refused).hasMessageMatching("is (damaged: .*|from a newer Pixelwire)");
            }
        }
        assertThat(read).isBetween(500, 2500);
    }
}
