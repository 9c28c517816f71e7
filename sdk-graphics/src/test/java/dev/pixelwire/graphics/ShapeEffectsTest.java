package dev.pixelwire.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import dev.pixelwire.Points;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeEffectsTest {
    private static final int LEDS = 60;
    private final Pixels chain = Pixels.blank(LEDS);
    private final Matrix ring = Points.ring(LEDS).layOver(chain);

    /** Returns the step in colour from the last LED to the first, over the largest between any other neighbours. */
    private double seam(String name, Matrix layout) {
        Effect effect = Effects.named(name);
        double[] steps = new double[LEDS];
        for (int frame = 0; frame < 200; frame++) {
            effect.draw(layout, frame * 0.37);
            for (int led = 0; led < LEDS; led++) {
                Pixel one = chain.get(led);
                Pixel next = chain.get((led + 1) % LEDS);
                steps[led] += Math.abs(one.red() - next.red())
                        + Math.abs(one.green() - next.green())
                        + Math.abs(one.blue() - next.blue());
            }
        }
        return steps[LEDS - 1] / Arrays.stream(steps, 0, LEDS - 1).max().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plasma", "lava", "ocean", "aurora", "fire"})
    void aRingHasNoSeamWhereABentStripHasOne(String name) {
        assertThat(seam(name, ring)).isLessThan(1);
        assertThat(seam(name, Matrix.of(chain))).isGreaterThan(1);
    }

    @ParameterizedTest
    @MethodSource("dev.pixelwire.graphics.Effects#names")
    void everyEffectReachesMostOfARing(String name) {
        Effect effect = Effects.named(name);
        int[] lit = new int[LEDS];
        for (int frame = 0; frame < 200; frame++) {
            effect.draw(ring, frame * 0.37);
            Arrays.setAll(lit, led -> chain.getPacked(led) == 0 ? lit[led] : 1);
        }
        assertThat(Arrays.stream(lit).sum()).isGreaterThan(LEDS / 2);
    }
}
