package dev.pixelwire.graphics.internal.mix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
}
