package dev.pixelwire.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServeCommandTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    @TempDir
    Path directory;

    private Process process;
    private String said = "";

    @AfterEach
    void stop() {
        if (process != null) {
            process.destroyForcibly();
        }
    }

    private void start(String password, String line, Object... values) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(Call.arguments(line, values)));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("PIXELWIRE_PASSWORD", password);
        process = builder.start();
        BufferedReader out = process.inputReader(UTF_8);
        while (!said.contains("\nListening")) {
            String next = out.readLine();
            assertThat(next).as(said).isNotNull();
            said += "\n" + next;
        }
    }

    private String said(String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(said);
        assertThat(found.find()).as(said).isTrue();
        return found.group(1);
    }

    private String status(String password) throws IOException {
        HttpURLConnection request = (HttpURLConnection)
                URI.create(said("the page at (\\S+)") + "api/status").toURL().openConnection();
        request.setRequestProperty(
                "Authorization", "Basic " + Base64.getEncoder().encodeToString((":" + password).getBytes(UTF_8)));
        if (request.getResponseCode() != 200) {
            return "refused with " + request.getResponseCode();
        }
        try (InputStream body = request.getInputStream()) {
            return new String(body.readAllBytes(), UTF_8);
        }
    }

    @Test
    void withNoStripItRunsASimulatorOnLoopbackAndSaysHowToGoBeyond() throws IOException {
        start("from the environment", "serve --opc=0 --web=0");
        assertThat(said).contains("16x16", "--listen 0.0.0.0").doesNotContain("DDP", "environment");
        assertThat(said).containsPattern("\nListening on 127.0.0.1: OPC \\d+, the page at http://127.0.0.1:\\d+/");
        assertThat(status("wrong")).isEqualTo("refused with 401");
        assertThat(status("from the environment")).contains("\"width\":16,\"height\":16", "\"simulated\":true");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM.")
    void flagsOverrideTheFileAndSigtermEndsDark() throws IOException, InterruptedException {
        try (DatagramSocket far = new DatagramSocket(0, LOOPBACK)) {
            far.setSoTimeout(30_000);
            Files.writeString(directory.resolve("secret"), "\ufeffin a file\r\n");
            Path file = Files.writeString(directory.resolve("porch.toml"), """
                    [[output]]
                    chip = "pi556"
                    length = 1
                    to = "ddp:127.0.0.1:%d"
                    [serve]
                    sacn = true
                    name = "Porch"
                    idle = "fire"
                    password-file = "secret"
                    """.formatted(far.getLocalPort()));
            start("", "serve --config {} --sacn=false --ddp=0 --web=0 --idle hold", file);
            assertThat(status("")).isEqualTo("refused with 401");
            assertThat(status("in a file"))
                    .contains("\"name\":\"Porch\"", "\"idle\":\"hold\"")
                    .doesNotContain("sACN");

            byte[] frame = HexFormat.of().parseHex("41000b01000000000003" + "804020");
            far.send(new DatagramPacket(frame, frame.length, LOOPBACK, Integer.parseInt(said("DDP (\\d+)"))));
            awaitColour(far, "804020");
            process.toHandle().destroy();
            awaitColour(far, "000000");
            assertThat(process.waitFor()).isEqualTo(143);
            assertThat(process.inputReader(UTF_8).lines()).noneMatch(line -> line.contains("Exception"));
        }
    }

    private static void awaitColour(DatagramSocket socket, String hex) throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[13], 13);
        for (int packets = 0; packets < 50; packets++) {
            socket.receive(packet);
            if (HexFormat.of().formatHex(packet.getData()).endsWith(hex)) {
                return;
            }
        }
        throw new AssertionError("The output never showed " + hex);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--ddp=70000 | 2 | --ddp cannot be '70000'",
                "--listen leds.invalid | 2 | not an IP address",
                "--listen 127.0.0.1:4080 | 2 | without a port",
                "--idle fier | 2 | dark or hold",
                "--slots 513 | 2 | --slots cannot be '513'",
                "--bits many | 2 | --bits cannot be 'many'",
                "--sacn-universe 0 | 2 | --sacn-universe cannot be '0'",
                "--allow 127.0.0.1/99 | 2 | --allow: ",
                "--allow 127.0.0.1/99 --allow 127.0.0.1 | 2 | --allow: ",
                "--opc --sacn=false --ddp --idle fier | 2 | dark or hold",
                "--password-file no-such-file | 1 | does not exist",
                "--ddp=false --sacn=false --artnet=false --opc=false --web=false | 2 | nothing to serve"
            })
    void aWrongFlagIsNamed(String flags, int exitCode, String words) {
        Call.of("serve " + flags).failed(exitCode, words);
    }

    @Test
    void aWrongKeyGetsItsLineAndABadPasswordFileIsNotQuoted() throws IOException {
        Path file = Files.writeString(
                directory.resolve("a.toml"), "[[output]]\nchip='pi556'\nlength=1\nto='sim:'\n[serve]\nidle='fier'\n");
        Call wrongKey = Call.of("serve --config {}", file);
        wrongKey.failed(2, "fire");
        assertThat(wrongKey.err()).containsPattern("a\\.toml\\D+6");

        Call twoLines = Call.of("serve --password-file {}", Files.writeString(directory.resolve("p"), "alpha\nbeta"));
        twoLines.failed(2, "several lines");
        assertThat(twoLines.err()).doesNotContain("alpha");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            idle = "plasmaa"          | 2
            listen = "127.0.0.1:8080" | 2
            password-file = "gone"    | 1
            sacn-universe = 63999     | 2
            """)
    void doctorRefusesWhatServeRefuses(String key, int exitCode) throws IOException {
        Path file = Files.writeString(directory.resolve("a.toml"), "chip='pi556'\nlength=171\n[serve]\n" + key);
        Call doctor = Call.of("doctor --config {}", file);
        doctor.failed(exitCode, "line 4");
        assertThat(Call.of("serve --config {}", file)).isEqualTo(new Call(exitCode, "", doctor.err()));
    }

    @Test
    void aWrongSettingIsRefusedBeforeAnOutputIsOpened() throws IOException {
        try (DatagramSocket far = new DatagramSocket(0, LOOPBACK)) {
            Call.of("serve --chip pi556 --length 1 --to {} --idle fier", "ddp:127.0.0.1:" + far.getLocalPort())
                    .failed(2, "dark or hold");

            far.send(new DatagramPacket(new byte[1], 1, LOOPBACK, far.getLocalPort()));
            DatagramPacket first = new DatagramPacket(new byte[13], 13);
            far.receive(first);
            assertThat(first.getLength())
                    .as("our own packet, with no dark frame before it")
                    .isEqualTo(1);
        }
    }

    @Test
    void aPortThatIsTakenIsAFailureOfTheDevice() throws IOException {
        try (DatagramSocket taken = new DatagramSocket(0, LOOPBACK)) {
            Call.of("serve --web=false --ddp={}", taken.getLocalPort()).failed(1, "" + taken.getLocalPort());
        }
    }
}
