package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.chip.FrameFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gamma curves, the lowest step, and the second white. */
class LightTest {
    private final FakePort port = new FakePort();

    private static String sent(StripBuilder builder, String colour) {
        FakePort port = new FakePort();
        try (Strip strip = builder.stayLit(true).open(port)) {
            strip.fill(Pixel.parse(colour));
            strip.show();
        }
        return port.last();
    }

    private static StripBuilder rgb() {
        return Strip.builder(TestChips.RGB, 1);
    }

    private static StripBuilder twoWhites() {
        return Strip.builder(
                TestChips.clocked("RGBWY", FrameFormat.of("RGBYW", 8))
                        .warmWhiteKelvin(2700)
                        .build(),
                1);
    }

    @Test
    void aSkinToneOnTheSrgbCurve() {
        assertThat(sent(rgb().gamma(Gamma.SRGB), "224,172,105")).isEqualTo("be6924");
        assertThat(Gamma.SRGB.light(Channel.RED, 0.02)).isCloseTo(0.02 / 12.92, within(1e-12));
        assertThat(Gamma.SRGB.value(Channel.RED, 0.5)).isCloseTo(0.735357, within(1e-6));
        assertThat(Gamma.SRGB.value(Channel.RED, 1)).isEqualTo(1);
        assertThat(Gamma.SRGB.light(Channel.RED, 1)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#808080", "#808180818081"})
    void eachChannelCanHaveItsOwnPower(String grey) {
        assertThat(sent(rgb().gamma(Gamma.of(1, 2, 3)), grey)).isEqualTo("804020");
        assertThat(sent(rgb().gamma(Gamma.of(1, 2, 3)).channelOrder("BGR"), grey))
                .isEqualTo("204080");
    }

    @Test
    void aGammaIsReadFromText() {
        assertThat(Gamma.parse(" sRGB")).isEqualTo(Gamma.SRGB).isNotEqualTo(Gamma.of(2.4));
        assertThat(Gamma.parse("1")).isEqualTo(Gamma.NONE);
        assertThat(Gamma.parse("2.2, 2.4,2")).hasToString("2.2,2.4,2");
        for (String wrong : List.of("", "2,2", "bright", "0", "NaN")) {
            assertThatIllegalArgumentException().isThrownBy(() -> Gamma.parse(wrong));
        }
    }

    @Test
    void theGammaCanChangeWhileOpen() {
        try (Strip strip = rgb().open(port)) {
            strip.setRgb(0, 0x80);
            strip.setGamma(Gamma.of(2));
            strip.show();
            strip.setGamma(Gamma.NONE);
            strip.show();
            assertThat(port.frames).containsExactly("000040", "000080");
        }
    }

    @Test
    void withNeverBlackOnlyZeroIsDark() {
        assertThat(sent(rgb().gamma(2.2), "1,14,15")).isEqualTo("000001");
        StripBuilder builder = rgb().gamma(2.2).neverBlack(true);
        assertThat(sent(builder, "1,14,0")).isEqualTo("010100");
        assertThat(sent(builder, "#00010000ffff")).isEqualTo("0100ff");
        assertThat(sent(builder, "0,0,0,1")).isEqualTo("010101");
        assertThat(sent(builder.brightness(0.001), "255,0,9")).isEqualTo("010001");
        assertThat(sent(builder.maxMilliamps(1), "white")).isEqualTo("000000");
        assertThat(sent(rgb().neverBlack(true).brightness(0), "white")).isEqualTo("000000");
    }

    @Test
    void bothWhitesAreReachedAndCounted() {
        assertThat(sent(twoWhites(), "1,2,3,4,5")).isEqualTo("0102030504");
        assertThat(sent(twoWhites(), "1,2,3,4")).isEqualTo("0102030004");
        assertThat(sent(twoWhites().channelOrder("RGBWY"), "1,2,3,4,5")).isEqualTo("0102030405");
        assertThat(sent(twoWhites().maxMilliamps(5), "0,0,0,255,255")).isEqualTo("0000003333");
        assertThat(twoWhites().plan(port).worstCaseMilliamps()).isEqualTo(51);
    }

    @Test
    void aWarmWhiteThatThePartLacksIsAddedToWhatItHas() {
        ChipProfile rgbw = TestChips.clocked("RGBW", FrameFormat.of("RGBW", 8)).build();
        assertThat(sent(Strip.builder(rgbw, 1), "1,2,3,4,5")).isEqualTo("01020309");
        assertThat(sent(rgb(), "1,2,250,4,5")).isEqualTo("0a0bff");
    }

    @Test
    void skippedPixelsStayDarkAndDrawOnlyTheirIdleCurrent() {
        try (Strip strip = Strip.builder(TestChips.RGB, 2).skip(1).open(port)) {
            strip.fill(Pixel.WHITE);
            Matrix.of(strip).mirrored().setRgb(new int[] {1, 2});
            strip.show();

            assertThat(strip.length()).isEqualTo(2);
            assertThat(port.last()).isEqualTo("000000" + "000002" + "000001");
            assertThat(strip.worstCaseMilliamps()).isEqualTo(63);
        }
    }
}
