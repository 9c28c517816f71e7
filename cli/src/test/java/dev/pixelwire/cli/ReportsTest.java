package dev.pixelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.Plugins;
import dev.pixelwire.chip.SingleWire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What {@code chips}, {@code plan} and {@code doctor} print. */
class ReportsTest {
    @TempDir
    Path directory;

    private Path installation(Object farEnd) throws IOException {
        return Files.writeString(directory.resolve("Jo's wall.toml"), """
                max-milliamps = 4000
                [[output]]
                chip = 'pi556'
                length = 1024
                to = 'sim:'
                [[output]]
                chip = 'pi556'
                length = 100
                to = '%s'
                """.formatted(farEnd));
    }

    private static List<String> zeroBit(String flags) {
        return Call.of("plan --length 1 " + flags)
                .succeeded()
                .lines()
                .skip(2)
                .limit(4)
                .toList();
    }

    @Test
    void chipsAreGroupedByVendor() {
        assertThat(Call.of("chips").succeeded())
                .containsSubsequence("[Inolux]", "IN-PI556FCH", "[Worldsemi]", "WS2812B")
                .contains(Plugins.load().chips().stream()
                        .map(ChipProfile::partNumber)
                        .toList());
    }

    @Test
    void aWordFiltersTheChips() {
        assertThat(Call.of("chips RGBW").succeeded())
                .contains("IN-PI33", "WS2814")
                .doesNotContain("WS2801");
        assertThat(Call.of("chips inolux").succeeded()).contains("IN-PC20").doesNotContain("Worldsemi");
    }

    @Test
    void aPartIsShownInFull() {
        assertThat(Call.of("chips pi556").succeeded()).contains("Inolux", "GRB, 8 bits", "T1H 450-750 ns", "mA dark");
        assertThat(Call.of("chips pc20").succeeded()).contains("clock and data", "end-frame");
        assertThat(Call.of("chips tm1814").succeeded()).contains("rests high", "needs a new frame within");
        assertThat(Call.of("chips ws2812").succeeded()).containsPattern("See also .*WS2812B");
    }

    @Test
    void anInvertedLineIsDrawnInverted() {
        for (String resting : List.of("--chip pi556", "--chip tm1814 --to sim:?invert=true")) {
            assertThat(zeroBit(resting).get(1)).matches("0 bit +\\| +\\|_+\\|");
        }
        for (String inverted : List.of("--chip tm1814", "--chip pi556 --to sim:?invert=true")) {
            assertThat(zeroBit(inverted).get(0)).matches(" +_+");
            assertThat(zeroBit(inverted).get(1)).matches("0 bit +\\|_+\\| +\\|___");
        }
        assertThat(Call.of("plan --chip pi556 --length 1 --to sim:?invert=true").succeeded())
                .contains("Inverter");
    }

    @Test
    void onlyAWindowWithoutAnEndIsLeftOpen() {
        for (ChipProfile chip : Plugins.load().chips()) {
            if (chip.signal() instanceof SingleWire wire) {
                assertThat(zeroBit("--chip " + chip.partNumber()).get(3))
                        .as(chip.partNumber())
                        .matches(wire.zeroLow().maxNanos().isPresent() ? ".*[\\]^]" : ".*>");
            }
        }
    }

    @Test
    void planCoversEveryOutputAndTheWhole() throws IOException {
        assertThat(Call.of("plan --config {}", installation("sacn:127.0.0.1")).succeeded())
                .containsSubsequence(
                        "Output 1 of 2: 1024 x IN-PI556FCH",
                        "T0H",
                        "37888 mA worst case",
                        "Output 2 of 2: 100 x IN-PI556FCH on sacn:127.0.0.1",
                        "universe",
                        "300 bytes",
                        "Whole installation: 1124 pixels",
                        "up to 33.8 a second",
                        "41588 mA worst case, 1124 mA dark, limited to 4000 mA")
                .doesNotContain("Infinity");
    }

    @Test
    void doctorTriesEveryOutputAndGivesACommandToPaste() throws IOException {
        Probe farEnd = new Probe();
        Path file = installation(farEnd);
        assertThat(Call.of("doctor --config {}", file).succeeded())
                .containsSubsequence(
                        "Output 1 of 2", "Output 2 of 2", farEnd + " opens", "At the far end", "limited to 4000 mA")
                .contains("Next: pixelwire play --config "
                        + (OS.WINDOWS.isCurrentOs() ? "\"" + file + "\"" : "'" + directory + "/Jo'\\''s wall.toml'")
                        + " test");
        farEnd.beforeOpen = Probe::fail;
        Call call = Call.of("doctor --config {}", file);
        assertThat(call.exitCode()).isOne();
        assertThat(call.out()).contains("cable is out", "1 of the outputs");
    }

    @Test
    void onATerminalNoLineOfTextIsTooLong() {
        for (String line : List.of("doctor --chip pi13 --length 9", "chips", "effects", "play --help", "chips pi13")) {
            String piped = Call.of(line).succeeded();
            String wrapped = Call.with(new byte[0], true, line).succeeded();
            assertThat(wrapped.lines().filter(text -> text.strip().contains(" ")))
                    .allMatch(text -> text.length() <= 80);
            assertThat(wrapped).isEqualToIgnoringWhitespace(piped);
        }
    }
}
