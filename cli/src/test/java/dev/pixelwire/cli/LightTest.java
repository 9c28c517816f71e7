package dev.pixelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which values reach the LEDs, and how previews show them. By the sRGB formula, e0ac69 is be6924 in light. */
class LightTest {
    private static final String SKIN = "e0ac69";

    @TempDir
    Path directory;

    private final Probe probe = new Probe();

    private Path skinPicture() throws IOException {
        return Files.write(directory.resolve("skin.png"), TestPictures.png(1, 8, 2, List.of(SKIN)));
    }

    private String piped(byte[] input) {
        Call.with(input, false, "play --chip pi556 --length 1 --stay-lit --to {} -", probe)
                .succeeded();
        return probe.last();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                          | be6924
            --gamma 1     | e0ac69
            --gamma 2,1,1 | c5ac69
            """)
    void aPictureIsSrgbUnlessAGammaIsGiven(String flag, String sent) throws IOException {
        Call.of("play --chip pi556 --length 1 --to {} {} " + (flag == null ? "" : flag), probe, skinPicture())
                .succeeded();
        assertThat(probe.frames).containsExactly(sent);
    }

    @Test
    void aFilesGammaWinsForItsOwnOutput() throws IOException {
        Probe exact = new Probe();
        Path file = Files.writeString(
                directory.resolve("two.toml"),
                "[[output]]\nchip='pi556'\nlength=1\nto='%s'\n[[output]]\ngamma=1\nchip='pi556'\nlength=1\nto='%s'"
                        .formatted(probe, exact));
        Call.of("play --config {} {}", file, skinPicture()).succeeded();
        assertThat(List.of(probe.last(), exact.last())).containsExactly("be6924", SKIN);
    }

    @Test
    void textAndEffectsAreSrgb() {
        Call.of("play --chip pi556 --matrix 5x7 --frames 1 --to {} --text H --text-colour " + SKIN, probe)
                .succeeded();
        assertThat(probe.frames.get(0)).startsWith("be6924");
        Probe effect = new Probe();
        Call.of("play --chip pi556 --length 1 --frames 1 --to {} breathe --colour " + SKIN, effect)
                .succeeded();
        assertThat(effect.frames).startsWith("be6924");
    }

    @Test
    void setAndRawFramesAreExactButPicturesInAPipeAreNot() throws IOException {
        Call.of("set --chip pi556 --length 1 --to {} " + SKIN, probe).succeeded();
        assertThat(probe.frames).containsExactly(SKIN);
        assertThat(piped(HexFormat.of().parseHex(SKIN))).isEqualTo(SKIN);
        String header = HexFormat.of().formatHex("P6 1 1 255\n".getBytes(StandardCharsets.US_ASCII));
        byte[] ppm = HexFormat.of().parseHex(header + SKIN);
        for (byte[] picture : List.of(ppm, Files.readAllBytes(skinPicture()))) {
            Call.with(picture, false, "play --chip pi556 --length 4 --stay-lit --to {} -", probe)
                    .succeeded();
            assertThat(probe.last()).isEqualTo("be6924".repeat(4));
        }
    }

    @Test
    void previewsShowTheLightAsTheEyeSeesIt() throws IOException {
        Path saved = directory.resolve("seen.png");
        String picture = "play --chip pi556 --length 1 --save-scale 1 --save {} {}";
        assertThat(Call.with(new byte[0], true, picture, saved, skinPicture()).succeeded())
                .contains("48;2;224;172;105m");
        assertThat(TestPictures.rgb(ImageIO.read(saved.toFile()))).containsExactly(0xe0ac69);
        assertThat(Call.with(new byte[0], true, "set --chip pi556 --length 1 " + SKIN)
                        .succeeded())
                .contains("48;2;241;214;17");
    }

    @Test
    void neverBlackKeepsTheDimmestValueLit() {
        Call.of("set --chip pi556 --length 1 --gamma 2.2 --to {} 010e00", probe).succeeded();
        Call.of("set --chip pi556 --length 1 --gamma 2.2 --never-black --to {} 010e00", probe)
                .succeeded();
        assertThat(probe.frames).containsExactly("000000", "010100");
    }

    @Test
    void oneFrameIsRoundedRatherThanDithered() {
        Call.of("set --chip pi556 --length 16 --gamma 2.2 --brightness 0.1 --dither --to {} 404040", probe)
                .succeeded();
        assertThat(probe.frames).containsExactly("010101".repeat(16));
    }

    @Test
    void ditherGoesOnWhileAPictureStands() {
        probe.endAfter(12);
        Call.of(
                        "play --chip pi556 --length 1 --fps 0.001 --brightness 0.01 --dither --to {} --colour red breathe",
                        probe)
                .succeeded();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(probe.frames.subList(0, 12)).containsOnly("020000", "030000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set 255 255 255",
                "play --frames 1 --colour 255 chase",
                "play --frames 1 --text x --text-colour 255"
            })
    void aColourThatLooksLikeANumberGetsOneWarning(String call) {
        Call doubted = Call.of(call + " --chip pi556 --matrix 3x5");
        assertThat(doubted.exitCode()).isZero();
        assertThat(doubted.err()).hasLineCount(1).contains("warning", "#225555");
    }

    @Test
    void aDecimalColourKeepsItsMeaningWithAWarning() {
        Call call = Call.of("set --chip pi33 --length 1 --to {} 16711680", probe);
        assertThat(call.err()).contains("warning", "255,0,0");
        assertThat(probe.frames).containsExactly("16711680");
    }
}
