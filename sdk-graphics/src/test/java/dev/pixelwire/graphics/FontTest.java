package dev.pixelwire.graphics;

import static dev.pixelwire.graphics.Font.SMALL;
import static dev.pixelwire.graphics.Font.STANDARD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Pixel;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FontTest {
    private static final String LACKED = "語";

    private static List<String> glyphs(Font font, IntStream characters) {
        return characters
                .mapToObj(code -> Art.written(Character.toString(code), font))
                .toList();
    }

    @Test
    void standardHasAShapeOfItsOwnForAllOfLatin1() {
        IntStream latin1 = IntStream.concat(IntStream.rangeClosed('!', '~'), IntStream.rangeClosed('¡', 'ÿ'));
        int softHyphen = 0xad;
        assertThat(glyphs(STANDARD, latin1.filter(code -> code != '0' && code != softHyphen)))
                .doesNotHaveDuplicates()
                .doesNotContain(Art.written(LACKED, STANDARD))
                .allMatch(glyph -> glyph.contains("#"));
        assertThat(glyphs(STANDARD, IntStream.of(' ', 0xa0))).noneMatch(glyph -> glyph.contains("#"));
        assertThat(Art.written(Character.toString(softHyphen), STANDARD)).isEqualTo(Art.written("-", STANDARD));
    }

    @Test
    void smallHasAllOfAsciiInCapitals() {
        assertThat(glyphs(SMALL, IntStream.rangeClosed(' ', '~').filter(code -> !Character.isLowerCase(code))))
                .doesNotHaveDuplicates()
                .doesNotContain(Art.written(LACKED, SMALL));
        assertThat(glyphs(SMALL, IntStream.rangeClosed('a', 'z')))
                .isEqualTo(glyphs(SMALL, IntStream.rangeClosed('A', 'Z')));
    }

    @Test
    void digitsAreEquallyWideSoThatAClockStandsStill() {
        assertThat("0123456789".chars().mapToObj(Character::toString))
                .allMatch(digit -> STANDARD.width(digit) == 5 && SMALL.width(digit) == 3);
    }

    @Test
    void aMissingCharacterIsOneBoxEvenOutsideTheBasicPlane() {
        assertThat(Art.written("H😀!", SMALL)).isEqualTo("""
                #.#.####.#
                #.#.#..#.#
                ###.#..#.#
                #.#.#..#..
                #.#.####.#
                """);
    }

    @Test
    void anAccentTypedApartJoinsItsLetter() {
        assertThat(Art.written("Gro\u0308ße", STANDARD)).isEqualTo(Art.written("Größe", STANDARD));
    }

    @Test
    void measuresTheWidestLineWithoutTheLastGap() {
        assertThat(STANDARD.height()).isEqualTo(7);
        assertThat(STANDARD.width("")).isZero();
        assertThat(STANDARD.width("12:45")).isEqualTo(25);
        assertThat(SMALL.width("1\r\n123\n12")).isEqualTo(11);
        assertThat(Art.drawn(3, 11, canvas -> canvas.text(0, 0, "-\r\n_", SMALL, Pixel.RED)))
                .isEqualTo("...\n".repeat(2) + "###\n" + "...\n".repeat(7) + "###\n");
    }
}
