package dev.pixelwire.installation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Gamma;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.inolux.Inolux;
import dev.pixelwire.sim.VirtualChain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlagsTest extends Folder {
    private static final String ONE =
            "matrix = '4x2' / tiles = '2x1' / serpentine = true / [[output]] / chip = 'pi556' / length = 8";
    private static final String TWO = "matrix = '2x2' / max-milliamps = 90"
            + " / [[output]] / chip = 'pi13' / length = 2 / to = 'bench:a' / gamma = 2 / max-milliamps = 30"
            + " / chip-option = { gain = 3 }"
            + " / [[output]] / chip = 'pi556' / length = 2 / to = 'bench:b'";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            length=+03 serpentine=false                     | 0 1 2
            matrix=2X2 serpentine=true                      | 0 1; 3 2
            matrix=2x2 column-major=true start=BOTTOM_RIGHT | 3 1; 2 0
            matrix=4x2 tiles=2x1                            | 0 1 4 5; 2 3 6 7
            """)
    void flagsAloneDescribeAStrip(String flags, String wiring) {
        Installation strip = flags("chip=PI556 " + flags).build();
        assertThat(wiring(strip)).isEqualTo(wiring);
        assertThat(strip.isMatrix()).isEqualTo(flags.startsWith("matrix"));
        assertThat(strip.outputs().get(0).address()).isEqualTo("sim:");
    }

    @Test
    void numbersMayBeWrittenAsJavaWritesThem() {
        Installation one = flags("chip=pi556 length=1 brightness=5.0E-1 gamma=1d max-milliamps=Infinity")
                .set("white-balance", "1, .5,0")
                .build();
        try (Strip strip = one.open()) {
            strip.fill(Pixel.rgb(200, 200, 200));
            strip.show();
            assertThat(VirtualChain.of(strip).pixel(0)).isEqualTo(Pixel.rgb(100, 50, 0));
        }
        assertThat(flags("chip=pi556 length=1 max-milliamps=12.345").build().maxMilliamps())
                .isEqualTo(12.345);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            length=1                                      | Give --chip NAME
            chip=pi556                                    | Give either --length N
            chip=pi556 length=2 matrix=1x1                | Give either --length N or --matrix WxH
            chip=pi556 matrix=1x1 map=x                   | Give either --matrix WxH or --map FILE
            chip=pi565 length=1                           | Did you mean pi556?
            chip=pi556 length=0                           | 1 to 100000
            chip=pi556 length=100001                      | --length 100001 puts 100001 pixels on one output
            chip=pi556 length=100000 skip=1               | cannot skip 1
            chip=pi556 length=ten                         | --length cannot be 'ten'
            chip=pi556 matrix=99999x99999                 | 1 to 100000
            chip=pi556 matrix=8                           | as in 16x8
            chip=pi556 matrix=5x4 tiles=2x1               | --tiles 2x1 does not divide --matrix 5x4
            chip=pi556 length=1 serpentine=true           | Give --matrix WxH
            chip=pi556 matrix=1x1 start=top               | --start cannot be 'top'
            chip=pi556 length=1 brightness=2              | --brightness must be 0 to 1, but is 2.
            chip=pi556 length=1 gamma=NaN                 | --gamma must be 0.1 to 10
            chip=pi556 length=1 white-balance=1,1         | as in 1,0.8,0.9
            chip=pi556 length=9 max-milliamps=8           | idle draw
            chip=pi556 length=1 chip-option=gain=1        | has no option 'gain'
            chip=pc20 length=1 chip-option=level          | K=V
            chip=pc20 length=1 chip-option=level=1 chip-option=LEVEL=2 | repeated
            chip=pi556 lenght=1                           | Did you mean length?
            chip=pi556 length=1 ddp=true                  | no flag 'ddp'
            """)
    void aWrongFlagIsNamed(String flags, String message) {
        assertThatThrownBy(() -> flags(flags).build())
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("line ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            serpentine=false | 0 1 4 5; 2 3 6 7
            matrix=2x2       | 0 2; 1 3
            length=3         | 0 1 2
            map=src/test/resources/version-1/maps/sign.json | 2 -1 0; 3 1 -1
            """)
    void aLayoutFlagReplacesTheFilesLayout(String flags, String wiring) {
        assertThat(wiring(read(ONE, flags))).isEqualTo(wiring);
    }

    @Test
    void aMapThatIsReplacedIsNotRead() {
        assertThat(wiring(read("chip = 'pi556' / map = 'gone.json'", "matrix=1x2")))
                .isEqualTo("0; 1");
    }

    @Test
    void aFlagOverridesEveryOutput() {
        Installation wall = read(TWO, "to=sim: gamma=srgb chip-option=gain=5 length=4");
        assertThat(wall.isMatrix()).isFalse();
        assertThat(wall.outputs()).allSatisfy(output -> {
            assertThat(output.address()).isEqualTo("sim:");
            assertThat(output.gamma()).contains(Gamma.SRGB);
        });
        assertThat(wall.outputs().get(0).plan().settings().get(Inolux.GAIN)).hasToString("5");
    }

    @Test
    void theLimitFlagLeavesOneOfSeveralOutputsItsOwnLimit() {
        try (Strip strip = read(TWO, "max-milliamps=500").open()) {
            assertThat(strip.maxMilliamps()).isEqualTo(500);
            assertThat(strip.outputs().get(0).maxMilliamps()).isEqualTo(30);
        }
        try (Strip strip =
                read(ONE + " / max-milliamps = 30", "max-milliamps=500").open()) {
            assertThat(strip.maxMilliamps()).isEqualTo(500);
        }
    }

    @Test
    void theChipFlagReplacesOneChipUnderAnyOfItsNames() {
        String text = "matrix = '1x2' / [[output]] / chip = 'pi556' / [[output]] / chip = 'IN-PI556FCH'";
        assertThat(read(text, "chip=pc20").outputs())
                .allMatch(output -> output.plan().chip().isNamed("pc20"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chip=pc20        | --chip pc20 does not say which output is meant
            to=bench:c       | --to bench:c is one device, but the file has several outputs
            to=sim:?vcd=x    | is named twice
            length=2         | --length 2 has 2 pixels, but the outputs have 2 + 2 = 4
            matrix=3x3       | --matrix 3x3 has 9 pixels, but the outputs have 2 + 2 = 4
            """)
    void whatIsAmbiguousBesideSeveralOutputsIsRefused(String flags, String message) {
        assertThatThrownBy(() -> read(TWO, flags)).hasMessageContaining(message);
    }
}
