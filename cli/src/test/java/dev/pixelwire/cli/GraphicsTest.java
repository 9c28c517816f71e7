package dev.pixelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.Palette;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags for effects, text and pictures each reach the picture. */
class GraphicsTest {
    @TempDir
    Path directory;

    private static String firstFrame(String flags) {
        Probe probe = new Probe();
        Call.of("play --chip pi556 --frames 1 --fps 1000 --to {} " + flags, probe)
                .succeeded();
        return probe.frames.get(0);
    }

    private List<String> recorded(String flags) throws IOException {
        Path saved = directory.resolve("seen.gif");
        Call.of("play --chip pi556 --save-scale 1 --save {} " + flags, saved).succeeded();
        return TestPictures.gifFrames(saved);
    }

    private Path picture(String name, String row) throws IOException {
        return Files.write(directory.resolve(name), TestPictures.png(row.length() / 6, 8, 2, List.of(row)));
    }

    private static String lit(String frame) {
        return frame.replaceAll("(.{6})", "$1 ").replace("000000 ", ".").replaceAll("\\w{6} ", "#");
    }

    @Test
    void everyListedEffectPlays() {
        String out = Call.of("effects").succeeded();
        assertThat(out).contains(Palette.names()).containsPattern("(?m)^test ");
        for (String name : Effects.names()) {
            assertThat(out).containsPattern("(?m)^" + name + " +\\w");
            assertThat(firstFrame("--matrix 8x4 " + name)).hasSize(6 * 32);
        }
    }

    @Test
    void textWithTooFewRowsIsWarnedOf() {
        Call call = Call.of("play --chip pi556 --length 256 --frames 1 --to null: --text Hi");
        assertThat(call.err()).contains("Text needs 5 rows, and this layout has 1", "--matrix");
        assertThat(call.exitCode()).isZero();
    }

    @Test
    void paletteColourAndSeedEachChangeAnEffect() {
        List<String> frames = Stream.of("", "", "--palette red,gold", "--colour blue", "--seed 7")
                .map(flag -> firstFrame("--matrix 8x8 plasma " + flag))
                .toList();
        assertThat(frames.get(0)).isEqualTo(frames.get(1));
        assertThat(frames.subList(1, 5)).doesNotHaveDuplicates();
        assertThat(frames.get(3)).matches("(0000..)+");
    }

    @Test
    void speedScalesAnEffectsTime() throws IOException {
        List<String> usual = recorded("--length 12 --frames 5 rainbow");
        assertThat(recorded("--length 12 --frames 3 --speed 2 rainbow"))
                .containsExactly(usual.get(0), usual.get(2), usual.get(4));
    }

    @Test
    void textStandsAloneOrOverAPicture() throws IOException {
        assertThat(lit(firstFrame("--matrix 3x5 --text T"))).isEqualTo("###" + ".#.".repeat(4));
        assertThat(lit(firstFrame("--matrix 3x7 --font small --text T"))).isEqualTo("...###" + ".#.".repeat(4) + "...");
        assertThat(firstFrame("--matrix 9x5 --text T --text-colour red " + picture("blue.png", "0000ff")))
                .startsWith("0000ff")
                .contains("ff0000".repeat(3));
    }

    @Test
    void aClockTakesItsPatternOnlyAfterAnEqualsSign() {
        assertThat(firstFrame("--matrix 3x5 --clock='T'")).isEqualTo(firstFrame("--matrix 3x5 --text T"));
        assertThat(firstFrame("--matrix 32x7 --text-colour red --colour blue --clock breathe"))
                .startsWith("0000ff")
                .contains("ff0000");
        assertThat(lit(firstFrame("--matrix 32x7 --clock"))).contains("#");
    }

    @Test
    void fitKeepsAPicturesShape() throws IOException {
        Path wide = picture("wide.png", "ff0000" + "00ff00" + "0000ff");
        assertThat(lit(firstFrame("--matrix 3x3 " + wide))).isEqualTo("#########");
        assertThat(lit(firstFrame("--matrix 3x3 --fit contain " + wide))).isEqualTo("...###...");
        assertThat(firstFrame("--matrix 1x1 --fit cover " + wide)).isEqualTo("00ff00");
    }

    @Test
    void aVideoPlaysAtItsOwnRateTimesTheSpeed() throws Exception {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(path -> new File(path, "ffmpeg").canExecute()),
                "needs ffmpeg on the PATH");
        // Three grey frames at ten a second: black, white, black.
        String frames = Stream.of("\u0010", "\u00eb", "\u0010")
                .map(luma -> "FRAME\n" + luma.repeat(4) + "\u0080".repeat(8))
                .collect(Collectors.joining("", "YUV4MPEG2 W2 H2 F10:1 Ip A1:1 C444\n", ""));
        Path video = Files.writeString(directory.resolve("blink.y4m"), frames, StandardCharsets.ISO_8859_1);
        assertThat(recorded("--length 1 --speed 2 " + video)).containsExactly("000000 5", "ffffff 5", "000000 5");
    }

    @Test
    void eachGoesRoundWithCrossFades() throws IOException {
        String both = picture("red.png", "ff0000") + " " + picture("blue.png", "0000ff");
        assertThat(String.join(" ", recorded("--length 1 --each 0.18 --seconds 0.7 " + both)))
                .matches("(ff0000 \\d+ )+(..00.. 2 ){3}(0000ff \\d+ )+(..00.. 2 ){3}(ff0000 \\d+ )+.*0000ff \\d+")
                .containsPattern("[^0f].00[^0f].");
    }
}
