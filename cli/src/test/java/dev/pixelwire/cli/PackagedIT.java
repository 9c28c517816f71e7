package dev.pixelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Pixel;
import dev.pixelwire.cli.startup.ClassArchive;
import dev.pixelwire.fixtures.Burst;
import dev.pixelwire.fixtures.Child;
import dev.pixelwire.fixtures.Datasheet;
import dev.pixelwire.fixtures.FakePi;
import dev.pixelwire.fixtures.StandIn;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The one-file jar in a process of its own, through both real transports' code, on this JDK and on 25 if named. */
class PackagedIT {
    private static final String JAR =
            StandIn.ROOT.resolve("cli/target/pixelwire.jar").toString();

    @TempDir
    Path directory;

    static Path worldsemi(Path directory) throws IOException {
        Path plugins = Files.createDirectories(directory.resolve("plugins"));
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(StandIn.ROOT.resolve("chips-worldsemi/target"), "*[0-9T].jar")) {
            Files.copy(jars.iterator().next(), plugins.resolve("worldsemi.jar"));
        }
        return plugins;
    }

    private static List<String> command(String java, String line) {
        return Stream.concat(
                        Stream.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", JAR),
                        Stream.of(Call.arguments(line)))
                .toList();
    }

    private Call run(Map<String, String> environment, String line) throws Exception {
        Child child = Child.run(directory, environment, command(Child.JAVA, line));
        return new Call(child.exitCode(), child.out(), child.err());
    }

    private List<Burst> sent() {
        return Burst.take(directory.resolve("capture"));
    }

    static Stream<Arguments> javasPartsAndAddresses() {
        Stream<String> javas = Stream.concat(
                Stream.of(Child.JAVA),
                Stream.ofNullable(System.getProperty("java25.home")).map(home -> home + "/bin/java"));
        return javas.flatMap(java -> Stream.of(Datasheet.values())
                .flatMap(part -> Stream.of("ftdi:", "spi:0.0").map(address -> Arguments.of(java, part, address))));
    }

    @ParameterizedTest
    @MethodSource("javasPartsAndAddresses")
    void setLightsEachPartWithNoStrayLines(String java, Datasheet part, String address) throws Exception {
        Child child = Child.run(
                directory,
                Child.withStandIns(directory, 400),
                command(java, "set --chip " + part.alias() + " --length 3 --to " + address + " #ff8001 blue"));
        String err = child.err();
        if (part.alias().equals("pi13") && address.equals("ftdi:")) {
            assertThat(err).hasLineCount(1).contains("warning", "the lows run over");
            err = "";
        }
        assertThat(new Call(child.exitCode(), child.out(), err).succeeded()).hasLineCount(1);
        part.assertShown(sent(), List.of(Pixel.rgb(0xff8001), Pixel.BLUE, Pixel.rgb(0xff8001)));
    }

    @ParameterizedTest
    @CsvSource({"ftdi:,rainbow,INT", "spi:0.0,fire,TERM", "ftdi:,-,TERM"})
    void aSignalDarkensTheStrip(String address, String source, String signal) throws Exception {
        // A process started in the background of a script inherits an ignored SIGINT; env puts that right.
        List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
        command.addAll(command(Child.JAVA, "play --chip pi556 --length 4 --to " + address + " " + source));
        Process process = Child.start(directory, Child.withStandIns(directory, 500), command);
        process.getOutputStream().write(HexFormat.of().parseHex("7f".repeat(12)));
        process.getOutputStream().flush();
        while (process.isAlive() && !Files.exists(directory.resolve("capture"))) {
            Thread.sleep(10);
        }
        new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
                .start()
                .waitFor();
        Child child = Child.finish(directory, process);
        assertThat(child.err()).isEmpty();
        assertThat(child.exitCode()).isEqualTo(signal.equals("INT") ? 130 : 143);
        List<String> frames = sent().stream().map(Datasheet.PI556::decode).toList();
        assertThat(frames.get(0)).doesNotMatch("0+");
        assertThat(frames.get(frames.size() - 1)).matches("0+");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PIXELWIRE_D2XX    | absent.so | ftdi:   | no such file
            PIXELWIRE_D2XX    | spidev    | ftdi:   | is not FTDI's D2XX
            D2XX_LIST_STATUS  | 18        | ftdi:   | no USB bus
            D2XX_DEVICES      | 3,1,,     | ftdi:   | ftdi_sio
            D2XX_FAULT        | short     | ftdi:   | timed out
            SPIDEV_OPEN_ERRNO | 13        | spi:0.0 | permission
            SPIDEV_FAULT      | 5         | spi:0.0 | errno 5
            """)
    void aDeviceFaultIsTwoLinesAndExitCodeOne(String variable, String value, String address, String words)
            throws Exception {
        Map<String, String> environment = Child.withStandIns(directory, 500);
        environment.put(variable, value.equals("spidev") ? StandIn.file(value).toString() : value);
        Call call = run(environment, "set --chip pi556 --length 3 red --to " + address);
        call.failed(1, words);
        assertThat(call.err()).hasLineCount(2);
        assertThat(call.out()).isEmpty();
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "only Linux is known to plan without a driver")
    void noNativeCodeIsLoadedUntilACableIsWanted() throws Exception {
        List<String> command = new ArrayList<>(command(Child.JAVA, "plan --chip pi556 --length 1 --to ftdi:"));
        command.add(1, "-verbose:class");
        assertThat(Child.run(directory, Map.of(), command).out())
                .contains("FtdiPort", "Frame rate")
                .doesNotContain("com.sun.jna.Native ");
    }

    @Test
    void devicesListsBothTransports() throws Exception {
        Map<String, String> environment = Child.withStandIns(directory, 500);
        environment.put("D2XX_DEVICES", StandIn.ONE_CABLE + ";5,0,A50,FT232R USB UART");
        assertThat(run(environment, "devices").succeeded())
                .containsPattern("ftdi:FT1 +FT232H")
                .containsPattern("ftdi:A50.*unusable")
                .contains("spi:0.1");
    }

    @Test
    void doctorGivesTheCablesWiring() throws Exception {
        assertThat(run(Child.withStandIns(directory, 500), "doctor --chip pc20 --length 10 --to ftdi:")
                        .succeeded())
                .contains(
                        "version 1.4.24",
                        "ftdi:FT1",
                        "yellow",
                        "orange",
                        "common ground",
                        "resistor",
                        "level shifter",
                        "167 mA worst case");
        assertThat(run(Child.withStandIns(directory, 500), "doctor --chip pi13 --length 10 --to ftdi:")
                        .succeeded()
                        .replaceAll("\\s+", " "))
                .contains("no level shifter", "lows run over their windows by up to 230.0 ns");
        assertThat(sent()).isEmpty();
    }

    @Test
    void doctorNoticesAPiThatRunsSlowerThanPlanned() throws Exception {
        Map<String, String> environment = Child.withStandIns(directory, 500);
        new FakePi(directory).config("");
        environment.put("SPIDEV_REAL_HZ", "100000000");
        assertThat(run(environment, "doctor --chip pi556 --length 10 --to spi:0.0")
                        .succeeded())
                .contains(
                        "Raspberry Pi 4",
                        "4096 bytes",
                        "core_freq_min=500",
                        "header pin 19",
                        "level shifter (such as a 74AHCT125) is needed")
                .containsPattern("warning +Real clock");
        assertThat(sent()).isNotEmpty().allMatch(burst -> burst.hex().chars().allMatch(digit -> digit == '0'));
        environment.put("SPIDEV_OPEN_ERRNO", "13");
        assertThat(run(environment, "doctor --chip pi556 --length 10 --to spi:0.0")
                        .exitCode())
                .isOne();
    }

    @Test
    void pluginsComeFromADirectoryPastABrokenJar() throws Exception {
        Files.writeString(worldsemi(directory).resolve("broken.jar"), "junk");
        for (String line : List.of("chips --plugins plugins", "--plugins plugins chips")) {
            Call call = run(Map.of(), line);
            assertThat(call.out()).contains("WS2812B", "WS2801", "IN-PI556FCH");
            assertThat(call.err()).hasLineCount(1).contains("broken.jar");
        }
        run(Map.of(), "set --chip xy9999 --length 1 red").failed(2, "add its plugin");
    }

    @Test
    void pluginsComeFromOneJar() throws Exception {
        worldsemi(directory);
        assertThat(run(Map.of(), "chips --plugins plugins/worldsemi.jar ws2801").succeeded())
                .contains("WS2801");
    }

    @Test
    void aFileThatIsNamedLikeANewEffectStillPlays() throws Exception {
        byte[] blue = TestPictures.png(1, 8, 2, List.of("0000ff"));
        Files.write(directory.resolve("plasma"), blue);
        Files.write(directory.resolve("fire"), blue);
        assertThat(run(Map.of(), "play --chip pi556 --length 2 plasma").succeeded())
                .contains("1 frame sent");
        run(Map.of(), "play --chip pi556 --length 2 --frames 1 --fit cover fire")
                .failed(2, "--fit applies only");
    }

    @Test
    void settingAColourLoadsNothingThatItDoesNotNeed() throws Exception {
        List<String> command = new ArrayList<>(command(Child.JAVA, "set --chip pi556 --length 60 red"));
        command.add(1, "-verbose:class");
        assertThat(Child.run(directory, Map.of(), command).out())
                .contains("SetCommand", "1 frame sent")
                .doesNotContain("PlayCommand", "java.util.logging", "java.awt", "java.sql", "InstallationFile");
    }

    @Test
    void theClassArchiveHoldsPicocliAndOurOwnClasses() throws Exception {
        List<String> making = List.of(Child.JAVA, "-cp", JAR, ClassArchive.class.getName(), "classes.jsa");
        assertThat(Child.run(directory, Map.of(), making).exitCode()).isZero();
        List<String> command = new ArrayList<>(command(Child.JAVA, "set --chip pi556 --length 60 red"));
        command.addAll(1, List.of("-XX:SharedArchiveFile=classes.jsa", "-Xshare:on", "-verbose:class"));
        assertThat(Child.run(directory, Map.of(), command).out())
                .contains("picocli.CommandLine source: shared objects", "SetCommand source: shared objects");
    }

    @Test
    void aFrameThatLatchesOnAPauseIsNeverSplit() throws Exception {
        Files.move(worldsemi(directory), directory.resolve("only"));
        run(Child.withStandIns(directory, 500), "set --plugins only --chip ws2801 --length 1400 --to spi:0.0 red")
                .failed(1, "spidev.bufsiz=4224");
    }
}
