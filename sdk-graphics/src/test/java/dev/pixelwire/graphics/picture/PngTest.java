package dev.pixelwire.graphics.picture;

import static dev.pixelwire.graphics.picture.TestPictures.HEX;
import static dev.pixelwire.graphics.picture.TestPictures.deflated;
import static dev.pixelwire.graphics.picture.TestPictures.drawn;
import static dev.pixelwire.graphics.picture.TestPictures.frames;
import static dev.pixelwire.graphics.picture.TestPictures.hex;
import static dev.pixelwire.graphics.picture.TestPictures.pixels;
import static dev.pixelwire.graphics.picture.TestPictures.png;
import static dev.pixelwire.graphics.picture.TestPictures.pngHeader;
import static dev.pixelwire.graphics.picture.TestPictures.pngOf;
import static dev.pixelwire.graphics.picture.TestPictures.read;
import static dev.pixelwire.graphics.picture.TestPictures.scaled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.Pixel;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngTest {
    private static final String RED = "ff0000ff";
    private static final String GREEN = "00ff00ff";
    private static final String HALF_BLUE = "0000ff80";
    private static final String CLEAR = "00000000";

    /** Alpha is a share of the light: 0x80 of full is sRGB 0xbc, and 0x33 is 0x7c. gAMA 186a0 is linear. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grey             | 8  | 0 | 80               |                              | '#808080'
            4-bit grey       | 4  | 0 | 50               |                              | '#555555'
            16-bit grey      | 16 | 0 | 1234             |                              | '#123412341234'
            keyed grey       | 8  | 0 | 80               | tRNS0080                     | '#000000'
            keyed 1-bit grey | 1  | 0 | 80               | tRNS0001                     | '#000000'
            keyed 2-bit grey | 2  | 0 | 80               | tRNS0002                     | '#000000'
            keyed 4-bit grey | 4  | 0 | 50               | tRNS0005                     | '#000000'
            not the key      | 4  | 0 | 50               | tRNS0006                     | '#555555'
            keyed 16 bits    | 16 | 0 | 1234             | tRNS1234                     | '#000000'
            grey and alpha   | 8  | 4 | ff33             |                              | '#7c7c7c'
            16-bit with both | 16 | 4 | ffff1234         |                              | '#4bb04bb04bb0'
            RGB              | 8  | 2 | ff8001           |                              | '#ff8001'
            keyed RGB        | 8  | 2 | ff8001           | tRNS00ff00800001             | '#000000'
            16-bit RGB       | 16 | 2 | 123456789abc     |                              | '#123456789abc'
            RGBA             | 8  | 6 | ff00ff80         |                              | '#bc00bc'
            16-bit RGBA      | 16 | 6 | ffff0000ffff0001 |                              | '#000d0000000d'
            palette          | 2  | 3 | 40               | PLTE000000102030             | '#102030'
            clear palette    | 8  | 3 | 01               | PLTE000000ff00ff tRNSff33    | '#7c007c'
            linear           | 8  | 2 | 803300           | gAMA000186a0                 | '#bc7c00'
            linear palette   | 1  | 3 | 00               | gAMA000186a0 PLTE803300      | '#bc7c00'
            gamma 2.2        | 8  | 2 | 803301           | gAMA0000b18f                 | '#803301'
            sRGB wins        | 8  | 2 | 803301           | gAMA000186a0 sRGB00          | '#803301'
            damaged profile  | 8  | 2 | 803301           | iCCP610000123456             | '#803301'
            damaged Exif     | 8  | 2 | 803301           | eXIf4d4d002a7fffffff         | '#803301'
            """)
    void everyKindOfPngKeepsItsValues(String kind, int depth, int type, String row, String chunks, String expected)
            throws IOException {
        byte[] png = png(1, depth, type, List.of(row), chunks == null ? new String[0] : chunks.split(" ", -1));
        Pixel seen = pixels(png, 1, 1).get(0);
        boolean isRounded = depth < 16 && (kind.contains("linear") || expected.matches("#[7b]c.*"));
        assertThat(isRounded ? Pixel.rgb(seen.toRgb()) : seen).as(kind).hasToString(expected);
    }

    private static String profile(int colourSpace) throws IOException {
        return "iCCP" + "610000"
                + deflated(HEX.formatHex(ICC_Profile.getInstance(colourSpace).getData()));
    }

    @Test
    void aProfileIsAppliedUnlessItIsSrgbOrDoesNotSuit() throws IOException {
        List<String> row = List.of("803300");
        Pixel linear = pixels(png(1, 8, 2, row, profile(ColorSpace.CS_LINEAR_RGB), "gAMA00004e20"), 1, 1)
                .get(0);
        assertThat(new double[] {linear.red(), linear.green(), linear.blue()})
                .containsExactly(new double[] {0xbc, 0x7c, 0}, within(2.0));
        assertThat(pixels(png(1, 8, 0, List.of("80"), profile(ColorSpace.CS_GRAY)), 1, 1)
                        .get(0)
                        .green())
                .isCloseTo(0xbc, within(2));
        assertThat(scaled(png(1, 8, 2, row, profile(ColorSpace.CS_sRGB)), 1, 1)).containsExactly("#803300");
        assertThat(scaled(png(1, 8, 2, row, profile(ColorSpace.CS_GRAY)), 1, 1)).containsExactly("#803300");
    }

    @Test
    void anInterlacedPictureGetsEachPixelOnce() throws IOException {
        // Of 3x2 pixels, passes 1, 4 and 6 hold the first row's first, third and second, and pass 7 the second row.
        byte[] png = pngOf(List.of(pngHeader(3, 2, 8, 0, 1), "IDAT" + deflated("0011" + "0033" + "0022" + "00445566")));
        assertThat(scaled(png, 3, 2)).containsExactly("#111111", "#222222", "#333333", "#444444", "#555555", "#666666");
    }

    private static String control(int left, int width, int numerator, int denominator, int dispose, int blend) {
        return String.format(
                "fcTL00000000%08x00000001%08x00000000%04x%04x%02x%02x",
                width, left, numerator, denominator, dispose, blend);
    }

    private static String data(String row) throws IOException {
        return "fdAT00000000" + deflated("00" + row);
    }

    private static byte[] apng(int frames, int plays, String... chunks) {
        return pngOf(Stream.concat(
                        Stream.of(pngHeader(2, 1, 8, 6, 0), String.format("acTL%08x%08x", frames, plays)),
                        Stream.of(chunks))
                .toList());
    }

    @Test
    void anAnimationKeepsItsBlendingDisposalDelaysAndPlays() throws IOException {
        byte[] png = apng(
                5,
                2,
                control(0, 2, 1, 4, 0, 0),
                "IDAT" + deflated("00" + RED + RED),
                control(0, 2, 3, 0, 2, 1),
                data(HALF_BLUE + CLEAR),
                control(1, 1, 0, 1, 1, 0),
                data(HALF_BLUE),
                control(0, 1, 50, 1000, 0, 1),
                data(GREEN),
                control(0, 2, 2, 1, 0, 0),
                data(CLEAR + GREEN));
        List<String> once = List.of(
                "ff0000 ff0000 for 250",
                "bb00bc ff0000 for 30",
                "ff0000 0000bc for 100",
                "00ff00 000000 for 50",
                "000000 00ff00 for 2000");
        Picture picture = read(png, 2, 1);
        assertThat(frames(picture, 2, 1))
                .isEqualTo(Stream.concat(once.stream(), once.stream()).toList());
        assertThat(hex(drawn(picture, 2, 1, 100))).isEqualTo("000000 00ff00");
        assertThat(picture.nextChange(100)).isInfinite();
    }

    @Test
    void theStillForOldViewersIsNoFrame() throws IOException {
        String still = "IDAT" + deflated("00" + RED + RED);
        String first = control(0, 1, 1, 1, 2, 1);
        Picture picture = read(apng(2, 0, still, first, data(GREEN), control(1, 1, 1, 1, 0, 1), data(GREEN)), 2, 1);
        assertThat(picture.duration()).isInfinite();
        assertThat(frames(picture, 2, 1))
                .startsWith("00ff00 000000 for 1000", "000000 00ff00 for 1000", "00ff00 000000 for 1000");
    }

    @Test
    void anAnimationWithFramesMissingOrAstrayShowsItsStillAndSaysSo() throws IOException {
        String first = control(0, 2, 1, 1, 0, 0);
        String still = "IDAT" + deflated("00" + RED + GREEN);
        List<String> warnings = new ArrayList<>();
        Logger log = Logger.getLogger("dev.pixelwire");
        log.setFilter(entry -> !warnings.add(entry.getMessage()));
        try {
            for (byte[] png :
                    List.of(apng(2, 0, first, still), apng(2, 0, first, still, control(2, 1, 1, 1, 0, 0), data(RED)))) {
                assertThat(frames(read(png, 2, 1), 2, 1))
                        .singleElement()
                        .asString()
                        .startsWith("ff0000 00ff00");
            }
        } finally {
            log.setFilter(null);
        }
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("only its still picture is shown"));
        assertThat(warnings.get(0)).contains("1 of its 2 frames");
        assertThat(warnings.get(1)).contains("outside the picture");
    }
}
