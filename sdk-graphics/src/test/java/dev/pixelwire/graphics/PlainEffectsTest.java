package dev.pixelwire.graphics;

import static dev.pixelwire.Pixel.BLACK;
import static dev.pixelwire.Pixel.BLUE;
import static dev.pixelwire.Pixel.RED;
import static dev.pixelwire.Pixel.WHITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The effects that every strip library has do what people know from there. */
class PlainEffectsTest {
    private static final Palette THREE = Palette.of(RED, WHITE, BLUE);

    private static List<Pixel> strip(Effect effect, int length, double seconds) {
        Matrix strip = Art.shown(effect, length, 1, seconds);
        return IntStream.range(0, length).mapToObj(x -> strip.get(x, 0)).toList();
    }

    @Test
    void wipeCoversTheDarkAndThenEachColourWithTheNext() {
        Effect wipe = Effects.wipe().withPalette(THREE);
        assertThat(strip(wipe, 4, 0.5)).containsExactly(RED, BLACK, BLACK, BLACK);
        assertThat(strip(wipe, 4, 3)).containsExactly(WHITE, WHITE, RED, RED);
        assertThat(strip(wipe, 4, 7.5)).containsExactly(RED, RED, RED, BLUE);
        assertThat(strip(Effects.wipe().withColour(RED), 4, 3)).containsExactly(BLACK, BLACK, RED, RED);
    }

    @Test
    void theatreMovesEveryThirdPixelOnAtEachChange() {
        Effect theatre = Effects.theatre().withSpeed(0.7);
        double seconds = 0;
        for (int step = 0; step < 300; step++, seconds = theatre.nextChange(seconds)) {
            assertThat(Art.of(Art.shown(theatre, 7, 1, seconds)).strip())
                    .isEqualTo(List.of("#..#..#", ".#..#..", "..#..#.").get(step % 3));
        }
        assertThat(Effects.theatre().nextChange(1)).isEqualTo(1.125);
    }

    @Test
    void alternateShowsTheExactColoursInTurnAndPassesThemOn() {
        Effect alternate = Effects.alternate().withPalette(THREE);
        assertThat(strip(alternate, 4, 0.9)).containsExactly(RED, WHITE, BLUE, RED);
        assertThat(alternate.nextChange(0.9)).isEqualTo(1);
        assertThat(strip(alternate, 4, 1)).containsExactly(BLUE, RED, WHITE, BLUE);
        Pixel warm = Pixel.parse("0,0,0,10,200");
        assertThat(strip(Effects.alternate().withColour(warm), 3, 0)).containsExactly(warm, BLACK, warm);
    }

    @Test
    void gradientRunsFromTheFirstColourToTheLastAndStands() {
        Effect gradient = Effects.gradient().withPalette(THREE);
        assertThat(gradient.nextChange(0)).isInfinite();
        assertThat(strip(gradient, 3, 0)).containsExactly(RED, WHITE, BLUE);
        assertThat(strip(gradient, 5, 0).get(1).green()).isBetween(127, 128);
    }

    @Test
    void sunriseGoesThroughRedAndAmberInHalfAnHourAndThenStands() {
        Effect alarm = Effects.sunrise().withSpeed(0.01);
        assertThat(strip(alarm, 60, 0)).containsOnly(BLACK);
        assertThat(strip(alarm, 60, 500).subList(10, 50))
                .allMatch(pixel -> pixel.hue() < 15 && pixel.saturation() > 0.95);
        assertThat(strip(alarm, 60, 1000).get(15).hue()).isBetween(15.0, 45.0);
        assertThat(alarm.nextChange(1799)).isEqualTo(1799);
        assertThat(alarm.nextChange(1800)).isInfinite();
        assertThat(strip(alarm, 60, 1800)).containsOnly(WHITE);
        assertThat(alarm.duration()).isInfinite();
    }

    @Test
    void noPixelOfASunriseEverDims() {
        Effect sunrise = Effects.sunrise();
        Matrix before = Matrix.blank(16, 16);
        for (double seconds = 0; seconds < 19; seconds += 0.25) {
            Matrix now = Art.shown(sunrise, 16, 16, seconds);
            for (int i = 0; i < 256; i++) {
                assertThat(now.get(i % 16, i / 16).red16())
                        .isGreaterThanOrEqualTo(before.get(i % 16, i / 16).red16());
            }
            before = now;
        }
        assertThat(Art.packed(before)).containsOnly(WHITE.packed());
    }
}
