package dev.pixelwire.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.chip.Window;
import dev.pixelwire.transport.SampleRate;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Feeds the chain waveforms written out here, so that it is judged apart from our encoder. */
class VirtualChainTest {
    private static final SampleRate RATE = SampleRate.of(10_000_000, 3);
    private static final Duration RESET = Duration.ofNanos(80_001);

    /** With the IN-PI556FCH's timing. */
    private static final ChipProfile CHIP = ChipProfile.builder("PULSED")
            .signal(SingleWire.builder()
                    .zero(Window.nanos(150, 450), Window.nanos(750, 1050))
                    .one(Window.nanos(450, 750), Window.nanos(450, 750))
                    .reset(Duration.ofNanos(80_000))
                    .build())
            .format(FrameFormat.of("GRB", 8))
            .currents(Currents.idle(1).with(12, Channel.RED, Channel.GREEN, Channel.BLUE))
            .build();

    private final VirtualChain chain = VirtualChain.of(CHIP, 2);

    private static byte[] samples(String hex, String zero, String one) {
        String bits = new BigInteger("1" + hex, 16).toString(2).substring(1);
        byte[] bytes = new BigInteger(
                        bits.chars().mapToObj(bit -> bit == '1' ? one : zero).collect(Collectors.joining("", "1", "")),
                        2)
                .toByteArray();
        return Arrays.copyOfRange(bytes, 1, bytes.length);
    }

    private void send(String hex) {
        chain.receive(samples(hex, "1000", "1100"), RATE);
    }

    private static ChipProfile clocked(TwoWire signal, FrameFormat format) {
        return ChipProfile.builder("CLOCKED")
                .signal(signal)
                .format(format)
                .currents(CHIP.currents())
                .build();
    }

    @Test
    void passesDataDownTheChainAndLatchesOnlyOnReset() {
        send("00ff00" + "80000" + "1" + "ffffff");
        assertThat(chain.pixels()).containsOnly(Pixel.BLACK);
        chain.idle(RESET);
        assertThat(chain.pixels()).containsExactly(Pixel.RED, Pixel.rgb(0, 128, 1));
        assertThat(chain.milliamps()).isCloseTo(2 + 12 + 12 * 129 / 255.0, within(1e-9));
        assertThat(chain.frames()).isEqualTo(1);
        assertThat(chain.violations()).isEmpty();
    }

    @Test
    void rejectsTheUsualThreeSamplePattern() {
        chain.receive(samples("ff0000ff0000", "100", "110"), SampleRate.of(2_400_000, 1));
        chain.idle(RESET);
        assertThat(chain.violations()).extracting(Violation::rule).containsOnly(Violation.Rule.T1H, Violation.Rule.T1L);
        assertThat(chain.violations().get(0)).hasToString("T1H at 833 ns: 833.3 ns is outside 450-750 ns");
        assertThat(chain.pixels()).containsOnly(Pixel.BLACK);
        assertThat(chain.frames()).isZero();
    }

    @Test
    void rejectsAShortReset() {
        send("00ff00" + "00ff00");
        chain.idle(Duration.ofNanos(80_000 - 900));
        send("0000ff" + "0000ff");
        chain.idle(RESET);
        assertThat(chain.violations()).extracting(Violation::rule).containsExactly(Violation.Rule.RESET);
        assertThat(chain.pixels()).as("the second frame fell off the end").containsOnly(Pixel.RED);
    }

    @ParameterizedTest
    @CsvSource({"00ff00,0000ff,200000,FRAME", "00ff,000000ff,200000,FRAME", "00ff00,0000ff,5000,T0L"})
    void rejectsAPauseInMidFrame(String before, String after, long pauseNanos, Violation.Rule rule) {
        send(before);
        chain.idle(Duration.ofNanos(pauseNanos));
        send(after);
        chain.idle(RESET);
        assertThat(chain.violations()).extracting(Violation::rule).containsOnly(rule);
        assertThat(chain.pixel(1)).isEqualTo(rule == Violation.Rule.FRAME ? Pixel.BLACK : Pixel.BLUE);
    }

    @Test
    void findsOneBadBitAmongManyGoodOnes() {
        VirtualChain longer = VirtualChain.of(CHIP, 40);
        byte[] samples = samples("5a".repeat(120), "1000", "1100");
        samples[400] = (byte) 0b1000_1110;
        longer.receive(samples, RATE);
        assertThat(longer.violations())
                .extracting(Violation::rule)
                .containsExactly(Violation.Rule.T1H, Violation.Rule.T1L);
        assertThat(longer.violations().get(0).atNanos()).isEqualTo((8 * 400 + 7) * 300);
    }

    @Test
    void onSimTheLedsAreWiredAsThePlanSays() {
        try (Strip simulated = Strip.builder(CHIP, 2).channelOrder("RGB").open("sim:");
                Strip byHand = Strip.builder(CHIP, 2).channelOrder("RGB").open(chain.port())) {
            for (Strip strip : List.of(simulated, byHand)) {
                strip.fill(Pixel.RED);
                strip.show();
            }
            assertThat(VirtualChain.of(simulated).pixels()).containsOnly(Pixel.RED);
            assertThat(VirtualChain.of(simulated).milliamps(0, Channel.RED)).isEqualTo(12);
            assertThat(chain.pixels()).containsOnly(Pixel.rgb(0, 255, 0));
        }
    }

