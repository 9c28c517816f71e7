package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PixelTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '#f80'               | 65535 | 34952 | 0     | 0
            FF8000               | 65535 | 32896 | 0     | 0
            0XfF800040           | 65535 | 32896 | 0     | 16448
            '#000100020003'      | 1     | 2     | 3     | 0
            0x0001000200030004   | 1     | 2     | 3     | 4
            '255, 128,0'         | 65535 | 32896 | 0     | 0
            0,0,0,1              | 0     | 0     | 0     | 257
            RebeccaPurple        | 26214 | 13107 | 39321 | 0
            green                | 0     | 32896 | 0     | 0
            """)
    void readsEveryForm(String text, int red, int green, int blue, int white) {
        assertThat(Pixel.parse(text)).isEqualTo(Pixel.rgbw16(red, green, blue, white));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "#", "#12", "#12345", "256,0,0", "1,2", "-1,0,0", "#ggg", "99999999999,0,0", "#red"})
    void refusesOtherText(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Pixel.parse(text)).withMessageContaining("#rrggbb");
    }

    @ParameterizedTest
    @CsvSource({"warm white,2700", "WarmWhite,2700", "neutral-white,4000", "cool_white,6500", "daylight,5500"})
    void aWhitesNameIsItsTemperature(String name, int kelvin) {
        assertThat(Pixel.parse(name)).isEqualTo(Pixel.kelvin(kelvin));
    }

    @Test
    void suggestsANearName() {
        assertThatThrownBy(() -> Pixel.parse("warm")).hasMessageContaining("Did you mean warm white?");
        assertThatThrownBy(() -> Pixel.parse("oragne")).hasMessageContaining("Did you mean orange?");
        assertThat(CssColours.BY_NAME).hasSize(148);
    }

    @Test
    void narrowsToTheNearest() {
        for (int value = 0; value <= 0xffff; value++) {
            assertThat(Pixel.rgb16(value, 0, 0).red()).isEqualTo(Math.round(value / 257.0));
        }
    }

    @Test
    void refusesValuesOutOfRange() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pixel.rgb(0, 256, 0))
                .withMessage("green must be 0 to 255, but is 256.");
        assertThatIllegalArgumentException().isThrownBy(() -> Pixel.rgbw16(0, 0, 0, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> Pixel.hsv(Double.NaN, 1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Pixel.hsv(0, 1.1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Pixel.kelvin(999));
        assertThatIllegalArgumentException().isThrownBy(() -> Pixel.RED.blend(Pixel.BLUE, Double.NaN));
    }

    @ParameterizedTest
    @CsvSource({
        "0,1,1,ff0000",
        "60,1,1,ffff00",
        "120,1,1,00ff00",
        "-120,1,1,0000ff",
        "660,1,1,ff00ff",
        "210,0.5,0.8,6699cc",
        "77,0,1,ffffff"
    })
    void convertsFromHsv(double hue, double saturation, double value, String expected) {
        assertThat(Pixel.hsv(hue, saturation, value)).isEqualTo(Pixel.parse(expected));
    }

    @Property(seed = "1", tries = 300)
    void survivesHsvAndText(
            @ForAll @IntRange(max = 0xffff) int red,
            @ForAll @IntRange(max = 0xffff) int green,
            @ForAll @IntRange(max = 0xffff) int blue) {
        Pixel pixel = Pixel.rgb16(red, green, blue);
        assertThat(Pixel.hsv(pixel.hue(), pixel.saturation(), pixel.value())).isEqualTo(pixel);
        assertThat(Pixel.parse(pixel.toString())).isEqualTo(pixel);
    }

    /** The expected values are the published CIE 1931 chromaticities of a black body. */
    @ParameterizedTest
    @CsvSource({
        "2000,0.5267,0.4133",
        "3000,0.4369,0.4041",
        "4000,0.3805,0.3768",
        "6500,0.3135,0.3237",
        "10000,0.2807,0.2884"
    })
    void colourTemperatureLiesOnThePlanckianLocus(int kelvin, double x, double y) {
        Pixel pixel = Pixel.kelvin(kelvin);
        double[] light = IntStream.of(pixel.red16(), pixel.green16(), pixel.blue16())
                .mapToDouble(value -> Math.pow((value / 65_535.0 + 0.055) / 1.055, 2.4))
                .toArray();
        double bigX = 0.4124 * light[0] + 0.3576 * light[1] + 0.1805 * light[2];
        double bigY = 0.2126 * light[0] + 0.7152 * light[1] + 0.0722 * light[2];
        double bigZ = 0.0193 * light[0] + 0.1192 * light[1] + 0.9505 * light[2];
        assertThat(bigX / (bigX + bigY + bigZ)).isCloseTo(x, within(0.001));
        assertThat(bigY / (bigX + bigY + bigZ)).isCloseTo(y, within(0.001));
    }

    @Test
    void blendsAtSixteenBits() {
        assertThat(Pixel.rgbw16(0, 100, 65_535, 8).blend(Pixel.rgbw16(4, 0, 65_535, 0), 0.25))
                .isEqualTo(Pixel.rgbw16(1, 75, 65_535, 6));
        assertThat(Pixel.rgb(1, 0, 0).dim(0.1).red16()).isEqualTo(26);
    }
}
