package dev.pixelwire.installation;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelMapTest extends Folder {
    private PixelMap map(String text) {
        return PixelMap.read(write("map", text));
    }

    private static String wiring(PixelMap map) {
        return wiring(map.layOver(Pixels.blank(map.length())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            {"map":[2,0,1]}                                              ! 2 0 1
            {"n":"x","map":[2,-1,0,1],"width":2,"height":2,"more":{"map":[]}} ! 2 -1; 0 1
            {"Width":"2", / "MAP" : [2, -1, 0.0, "1", ] } // loose       ! 2 -1; 0 1
            {"height":2,"map":[0,1,2,3]}                                 ! 0 1; 2 3
            {"width":1,"height":2,"map":[0,1,-1]}                        ! 0; 1
            <custommodel parm1="3" parm2="2" CustomModel="3,,1;,2,"/>    ! 2 -1 0; -1 1 -1
            <custommodel name="R&B" CustomModel="1, 2; / 0,3"/>          ! 0 1; -1 2
            <custommodel CustomModel="1,1;2,1" CustomModelCompressed=""/> ! 0 -1; 1 -1
            <custommodel parm1="3" parm2="3" CustomModel="9" CustomModelCompressed="2,0,1;1,1,0"/> ! -1 1 -1; 0 -1 -1; -1 -1 -1
            <models><model DisplayAs="Custom" CustomWidth="2" CustomHeight="1" CustomModelCompressed="1,0,0;"><subModel/></model></models> ! 0 -1
            """)
    void aMapGivesEachCellsPixel(String text, String wiring) {
        assertThat(wiring(map(text))).isEqualTo(wiring);
        assertThat(map(text).warnings()).isEmpty();
        byte[] windows = text.replace(" / ", "\r\n").getBytes(UTF_16);
        assertThat(wiring(PixelMap.read(write("map", windows)))).isEqualTo(wiring);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            {"width":2,"height":2,"map":[1,0,2]}  ! 1 0; 2 -1  ! lists 3 cells, but 2x2 has 4
            {"map":[0,1,0]}                       ! -1 1 0     ! repeats a pixel's number once
            {"widht":1,"map":[0,1]}               ! 0 1        ! Did you mean width?
            <custommodel CustomModel="1,;,2|,3;4,"/> ! 0 -1 -1 2; -1 1 3 -1 ! 2 layers
            <custommodel CustomModelCompressed="1,0,0,0;2,1,1,0;3,0,1,1;4,1,0,1"/> ! 0 -1 -1 2; -1 1 3 -1 ! 2 layers
            """)
    void whatIsDoubtfulIsSaid(String text, String wiring, String warning) {
        assertThat(wiring(map(text))).isEqualTo(wiring);
        assertThat(map(text).warnings()).singleElement().asString().contains(warning);
        assertThat(read("chip = 'pi556' / map = 'map'").warnings())
                .isEqualTo(map(text).warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            {"map":[0, / 1, / x]}                  ! line 3: This is neither JSON nor an xLights model
            {"map":[0,1                            ! neither JSON nor an xLights model
            {"map":[0, / 1.5]}                     ! line 2: '1.5' stands where a whole number belongs
            {"map":[NaN]}                          ! 'NaN' stands where a whole number belongs
            ` `                                    ! The file is empty
            {"map":[[0]]}                          ! stands where a whole number belongs
            [1,0,-1]                               ! neither a WLED map nor an xLights model
            {"leds":[0]}                           ! There is no "map"
            {"map":[0],"Map":[1]}                  ! given twice
            {"map":[0]}{"map":[1]}                 ! Keep one map in a file
            {"map":[-1]}                           ! no pixel in it
            {"map":[]}                             ! no pixel in it
            {"width":1,"height":1,"map":[0,1]}     ! lists 2 cells, but 1x1 has 1
            {"map":[1000000]}                      ! past the limit of 1000000
            {"width":2001,"height":2000,"map":[0]} ! past the limit of 4000000 cells
            <custommodel CustomModel="1,a"/>       ! 'a' stands in the model
            <custommodel CustomModel=",;,"/>       ! no pixel in it
            <custommodel CustomModelCompressed="1,0"/>         ! is no cell
            <custommodel CustomModelCompressed="1,-1,0"/>      ! is no cell
            <custommodel CustomModelCompressed="1,0,0;2,0,0"/> ! Nodes 1 and 2 share a cell
            <custommodel CustomModelCompressed="1,2147483647,2147483647,2147483647"/> ! past the limit of 4000000 cells
            <treemodel DisplayAs="Tree 360"/>      ! of the kind 'Tree 360'
            <treemodel DisplayAs="Tree 360"/>      ! choose 'Export as Custom xLights Model'
            <a><custommodel/><custommodel/></a>    ! 2 custom models
            <html/>                                ! no xLights model
            <a> / <custommodel CustomModel="1>     ! line 2: The XML is broken
            """)
    void aMistakeGetsItsFileAndCause(String text, String message) {
        assertThatThrownBy(() -> map(text))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageStartingWith(folder.resolve("map").toString())
                .hasMessageContaining(message);
    }

    @Test
    void sizeAndNestingAreLimited() {
        assertThatThrownBy(() -> map("{\"a\":" + "[".repeat(100_000))).hasMessageContaining("limit of 16");
        assertThatThrownBy(() -> map("<a>".repeat(100_000))).hasMessageContaining("limit of 16");
        assertThatThrownBy(() -> PixelMap.read(write("map", new byte[(32 << 20) + 1])))
                .hasMessageContaining("limit of 32 MB");
    }

    @Test
    void aModelReadsNoOtherFile() {
        String other =
                write("other.xml", "<custommodel CustomModel=\"1\"/>").toUri().toString();
        assertThatThrownBy(() -> map("<!DOCTYPE a [<!ENTITY amp SYSTEM \"" + other + "\"><!ENTITY b SYSTEM \"" + other
                        + "\">]><a>&amp;&b;</a>"))
                .hasMessageContaining("no xLights model");
    }

    @Test
    void drawingReachesTheChain() {
        PixelMap map = map("{\"width\":2,\"map\":[2,-1,-1,0]}");
        Pixels chain = Pixels.blank(4);
        map.layOver(chain).setRgb(new int[] {1, 2, 3, 4});
        assertThat(new Pixel[] {chain.get(0), chain.get(1), chain.get(2), chain.get(3)})
                .containsExactly(Pixel.rgb(0, 0, 4), Pixel.BLACK, Pixel.rgb(0, 0, 1), Pixel.BLACK);
        assertThatThrownBy(() -> map.layOver(Pixels.blank(2))).hasMessageContaining("needs 3 pixels");
    }
}
