package dev.pixelwire.installation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Gamma;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.sim.VirtualChain;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save and type them. */
class SpellingsTest extends Folder {
    private static final String CLEAN = """
            # Größe: 2x2
            matrix = "2x2"
            serpentine = true
            max-milliamps = 4000
            gamma = 2.2
            [[output]]
            chip = "pi556"
            [serve]
            name = "Büro"
            """;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void anyEncodingAndLineEnd(Charset charset, boolean marked) {
        for (String lineEnd : new String[] {"\r\n", "\r"}) {
            byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN.replace("\n", lineEnd)).getBytes(charset);
            Installation wall = flags("").file(write("wall.toml", bytes)).build();
            assertIsClean(wall);
            assertThat(String.join("", wall.warnings()).contains("line 9: The file is not Unicode"))
                    .isEqualTo(charset.name().startsWith("windows"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            max-milliamps | max_milliamps
            max-milliamps | MaxMilliamps
            max-milliamps | MAX-MILLIAMPS
            [[output]]    | [[Output]]
            [serve]       | [SERVE]
            4000          | "4000"
            4000          | 4_000
            4000          | 4,000
            4000          | 4000.0
            4000          | 4e3
            4000          | 4000mA
            4000          | "4,000 ma"
            4000          | 4 A
            4000          | 4,000A
            4000          | 4.0A
            [[output]]    | [[outputs]]
            "2x2"         | [2, 2]
            "2x2"         | "2x2" / length = 4
            2.2           | 2,2
            2.2           | " 2.2 "
            true          | True
            true          | "yes"
            "2x2"         | 2 X 2 # the wall
            "2x2"         | "2×2"
            "pi556"       | PI556
            "pi556"       | “pi556”
            ` = `         | `\u00A0=\t`
            """)
    void anySpellingThatHasOneMeaning(String clean, String typed) {
        assertIsClean(read(CLEAN.replace(clean, typed)));
    }

    @Test
    void aStrayByteInACommentLeavesTheOtherLinesAlone() {
        byte[] bytes = CLEAN.getBytes(StandardCharsets.UTF_8);
        bytes[2] = (byte) 0xB5;
        Installation wall = flags("").file(write("wall.toml", bytes)).build();
        assertIsClean(wall);
        assertThat(wall.warnings()).isEmpty();
    }

    private static void assertIsClean(Installation wall) {
        assertThat(wall.outputs().get(0).gamma()).contains(Gamma.of(2.2));
        assertThat(wall.serve("name", text -> text)).contains("Büro");
        try (Strip strip = wall.open()) {
            assertThat(strip.maxMilliamps()).isEqualTo(4000);
            assertThat(wiring(wall.layOver(strip))).isEqualTo("0 1; 3 2");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"maps\\new.json\"", "\"maps\\\\new.json\"", "'maps\\new.json'", ".\\maps\\new.json"})
    void aWindowsPath(String path) {
        write("maps/new.json", "{\"map\":[1,0]}");
        assertThat(wiring(read("chip = 'pi556' / map = " + path))).isEqualTo("1 0");
    }

    @Test
    void percentages() {
        try (Strip strip = read("chip = pi556 / length = 1 / brightness = 50% / white-balance = 100%, 50 %, 0")
                .open()) {
            strip.fill(Pixel.rgb(200, 200, 200));
            strip.show();
            assertThat(VirtualChain.of(strip).pixel(0)).isEqualTo(Pixel.rgb(100, 50, 0));
        }
    }

    @Test
    void aLengthThatAgreesWithTheMatrixIsSharedOutLikeIt() {
        assertThat(lengths(read("chip = pi556 / matrix = 2x2 / length = 4 / [[output]] / [[output]]")))
                .containsExactly(2, 2);
    }

    @Test
    void outputsKeepTheirOrderWhateverTheirCase() {
        assertThat(lengths(read("chip = 'pi556' / [[output]] / length = 1 / [[OUTPUT]] / length = 2"
                        + " / [[output]] / length = 3")))
                .containsExactly(1, 2, 3);
    }

    @Test
    void tomlThatIsRightIsLeftAlone() {
        Installation wall = read("length = 0x10 / [[output]] / chip = 'pi13' / chip-option = { / gain = 6, / }"
                + " / [serve] / name = '''\na = b # c''' / allow = [ / '127.0.0.1', # here / '::1' / ]");
        assertThat(wall.length()).isEqualTo(16);
        assertThat(wall.serve("name", text -> text)).contains("a = b # c");
        assertThat(wall.serve("allow", text -> text)).contains("127.0.0.1,::1");
    }
}
