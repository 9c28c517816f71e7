package dev.pixelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.cli.output.Progress;
import dev.pixelwire.cli.output.Terminal;
import dev.pixelwire.sim.Capture;
import dev.pixelwire.sim.CaptureReport;
import dev.pixelwire.sim.Verdict;
import dev.pixelwire.sim.VirtualChain;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodeTest {
    @TempDir
    Path directory;

    static List<ChipProfile> parts() {
        return Plugins.load().chips();
    }

    private Path record(String chip) {
        Path file = directory.resolve("wave.vcd");
        Call.of("set --chip {} --length 3 ff8001 010203 --to sim:?vcd={}", chip, file);
        return file;
    }

    @ParameterizedTest
    @MethodSource("parts")
    void readsEveryPartAsTheSimulatorShowedIt(ChipProfile chip) {
        Path file = directory.resolve("wave.vcd");
        List<Pixel> shown;
        try (Strip strip = Strip.builder(chip, 8).stayLit(true).open("sim:?vcd=" + file)) {
            strip.fill(Pixel.rgb(0x804020));
            strip.show();
            strip.set(7, Pixel.WHITE);
            strip.show();
            shown = VirtualChain.of(strip).pixels();
        }
        List<List<Pixel>> frames = new ArrayList<>();
        CaptureReport report = Capture.of(file).decode(chip, frame -> frames.add(frame.pixels()));
        assertThat(report.faults()).isEmpty();
        assertThat(report.verdict()).isEqualTo(Verdict.INSIDE);
        assertThat(report.isInverted()).isFalse();
        assertThat(frames)
                .hasSizeGreaterThan(1)
                .allMatch(frame -> frame.size() == 8)
                .last()
                .isEqualTo(shown);
    }

    @Test
    void printsAReportOrOnlyTheColours() {
        Path file = record("pi556");
        assertThat(Call.of("decode {} --chip pi556", file).succeeded())
                .containsSubsequence(
                        "data on data", "1 whole frame of 3 pixels", "0 bit", "T0H", "every pulse is inside");
        assertThat(Call.of("decode {} --chip pi556 --colours", file).succeeded().lines())
                .containsExactly("#ff8001 #010203 #ff8001");
        assertThat(Call.of("decode {}", file).succeeded())
                .contains("IN-PI556FCH", "SingleWire.builder()")
                .doesNotContain("IN-PI13");
    }

    @Test
    void onlyAFaultExitsWithOne() {
        Path file = record("pi556");
        Call wrongPart = Call.of("decode {} --chip pi13", file);
        assertThat(wrongPart.out()).contains("frame 0, pixel 0", "outside the datasheet");
        assertThat(wrongPart.exitCode()).isEqualTo(1);
        Call.of("decode {} --chip pi556", directory.resolve("none.sr")).failed(2, "no such file");
        Call.of("decode {} --colours", file).failed(2, "needs --chip");
        Call.of("decode {} --chip pi556 --data-channel clock", file).failed(2, "never changes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pi556", "pc20"})
    void theMeasuredTimingCompilesToASignalThatAcceptsTheRecording(String name) throws Exception {
        Capture capture = Capture.of(record(name));
        Path source = Files.writeString(
                directory.resolve("Measured.java"),
                "import dev.pixelwire.chip.*; import java.time.Duration;"
                        + " public class Measured { public static Signal signal =\n"
                        + capture.survey(List.of()).timing().orElseThrow() + "; }");
        String api = Path.of(Signal.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", api, source.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {directory.toUri().toURL()}, Signal.class.getClassLoader())) {
            Signal signal =
                    (Signal) loader.loadClass("Measured").getField("signal").get(null);
            ChipProfile like = Plugins.load().chip(name);
            ChipProfile.Builder measured = ChipProfile.builder("MEASURED")
                    .signal(signal)
                    .format(like.format())
                    .currents(like.currents());
            like.options().forEach(measured::options);
            assertThat(capture.decode(measured.build()).verdict()).isEqualTo(Verdict.INSIDE);
        }
    }

    @Test
    void onlyALongJobTellsItsProgress() {
        StringWriter err = new StringWriter();
        AtomicLong now = new AtomicLong();
        PrintWriter writer = new PrintWriter(err);
        Progress progress =
                new Progress(new Terminal(InputStream.nullInputStream(), writer, writer, false, 80, 50), now::get);
        for (int tenth = 0; tenth < 5; tenth++, now.addAndGet(1_000_000_000)) {
            progress.accept(tenth / 10.0);
        }
        assertThat(err.toString().lines()).containsExactly("pixelwire: 20% done", "pixelwire: 40% done");
    }
}
