package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.internal.ManualScheduler;
import dev.pixelwire.internal.Waits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JoinedPowerTest {
    /** The IN-PI556's currents, on a wire that is easy to read. */
    private static final ChipProfile CHIP = TestChips.clocked("12MA", FrameFormat.of("RGB", 8))
            .currents(Currents.idle(1).with(12, Channel.RED, Channel.GREEN, Channel.BLUE))
            .build();

    private static final ChipProfile IN_SERIES = TestChips.clocked("SERIES", FrameFormat.of("RGB", 8))
            .currents(Currents.idle(1)
                    .with(12, Channel.RED, Channel.GREEN, Channel.BLUE)
                    .inSeries())
            .build();

    private static final List<ChipProfile> CHIPS = List.of(
            CHIP,
            IN_SERIES,
            TestChips.DEEP,
            TestChips.clocked("RGBW", FrameFormat.of("GRBW", 8)).build());

    private final FakePort left = new FakePort();
    private final FakePort right = new FakePort();
    private final ManualScheduler clock = new ManualScheduler();

    private static double milliamps(String frame) {
        byte[] codes = HexFormat.of().parseHex(frame);
        return codes.length / 3.0
                + IntStream.range(0, codes.length).map(i -> codes[i] & 0xff).sum() * 12.0 / 255;
    }

    @Property(seed = "9", tries = 300)
    void aJoinedStripSendsWhatOneLongStripWould(@ForAll long seed) {
        Random random = new Random(seed);
        ChipProfile chip = CHIPS.get(random.nextInt(CHIPS.size()));
        double gamma = random.nextBoolean() ? 1 : 2.2;
        double brightness = random.nextBoolean() ? 1 : random.nextDouble();
        boolean dither = random.nextBoolean();
        boolean extract = random.nextBoolean();
        IntFunction<StripBuilder> builder = length -> Strip.builder(chip, length)
                .gamma(gamma)
                .brightness(brightness)
                .dither(dither)
                .extractWhite(extract);
        List<FakePort> ports =
                Stream.generate(FakePort::new).limit(2 + random.nextInt(3)).toList();
        FakePort whole = new FakePort();
        try (Strip joined = Strip.join(ports.stream()
                        .map(port -> builder.apply(1 + random.nextInt(300)).open(port))
                        .toArray(Strip[]::new));
                Strip single = builder.apply(joined.length()).open(whole)) {
            double budget = Math.rint(joined.length()
                    + (joined.worstCaseMilliamps() - joined.length()) * Math.pow(random.nextDouble(), 3));
            joined.setMaxMilliamps(budget);
            single.setMaxMilliamps(budget);
            // A limit that the output cannot reach under the budget must change nothing.
            joined.outputs().get(0).setMaxMilliamps(budget);
            for (int frame = 0; frame < 4; frame++) {
                Pixel pixel = Pixel.BLACK;
                for (int i = 0; i < joined.length(); i++) {
                    if (random.nextInt(1 + 60 * frame) == 0) {
                        pixel = frame % 2 == 0 ? Pixel.rgb(random.nextInt()) : Pixel.ofPacked(random.nextLong());
                    }
                    joined.set(i, pixel);
                    single.set(i, pixel);
                }
                joined.show();
                single.show();
                assertThat(ports.stream().map(FakePort::last).collect(Collectors.joining()))
                        .isEqualTo(whole.last());
            }
        }
    }

    @Test
    void anOutputsOwnLimitActsOnlyWhenItIsReached() {
        try (Strip joined = Strip.join(
                Strip.builder(CHIP, 100).maxMilliamps(1500).open(left),
                Strip.builder(CHIP, 100).open(right))) {
            joined.setMaxMilliamps(2000);
            joined.fill(Pixel.WHITE);
            joined.show();
            assertThat(List.of(left.last(), right.last())).containsOnly("3f".repeat(300));

            joined.outputs().get(0).setMaxMilliamps(500);
            joined.show();
            assertThat(milliamps(left.last())).isBetween(480.0, 500.0);
            assertThat(milliamps(left.last()) + milliamps(right.last()))
                    .as("the other gets what is left")
                    .isBetween(1975.0, 2000.0);
        }
    }

    @Test
    void budgetsNest() {
        List<FakePort> ports = Stream.generate(FakePort::new).limit(4).toList();
        List<Strip> outputs = ports.stream().map(Strip.builder(CHIP, 50)::open).toList();
        Strip first = Strip.join(outputs.get(0), outputs.get(1));
        Strip second = Strip.join(outputs.get(2), outputs.get(3));
        first.setMaxMilliamps(1000);
        second.setMaxMilliamps(1000);
        try (Strip all = Strip.join(first, second)) {
            all.fill(Pixel.WHITE);
            all.show();
            // 900 mA beyond idle for 300 LEDs of 12 mA: 63.75 of 255.
            assertThat(ports).extracting(FakePort::last).containsOnly("3f".repeat(150));
            assertThat(all.estimateMilliamps()).isCloseTo(200 + 600 * 12 * 63 / 255.0, within(1e-6));

            all.setMaxMilliamps(1000);
            all.show();
            // 800 mA for 600 LEDs: 28.3.
            assertThat(ports).extracting(FakePort::last).containsOnly("1c".repeat(150));
            assertThatThrownBy(() -> Strip.join(outputs.get(1), outputs.get(2)).setMaxMilliamps(900))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("wholly inside");
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 1000", "true, 1000", "false, Infinity"})
    void anOutputThatNeverOpenedTakesNoCurrentUntilItIsBack(boolean shownTogether, double limitAtFirst) {
        FakeColourPort missing = new FakeColourPort();
        missing.beforeOpen = FakePort::absent;
        StripBuilder builder =
                Strip.builder(CHIP, 50).retry(true).onWarning(warning -> {}).scheduler(clock);
        Strip first = builder.open(missing);
        Strip second = builder.open(right);
        try (Strip joined = Strip.join(first, second)) {
            joined.setMaxMilliamps(limitAtFirst);
            first.fill(Pixel.WHITE);
            joined.show();
            joined.setMaxMilliamps(1000);
            first.clear();
            second.fill(Pixel.WHITE);
            (shownTogether ? joined : second).show();
            // 900 mA for 150 LEDs of 12 mA: 127.5 of 255.
            assertThat(right.last()).isEqualTo("7f".repeat(150));

            missing.beforeOpen = () -> {};
            clock.advance(Duration.ofMillis(200));
            assertThat(missing.frames()).isNotEmpty().containsOnly("00".repeat(150));
        }
    }

    @Test
    void aTryClaimsNoCurrentAndTheWholeFrameFollowsIt() {
        FakeColourPort missing = new FakeColourPort();
        missing.beforeOpen = FakePort::absent;
        StripBuilder builder =
                Strip.builder(CHIP, 1).retry(true).onWarning(warning -> {}).scheduler(clock);
        try (Strip joined = Strip.join(builder.open(missing), builder.open(right))) {
            joined.setMaxMilliamps(1000);
            joined.fill(Pixel.WHITE);
            joined.show();
            missing.beforeOpen = () -> {};
            clock.advance(Duration.ofMillis(200));
            assertThat(missing.frames()).containsExactly("000000", "ffffff");
        }
    }

    @Test
    void aSeamCannotBeSeen() {
        try (Strip joined = Strip.join(
                Strip.builder(CHIP, 300).gamma(2.2).open(left),
                Strip.builder(CHIP, 300).gamma(2.2).open(right))) {
            joined.setMaxMilliamps(2500);
            joined.segment(0, 300).fill(Pixel.WHITE);
            joined.segment(300, 300).fill(Pixel.rgb(20, 20, 20));
            joined.segment(299, 2).fill(Pixel.RED);
            joined.show();

            assertThat(left.last()).endsWith("2c0000");
            assertThat(right.last()).startsWith("2c0000");
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theBudgetHoldsBetweenTwoOutputsFrames() {
        Random random = new Random(4);
        List<FakePort> ports = List.of(left, right, new FakePort());
        List<Double> totals = new CopyOnWriteArrayList<>();
        List<Strip> outputs = new ArrayList<>();
        for (FakePort port : ports) {
            outputs.add(
                    Strip.builder(CHIP, 10).dither(port == left).refresh(2000).open(port));
            Random pace = new Random(random.nextLong());
            port.beforeWrite = () -> Waits.sleepNanos(pace.nextInt(400_000));
            port.afterWrite = () -> totals.add(ports.stream()
                    .mapToDouble(each -> each.frames.isEmpty() ? 10 : milliamps(each.last()))
                    .sum());
        }
        try (Strip joined = Strip.join(outputs.toArray(Strip[]::new))) {
            joined.setMaxMilliamps(200);
            for (int frame = 0; frame < 300; frame++) {
                joined.clear();
                joined.wrapped(random.nextInt(30), 1 + random.nextInt(15)).fill(Pixel.rgb(random.nextInt()));
                (frame % 7 == 0 ? outputs.get(random.nextInt(3)) : joined).showAsync();
            }
        }
        assertThat(totals).allMatch(total -> total <= 200.000_001).anyMatch(total -> total > 198);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anOutputThatFailsToDimKeepsTheOthersFromBrightening() {
        try (Strip joined = Strip.join(
                Strip.builder(CHIP, 100).open(left), Strip.builder(CHIP, 100).open(right))) {
            joined.segment(0, 40).fill(Pixel.WHITE);
            joined.show();
            joined.setMaxMilliamps(2000);
            joined.clear();
            joined.segment(100, 100).fill(Pixel.WHITE);
            left.beforeWrite = FakePort::fail;

            assertThatThrownBy(joined::show).isInstanceOf(DeviceException.class);

            assertThat(milliamps(left.last()) + milliamps(right.last())).isBetween(1980.0, 2000.0);
            left.beforeWrite = () -> {};
        }
    }

    @Test
    void ledsInSeriesDrawWhatTheirLargestChannelDoes() {
        try (Strip strip = Strip.builder(IN_SERIES, 10).open(left)) {
            for (Pixel pixel : List.of(Pixel.RED, Pixel.WHITE, Pixel.rgb(10, 255, 90))) {
                strip.fill(pixel);
                assertThat(strip.estimateMilliamps()).isEqualTo(130);
            }
            assertThat(strip.worstCaseMilliamps()).isEqualTo(130);
            strip.setMaxMilliamps(34);
            strip.fill(Pixel.RED);
            strip.show();
            assertThat(left.last()).isEqualTo("330000".repeat(10));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2000, 300, 9000})
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aStandingPictureKeepsItsSharesWhileItIsDitheredAfresh(double laterLimit) {
        StripBuilder builder = Strip.builder(CHIP, 100).dither(true).scheduler(clock);
        try (Strip joined = Strip.join(builder.open(left), builder.open(right))) {
            joined.setMaxMilliamps(2000);
            joined.segment(0, 100).fill(Pixel.WHITE);
            joined.segment(100, 100).fill(Pixel.rgb(20, 20, 20));
            joined.show();
            double bright = milliamps(left.last());
            double dim = milliamps(right.last());
            // Like any setting, this waits for the next frame shown.
            joined.setMaxMilliamps(laterLimit);
            joined.setRefresh(10_000);
            clock.advance(Duration.ofMillis(20));

            assertThat(left.frames).hasSize(201);
            assertThat(milliamps(left.last())).isCloseTo(bright, within(5.0));
            assertThat(milliamps(right.last())).isCloseTo(dim, within(2.0));
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anOutputThatAnothersFaultMakesDimGoesBeforeThoseThatBrighten() {
        FakePort third = new FakePort();
        List<FakePort> ports = List.of(left, right, third);
        List<Double> totals = new CopyOnWriteArrayList<>();
        try (Strip joined =
                Strip.join(ports.stream().map(Strip.builder(CHIP, 10)::open).toArray(Strip[]::new))) {
            joined.setMaxMilliamps(390);
            joined.segment(0, 20).fill(Pixel.rgb(127, 127, 127));
            joined.show();
            left.beforeWrite = FakePort::fail;
            right.beforeWrite = () -> Waits.sleepNanos(50_000_000);
            third.afterWrite = () -> totals.add(
                    ports.stream().mapToDouble(port -> milliamps(port.last())).sum());
            joined.clear();
            joined.segment(10, 10).fill(Pixel.rgb(140, 140, 140));
            joined.segment(20, 10).fill(Pixel.rgb(110, 110, 110));

            assertThatThrownBy(joined::show).isInstanceOf(DeviceException.class);

            left.beforeWrite = () -> {};
            assertThat(totals).singleElement().matches(total -> total <= 390);
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aFailedFrameThatIsRepeatedLaterKeepsToTheBudget() {
        StripBuilder builder = Strip.builder(CHIP, 10).onWarning(warning -> {}).scheduler(clock);
        Strip unplugged = builder.open(left);
        Strip other = builder.open(right);
        try (Strip joined = Strip.join(unplugged, other)) {
            joined.setMaxMilliamps(380);
            left.beforeWrite = () -> {
                throw new DeviceException(DeviceException.Reason.NOT_FOUND, "It is unplugged.", "Plug it in.");
            };
            assertThatThrownBy(unplugged::show).isInstanceOf(DeviceException.class);
            joined.fill(Pixel.WHITE);
            assertThatThrownBy(unplugged::show).isInstanceOf(DeviceException.class);
            other.show();
            left.beforeWrite = () -> {};
            unplugged.setRefresh(1000);
            clock.advance(Duration.ofMillis(1));

            assertThat(milliamps(left.last()) + milliamps(right.last())).isLessThanOrEqualTo(380);
        }
    }

    @Test
    void aStandbyFrameCarriesNoColoursBeyondTheLimit() {
        Field asleep = Field.setting(8, settings -> settings.get(TestChips.GAIN));
        ChipProfile sleeper = TestChips.clocked(
                        "SLEEPER", FrameFormat.of("RGB", 8).withTrailer(asleep))
                .options(TestChips.GAIN)
                .standby(asleep, 0)
                .build();
        try (Strip strip = Strip.builder(sleeper, 1).option(TestChips.GAIN, 1).open(left)) {
            strip.fill(Pixel.WHITE);
            strip.show();
            strip.setMaxMilliamps(7);
            strip.show();
            assertThat(left.frames).containsExactly("ffffff01", "00000001");
        }
    }
}
