package dev.pixelwire.graphics.internal.mix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SrgbTest {
    @Test
    void everyValueSurvivesTheWayToLightAndBack() {
        assertThat(IntStream.rangeClosed(0, Srgb.FULL).filter(value -> Srgb.value(Srgb.of(value)) != value))
                .isEmpty();
    }

    @Test
    void followsTheSrgbCurve() {
        assertThat(Srgb.of(10 * 257)).isCloseTo(0.0030353f, within(1e-6f));
        assertThat(Srgb.of(128 * 257)).isCloseTo(0.2158605f, within(1e-6f));
        assertThat(Srgb.value(0.5f)).isEqualTo(48_192);
    }

    @Test
    void rowsMixExactlyAsSingleColoursDo() {
        SplittableRandom random = new SplittableRandom(1);
        long[] from = random.longs(70_000).toArray();
        for (float amount : new float[] {0, 1e-4f, 0.3f, 0.5f, 0.97f, 1}) {
            long[] to = random.longs(from.length).toArray();
            for (int value = 0; value <= Srgb.FULL; value++) {
                from[value] = from[value] << 16 | value;
                to[value] = to[value] << 16 | value;
            }
            long[] expected = new long[to.length];
            Arrays.setAll(expected, i -> Srgb.mix(from[i], to[i], amount));
            RowMix.mix(from, to, amount);
            assertThat(Arrays.mismatch(to, expected)).isEqualTo(-1);
        }
    }
}
