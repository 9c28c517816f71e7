package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.Plan.Pulse.Kind;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.Port;
import dev.pixelwire.transport.SampleRate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

/** Plans for a port that holds the last sample of each byte longer. */
class StretchTest {
    private static final List<Kind> KINDS = List.of(Kind.T0H, Kind.T0L, Kind.T1H, Kind.T1L, Kind.PERIOD);

    /** Thirds of a ns, in which every time here is a whole number. */
    private static final int TICKS = 3;

    /** A pattern, timed by walking through the samples of eight bits. */
    private record Walked(long sampleTicks, long stretchTicks, int zero, int one, int samples) {
        long shortest(int pulse) {
            return sampleTicks * new int[] {zero, samples - zero, one, samples - one, samples}[pulse];
        }

        long longest(int pulse) {
            int from = new int[] {0, zero, 0, one, 0}[pulse];
            int to = new int[] {zero, samples, one, samples, samples}[pulse];
            long longest = 0;
            for (int bit = 0; bit < 8; bit++) {
                long ticks = 0;
                for (int sample = bit * samples + from; sample < bit * samples + to; sample++) {
                    ticks += sampleTicks + (sample % 8 == 7 ? stretchTicks : 0);
                }
                longest = Math.max(longest, ticks);
            }
            return longest;
        }

        long overrun(long[][] windows, int... pulses) {
            return IntStream.of(pulses)
                    .mapToLong(pulse -> Math.max(0, longest(pulse) - TICKS * windows[pulse][1]))
                    .max()
                    .orElseThrow();
        }

        boolean gapSafe() {
            return longest(2) == shortest(2);
        }
    }

    private static Port port(List<SampleRate> rates, double stretchNanos) {
        return new FakePort(Capabilities.builder(rates).byteStretchNanos(stretchNanos));
    }

    /** Every pattern with no pulse too short, and highs that are inside with the stretch. */
    private static List<Walked> keepingHighs(
            long[][] windows, List<SampleRate> rates, long stretchTicks, Timing timing) {
        List<Walked> found = new ArrayList<>();
        for (SampleRate rate : rates) {
            long ticks = Math.round(TICKS * rate.nanos(1));
            for (int samples = 3; samples <= 64; samples++) {
                for (int one = 2; one < samples && one * ticks <= TICKS * windows[2][1]; one++) {
                    for (int zero = 1; zero < one && zero * ticks <= TICKS * windows[0][1]; zero++) {
                        Walked pattern = new Walked(ticks, stretchTicks, zero, one, samples);
                        if (IntStream.range(0, 5).allMatch(i -> pattern.shortest(i) >= TICKS * windows[i][0])
                                && pattern.overrun(windows, 0, 2) == 0
                                && pattern.longest(1) <= TICKS * PlannerTest.RESET / 4
                                && (timing == Timing.STRICT || PlannerTest.neverCrossesAByte(one, samples))) {
                            found.add(pattern);
                        }
                    }
                }
            }
        }
        return found;
    }

    @Property(seed = "5", tries = 600)
    void keepsTheHighsAndRunsOverLeastAsBruteForceDoes(@ForAll long seed, @ForAll Timing timing) {
        Random random = new Random(seed);
        long[][] windows = PlannerTest.randomWindows(random);
        int slack = 100 * random.nextInt(3);
        IntStream.of(1, 3, 4).forEach(low -> windows[low][1] += slack);
        List<SampleRate> rates = random.ints(4, 2, 16)
                .mapToObj(divider -> SampleRate.of(60_000_000, divider))
                .toList();
        long stretchTicks = List.of(30, 100, 100, 500).get(random.nextInt(4));
        StripBuilder builder = Strip.builder(PlannerTest.chip(windows), 3).timing(timing);
        Port stretching = port(rates, (double) stretchTicks / TICKS);
        Plan even;
        try {
            even = builder.plan(port(rates, 0));
        } catch (ConfigurationException refusal) {
            assertThatThrownBy(() -> builder.plan(stretching)).hasFieldOrPropertyWithValue("reason", Reason.NO_PLAN);
            return;
        }
        Plan plan = builder.plan(stretching);
        Walked chosen = new Walked(
                Math.round(TICKS * plan.rate().nanos(1)),
                stretchTicks,
                plan.pulse(Kind.T0H).samples(),
                plan.pulse(Kind.T1H).samples(),
                plan.samplesPerBit());
        for (int i = 0; i < KINDS.size(); i++) {
            Plan.Pulse pulse = plan.pulse(KINDS.get(i));
            assertThat(TICKS * pulse.nanos()).isCloseTo((double) chosen.shortest(i), within(1e-3));
            assertThat(TICKS * pulse.longestNanos()).isCloseTo((double) chosen.longest(i), within(1e-3));
        }
        boolean inside = chosen.overrun(windows, 0, 1, 2, 3, 4) == 0;
        assertThat(plan.isWithinWindows()).isEqualTo(inside);
        assertThat(plan.isGapSafe()).isEqualTo(chosen.gapSafe());
        assertThat(plan.warnings().stream().anyMatch(warning -> warning.contains("run over")))
                .isEqualTo(!inside);

        List<Walked> candidates = keepingHighs(windows, rates, stretchTicks, timing);
        Statistics.collect(candidates.isEmpty() ? "highs over" : inside ? "inside" : "lows over");
        Statistics.coverage(coverage -> List.of("highs over", "inside", "lows over")
                .forEach(outcome -> coverage.check(outcome).count(count -> count > 15)));
        if (candidates.isEmpty()) {
            assertThat(plan.pulses()).hasToString(even.pulses().toString());
            assertThat(plan.warnings()).anyMatch(warning -> warning.contains("Even the highs"));
            return;
        }
        Comparator<Walked> better = Comparator.comparing(
                        (Walked pattern) -> timing == Timing.GAP_SAFE && !pattern.gapSafe())
                .thenComparingLong(pattern -> pattern.overrun(windows, 1, 3, 4))
                .thenComparing(pattern -> !PlannerTest.neverCrossesAByte(pattern.one(), pattern.samples()));
        assertThat(candidates).contains(chosen).noneMatch(other -> better.compare(other, chosen) < 0);
    }

