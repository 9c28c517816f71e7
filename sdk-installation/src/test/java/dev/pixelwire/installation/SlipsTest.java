package dev.pixelwire.installation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that open, and probably not as they were meant. Each text follows a first line that names the chip. */
class SlipsTest extends Folder {
    private static final String TWO = "[[output]] / length = 1 / [[output]] / length = 1";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            TWO / max-milliamps = 4000                    | 6 | the rest no limit      | to the top
            TWO / brightness = 0.5                        | 6 | only for the last      | to the top
            TWO / white-balance = 1,1,0.5 / [serve]       | 6 | only for the last      | to the top
            length = 1 / to = sim: / [[output]] / to = null: | 3 | Nothing uses to = sim: | put [[output]] above
            length = 1 / [[output]] / chip = pi13         | 1 | Nothing uses chip      | put [[output]] above
            gamma = 2 / [[output]] / length = 1 / gamma = 3 | 2 | Nothing uses gamma   | Remove it
            matrix = 32x16 / tiles = 16x16                | 3 | 256 panels of 2x1      | tiles = 2x1
            length = 1 / [serve] / sacn = 1               | 4 | port 1                 | sacn = true
            length = 1 / [serve] / artnet = 7             | 4 | port 7                 | artnet-universe
            length = 1 / [serve] / web = 0                | 4 | read as on             | web = false
            length = 1 / [serve] / ddp = on / sacn-universe = 3 | 5 | Nothing in the file uses | sacn = true
            length = 1 / [serve] / sacn = off / sacn-universe = 3 | 5 | sacn is off    | sacn = true
            length = 1 / [serve] / web = off / password-file = pw | 5 | web is off     | web = true
            length = 1 / [serve] / bits = 16 / ddp = no / sacn = no / artnet = no / opc = no | 4 | ddp is off | remove it
            length = 1 / gamma = [2, 4]                   | 3 | the one number 2.4     | three numbers
            length = 1 / [serve] / name = Wall #2         | 4 | read as 'Wall'         | in quotes
            """)
    void aSlipGetsItsLineItsReadingAndTheCure(String text, int line, String reading, String cure) {
        assertThat(read("chip = pi556 / " + text.replace("TWO", TWO)).warnings())
                .singleElement()
                .asString()
                .startsWith(folder.resolve("wall.toml") + ", line " + line + ": ")
                .contains(reading, cure);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max-milliamps = 90 / " + TWO + " / max-milliamps = 50",
                "[[output]] / length = 1 / [[output]] / brightness = 0.5 / length = 1",
                "[[output]] / length = 1 / brightness = 1 / [[output]] / length = 1 / brightness = 0.5",
                "[[output]] / length = 1 / max-milliamps = 50",
                TWO + " / skip = 1",
                TWO + " / chip = pi13 / chip-option = { gain = 6 }",
                "length = 1 / [serve] / sacn = false / slots = 510 / bits = 16 / web-host = leds",
                "matrix = 32x16 / tiles = 2x1 / gamma = 2,4",
                "length = 1 #one / [serve] / web = 80 / sacn-universe = 3 / name = Wall # on the page",
                "length = 1 / [serve] / name = 'Wall #2'"
            })
    void whatIsPlainlyMeantGetsNoWarning(String text) {
        assertThat(read("chip = pi556 / " + text).warnings()).isEmpty();
    }

    @Test
    void aChipOptionAtTheEndOfOutputsThatAllHaveIt() {
        String option = "chip-option = { gain = 6 }";
        assertThat(read("chip = pi13 / " + TWO + " / " + option).warnings())
                .singleElement()
                .asString()
                .contains("line 6", "gain holds only for the last", "to the top");
        assertThat(read("chip = pi13 / " + TWO + " / [output.chip-option] / gain = 6")
                        .warnings())
                .isEmpty();
        assertThat(read("chip = pi13 / [[output]] / length = 1 / [[output]] / " + option + " / length = 1")
                        .warnings())
                .isEmpty();
    }

    @Test
    void aHostOfOneWordGetsTheCure() {
        assertThatThrownBy(() -> read("chip = pi556 / length = 1 / to = wled"))
                .hasMessageContainingAll("line 3", "Before a host, put ddp:");
    }

    @Test
    void aMistakeTellsHowItsLineWasRead() {
        assertThatThrownBy(() -> read("chip = pi556 / map = sign #2.json"))
                .hasMessageContainingAll("does not exist", "A # begins a comment");
    }

    @Test
    void shiftJisIsNamed() {
        assertThat(named("リビング", "Shift_JIS").warnings())
                .singleElement()
                .asString()
                .contains("line 4", "Shift-JIS");
        // Its second byte is a backslash.
        assertThatThrownBy(() -> named("看板の表", "Shift_JIS")).hasMessageContainingAll("line 4", "Shift-JIS");
        assertThat(named("élément", "windows-1252").warnings())
                .singleElement()
                .asString()
                .contains("not Unicode");
    }

    private Installation named(String name, String charset) {
        String text = "chip = pi556\nlength = 1\n[serve]\nname = \"" + name + "\"\n";
        return flags("")
                .file(write("wall.toml", text.getBytes(Charset.forName(charset))))
                .build();
    }

    @Test
    void aCustomModelAmongOthers() {
        String layout =
                "<models> / <model DisplayAs='Arches'/> / <model name='Star' DisplayAs='Custom' CustomModel='1'/></models>";
        assertThat(PixelMap.read(write("layout.xml", layout)).warnings())
                .singleElement()
                .asString()
                .contains("line 3", "2 models", "'Star'", "export it alone");
    }
}
