package dev.pixelwire.inolux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.Channel;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.sim.VirtualChain;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColourTest {
    private static Pixel shown(StripBuilder builder, Pixel pixel) {
        try (Strip strip = builder.open("sim:")) {
            strip.fill(pixel);
            strip.show();
            return VirtualChain.of(strip).pixel(0);
        }
    }

    @Property(seed = "5", tries = 100)
    void gammaBalanceAndBrightnessHoldSixteenBits(@ForAll long seed, @ForAll boolean eightBit) {
        Random random = new Random(seed);
        double gamma = 0.5 + 2.5 * random.nextDouble();
        double brightness = random.nextDouble();
        int value = eightBit ? 257 * random.nextInt(256) : random.nextInt(65_536);
        Pixel seen = shown(
                Strip.builder("pi13", 1).gamma(gamma).brightness(brightness).whiteBalance(1, 0.8, 0.3),
                Pixel.rgb16(value, value, value));
        double light = 65_535 * Math.pow(value / 65_535.0, gamma) * brightness;
        assertThat((double) seen.red16()).isCloseTo(light, within(0.51));
        assertThat((double) seen.green16()).isCloseTo(0.8 * light, within(0.51));
        assertThat((double) seen.blue16()).isCloseTo(0.3 * light, within(0.51));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.999})
    void aChannelOrderSwapsWhatIsSentAndSimIsWiredToMatch(double brightness) {
        assertSwapped("pi556", "rgb", brightness, Pixel.rgb(1, 2, 3), Pixel.rgb(2, 1, 3));
        assertSwapped("pi33", "WRGB", brightness, Pixel.rgbw(1, 2, 3, 4), Pixel.rgbw(1, 4, 2, 3));
    }

    private static void assertSwapped(String chip, String order, double brightness, Pixel set, Pixel onPlainChip) {
        StripBuilder builder = Strip.builder(chip, 1).channelOrder(order).brightness(brightness);
        VirtualChain plain = VirtualChain.of(Plugins.load().chip(chip), 1);
        try (Strip strip = builder.open(plain.port())) {
            strip.fill(set);
            strip.show();
            assertThat(plain.pixel(0)).isEqualTo(onPlainChip);
        }
        assertThat(shown(builder, set)).isEqualTo(set);
    }

    /** The tints are the linear sRGB of the published chromaticities for these temperatures. */
    @ParameterizedTest
    @CsvSource({"30,0.477,0.154", "40,0.653,0.377", "60,0.896,0.874"})
    void greyStaysGreyOnEveryWhite(String variant, double greenTint, double blueTint) {
        for (int grey : new int[] {16, 128, 255}) {
            Pixel seen = shown(
                    Strip.builder("IN-PI33QBTPRPGPBPW-" + variant, 1).extractWhite(true), Pixel.rgb(grey, grey, grey));
            assertThat(seen.white()).isEqualTo(grey);
            assertThat(seen.red()).isZero();
            assertThat(seen.green() + greenTint * seen.white()).isCloseTo(grey, within(1.5));
            assertThat(seen.blue() + blueTint * seen.white()).isCloseTo(grey, within(1.5));
        }
    }

    @Test
    void extractionLeavesPureColoursAndAFullWhiteLedAlone() {
        StripBuilder builder = Strip.builder("pi33", 1).extractWhite(true);
        assertThat(shown(builder, Pixel.rgb(255, 128, 0))).isEqualTo(Pixel.rgb(255, 128, 0));
        assertThat(shown(builder, Pixel.rgbw(9, 9, 9, 255))).isEqualTo(Pixel.rgbw(9, 9, 9, 255));
        assertThat(shown(Strip.builder("pi33", 1), Pixel.WHITE)).isEqualTo(Pixel.WHITE);
    }

    @ParameterizedTest
    @CsvSource({"1,1", "2.2,0.3"})
    void ditherMeetsTheTargetOverAny256Frames(double gamma, double brightness) {
        int[] values = IntStream.concat(IntStream.of(0, 1, 128, 65_534, 65_535), new Random(6).ints(295, 0, 65_536))
                .toArray();
        try (Strip strip = Strip.builder("pi556", values.length)
                .gamma(gamma)
                .brightness(brightness)
                .dither(true)
                .open("sim:")) {
            for (int i = 0; i < values.length; i++) {
                strip.set(i, Pixel.rgb16(values[i], 0, 0));
            }
            int[] sums = new int[values.length];
            for (int frame = -7; frame < 256; frame++) {
                strip.show();
                List<Pixel> seen = VirtualChain.of(strip).pixels();
                assertThat(seen)
                        .as("black stays black")
                        .allMatch(pixel -> pixel.green() == 0)
                        .startsWith(Pixel.BLACK);
                for (int i = 0; frame >= 0 && i < values.length; i++) {
                    sums[i] += seen.get(i).red();
                }
            }
            for (int i = 0; i < values.length; i++) {
                assertThat(sums[i] / 256.0)
                        .isCloseTo(255 * Math.pow(values[i] / 65_535.0, gamma) * brightness, within(1 / 256.0));
            }
        }
    }

    @Test
    void neighboursDoNotBlinkInStep() {
        try (Strip strip =
                Strip.builder("pi556", 300).dither(true).brightness(0.5).open("sim:")) {
            strip.fill(Pixel.rgb(1, 0, 0));
            for (int frame = 0; frame < 20; frame++) {
                strip.show();
                List<Pixel> seen = VirtualChain.of(strip).pixels();
                assertThat(IntStream.range(1, 300))
                        .allMatch(i -> seen.get(i).red() + seen.get(i - 1).red() == 1);
            }
        }
    }

    /** Returns the mA of one LED along a fade through all 16-bit values of the brightest channel. */
    private static double[] fade(boolean autoLevel, IntFunction<Pixel> colour, Channel led) {
        try (Strip strip = Strip.builder("pc20", 65_536)
                .option(Inolux.AUTO_LEVEL, autoLevel)
                .stayLit(true)
                .open("sim:")) {
            for (int value = 0; value < strip.length(); value++) {
                strip.set(value, colour.apply(value));
            }
            strip.show();
            VirtualChain chain = VirtualChain.of(strip);
            return IntStream.range(0, strip.length())
                    .mapToDouble(i -> Math.rint(1e9 * chain.milliamps(i, led)) / 1e9)
                    .toArray();
        }
    }

    @Test
    void autoLevelGivesFinerStepsAndNeverFalls() {
        IntFunction<Pixel> red = value -> Pixel.rgb16(value, 0, 0);
        double[] fine = fade(true, red, Channel.RED);
        assertThat(fine).isSorted().startsWith(0).endsWith(5.229);
        for (int value = 0; value < fine.length; value++) {
            assertThat(fine[value]).isCloseTo(5.229 * value / 65_535, within(5.229 / 255));
        }
        // The figures in docs/colour-and-power.md.
        double[] coarse = fade(false, red, Channel.RED);
        assertThat(Arrays.stream(coarse).distinct().count()).isEqualTo(256);
        assertThat(Arrays.stream(fine).distinct().count()).isEqualTo(725);
        assertThat(Arrays.stream(coarse, 0, 65_536 / 9).distinct().count()).isEqualTo(29);
        assertThat(Arrays.stream(fine, 0, 65_536 / 9).distinct().count()).isEqualTo(256);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.31, 0.013})
    void autoLevelNeverFallsInAWeakerChannelEither(double share) {
        assertThat(fade(true, value -> Pixel.rgb16(value, (int) Math.round(value * share), 0), Channel.GREEN))
                .isSorted();
    }

    @Test
    void autoLevelStaysUnderTheConfiguredLevel() {
        try (Strip strip = Strip.builder("pc20", 1).option(Inolux.LEVEL, 4).open("sim:")) {
            strip.setOption(Inolux.AUTO_LEVEL, true);
            strip.fill(Pixel.WHITE);
            strip.show();
            assertThat(VirtualChain.of(strip).pixel(0)).isEqualTo(Pixel.WHITE);
            assertThat(VirtualChain.of(strip).milliamps(0, Channel.RED)).isCloseTo(2.324, within(1e-9));
        }
    }
}
