package dev.pixelwire.installation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Gamma;
import dev.pixelwire.Pixel;
import dev.pixelwire.Plan;
import dev.pixelwire.Strip;
import dev.pixelwire.inolux.Inolux;
import dev.pixelwire.sim.VirtualChain;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstallationTest extends Folder {
    private static final Pixel GREY = Pixel.rgb(128, 128, 128);

    @Test
    void version1OpensAWall() {
        Installation wall = Installation.read(VERSION_1.resolve("wall.toml"));
        assertThat(wall.warnings()).isEmpty();
        assertThat(wall.outputs())
                .map(output -> output.gamma().orElseThrow())
                .containsExactly(Gamma.of(2.2), Gamma.of(2.2, 2.4, 2));
        try (Strip strip = wall.open()) {
            assertThat(wiring(wall.layOver(strip))).isEqualTo("0 1 4 5; 3 2 7 6");
            assertThat(strip.maxMilliamps()).isEqualTo(4000);
            assertThat(strip.outputs()).map(Strip::maxMilliamps).containsExactly(100.0, Double.POSITIVE_INFINITY);
            assertThat(strip.outputs().get(1).option(Inolux.GAIN)).hasToString("6");
            strip.set(0, Pixel.rgb(200, 1, 0));
            strip.show();
            // 255 * 0.5 * (200 / 255) ^ 2.2 is 74.7, and never-black keeps the green.
            assertThat(VirtualChain.of(strip.outputs().get(0)).pixels())
                    .containsExactly(Pixel.BLACK, Pixel.rgb(75, 1, 0), Pixel.BLACK, Pixel.BLACK, Pixel.BLACK);
        }
    }

    @Test
    void version1GivesTheServersSettings() {
        Installation wall = Installation.read(VERSION_1.resolve("wall.toml"));
        assertThat(Stream.of("listen ddp sacn artnet web web-host sacn-universe allow name idle".split(" "))
                        .map(key -> wall.serve(key, text -> text).orElseThrow())
                        .collect(Collectors.joining(" ")))
                .isEqualTo("127.0.0.1 false true 6455 8080 wall.local 10 127.0.0.1,127.1.0.0/16 Büro hold");
        assertThat(wall.serve("password-file", Path::of)).contains(VERSION_1.resolve("secrets/page"));
        assertThatThrownBy(() -> wall.serve("idle", Integer::valueOf))
                .hasMessageContaining("wall.toml, line 47: idle cannot be 'hold'");
        assertThatThrownBy(() -> wall.serve("chip", text -> text)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void version1OpensAMapBesideTheFile() {
        Installation sign = Installation.read(VERSION_1.resolve("sign.toml"));
        assertThat(sign.length()).isEqualTo(4);
        assertThat(sign.isMatrix()).isTrue();
        assertThat(sign.serve("ddp", text -> text)).isEmpty();
        assertThat(wiring(sign)).isEqualTo("2 -1 0; 3 1 -1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            length = 5                                                     | [5]
            length = 5 / [[output]]                                        | [5]
            [output] / length = 5                                          | [5]
            length = 5 / [[output]] / length = 2 / [[output]] / length = 3 | [2, 3]
            matrix = "4x4" / [[output]] / [[output]] / length = 3          | [13, 3]
            matrix = "4x4" / [[output]] / [[output]]                       | [8, 8]
            matrix = "6x2" / tiles = "3x1" / output = [{}, {}, {}]         | [4, 4, 4]
            map = "m.json" / [[output]] / length = 1 / [[output]]          | [1, 3]
            map = "m.json" / [[output]] / length = 9                       | [9]
            map = "m.json" / length = 9                                    | [9]
            """)
    void lengthsFollowFromTheLayout(String text, String lengths) {
        write("m.json", "{\"map\":[3,0]}");
        assertThat(lengths(read("chip = \"pi556\" / " + text))).hasToString(lengths);
    }

    @Test
    void aMatrixMayBeLargerThanOneOutput() {
        Installation wall = read("chip = 'pi556' / matrix = '1000x1000' / [[output]] / to = 'bench:a'"
                + Stream.of("bcdefghij".split(""))
                        .map(name -> " / [[output]] / to = 'bench:" + name + "'")
                        .collect(Collectors.joining()));
        try (Strip strip = wall.open()) {
            assertThat(wall.layOver(strip).indexOf(999, 999)).isEqualTo(999_999);
        }
    }

    @Test
    void oneBudgetDimsAllOutputsAlike() {
        Installation wall = read("chip = 'pi556' / max-milliamps = 2000"
                + " / [[output]] / length = 100 / max-milliamps = 1500 / [[output]] / length = 100");
        try (Strip strip = wall.open()) {
            strip.fill(Pixel.WHITE);
            strip.show();
            assertThat(strip.outputs())
                    .map(output -> VirtualChain.of(output).pixel(0))
                    .containsOnly(Pixel.parse("3f3f3f"));
        }
    }

    @Test
    void theWholeHasTheSlowestRateAndTheSumOfTheCurrents() {
        Installation wall =
                read("chip = 'pi556' / [[output]] / length = 10 / max-milliamps = 50" + " / [[output]] / length = 30");
        Plan longer = Strip.builder("pi556", 30).plan("sim:");
        assertThat(wall.maxFrameRate()).isEqualTo(longer.maxFrameRate());
        assertThat(wall.worstCaseMilliamps()).isCloseTo(longer.worstCaseMilliamps() * 4 / 3, within(1e-6));
        assertThat(wall.idleMilliamps()).isCloseTo(longer.idleMilliamps() * 4 / 3, within(1e-6));
        assertThat(wall.maxMilliamps()).isCloseTo(50 + longer.worstCaseMilliamps(), within(1e-6));
        assertThat(read("chip = 'pi556' / length = 1").maxMilliamps()).isInfinite();
    }

    @Test
    void aLoneOutputKeepsTheLowerOfTwoLimits() {
        String text = "chip = 'pi556' / max-milliamps = %d / [[output]] / length = 10 / max-milliamps = %d";
        for (String file : List.of(text.formatted(50, 90), text.formatted(90, 50))) {
            try (Strip strip = read(file).open()) {
                assertThat(strip.maxMilliamps()).isEqualTo(50);
            }
        }
    }

    @Test
    void aDefaultGammaYieldsToAnOutputsOwn() {
        Installation wall = read("chip = 'pi556' / [[output]] / length = 1 / gamma = 1 / [[output]] / length = 1");
        try (Strip strip = wall.withDefaultGamma(Gamma.SRGB).open()) {
            strip.fill(GREY);
            strip.show();
            assertThat(strip.outputs())
                    .map(output -> VirtualChain.of(output).pixel(0))
                    .containsExactly(GREY, Pixel.rgb(55, 55, 55));
        }
        assertThat(wall.outputs().get(1).gamma()).isEmpty();
    }

    @Test
    void aDefaultChipOptionReachesTheChipsThatHaveIt() {
        Installation wall = read("chip = 'pi13' / chip-option.gain = [4, 5, 6] / [[output]] / length = 1"
                + " / [[output]] / length = 1 / chip-option = 'gain=7' / [[output]] / length = 1 / chip = 'pi556'");
        assertThat(wall.outputs().subList(0, 2))
                .map(output -> output.plan().settings().get(Inolux.GAIN).toString())
                .containsExactly("4,5,6", "7");
    }

    @Test
    void nothingOpensUntilTheWholeFileIsGoodAndAFailureFreesTheRest() {
        String text = "chip = 'pi556' / matrix = '1x3' / [[output]] / to = 'bench:a' / [[output]] / to = 'bench:b'"
                + " / [[output]] / to = 'bench:broken'";
        BenchTransport.EVENTS.clear();
        assertThatThrownBy(() -> read(text + " / gamma = 0")).isInstanceOf(ConfigurationException.class);
        Installation wall = read(text);
        assertThat(BenchTransport.EVENTS).isEmpty();
        assertThatThrownBy(wall::open).isInstanceOf(DeviceException.class).hasMessageContaining("broken");
        assertThat(BenchTransport.EVENTS).containsExactly("open a", "open b", "close a", "close b");
    }

    @Test
    void oneHostMayServeTwoChannels() {
        assertThat(read("chip = 'pi556' / matrix = '1x2' / [[output]] / to = 'bench:a?channel=1'"
                                + " / [[output]] / to = 'bench:a?channel=2'")
                        .outputs())
                .hasSize(2);
    }

    @Test
    void aRecordingLandsBesideTheFile() {
        write("waves/keep", "");
        try (Strip strip = read("chip = 'pi556' / length = 1 / to = \"sim:?timing=gap-safe&vcd=waves\\new.vcd\"")
                .open()) {
            assertThat(strip.plan().isGapSafe()).isTrue();
            strip.show();
        }
        assertThat(folder.resolve("waves/new.vcd")).isNotEmptyFile();
    }

    @Test
    void theLayoutFitsOnlyItsOwnLength() {
        try (Strip other = Strip.open("pi556", 3, "null:")) {
            assertThatThrownBy(() -> read("chip = 'pi556' / length = 2").layOver(other))
                    .hasMessageContaining("has 2 pixels, but this strip has 3");
        }
    }
}
