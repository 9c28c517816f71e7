package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColourTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OFF                    | '#000000'
            rgb(255, 128, 0)       | '#ff8000'
            RGB( 255 128 0 )       | '#ff8000'
            rgb(100%, 20%, 0%)     | '#ff3300'
            hsv(30, 100%, 100%)    | '#ffff80000000'
            hsv(-120deg, 1, .2)    | '#000033'
            1,2,3,4,5              | '#0102030405'
            0x00010002000300040005 | '#00010002000300040005'
            255                    | '#225555'
            16711680               | '#16711680'
            """)
    void reads(String text, String colour) {
        assertThat(Pixel.parse(text)).hasToString(colour);
    }

    @Test
    void readsATemperature() {
        assertThat(Pixel.parse("2700K")).isEqualTo(Pixel.parse("2700 k")).isEqualTo(Pixel.kelvin(2700));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4294901760          | not a colour
            500K                | 1000K to 15000K
            rgb(256, 0, 0)      | 0 to 255
            rgb(1, 2)           | three numbers
            rgb(1, 2, 3, 0.5)   | three numbers
            hsv(30, 100, 100)   | 0% to 100%
            hsv(red, 1, 1)      | angle
            """)
    void refusesWithTheRule(String text, String rule) {
        assertThatIllegalArgumentException().isThrownBy(() -> Pixel.parse(text)).withMessageContaining(rule);
    }

    @Test
    void aDecimalNumberThatIsReadAsHexGetsAWarning() {
        assertThat(Pixel.parseWarning("255")).get().asString().contains("#225555", "255,128,0");
        assertThat(Pixel.parseWarning("16711680")).get().asString().contains("#16711680", "255,0,0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#255", "0x16711680", "404040", "000", "888", "00000080", "f80", "red", "nonsense"})
    void plainHexGetsNone(String text) {
        assertThat(Pixel.parseWarning(text)).isEmpty();
    }
}
