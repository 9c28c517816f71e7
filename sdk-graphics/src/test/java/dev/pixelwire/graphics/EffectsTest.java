package dev.pixelwire.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every stock effect promises. */
class EffectsTest {
    private static final int[][] SIZES = {{60, 1}, {8, 8}, {32, 8}, {32, 32}};
    private static final double YEAR = 365 * 86_400;
    private static final List<String> WITHOUT_CHANCE =
            List.of("alternate breathe chase gradient pendulum rainbow scanner sunrise theatre wipe".split(" "));

    static List<String> names() {
        return Effects.names();
    }

    /** Those that never stand still. {@link PlainEffectsTest} has the pictures of the rest. */
    static List<String> moving() {
        return names().stream()
                .filter(name -> Effects.named(name).nextChange(YEAR) == YEAR)
                .toList();
    }

    private static long[] frame(Effect effect, int[] size, double seconds) {
        return Art.packed(Art.shown(effect, size[0], size[1], seconds));
    }

    /** Twelve frames over four seconds. */
    private static LongStream film(Effect effect, int[] size, double from) {
        return IntStream.range(0, 12).boxed().flatMapToLong(i -> LongStream.of(frame(effect, size, from + i * 0.33)));
    }

    @Test
    void eachHasAMethodOfItsName() throws ReflectiveOperationException {
        assertThat(names()).hasSizeGreaterThanOrEqualTo(16).isSorted().doesNotHaveDuplicates();
        for (String name : names()) {
            Method method = Effects.class.getMethod(name);
            assertThat(((StockEffect) method.invoke(null)).name()).isEqualTo(name);
        }
        assertThat(Effects.named("Fire").name()).isEqualTo("fire");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Effects.named("plasm"))
                .withMessageContaining("Did you mean plasma?");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Effects.named("theater"))
                .withMessageContaining("Did you mean theatre?");
        assertThatIllegalArgumentException().isThrownBy(() -> Art.shown(Effects.life(), 2, 2, Double.NaN));
    }

    @ParameterizedTest
    @MethodSource("names")
    void theSameTimeGivesTheSamePictureWhateverCameBefore(String name) {
        Effect used = Effects.named(name);
        for (int[] size : SIZES) {
            Matrix matrix = Matrix.blank(size[0], size[1]);
            for (double seconds : new double[] {0, 0.02, 3, 7.5, 1, 45, YEAR, YEAR + 0.3, -2, 1e15, 0}) {
                matrix.fill(Pixel.WHITE);
                used.draw(matrix, seconds);
                assertThat(Art.packed(matrix))
                        .as("at %s s", seconds)
                        .isEqualTo(frame(Effects.named(name), size, seconds));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("moving")
    void isBrightAndUsesSixteenBitsAlsoAfterAYear(String name) {
        for (int[] size : SIZES) {
            for (double from : new double[] {0, YEAR}) {
                List<Pixel> seen = film(Effects.named(name), size, from)
                        .distinct()
                        .mapToObj(Pixel::ofPacked)
                        .toList();
                assertThat(seen.size()).isGreaterThan(6);
                assertThat(seen.stream().anyMatch(pixel -> pixel.value() > 0.6)).isTrue();
                assertThat(seen.stream().anyMatch(pixel -> !pixel.equals(Pixel.rgb(pixel.toRgb()))))
                        .isTrue();
            }
        }
    }

    /** A thing that popped in or out would change a pixel's light at a stroke, however short the step. */
    @ParameterizedTest
    @MethodSource("moving")
    void movesWithoutJumpsAlsoAfterAYear(String name) {
        for (int[] size : new int[][] {{30, 1}, {8, 8}}) {
            Effect effect = Effects.named(name);
            long[] before = frame(effect, size, YEAR);
            double largest = 0;
            int changes = 0;
            for (int step = 1; step <= 4000; step++) {
                long[] after = frame(effect, size, YEAR + step / 1000.0);
                for (int i = 0; i < after.length; i++) {
                    largest = Math.max(largest, difference(before[i], after[i]));
                }
                changes += Arrays.equals(before, after) ? 0 : 1;
                before = after;
            }
            assertThat(largest).isLessThan(0.2);
            assertThat(changes).isGreaterThan(2000);
        }
    }

    private static double difference(long first, long second) {
        double largest = 0;
        for (int shift = 0; shift < 48; shift += 16) {
            double one = (first >>> shift & 0xffff) / 65535.0;
            double other = (second >>> shift & 0xffff) / 65535.0;
            largest = Math.max(largest, Math.abs(one * one - other * other));
        }
        return largest;
    }

    @ParameterizedTest
    @MethodSource("names")
    void standsUntilTheChangeThatItAnnounces(String name) {
        Effect effect = Effects.named(name);
        for (double seconds : new double[] {-2.3, 0, 0.3, 17.9, 18, YEAR + 0.7}) {
            double change = effect.nextChange(seconds);
            assertThat(change).isGreaterThanOrEqualTo(seconds);
            if (change > seconds) {
                assertThat(frame(effect, SIZES[0], Math.nextDown(change))).isEqualTo(frame(effect, SIZES[0], seconds));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void lightsTheOddestShapes(String name) {
        for (int[] size : new int[][] {{1, 1}, {2, 1}, {1, 9}, {2, 2}, {3, 40}, {150, 2}, {1000, 1}}) {
            assertThat(film(Effects.named(name), size, 0).anyMatch(colour -> colour != 0)
                            || film(Effects.named(name), size, 4).anyMatch(colour -> colour != 0))
                    .as("%dx%d", size[0], size[1])
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void keepsToAGivenColourOrPaletteAndStillHasAPicture(String name) {
        long whiteOnly = 0xffffL << 48;
        long[] white = film(Effects.named(name).withColour(Pixel.ofPacked(whiteOnly)), SIZES[1], 0)
                .distinct()
                .toArray();
        assertThat(LongStream.of(white).reduce(0, (a, b) -> a | b) & ~whiteOnly).isZero();
        assertThat(LongStream.of(white).map(colour -> colour >>> 48).summaryStatistics())
                .satisfies(range -> assertThat(range.getMax() - range.getMin()).isGreaterThan(20_000));

        Effect two = Effects.named(name).withPalette(Palette.of(Pixel.RED, Pixel.BLUE));
        Pixel all = Pixel.ofPacked(film(two, SIZES[2], 3).reduce(0, (a, b) -> a | b));
        assertThat(List.of(all.red16(), all.blue16())).doesNotContain(0);
        assertThat(List.of(all.green16(), all.white16())).containsOnly(0);
    }

    @ParameterizedTest
    @MethodSource("names")
    void theSeedChangesAllButThoseThatLeaveNothingToChance(String name) {
        StockEffect effect = Effects.named(name);
        assertThat(Arrays.equals(frame(effect, SIZES[3], 2), frame(effect.withSeed(1), SIZES[3], 2)))
                .isEqualTo(WITHOUT_CHANCE.contains(name));
    }
}
