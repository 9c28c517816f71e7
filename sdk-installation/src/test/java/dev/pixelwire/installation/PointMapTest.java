package dev.pixelwire.installation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Pixels;
import dev.pixelwire.Points;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointMapTest extends Folder {
    private PixelMap map(String text) {
        return PixelMap.read(write("map", text));
    }

    /** Each is an L, from its top, with a hidden third LED. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[0,0],[0,5],null,[5,5]]",
                "// L / [[0,0,7],[0,0.5,7],[],[5e-1,0.5,7],]",
                "[{'point':[1,0,1]},{'n':[1],'point':[1,0,0]},null,{'point':[0,0,0]}]",
                "0,0,1 / 0,0,0 / ,, / 1,0,0 / ,, / ",
                "[0, 0, 1] / [0, 0, 0] / [] / [1, 0, 0] / ",
                "[0, 0] / [0, 1] / null / [1, 1]",
                "0,0,0 / 0,1,0 / ,, / 1,1,-0",
                "# An L / 0,0 /  / 0,1 / , / 1,1",
                "My sign / led;\"Y (mm)\";X (mm) / 1;0;0 / 2;1,5;0 / 3;; / 4;1,5;1,5",
                "# x\ty / 0\t0 / 0\t1 / \t / 1\t1"
            })
    void eachFormIsReadByItsOwnHabit(String text) {
        PixelMap map = map(text);
        assertThat(wiring(map.layOver(Pixels.blank(4)))).isEqualTo("0 -1; 1 3");
        Installation wall = read("chip = 'pi556' / map = 'map'");
        assertThat(wiring(wall)).isEqualTo("0 -1; 1 3");
        assertThat(wall.points().orElseThrow().y(3)).isOne();
        assertThat(map.points().orElseThrow().hasPlace(2)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[[0,0,0],[2,2,2],null]", "[{'point':[2,2,2]},{'point':[0,0,0]},null]", "0 0 2 / 2  2 0"})
    void theSecondPointIsRightDownAndAway(String text) {
        Points points = map(text).points().orElseThrow();
        assertThat(List.of(points.x(1), points.y(1), points.z(1))).containsOnly(1.0);
        assertThat(map(text).length()).isEqualTo(text.contains("null") ? 3 : 2);
    }

    @Test
    void whatIsDoubtfulIsSaid() {
        assertThat(map("0,5,5 / 1,7,2 / 2,1,1 / 3,9,4").warnings().toString()).contains("led,x,y");
        assertThat(map("0,0 / , / 1,1").warnings().toString()).contains("line 3", "no place");
        assertThat(map("x,y,z / 0,5,5 / 1,7,2 / 2,1,1 / 3,9,4").warnings()).isEmpty();
        assertThat(map("{'map':[0]}").points()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            [[0,0], / [1,1,1]]         ! line 2: This point has 3 numbers, but the first has 2
            [[0]]                      ! only one number
            [[0,0,0,0]]                ! two or three numbers
            [[0,NaN]]                  ! 'NaN' stands where a coordinate belongs
            [[0,1e999]]                ! '1e999' stands where
            [[0,0],{"point":[0,0]}]    ! mixes two forms
            [{"line":[0,0]}]           ! has no "point"
            [null]                     ! no pixel in it
            [[0,0]                     ! neither JSON
            [1,0,-1]                   ! '1' is no point
            [1,0,1,1] / [1,1,1,1]      ! '1' is no point
            [[0,0],7]                  ! '7' is no point
            [0,0] / 7                  ! line 2: This is neither
            [0,0] / [1,1,1]            ! line 2: This point has 3 numbers
            [0,0] / [1,                ! neither JSON
            [[0,0]] [[1,1]]            ! Keep one list
            0,0 / 1,l                  ! line 2: 'l' stands where
            #N/A,0 / 1,1               ! line 1: '#N/A' stands where
            0,0 / #NAME?,#NAME?        ! line 2: '#NAME?' stands where
            O,0 / 1,1                  ! line 1: 'O' stands where
            O 0 / 1 1                  ! line 1: 'O' stands where
            0,0 / 1,5,1,5              ! line 2: This row has 4 cells
            0,0,0 / 1,1                ! line 2: '' stands where
            0,1,2,3                    ! neither a point nor a heading
            a,b / 0,1                  ! neither a point nor a heading
            function (pixelCount) {    ! is JavaScript
            // Ring / function(n) {    ! JSON.stringify
            My sign                    ! no map in this file
            """)
    void aMistakeGetsItsLineAndCause(String text, String message) {
        assertThatThrownBy(() -> map(text))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theNumberOfPointsIsLimited() {
        assertThatThrownBy(() -> map("[" + "null,".repeat(100_001))).hasMessageContaining("limit of 100000 points");
    }

    @Test
    void aDamagedFileIsReadOrRefused() {
        List<String> seeds = List.of(
                "[0,1,2]\n[3,4,5]\n[6,7,8]",
                "[[0,0],null,[1.5,2e1]]",
                "[{\"point\":[0,1,2]},{\"point\":[3,4,5]}]",
                "n;x;y\n1;0,5;2\n;;\n2;3;4");
        String marks = "[]{},;:\"\t\n #-.e09xyz";
        Random random = new Random(20);
        int read = 0;
        for (int round = 0; round < 1500; round++) {
            StringBuilder text = new StringBuilder(seeds.get(round % seeds.size()));
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                String mark = random.nextBoolean() ? "" : "" + marks.charAt(random.nextInt(marks.length()));
                text.replace(at, at + random.nextInt(3), mark);
            }
            try {
                assertThat(map(text.toString()).points()).as("%s", text).isPresent();
                read++;
            } catch (ConfigurationException refused) {
                assertThat(refused).hasMessageStartingWith(folder.toString());
            }
        }
        assertThat(read).isBetween(100, 1400);
    }
}
