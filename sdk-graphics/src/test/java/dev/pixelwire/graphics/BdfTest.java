package dev.pixelwire.graphics;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.pixelwire.DeviceException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BdfTest {
    /** A wide A on the baseline, a j that hangs below it and to the left, and a space with no rows. */
    private static final String FONT = """
            STARTFONT 2.1
            COMMENT für Tests
            SIZE 4 75 75
            FONTBOUNDINGBOX 9 4 -1 -1
            STARTPROPERTIES 4
            FONT_ASCENT 3
            FONT_DESCENT 1
            CHARSET_REGISTRY "ISO10646"
            CHARSET_ENCODING "1"
            ENDPROPERTIES
            CHARS 3
            STARTCHAR A
            ENCODING 65
            DWIDTH 10 0
            BBX 9 2 0 0
            BITMAP
            FF80
            a0ff
            ENDCHAR
            STARTCHAR j
            ENCODING 106
            DWIDTH 2 0
            BBX 2 3 -1 -1
            BITMAP
            40
            40
            C0
            ENDCHAR
            STARTCHAR space
            ENCODING 32
            DWIDTH 1 0
            BBX 0 0 0 0
            BITMAP
            ENDCHAR
            ENDFONT
            """;

    private static final String SHOWN = """
            .............
            #########..#.
            #.#.....#..#.
            ..........##.
            """;

    @TempDir
    Path directory;

    private Font read(byte[] bytes) throws IOException {
        return Font.read(Files.write(directory.resolve("test.bdf"), bytes));
    }

    private Font read(String text) throws IOException {
        return read(text.getBytes(ISO_8859_1));
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    @Test
    void placesGlyphsByTheirBoxesHoweverTheFileWasSaved() throws IOException {
        for (byte[] saved : List.of(
                FONT.getBytes(ISO_8859_1),
                ("\ufeff" + FONT.replace("\n", " \r\n\r\n")).getBytes(UTF_8),
                FONT.replace('\n', '\r').replace(' ', '\t').getBytes(UTF_8),
                FONT.replace("ENDFONT", "").getBytes(UTF_8),
                FONT.replace("ENDFONT", "").replace("CHARS 3", "").getBytes(UTF_8),
                FONT.replace("CHARS 3", "CHARS 9").getBytes(UTF_8),
                FONT.replace("CHARS 3", "CHARS many").getBytes(UTF_8),
                FONT.getBytes(UTF_16),
                FONT.getBytes(UTF_16LE),
                FONT.replaceAll("FONT_.*\n", "").getBytes(UTF_8),
                gzip(FONT.getBytes(UTF_8)))) {
            assertThat(Art.written("A j", read(saved))).isEqualTo(SHOWN);
        }
    }

    @Test
    void aMissingOrUnencodedCharacterIsABox() throws IOException {
        assertThat(Art.written("A", read(FONT.replace("ENCODING 65", "ENCODING -1 65"))))
                .isEqualTo("####.\n#..#.\n####.\n.....\n");
    }

    @ParameterizedTest
    @CsvSource({
        "ISO10646, 1, 128512, 😀",
        "ISO8859, 2, 163, Ł",
        "KOI8, R, 225, А",
        "microsoft, cp1251, 223, Я",
        "JISX0208.1983, 0, 9250, あ",
        "Misc, FontSpecific, 200, È"
    })
    void followsTheFontsCharacterSet(String registry, String encoding, int code, String character) throws IOException {
        Font font = read(FONT.replace("ISO10646", registry)
                .replace("\"1\"", encoding)
                .replace("ENCODING 65", "ENCODING " + code));
        assertThat(Art.written(character, font)).isEqualTo(Art.written("A", read(FONT)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STARTFONT 2.1 | hello         | is not BDF
            STARTFONT 2.1 | OTTO          | otf2bdf
            ENDFONT       | STARTCHAR cut | ends at line 35
            SIZE 4 75 75  | SIZE 4 75 75 2| shades of grey
            a0ff          | a0            | line 18, row 2 of 2 should be 9 bits in hex
            a0ff          | a0fg          | line 18
            BBX 9 2       | BBX 9 3       | line 19, row 3 of 3
            BBX 9 2       | BBX 9 1       | line 18, ENDCHAR should follow
            BBX 9 2       | BBX 257 2     | line 15, value 1 of BBX must be a whole number from 0 to 256
            BBX 9 2 0 0   | ''            | BITMAP comes before
            ENCODING 65   | ''            | lacks its ENCODING
            STARTCHAR j   | ''            | line 21, a glyph has no STARTCHAR
            """)
    void namesTheFault(String sound, String broken, String message) {
        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(() -> read(FONT.replace(sound, broken)))
                .withMessageContaining("test.bdf")
                .withMessageContaining(message);
    }

    @Test
    void refusesAFontThatIsCutBetweenGlyphs() {
        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(() -> read(FONT.substring(0, FONT.indexOf("STARTCHAR j"))))
                .withMessageContainingAll("test.bdf", "1 of its 3 glyphs", "complete copy");
    }

    @Test
    void refusesWhatIsAbsentEmptyOrTooLarge() {
        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(() -> read(""))
                .withMessageContaining("is empty");
        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(() -> Font.read(directory.resolve("none.bdf")))
                .withMessageContaining("does not exist");
        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(() -> Font.read(directory))
                .withMessageContaining("cannot be read");
        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(() -> read(gzip(new byte[(32 << 20) + 1])))
                .withMessageContaining("32 MB");
    }

    @Test
    void aDamagedFileIsDrawnOrRefusedButNeverCrashes() throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        int refused = 0;
        for (int i = 0; i < 500; i++) {
            byte[] bytes = FONT.getBytes(ISO_8859_1);
            bytes[random.nextInt(bytes.length)] = (byte) "0129- \n\"X".charAt(random.nextInt(9));
            try {
                Art.shown(Text.of("A j?").withFont(read(bytes)), 8, 8, 1);
            } catch (DeviceException expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 450);
    }
}
