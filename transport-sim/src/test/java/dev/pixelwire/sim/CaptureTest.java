package dev.pixelwire.sim;

import static dev.pixelwire.sim.Wave.bits;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.Pixel;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.chip.Window;
import dev.pixelwire.sim.CaptureReport.Cause;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Judges waveforms that are drawn here from datasheet figures. */
class CaptureTest {
    /** With the WS2812B's timing. */
    static final ChipProfile PULSED = chip(
            "PULSED",
            SingleWire.builder()
                    .zero(Window.nanos(250, 380), Window.nanos(750, 1000))
                    .one(Window.nanos(750, 940), Window.nanos(300, 500))
                    .period(Window.nanos(1100, 1400))
                    .reset(Duration.ofNanos(280_000))
                    .build(),
            FrameFormat.of("GRB", 8));

    static final ChipProfile PAUSED = chip(
            "PAUSED", TwoWire.of(2_000_000, 1).withLatchPause(Duration.ofNanos(500_000)), FrameFormat.of("RGB", 8));

    static final ChipProfile MARKED = chip(
            "MARKED",
            TwoWire.of(2_000_000, 1),
            FrameFormat.of(
                            Field.constant(8, 0xff),
                            Field.channel(8, Channel.BLUE),
                            Field.channel(8, Channel.GREEN),
                            Field.channel(8, Channel.RED))
                    .withHeader(Field.zeros(32)));

    static final String FRAME = "00ff00" + "800001" + "123456";
    static final List<Pixel> COLOURS = List.of(Pixel.RED, Pixel.rgb(0x008001), Pixel.rgb(0x341256));

    private final List<List<Pixel>> frames = new ArrayList<>();

    @TempDir
    Path directory;

    private static ChipProfile chip(String name, Signal signal, FrameFormat format) {
        return ChipProfile.builder(name)
                .signal(signal)
                .format(format)
                .currents(Currents.idle(1).with(12, Channel.RED, Channel.GREEN, Channel.BLUE))
                .build();
    }

    private static Wave oneFrame() {
        return new Wave().rest(300).send(FRAME).rest(300);
    }

    private Capture capture(Wave wave, int megahertz) throws IOException {
        return Capture.of(Files.write(directory.resolve("wave.sr"), wave.session(megahertz, 1, 0)));
    }

    private CaptureReport decode(Wave wave, int megahertz, ChipProfile chip) throws IOException {
        frames.clear();
        return capture(wave, megahertz).decode(chip, frame -> frames.add(frame.pixels()));
    }

    private static void assertOnlyFault(CaptureReport report, Cause cause, int frame, int pixel) {
        assertThat(report.faults()).singleElement().satisfies(fault -> {
            assertThat(fault.cause()).isEqualTo(cause);
            assertThat(fault.frame()).isEqualTo(frame);
            assertThat(fault.pixel()).isEqualTo(pixel);
        });
        assertThat(report.verdict()).isEqualTo(Verdict.OUTSIDE);
        assertThat(report.length()).isEqualTo(3);
    }

    @Test
    void aGoodRecordingIsInside() throws IOException {
        CaptureReport report = decode(oneFrame().send(FRAME).rest(300), 100, PULSED);
        assertThat(frames).containsExactly(COLOURS, COLOURS);
        assertThat(report.verdict()).isEqualTo(Verdict.INSIDE);
        assertThat(report.frameRate().orElseThrow()).isCloseTo(1e9 / (19 * 1247 + 53 * 1198 + 300_000), within(1.0));
        assertThat(report.pulses().get(0)).hasToString("T0H 310.0-320.0 ns: INSIDE");
    }

