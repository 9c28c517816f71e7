package dev.pixelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pixelwire.Pixel;
import dev.pixelwire.fixtures.Burst;
import dev.pixelwire.fixtures.Child;
import dev.pixelwire.fixtures.Datasheet;
import java.io.File;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** sigrok-cli, which none of us wrote, reads the waveform that the simulator recorded. */
class SigrokIT {
    private static final Pattern TIME = Pattern.compile("(\\d+)-(\\d+) timing");

    @TempDir
    Path directory;

    @BeforeAll
    static void needsSigrok() {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(path -> new File(path, "sigrok-cli").canExecute()),
                "needs sigrok-cli on the PATH");
    }

    private String decode(String set, String decoders, String annotation) throws Exception {
        Call.of(set + " --to sim:?vcd={}", directory.resolve("wave.vcd")).succeeded();
        Child sigrok = Child.run(
                directory,
                Map.of(),
                List.of(
                        "sigrok-cli",
                        "-i",
                        "wave.vcd",
                        "-I",
                        "vcd",
                        "-P",
                        decoders,
                        "-A",
                        annotation,
                        "--protocol-decoder-samplenum"));
        assertThat(sigrok.err()).isEmpty();
        return sigrok.out();
    }

    private static String set(Datasheet part, List<Pixel> picture) {
        return picture.stream()
                .map(Pixel::toString)
                .collect(Collectors.joining(
                        " ", "set --chip " + part.alias() + " --length " + picture.size() + " ", ""));
    }

    /** Its WS281x decoder calls a bit 1 only when the duty is over half, so the timing decoder measures instead. */
    @ParameterizedTest
    @EnumSource(names = {"PI556", "PI20", "PI33", "PI13"})
    void everyPulseOfASingleWirePartIsInsideItsWindow(Datasheet part) throws Exception {
        List<Pixel> picture = part.picture(5, 1);
        List<long[]> spans = TIME.matcher(decode(set(part, picture), "timing:data=data", "timing=time"))
                .results()
                .map(span -> new long[] {Long.parseLong(span.group(1)), Long.parseLong(span.group(2))})
                .toList();
        // One sample is a nanosecond, so the spans between edges can be judged like a burst at 1 GHz.
        List<String> lines = Files.readAllLines(directory.resolve("wave.vcd"));
        long end = Long.parseLong(lines.get(lines.size() - 1).substring(1));
        List<Burst> frames = new ArrayList<>();
        StringBuilder samples = new StringBuilder("0".repeat(8));
        for (int i = 0; i <= spans.size(); i++) {
            long nanos = i < spans.size() ? spans.get(i)[1] - spans.get(i)[0] : end - spans.get(i - 1)[1];
            samples.append((i % 2 == 0 ? "1" : "0").repeat((int) nanos));
            if (nanos > part.resetNanos()) {
                samples.setLength(samples.length() / 8 * 8);
                frames.add(new Burst(
                        "vcd",
                        1_000_000_000,
                        1,
                        new BigInteger("1" + samples, 2).toString(16).substring(1)));
                samples = new StringBuilder("0".repeat(8));
            }
        }
        part.assertShown(frames, picture);
    }

    @Test
    void theSpiDecoderReadsThePc20() throws Exception {
        List<Pixel> picture = Datasheet.PC20.picture(5, 1);
        String bytes = decode(set(Datasheet.PC20, picture), "spi:clk=clock:mosi=data", "spi=mosi-data");
        Datasheet.PC20.assertFrame(bytes.replaceAll(".*: |\\s", "").toLowerCase(Locale.ROOT), picture);
    }

    @Test
    void itsOwnLedDecodersReadTheWorldsemiParts() throws Exception {
        String plugins = " --length 2 ff8001 010203 --plugins "
                + Path.of("").toAbsolutePath().relativize(PackagedIT.worldsemi(directory));
        assertThat(decode("set --chip ws2801" + plugins, "spi:clk=clock:mosi=data,rgb_led_spi", "rgb_led_spi"))
                .containsSubsequence("#ff8001", "#010203");
        assertThat(decode("set --chip ws2812b" + plugins, "rgb_led_ws281x:din=data", "rgb_led_ws281x=rgb"))
                .contains("#ff8001");
    }

    /** The IN-PI556's bits are 300 and 900 ns, or 600 and 600; the session has a sample every 40 ns. */
    @Test
    void decodeReadsTheSessionAndTheVcdThatItWrites() throws Exception {
        Call.of("set --chip pi556 --length 2 ff8001 010203 --to sim:?vcd={}", directory.resolve("wave.vcd"))
                .succeeded();
        for (String options :
                List.of("-i wave.vcd -I vcd:downsample=40 -o wave.sr", "-i wave.sr -O vcd -o again.vcd")) {
            assertThat(Child.run(directory, Map.of(), List.of(("sigrok-cli " + options).split(" ")))
                            .err())
                    .isEmpty();
        }
        for (String file : List.of("wave.sr", "again.vcd")) {
            assertThat(Call.of("decode {} --chip pi556", directory.resolve(file))
                            .succeeded())
                    .contains("40 ns (25 MHz)", "#ff8001 #010203", "every pulse is inside");
        }
    }
}
