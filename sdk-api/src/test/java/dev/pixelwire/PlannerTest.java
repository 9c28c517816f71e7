package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.chip.Window;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.SampleRate;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class PlannerTest {
    static final long RESET = 60_000;

    /** Windows in ns, as minimum and maximum: T0H, T0L, T1H, T1L, period. */
    static long[][] randomWindows(Random random) {
        long zero = 100 + 10L * random.nextInt(30);
        long one = zero + 150 + 10L * random.nextInt(50);
        long period = one + 150 + 10L * random.nextInt(60);
        long[] centres = {zero, period - zero, one, period - one, period};
        long[][] windows = new long[5][];
        Arrays.setAll(windows, i ->
                new long[] {centres[i] - 10L * random.nextInt(8), centres[i] + 10L * random.nextInt(8)});
        return windows;
    }

    static ChipProfile chip(long[][] windows) {
        Window[] all = Stream.of(windows)
                .map(window -> Window.nanos(window[0], window[1]))
                .toArray(Window[]::new);
        return TestChips.clocked("RANDOM", FrameFormat.of("GRB", 8))
                .signal(SingleWire.builder()
                        .zero(all[0], all[1])
                        .one(all[2], all[3])
                        .period(all[4])
                        .reset(Duration.ofNanos(RESET))
                        .build())
                .build();
    }

    private static boolean fits(
            long[][] windows, SampleRate rate, int zero, int one, int samples, boolean lowsMayRunOver) {
        int[] counts = {zero, samples - zero, one, samples - one, samples};
        for (int i = 0; i < counts.length; i++) {
            long scaledNanos = counts[i] * 1_000_000_000L * rate.divider();
            long longest = lowsMayRunOver && i != 0 && i != 2 ? (i == 4 ? RESET : RESET / 4) : windows[i][1];
            if (scaledNanos < windows[i][0] * rate.baseHz() || scaledNanos > longest * rate.baseHz()) {
                return false;
            }
        }
        return true;
    }

    static boolean neverCrossesAByte(int high, int samples) {
        return IntStream.range(0, 8).allMatch(bit -> bit * samples / 8 == (bit * samples + high - 1) / 8);
    }

    private static boolean bruteForce(
            long[][] windows, List<SampleRate> rates, boolean gapSafe, boolean lowsMayRunOver) {
        for (SampleRate rate : rates) {
            for (int samples = 3; samples <= 64; samples++) {
                for (int one = 2; one < samples; one++) {
                    for (int zero = 1; zero < one; zero++) {
                        if (fits(windows, rate, zero, one, samples, lowsMayRunOver)
                                && (!gapSafe || neverCrossesAByte(one, samples))) {
                            return true;
                        }
                    }
                }
            }
        }
        return false;
    }

    @Property(seed = "3", tries = 400)
    void findsAValidPlanExactlyWhenBruteForceDoes(@ForAll long seed, @ForAll Timing timing) {
        Random random = new Random(seed);
        long[][] windows = randomWindows(random);
        long base = List.of(20, 30, 200, 250, 400, 500).get(random.nextInt(6)) * 1_000_000L;
        List<SampleRate> rates = random.ints(4, 1, (int) (base / 3_000_000))
                .mapToObj(divider -> SampleRate.of(base, divider))
                .toList();
        boolean relaxed = timing == Timing.GAP_SAFE;
        StripBuilder builder = Strip.builder(chip(windows), 3).timing(timing);
        FakePort port = new FakePort(Capabilities.builder(rates));
        boolean exists = bruteForce(windows, rates, relaxed, relaxed);
        Statistics.collect(exists);
        Statistics.coverage(coverage -> {
            coverage.check(true).percentage(share -> share > 15);
            coverage.check(false).percentage(share -> share > 15);
        });
        if (!exists) {
            assertThatThrownBy(() -> builder.plan(port)).hasFieldOrPropertyWithValue("reason", Reason.NO_PLAN);
            return;
        }
        Plan plan = builder.plan(port);
        int zero = plan.pulse(Plan.Pulse.Kind.T0H).samples();
        int one = plan.pulse(Plan.Pulse.Kind.T1H).samples();
        assertThat(rates).contains(plan.rate());
        assertThat(fits(windows, plan.rate(), zero, one, plan.samplesPerBit(), relaxed))
                .isTrue();
        assertThat(plan.isWithinWindows())
                .isEqualTo(fits(windows, plan.rate(), zero, one, plan.samplesPerBit(), false));
        assertThat(plan.isGapSafe())
                .isEqualTo(neverCrossesAByte(one, plan.samplesPerBit()))
                .isEqualTo(relaxed || bruteForce(windows, rates, true, false));
        assertThat(plan.pulse(Plan.Pulse.Kind.RESET).nanos()).isGreaterThan(RESET);
    }

    @Test
    void namesTheWindowThatCannotBeMet() {
        FakePort usualRate = new FakePort(
                Capabilities.builder(List.of(SampleRate.of(2_400_000, 1))).noPlanAdvice("Try another."));
        assertThatThrownBy(() -> Strip.builder(TestChips.PULSED, 1).plan(usualRate))
                .hasMessage("No rate of this port meets T1H (450-750 ns) together with T0H for PULSED. Try another.");
    }

    @Test
    void holdsAtBothEndsOfAnUncertainRate() {
        SampleRate fastest = SampleRate.of(10_000_000, 3);
        Function<Integer, Port> downTo =
                hz -> new FakePort(Capabilities.builder(List.of(fastest.withSlowest(SampleRate.of(hz, 1)))));
        assertThat(Strip.builder(TestChips.PULSED, 1)
                        .plan(downTo.apply(3_125_000))
                        .pulse(Plan.Pulse.Kind.T0L)
                        .marginNanos())
                .isEqualTo(90);
        assertThatThrownBy(() -> Strip.builder(TestChips.PULSED, 1).plan(downTo.apply(2_850_000)))
                .hasMessageContaining("T0L");
    }

    @Test
    void takesASmallerPatternToFitABufferOnlyIfItHasMargin() {
        // Eight samples of 150 ns are best; four of 250 ns have 50 ns to spare, four of 225 ns none.
        long[][] windows = {{150, 450}, {600, 1050}, {450, 750}, {450, 750}, {0, 2000}};
        Function<Integer, Port> withSmall = nanos -> new FakePort(
                Capabilities.builder(List.of(SampleRate.of(1_000_000_000, 150), SampleRate.of(1_000_000_000, nanos)))
                        .bufferBytes(1500, bytes -> "Make it " + bytes + "."));
        assertThat(Strip.builder(chip(windows), 10).plan(withSmall.apply(250)).samplesPerBit())
                .isEqualTo(8);
        assertThat(Strip.builder(chip(windows), 100).plan(withSmall.apply(250)).samplesPerBit())
                .isEqualTo(4);
        assertThatThrownBy(() -> Strip.builder(chip(windows), 100).plan(withSmall.apply(225)))
                .hasFieldOrPropertyWithValue("reason", DeviceException.Reason.BUFFER_TOO_SMALL)
                .hasMessageEndingWith("Make it 2457.");
    }

    @Test
    void keepsHighsOffTheLastSampleOfAByteWhereThePortPausesThere() {
        // Four samples of 300 ns give a 1 of two, and twelve of 150 ns one of four, which ends some bytes.
        long[][] windows = {{250, 350}, {0, 2000}, {550, 650}, {600, 2000}, {1200, 1800}};
        Function<Integer, Port> sampling =
                nanos -> new FakePort(Capabilities.builder(List.of(SampleRate.of(1_000_000_000, nanos)))
                        .pausesBetweenBytes(true));
        assertThat(Strip.builder(chip(windows), 1).plan(sampling.apply(300)).samplesPerBit())
                .isEqualTo(4);
        windows[4][0] = 1800;
        assertThatThrownBy(() -> Strip.builder(chip(windows), 1).plan(sampling.apply(150)))
                .hasMessageContaining("pauses between bytes");
    }

    @Test
    void saysWhenALatchPauseIsTooShortForTheClock() {
        Function<Integer, StripBuilder> latching = nanos -> Strip.builder(
                TestChips.clocked("HASTY", FrameFormat.of("RGB", 8))
                        .signal(TwoWire.of(10_000_000, 1_000_000).withLatchPause(Duration.ofNanos(nanos)))
                        .build(),
                1);
        assertThatThrownBy(() -> latching.apply(99).plan(new FakePort()))
                .hasMessageContaining("rests for 99 ns, and that latch pause is too short for this port");
        assertThatThrownBy(() -> latching.apply(500).clockHz(1_000_000).plan(new FakePort()))
                .hasMessageContaining("would latch between two clocks. Raise clock-hz to at least 2000000.");
    }

    @Test
    void aPortTooSmallForTheResetDoesNotAskForAShorterStrip() {
        Port tiny = new FakePort(Capabilities.builder(FakePort.RATES).maxFrameBytes(20));
        assertThatThrownBy(() -> Strip.builder(TestChips.PULSED, 5).plan(tiny))
                .hasMessageContaining("Not even one pixel fits")
                .hasMessageNotContaining("shorten the strip");
    }

    @Test
    void choosesTheClockOfATwoWirePart() {
        Port port = new FakePort();
        assertThat(Strip.builder(TestChips.RGB, 1).plan(port).rate().hz()).isEqualTo(1e6);
        assertThat(Strip.builder(TestChips.RGB, 1)
                        .clockHz(7_000_000)
                        .plan(port)
                        .rate()
                        .hz())
                .isEqualTo(6e6);
        for (StripBuilder wrong : List.of(
                Strip.builder(TestChips.RGB, 1).clockHz(10_000_001),
                Strip.builder(TestChips.RGB, 1).clockHz(10),
                Strip.builder(TestChips.RGB, 1).timing(Timing.GAP_SAFE),
                Strip.builder(TestChips.RGB, 1).channelOrder("RGBW"),
                Strip.builder(TestChips.RGB, 1).channelOrder("RGG"),
                Strip.builder(TestChips.PULSED, 1).clockHz(1_000_000))) {
            assertThatThrownBy(() -> wrong.plan(port)).hasFieldOrPropertyWithValue("reason", Reason.BAD_OPTION);
        }
    }
}
