package dev.pixelwire.worldsemi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.sim.VirtualChain;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurrentsTest {
    @ParameterizedTest
    @CsvSource({
        "ws2812b, 12.5, #ffff00, 26",
        "ws2815, 13, #ff0000, 15.1",
        "ws2815, 15, #ffffff, 17.1",
        "ws2805, 10, #000000ffff, 22"
    })
    void theEstimateAndTheSimulatorFollowTheStatedCurrent(String chip, String stated, String colour, double draw) {
        try (Strip strip = Strip.builder(chip, 1).option("milliamps", stated).open("sim:")) {
            strip.fill(Pixel.parse(colour));
            strip.show();
            assertThat(strip.estimateMilliamps()).isCloseTo(draw, within(1e-9));
            assertThat(VirtualChain.of(strip).milliamps()).isCloseTo(draw, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "NaN", "20mA", "20d", "1e9", ""})
    void refusesWhatIsNoCurrent(String stated) {
        assertThatThrownBy(() ->
                        Strip.builder("ws2812b", 1).option("milliamps", stated).plan("sim:"))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageEndingWith("Give 0.1 to 10000.");
    }
}