    @Test
    void appearanceIsTheLightInSrgbWithBothWhites() {
        ChipProfile tunable = ChipProfile.builder("TUNABLE")
                .signal(CHIP.signal())
                .format(FrameFormat.of("RGBWY", 8))
                .currents(Currents.idle(1).with(12, Channel.values()))
                .whiteKelvin(6500)
                .warmWhiteKelvin(2700)
                .build();
        VirtualChain lit = VirtualChain.of(tunable, 3);
        lit.receive(samples("8001000000" + "000000ff00" + "00000000ff", "1000", "1100"), RATE);
        lit.idle(RESET);
        List<Pixel> expected = List.of(Pixel.rgb(188, 13, 0), Pixel.kelvin(6500), Pixel.kelvin(2700));
        for (int i = 0; i < 3; i++) {
            assertThat(lit.appearance(i).red()).isEqualTo(expected.get(i).red());
            assertThat(lit.appearance(i).green()).isEqualTo(expected.get(i).green());
            assertThat(lit.appearance(i).blue()).isEqualTo(expected.get(i).blue());
        }
        assertThat(lit.pixel(2)).isEqualTo(Pixel.BLACK.withWarmWhite(255));
    }

    @Test
    void countsEveryViolationButKeepsAThousand() {
        chain.receive(samples("00".repeat(100), "1000", "1100"), SampleRate.of(10_000_000, 1));
        assertThat(chain.violationCount()).isEqualTo(800 + 799);
        assertThat(chain.violations()).hasSize(1000);
    }

    @Test
    void aDelayedClockReachesOnlySoFar() {
        FrameFormat format = FrameFormat.of(
                        Field.constant(8, 0xff),
                        Field.channel(8, Channel.BLUE),
                        Field.channel(8, Channel.GREEN),
                        Field.channel(8, Channel.RED))
                .withHeader(Field.zeros(32))
                .withPadding(0, length -> 5 + length / 16);
        VirtualChain delayed = VirtualChain.of(
                clocked(TwoWire.of(4_000_000, 1).withHalfClockDelay().withLatchOnZeros(), format), 100);
        delayed.receive(HexFormat.of().parseHex("00000000" + "ff0000ff".repeat(100) + "ffffffff"), RATE);
        assertThat(delayed.pixels()).containsOnly(Pixel.BLACK);
        delayed.receive(new byte[4 + 4], RATE);
        assertThat(delayed.pixels().indexOf(Pixel.BLACK)).isEqualTo(65);
        delayed.receive(new byte[3], RATE);
        assertThat(delayed.pixels()).containsOnly(Pixel.RED);
        delayed.receive(HexFormat.of().parseHex("fe0000ff"), RATE);
        delayed.receive(new byte[1], SampleRate.of(4_000_001, 1));
        assertThat(delayed.violations())
                .extracting(Violation::rule)
                .containsExactly(Violation.Rule.FIELD, Violation.Rule.CLOCK);
    }

    @Test
    void aClockedChainLatchesOnlyOnItsWholePause() {
        VirtualChain paused = VirtualChain.of(
                clocked(TwoWire.of(4_000_000, 1).withLatchPause(Duration.ofNanos(500_000)), FrameFormat.of("RGB", 8)),
                1);
        paused.receive(new byte[] {-1, 0, 0}, RATE);
        paused.idle(Duration.ofNanos(500_000));
        assertThat(paused.pixel(0)).isEqualTo(Pixel.BLACK);
        paused.receive(new byte[] {0, 0, -1}, RATE);
        paused.idle(Duration.ofNanos(500_001));
        assertThat(paused.pixel(0)).isEqualTo(Pixel.RED);
        assertThat(paused.violations()).extracting(Violation::rule).containsExactly(Violation.Rule.RESET);
    }

    @Test
    void drawsEachFrameOverTheLast() {
        StringBuilder terminal = new StringBuilder();
        TerminalView view = TerminalView.on(terminal, 80);
        chain.onFrame(() -> view.draw(chain));
        for (String frame : List.of("80ff00000000", "000000000001")) {
            send(frame);
            chain.idle(RESET);
        }
        assertThat(terminal).containsSubsequence("[48;2;255;188;0m", "\n", "[1A", "[48;2;0;0;13m", "[0m");
    }

    @Test
    void onlyASimulatedStripHasAChain(@TempDir Path directory) {
        try (Strip strip = Strip.builder(CHIP, 1).open("null:")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> VirtualChain.of(strip))
                    .withMessageContaining("sim:");
        }
        assertThatThrownBy(() -> Strip.builder(CHIP, 1).open("sim:?vcd=" + directory.resolve("no/such.vcd")))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("such.vcd");
        assertThatThrownBy(() -> Strip.builder(CHIP, 1).open("sim:wave.vcd"))
                .isInstanceOf(ConfigurationException.class);
    }
}