    @Test
    void aPulseThatIsStretchedToTheEndOfItsWindowIsInside() {
        // 14 samples of 66.7 ns and two stretches of 33.3 are 1,000 ns.
        long[][] windows = {{300, 380}, {900, 1000}, {580, 1000}, {580, 1000}, {1250, 1400}};
        Plan plan = Strip.builder(PlannerTest.chip(windows), 1)
                .plan(port(List.of(SampleRate.of(30_000_000, 2)), 100 / 3.0));
        assertThat(plan.pulse(Kind.T0L).longestNanos()).isEqualTo(1000);
        assertThat(plan.isWithinWindows()).isTrue();
    }

    @Test
    void aHealthyMarginIsNotGivenUpToKeepAOneOffTheLastSample() {
        // The WS2811's slow mode. A sample of 633 ns is gap-safe, but only 17 ns short of the longest T0H.
        long[][] windows = {{350, 650}, {1850, 2150}, {1050, 1350}, {1150, 1450}, {2000, 3000}};
        Port port = port(List.of(SampleRate.of(30_000_000, 19), SampleRate.of(20_000_000, 3)), 100 / 3.0);
        StripBuilder builder = Strip.builder(PlannerTest.chip(windows), 1);
        assertThat(builder.plan(port).pulse(Kind.T0H).marginNanos()).isEqualTo(100);
        assertThat(builder.timing(Timing.GAP_SAFE).plan(port).isGapSafe()).isTrue();
    }

    @Test
    void theLongestPulseHasBothTheSlowestRateAndTheStretch() {
        SampleRate uncertain = SampleRate.of(10_000_000, 3).withSlowest(SampleRate.of(3_125_000, 1));
        Plan.Pulse low = Strip.builder(TestChips.PULSED, 1)
                .plan(port(List.of(uncertain), 50))
                .pulse(Kind.T0L);
        assertThat(List.of(low.nanos(), low.longestNanos(), low.marginNanos())).containsExactly(900.0, 1010.0, 40.0);
    }

    @Test
    void aTwoWireClockAllowsForTheStretch() {
        List<SampleRate> rates = SampleRate.dividing(2_000_000, 1, 2, 1);
        TwoWire signal = TwoWire.of(2_000_000, 1_000_000);
        StripBuilder hasty = builder(signal.withLatchPause(Duration.ofNanos(1000)));
        assertThat(hasty.plan(port(rates, 0)).rate().hz()).isEqualTo(1e6);
        assertThat(hasty.plan(port(rates, 40)).rate().hz()).isEqualTo(2e6);
        assertThat(hasty.plan(port(rates, 40)).warnings()).isEmpty();
        assertThat(hasty.clockHz(1_000_000).plan(port(rates, 40)).warnings())
                .singleElement()
                .asString()
                .contains("raise clock-hz");

        // Three bytes of 8,040 ns, then a tenth over 1,000 ns and ten clocks of 1,040.
        assertThat(builder(signal.withLatchPause(Duration.ofNanos(1000), 10))
                        .plan(port(rates, 40))
                        .frameTime())
                .isEqualTo(Duration.ofNanos(3 * 8040 + 12_541));
    }

    private static StripBuilder builder(TwoWire signal) {
        return Strip.builder(
                TestChips.clocked("CLOCKED", FrameFormat.of("RGB", 8))
                        .signal(signal)
                        .build(),
                1);
    }

    @Test
    void refusesAStretchThatIsNoTime() {
        for (double nanos : new double[] {-1, Double.NaN, 2e6}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> port(FakePort.RATES, nanos))
                    .withMessageContaining("byte stretch");
        }
    }
}
