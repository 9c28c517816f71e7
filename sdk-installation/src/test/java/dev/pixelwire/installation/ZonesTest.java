package dev.pixelwire.installation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZonesTest extends Folder {
    /** The first zone's header is line 4, and its name line 5. */
    private static final String PANEL =
            "chip = 'pi556' / matrix = '4x2' / serpentine = true / [[zone]] / name = 'A' / ";

    @Test
    void zonesKeepTheFilesOrderAndLieOnTheStrip() {
        Installation wall = read(PANEL + "window = [2, 0, 2, 2] / [[zone]] / name = 'Z' / first = 0 / length = 2"
                + " / [[zone]] / Name = Küche / window = 0, 1, 2, 1");
        Pixels strip = Pixels.blank(8);
        Map<String, Matrix> zones = wall.zones(strip);
        assertThat(zones.keySet()).containsExactly("A", "Z", "Küche");
        zones.get("A").fill(Pixel.RED);
        zones.get("Z").set(1, 0, Pixel.RED);
        assertThat(IntStream.range(0, 8).filter(i -> strip.get(i).equals(Pixel.RED)))
                .containsExactly(1, 2, 3, 4, 5);
        assertThat(wall.warnings()).isEmpty();
        assertThat(read("chip = 'pi556' / length = 8").zones(strip)).isEmpty();
    }

    @Test
    void pixelsInNoZoneGetAWarningUnlessTheMapLeavesThemOut() {
        assertThat(read(PANEL + "first = 0 / length = 5").warnings())
                .singleElement()
                .asString()
                .contains("line 4: 3 pixels, of which the first is pixel 5, are in no zone");
        write("map.json", "{\"map\":[0,-1,2]}");
        String mapped = "chip = 'pi556' / map = 'map.json' / [[zone]] / name = 'A' / window = ";
        assertThat(read(mapped + "[0, 0, 3, 1]").warnings()).noneMatch(warning -> warning.contains("zone"));
        assertThatThrownBy(() -> read(mapped + "[1, 0, 1, 1]")).hasMessageContainingAll("line 5", "only gaps");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            first = 8 / length = 1                                                 | 6 | pixels are 0 to 7
            first = 6 / length = 3                                                 | 7 | give 1 to 2
            first = 0 / length = 0                                                 | 7 | give 1 to 8
            first = 0                                                              | 4 | has no length
            length = 2                                                             | 4 | has no first
            window = [3, 0, 2, 1]                                                  | 6 | layout of 4x2
            window = [0, 2147483647, 1, 1]                                         | 6 | layout of 4x2
            window = [0, 0, 2]                                                     | 6 | [x, y, width, height]
            window = [-1, 0, 2, 1]                                                 | 6 | [x, y, width, height]
            first = 0 / window = [0, 0, 1, 1]                                      | 7 | both a window
            lenght = 2                                                             | 6 | Did you mean length?
            start = 2                                                              | 6 | Did you mean first?
            brightness = 0.5                                                       | 6 | cannot stand in [[zone]]
            window = [0, 0, 1, 2] / [[zone]] / name = 'B' / first = 6 / length = 2 | 7 | 'A' of line 4: both have pixel 7
            window = [0, 0, 1, 2] / [[zone]] / name = 'A' / first = 1 / length = 2 | 8 | line 4 is named 'A' too
            window = [0, 0, 1, 2] / [[zone]] / first = 1 / length = 2              | 7 | has no name
            """)
    void aMistakeGetsItsLine(String keys, int line, String words) {
        assertThatThrownBy(() -> read(PANEL + keys))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("wall.toml, line " + line + ": ", words);
    }
}
