package dev.pixelwire.graphics;

import static dev.pixelwire.Pixel.BLUE;
import static dev.pixelwire.Pixel.RED;
import static dev.pixelwire.Pixel.WHITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pixelwire.Pixel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaletteTest {
    @Test
    void spacesItsColoursEvenly() {
        Palette palette = Palette.of(RED, BLUE, WHITE);
        assertThat(palette.at(0)).isEqualTo(RED);
        assertThat(palette.at(0.25).toRgb()).isEqualTo(0x800080);
        assertThat(palette.at(0.5)).isEqualTo(BLUE);
        assertThat(palette.at(1)).isEqualTo(WHITE);
        assertThat(Palette.of(RED).at(0.7)).isEqualTo(RED);
        assertThatIllegalArgumentException().isThrownBy(() -> palette.at(1.01));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "red,blue",
                " Red , BLUE ",
                "#f00 #00f",
                "ff0000,0000ff",
                "255,0,0 0,0,255",
                "255, 0, 0; 0, 0, 255",
                "red 0,0,255",
                "rgb(255, 0, 0), rgb(0 0 255)"
            })
    void readsListsOfColours(String text) {
        assertThat(Palette.parse(text)).isEqualTo(Palette.of(RED, BLUE));
    }

    @Test
    void aWhitesNameMayHaveItsSpace() {
        assertThat(Palette.parse("red Warm White white")).isEqualTo(Palette.of(RED, Pixel.kelvin(2700), Pixel.WHITE));
    }

    @Test
    void stockPalettesReadBackAndHideNoColourName() {
        assertThat(Palette.names()).hasSizeGreaterThan(10).isSorted().allSatisfy(name -> {
            assertThat(Palette.parse(Palette.named(name).toString())).isEqualTo(Palette.parse(name));
            assertThatIllegalArgumentException().isThrownBy(() -> Pixel.parse(name));
        });
        assertThat(Palette.named("Ocean")).isEqualTo(Palette.named("ocean"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ocaen           | Did you mean ocean?
            red,255,128,100 | The 255 in the palette
            red,bleu        | bleu
            ' '             | at least one colour
            """)
    void saysWhatIsWrong(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Palette.parse(text))
                .withMessageContaining(message);
    }
}
