package dev.pixelwire.graphics.picture;

import static dev.pixelwire.graphics.picture.TestPictures.drawn;
import static dev.pixelwire.graphics.picture.TestPictures.exif;
import static dev.pixelwire.graphics.picture.TestPictures.hex;
import static dev.pixelwire.graphics.picture.TestPictures.pixels;
import static dev.pixelwire.graphics.picture.TestPictures.png;
import static dev.pixelwire.graphics.picture.TestPictures.read;
import static dev.pixelwire.graphics.picture.TestPictures.scaled;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values come from the sRGB formula: half of full light is 0xbc, and a quarter 0x89. */
class FitTest {
    private static String fitted(byte[] file, int width, int height, Fit fit) {
        return drawn(read(file, width, height, fit), width, height, 0).stream()
                .map(pixel -> String.format("%02x", pixel.green()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void scalingAveragesTheLightOfAreas() throws IOException {
        byte[] png = png(3, 8, 0, List.of("0030c0", "6090f0"));
        assertThat(fitted(png, 2, 1, Fit.STRETCH)).isEqualTo("55 be");
        assertThat(scaled(png, 3, 4).subList(3, 9))
                .containsExactly("#000000", "#303030", "#c0c0c0", "#606060", "#909090", "#f0f0f0");
        assertThat(fitted(png(2, 8, 0, List.of("ff00", "0000")), 1, 1, Fit.STRETCH))
                .isEqualTo("89");
    }

    @Test
    void aPlainColourSurvivesAnyScalingInAllItsBits() throws IOException {
        byte[] png = png(7, 16, 2, Collections.nCopies(5, "00011234fffe".repeat(7)));
        for (int size = 1; size < 10; size++) {
            assertThat(scaled(png, size, 10 - size)).containsOnly("#00011234fffe");
        }
    }

    @Test
    void enlargedPixelArtHasOnlyItsOwnColours() throws IOException {
        assertThat(fitted(png(3, 8, 0, List.of("ff0080")), 8, 1, Fit.STRETCH)).isEqualTo("ff ff ff 00 00 80 80 80");
    }

    @Test
    void theColourOfATransparentPixelDoesNotBleed() throws IOException {
        assertThat(hex(pixels(png(2, 8, 6, List.of("ff0000ff" + "00ff0000")), 1, 1)))
                .isEqualTo("bc0000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STRETCH | 4 | 4 | 11 22 33 44 11 22 33 44 55 66 77 88 55 66 77 88
            CONTAIN | 4 | 4 | 00 00 00 00 11 22 33 44 55 66 77 88 00 00 00 00
            CONTAIN | 7 | 2 | 00 11 22 33 44 00 00 00 55 66 77 88 00 00
            COVER   | 2 | 2 | 22 33 66 77
            COVER   | 4 | 4 | 22 22 33 33 22 22 33 33 66 66 77 77 66 66 77 77
            COVER   | 4 | 1 | 11 22 33 44
            """)
    void aFitKeepsTheShapeOrNotHoweverThePictureIsStored(Fit fit, int width, int height, String expected)
            throws IOException {
        assertThat(fitted(png(4, 8, 0, List.of("11223344", "55667788")), width, height, fit))
                .isEqualTo(expected);
        byte[] sideways = png(2, 8, 0, List.of("4488", "3377", "2266", "1155"), "eXIf" + exif(6));
        assertThat(fitted(sideways, width, height, fit)).isEqualTo(expected);
        byte[] upsideDown = png(4, 8, 0, List.of("88776655", "44332211"), "eXIf" + exif(3));
        assertThat(fitted(upsideDown, width, height, fit)).isEqualTo(expected);
    }
}
