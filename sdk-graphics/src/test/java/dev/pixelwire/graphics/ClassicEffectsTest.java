package dev.pixelwire.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import org.junit.jupiter.api.Test;

/** The effects that scripts have always been able to name keep their pace, direction and colour. */
class ClassicEffectsTest {
    @Test
    void rainbowSpansTheDiagonalAndTurnsNinetyDegreesASecond() {
        Matrix matrix = Art.shown(Effects.rainbow(), 9, 4, 0.5);
        for (int step = 0; step < 12; step++) {
            Pixel pixel = matrix.get(Math.min(8, step), Math.max(0, step - 8));
            assertThat(pixel.hue()).isCloseTo((30.0 * step + 315) % 360, within(0.02));
            assertThat(pixel.saturation() * pixel.value()).isEqualTo(1);
        }
    }

    @Test
    void chaseLapsInThreeSecondsWithATailOfAThird() {
        Matrix strip = Art.shown(Effects.chase(), 30, 1, 4.5);
        assertThat(strip.get(15, 0)).isEqualTo(Pixel.parse("deepskyblue"));
        assertThat(Art.of(strip)).isEqualTo("......##########..............\n");
    }

    @Test
    void chaseRunsClockwiseRoundAMatrix() {
        assertThat(Art.of(Art.shown(Effects.chase(), 10, 4, 1.5)))
                .isEqualTo(".....#####\n.....#####\n........##\n.........#\n");
    }

    @Test
    void breatheStartsAtItsColourAndEbbsToTwoPercentOfTheLight() {
        Pixel colour = Pixel.rgbw(255, 10, 0, 77);
        Effect breathe = Effects.breathe().withColour(colour);
        assertThat(Art.shown(breathe, 2, 2, 0).get(1, 1)).isEqualTo(colour);
        assertThat(Art.light(Art.shown(breathe, 2, 2, 2).get(1, 1).red16())).isCloseTo(0.02, within(1e-4));
        assertThat(Art.shown(breathe, 2, 2, 4).get(1, 1)).isEqualTo(colour);
    }

    @Test
    void fireIsHottestAtTheBottomOrAtTheFirstPixel() {
        for (double seconds = 0; seconds < 5; seconds += 0.7) {
            Matrix strip = Art.shown(Effects.fire(), 30, 1, seconds);
            assertThat(strip.get(0, 0).green()).isGreaterThan(strip.get(29, 0).green() + 40);
            for (int width : new int[] {1, 8}) {
                Matrix matrix = Art.shown(Effects.fire(), width, 16, seconds);
                assertThat(matrix.get(0, 15).green())
                        .isGreaterThan(matrix.get(0, 0).green() + 40);
            }
        }
    }
}