    @Test
    void atFourMegahertzTheColoursAreRightAndTheRateThatItAsksForTells() throws IOException {
        CaptureReport report = decode(oneFrame(), 4, PULSED);
        assertThat(frames).containsExactly(COLOURS);
        assertThat(report.pulses().get(0)).hasToString("T0H 250.0-500.0 ns: CANNOT_TELL");
        assertThat(report.verdict()).isEqualTo(Verdict.CANNOT_TELL);
        int needed = (int) (report.neededSampleHz().orElseThrow() / 1_000_000);
        assertThat(decode(oneFrame(), needed, PULSED).verdict()).isEqualTo(Verdict.INSIDE);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 6, 8, 12, 16, 24})
    void noRateFindsAFaultInAGoodWaveform(int megahertz) throws IOException {
        assertThat(decode(oneFrame().send(FRAME).rest(300), megahertz, PULSED).faults())
                .isEmpty();
        Wave clocked = new Wave().rest(600).clock(bits(FRAME), 710).rest(600);
        assertThat(decode(clocked, megahertz, PAUSED).faults()).isEmpty();
    }

    @Test
    void framesCutByEitherEndAreNoFault() throws IOException {
        CaptureReport report =
                decode(new Wave().send("123456").rest(300).send(FRAME).rest(300).send("00ff"), 100, PULSED);
        assertThat(frames).containsExactly(COLOURS);
        assertThat(report.verdict()).isEqualTo(Verdict.INSIDE);
        assertThat(decode(new Wave().send(FRAME), 100, PULSED).verdict()).isEqualTo(Verdict.CANNOT_TELL);
    }

    @Test
    void readsAnInvertedLine() throws IOException {
        assertThat(decode(new Wave().inverted().rest(300).send(FRAME).rest(300), 24, PULSED)
                        .isInverted())
                .isTrue();
        assertThat(frames).containsExactly(COLOURS);
    }

    @Test
    void aFrameOfAnotherLengthIsReadWhole() throws IOException {
        CaptureReport report =
                decode(oneFrame().send(FRAME).rest(300).send(FRAME + "0000ff").rest(300), 100, PULSED);
        assertThat(report.framesOfOtherLength()).isEqualTo(1);
        assertThat(frames.get(2)).hasSize(4).endsWith(Pixel.BLUE);
        assertThat(report.verdict()).isEqualTo(Verdict.INSIDE);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 8})
    void findsAPauseThatLatched(int digits) throws IOException {
        Wave wave = oneFrame()
                .send(FRAME.substring(0, digits))
                .rest(400)
                .send(FRAME.substring(digits))
                .rest(300);
        assertOnlyFault(decode(wave, 24, PULSED), Cause.PAUSE, 1, 1);
        assertThat(frames).containsExactly(COLOURS);
    }

    @ParameterizedTest
    @CsvSource({"2, 2, 2000", "3, 1, 2000", "1, 3, 2000", "3, 1, 400"})
    void warnsOfAPauseThatSplitsEveryFrame(int before, int after, int restMicros) throws IOException {
        Wave wave = new Wave().rest(300);
        for (int i = 0; i < 3; i++) {
            wave.send("123456".repeat(before))
                    .rest(400)
                    .send("123456".repeat(after))
                    .rest(restMicros);
        }
        CaptureReport report = decode(wave, 24, PULSED);
        assertThat(report.warnings())
                .singleElement()
                .asString()
                .contains("4 pixels", "a pause of 400.", "before pixel " + before);
        assertThat(report.faults()).isEmpty();
    }

    @Test
    void anEvenOrAnUnsteadyPaceIsNoSplit() throws IOException {
        Wave wave = new Wave().rest(300);
        for (int rest : new int[] {300, 300, 300, 300, 300, 300, 2000, 300, 900, 900}) {
            wave.send(FRAME).rest(rest);
        }
        assertThat(decode(wave, 24, PULSED).warnings()).isEmpty();
    }

    @Test
    void warnsIfASingleWireIsTakenForAClock() throws IOException {
        assertThat(decode(new Wave().rest(600).send(FRAME).rest(600), 24, PAUSED)
                        .warnings())
                .singleElement()
                .asString()
                .contains("never changes");
    }

    @Test
    void countsEachGuessedBit() throws IOException {
        Wave wave = new Wave().rest(300.1);
        for (int bit = 0; bit < 72; bit++) {
            wave.hold(1, 2000 / 3.0).hold(0, 2000 / 3.0);
        }
        assertThat(decode(wave.rest(300), 3, PULSED).warnings())
                .singleElement()
                .asString()
                .contains("72 bits");
    }

    @Test
    void noiseHasNeitherATimingNorAChangedClock() throws IOException {
        Random random = new Random(1);
        Wave wave = new Wave();
        for (int i = 0; i < 2000; i++) {
            wave.hold(i & 1, random.nextDouble(50, 4000));
        }
        assertThat(capture(wave, 24).survey(List.of(PULSED)).timing()).isEmpty();
        assertThat(decode(wave, 24, PULSED).faults())
                .isNotEmpty()
                .noneMatch(fault -> fault.cause() == Cause.CLOCK_CHANGED);
    }

    @Test
    void aSpikeBetweenFramesIsSaidToBeThere() throws IOException {
        CaptureReport report = decode(oneFrame().hold(1, 60).rest(300), 100, PULSED);
        assertThat(report.faults()).singleElement().asString().contains("while the line rests");
    }

    @Test
    void findsAPauseThatIsTooShortToLatch() throws IOException {
        CaptureReport report =
                decode(oneFrame().send("00ff0080").rest(20).send("0001123456").rest(300), 24, PULSED);
        assertOnlyFault(report, Cause.PAUSE, 1, 1);
    }

    @Test
    void findsShortResetsEvenIfNoneIsLongEnough() throws IOException {
        assertOnlyFault(
                decode(oneFrame().send(FRAME).rest(50).send(FRAME).rest(300), 24, PULSED), Cause.SHORT_RESET, 1, 2);
        Wave never = new Wave()
                .send("56")
                .rest(50)
                .send(FRAME)
                .rest(50)
                .send(FRAME)
                .rest(50)
                .send("00");
        assertThat(decode(never, 24, PULSED).faults()).hasSize(3).allMatch(fault -> fault.cause() == Cause.SHORT_RESET);
        assertThat(frames).containsExactly(COLOURS, COLOURS);
    }

    @Test
    void findsAGlitchAndItsTime() throws IOException {
        Wave wave = new Wave()
                .rest(300)
                .send("00ff00800001")
                .hold(1, 317)
                .hold(0, 400)
                .hold(1, 40)
                .hold(0, 441);
        CaptureReport report =
                decode(wave.pulses(bits("123456").substring(1), 1).rest(300), 100, PULSED);
        assertOnlyFault(report, Cause.GLITCH, 0, 2);
        assertThat(report.faults().get(0).time().toNanos()).isCloseTo(300_717 + 10 * 1247 + 38 * 1198, within(10L));
        assertThat(frames).containsExactly(COLOURS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 1.6, 2.5})
    void findsAClockThatChanged(double slower) throws IOException {
        Wave wave =
                oneFrame().send("00ff00").pulses(bits("800001123456"), slower).rest(300);
        assertOnlyFault(decode(wave, 50, PULSED), Cause.CLOCK_CHANGED, 1, 1);
    }

    @Test
    void thePulsesOfAFasterPartAreNoGlitches() throws IOException {
        Wave wave = new Wave().rest(300);
        for (int bit = 0; bit < 72; bit++) {
            wave.hold(1, 843).hold(0, 140);
        }
        assertOnlyFault(decode(wave.rest(300), 100, PULSED), Cause.TIMING, 0, 0);
    }

    @Test
    void countsEveryFaultButKeepsAThousand() throws IOException {
        Wave wave = new Wave().rest(300);
        for (int i = 0; i < 1100; i++) {
            wave.send("00").rest(290);
        }
        CaptureReport report = decode(wave, 8, PULSED);
        assertThat(report.faultCount()).isEqualTo(1100);
        assertThat(report.faults()).hasSize(1000).allMatch(fault -> fault.cause() == Cause.FORMAT);
    }

    @Test
    void judgesAClockedPartThatLatchesOnAPause() throws IOException {
        Wave wave = new Wave().rest(600).clock(bits("ff0000008001341256"), 1000).rest(600);
        assertThat(decode(wave, 24, PAUSED).verdict()).isEqualTo(Verdict.INSIDE);
        assertThat(frames).containsExactly(COLOURS);
        wave.clock(bits(FRAME), 1000).rest(100).clock(bits(FRAME), 1000).rest(600);
        assertOnlyFault(decode(wave, 24, PAUSED), Cause.SHORT_RESET, 1, 2);
    }

    @Test
    void judgesAClockedPartWithMarkers() throws IOException {
        String frame = bits("00000000" + "ff0000ff" + "ff018000" + "ff561234");
        Wave wave = new Wave().clock(frame.substring(70) + frame + frame, 1000).rest(50);
        assertThat(decode(wave, 24, MARKED).verdict()).isEqualTo(Verdict.INSIDE);
        assertThat(frames).containsExactly(COLOURS, COLOURS);
        wave.clock(frame.substring(0, 70), 1000).clock(frame.substring(70), 300).rest(50);
        assertOnlyFault(decode(wave, 24, MARKED), Cause.CLOCK_CHANGED, 2, 1);
        Wave slipped = new Wave().clock(frame + frame.substring(0, 64) + "0" + frame.substring(64) + frame, 1000);
        assertOnlyFault(decode(slipped.rest(50), 24, MARKED), Cause.FORMAT, 1, 1);
        Wave foreign = new Wave().clock(frame + bits("123456") + frame, 1000).rest(50);
        assertOnlyFault(decode(foreign, 24, MARKED), Cause.FORMAT, 0, 2);
    }

    @Test
    void listsTheChannelsIfSeveralWouldDo() throws IOException {
        Capture capture = capture(oneFrame().clock("0".repeat(50), 1000).rest(1), 24);
        assertThatThrownBy(() -> capture.decode(PULSED)).hasMessageContaining("'DIN' (144 edges), 'CLK' (100 edges)");
        assertThat(capture.withDataChannel("din").decode(PULSED).frames()).isEqualTo(1);
        assertThatThrownBy(() -> capture.withDataChannel("D7")).hasMessageContaining("'DIN', 'CLK'");
    }

    @Test
    void aSurveyListsThePartsAndTheTiming() throws IOException {
        List<ChipProfile> all = List.of(PULSED, PAUSED, MARKED);
        List<Double> progress = new ArrayList<>();
        CaptureSurvey survey =
                capture(oneFrame(), 100).withProgress(progress::add).survey(all);
        assertThat(survey.accepting()).extracting(CaptureReport::chip).containsExactly(PULSED);
        assertThat(survey.timing().orElseThrow())
                .contains(".zero(Window.nanos(300, 330), Window.nanos(870, 900)) // means: 317, 881");
        assertThat(progress).isSorted().hasSizeGreaterThan(3).endsWith(1.0);
        assertThat(capture(new Wave().rest(600).clock(bits(FRAME), 1000).rest(600), 24)
                        .survey(all)
                        .accepting())
                .extracting(CaptureReport::chip)
                .containsExactly(PAUSED);
    }
}
