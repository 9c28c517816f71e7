package dev.pixelwire.installation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.PixelwireException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest extends Folder {
    /** Each text follows a first line that names the chip. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lenght = 3                                      | 2 | 'lenght' is not a key. Did you mean length?
            [[outptu]] / length = 3                         | 2 | Did you mean output?
            [[output]] / length = 3 / address = 'sim:'      | 4 | Did you mean to?
            [serve] / sacn-univers = 3                      | 3 | Did you mean sacn-universe?
            [serve] / password = 'x'                        | 3 | password-file
            [[output]] / length = 4 / matrix = '2x2'        | 4 | Move it to the top of the file.
            [serve] / gamma = 2                             | 3 | or into an [[output]]
            sacn = true                                     | 2 | below a line [serve]
            max-milliamps = 9 / Max_Milliamps = 9           | 3 | repeats max-milliamps of line 2
            length = 1 / length = 2                         | 3 | 'length = 2' cannot be read as TOML
            length: 3                                       | 2 | cannot be read as TOML
            length = 3 / to = "sim:                         | 3 | cannot be read as TOML
            hologram = true / version = 2                   | 3 | of version 2, and this Pixelwire reads version 1
            version = 0                                     | 2 | version cannot be '0'
            length = 2.5                                    | 2 | length cannot be '2.5'
            length = 1.000                                  | 2 | For thousands, write 1000
            length = 1 / max-milliamps = 4.000              | 3 | For thousands, write 4000
            length = [1, 2]                                 | 2 | cannot be a list
            length = 1 / to = ''                            | 3 | to is empty
            length = 1 / dither = maybe                     | 3 | Give true or false
            length = 1 / brightness = 128                   | 3 | brightness must be 0 to 1, but is 128
            output = 3                                      | 2 | Write [[output]]
            [serve] / web = 65536                           | 3 | true, false or a port
            [serve] / bits = 12                             | 3 | Give 8 or 16
            [serve] / sacn-universe = 0                     | 3 | from 1 to 63999
            [serve] / name = "a\\u001b[2Jb"                 | 3 | has a control character
            [[output]] / length = 1 / chip = 'pi565'        | 4 | Did you mean pi556?
            [[output]] / length = 1 / to = 'simm:'          | 4 | Did you mean sim?
            [[output]] / length = 1 / to = 'sim:?vdc=x'     | 4 | Did you mean vcd?
            length = 1 / channel-order = 'RG' / to = 'sim:' | 3 | not a channel order
            length = 1 / chip-option = { gain = 1 }         | 3 | has no option 'gain'
            [[output]] / length = 1 / chip = 'pi13' / [output.chip-option] / gian = 1 | 6 | Did you mean gain?
            [[output]] / length = 1 / chip = 'pc20' / chip-option.level = 10          | 5 | overdrive=true
            [[output]] / length = 9 / max-milliamps = 8     | 4 | idle draw
            max-milliamps = 12 / [[output]] / length = 9 / [[output]] / length = 9    | 2 | idle draw of all outputs
            length = 4 / serpentine = true                  | 3 | describes a matrix, and there is none
            matrix = '2x2' / length = 5                     | 3 | both give the size
            length = 1 / to = 127.0.0.1                     | 3 | ddp:127.0.0.1 for WLED
            length = 1 / to = localhost:4048                | 3 | ddp:localhost:4048 for WLED
            length = 1 / max-milliamps = 2 V                | 3 | as in 4A
            length = 1 / brightness = 150%                  | 3 | but is 150%
            matrix = '2x2' / [[output]] / length = 5        | 2 | has 4 pixels, but the output has 5
            [[output]] / length = 1 / [[output]]            | 4 | has no length
            length = 4 / [[output]] / [[output]]            | 3 | could mean each output or all of them
            matrix = '2x2' / [[output]] / length = 4 / [[output]]       | 5 | Nothing is left for this output
            matrix = '6x2' / tiles = '3x1' / [[output]] / [[output]]    | 4 | equal shares of whole panels
            matrix = '1000x1001'                            | 2 | up to 1000000
            matrix = '1x2' / [[output]] / to = 'bench:a' / [[output]]   | 5 | has no address
            matrix = '1x2' / [[output]] / to = 'bench:a' / [[output]] / to = 'BENCH:A?order=GRB' | 6 | named twice
            matrix = '1x2' / [[output]] / to = 'sim:?vcd=a' / [[output]] / to = 'sim:?vcd=./a'   | 6 | named twice
            """)
    void aMistakeGetsItsFileLineAndCause(String text, int line, String message) {
        assertThatThrownBy(() -> read("chip = 'pi556' / " + text))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageStartingWith(folder.resolve("wall.toml") + ", line " + line + ": ")
                .hasMessageContaining(message);
    }

    /** A universe holds 170 RGB pixels or 128 RGBW. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pi556 | 171 | sacn:127.0.0.1            | sacn:127.0.0.1:5568?universe= | 2   | universes 1 to 2
            pi556 | 340 | artnet:127.0.0.1          | artnet:127.0.0.1?universe=    | 1   | universes 0 to 1
            pi33  | 256 | sacn:127.0.0.1?universe=5 | sacn:127.0.0.1?universe=      | 6   | universes 5 to 6
            pi556 | 21  | sacn:127.0.0.1?slots=30   | sacn:127.0.0.1?universe=      | 3   | universes 1 to 3
            pi556 | 10  | sacn:127.0.0.1            | sacn:127.0.0.1?start-slot=31&universe= | 1 | universe 1 there
            pi556 | 170 | sacn:127.0.0.1?start-slot=4 | sacn:127.0.0.1?universe=    | 2   | universes 1 to 2
            pi33  | 128 | artnet:127.0.0.1?split-pixels=true | artnet:127.0.0.1?universe= | 1 | universes 0 to 1
            pi556 | 100 | ddp:127.0.0.1             | ddp:127.0.0.1?offset=         | 299 | bytes 0 to 299
            """)
    void outputsOnOneControllerMayNotOverlap(
            String chip, int length, String first, String second, int last, String filled) {
        String text = "chip = '%s' / [[output]] / length = %d / to = '%s' / [[output]] / length = 1 / to = '%s'";
        assertThatThrownBy(() -> read(text.formatted(chip, length, first, second + last)))
                .hasMessageContainingAll("line 7", "output 1 fills " + filled, "=" + (last + 1) + ".");
        assertThat(read(text.formatted(chip, length, first, second + (last + 1)))
                        .outputs())
                .hasSize(2);
        assertThat(read(text.formatted(chip, length, first, second.replace(".1", ".2") + last))
                        .outputs())
                .hasSize(2);
    }

    @Test
    void aMistakeShowsWhereAFlagOverridesIt() {
        assertThatThrownBy(() -> read("chip = 'pi556' / length = 1 / gamma = 0", "gamma=2"))
                .hasMessageContaining("line 3: gamma must be");
    }

    @Test
    void aFileThatCannotBeReadIsAFailureAndNotAWrongCall() {
        assertThatThrownBy(() -> Installation.read(folder.resolve("gone.toml")))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("gone.toml does not exist");
        assertThatThrownBy(() -> Installation.read(folder)).isInstanceOf(DeviceException.class);
        assertThatThrownBy(() -> read("chip = 'pi556' / map = 'gone.json'"))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("line 2: " + folder.resolve("gone.json") + " does not exist");
        assertThatThrownBy(() -> read("")).hasMessageContaining("wall.toml: The file has no settings");
    }

    @Test
    void limitsAreRefused() {
        String good = "chip = 'pi556'\nlength = 1\n#";
        String largest = good + "x".repeat(256 * 1024 - good.length());
        assertThat(read(largest).length()).isEqualTo(1);
        assertThatThrownBy(() -> read(largest + "x")).hasMessageContaining("limit of 256 KB");
        assertThatThrownBy(() -> read("gamma = " + "[".repeat(50_000) + "]".repeat(50_000)))
                .hasMessageContaining("line 1")
                .hasMessageContaining("8");
        assertThatThrownBy(() -> read("a" + ".a".repeat(50_000) + " = 1")).isInstanceOf(ConfigurationException.class);
        assertThatThrownBy(() -> read("[[output]]\n".repeat(257)))
                .hasMessageContaining("line 257: This is one more than the limit of 256 outputs");
        assertThatThrownBy(() -> read("chip = '" + "x".repeat(4097) + "'")).hasMessageContaining("limit of 4096");
        assertThatThrownBy(() -> read("chip = 'pi556'\n" + "[[output]]\nlength = 100000\n".repeat(11)))
                .hasMessageContaining("1100000 pixels");
    }

    @Test
    void damagedFilesAreReadOrRefusedInOurOwnWords() throws IOException {
        byte[] clean = Files.readAllBytes(VERSION_1.resolve("wall.toml"));
        String marks = "[]{}=\"'.,#\\\n -0x";
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 300; i++) {
            byte[] damaged = clean.clone();
            damaged[random.nextInt(clean.length)] = (byte) marks.charAt(random.nextInt(marks.length()));
            damaged[random.nextInt(clean.length)] = (byte) random.nextInt(256);
            Path file = write("wall.toml", damaged);
            Throwable failure = catchThrowable(() -> flags("").file(file).build());
            if (failure != null) {
                assertThat(failure).isInstanceOf(PixelwireException.class).hasMessageStartingWith(file.toString());
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(200);
    }
}
