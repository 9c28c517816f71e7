package dev.pixelwire.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.Gamma;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import dev.pixelwire.Strip;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.Window;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class PreviewTest {
    private static final ChipProfile CHIP = ChipProfile.builder("PREVIEWED")
            .format(FrameFormat.of("RGB", 8))
            .currents(Currents.idle(0.5).with(5, Channel.RED, Channel.GREEN, Channel.BLUE))
            .signal(SingleWire.builder()
                    .zero(Window.nanos(200, 500), Window.nanos(700, 1100))
                    .one(Window.nanos(600, 1000), Window.nanos(300, 700))
                    .reset(Duration.ofNanos(50_000))
                    .build())
            .build();

    private static Strip open(int length, int skip, String address) {
        return Strip.builder(CHIP, length).skip(skip).open(address);
    }

    @Test
    void placesJoinedOutputsPastTheirSkippedPixelsWithGapsDark() {
        try (Strip strip = Strip.join(open(2, 1, "sim:"), open(1, 3, "sim:"))) {
            Matrix matrix = Matrix.mapped(strip, 2, 2, new int[] {2, Pixels.GAP, 1, 0});
            Preview preview = Preview.find(strip, matrix).orElseThrow();
            matrix.setRgb(new int[] {0xff0000, 0xffffff, 0x00ff00, 0x0000ff});
            assertThat(preview.rows()).allMatch(List.of(Pixel.BLACK, Pixel.BLACK)::equals);
            strip.show();
            assertThat(preview.rows())
                    .containsExactly(List.of(Pixel.RED, Pixel.BLACK), List.of(Pixel.rgb(0x00ff00), Pixel.BLUE));
            assertThat(preview.chains()).extracting(VirtualChain::length).containsExactly(3, 4);
        }
    }

    @Test
    void showsTheLightAsTheEyeSeesIt() {
        try (Strip strip = open(1, 0, "sim:")) {
            Preview preview = Preview.find(strip, Matrix.of(strip)).orElseThrow();
            strip.fill(Pixel.rgb(224, 172, 105));
            strip.show();
            assertThat(preview.rows().get(0).get(0).toRgb()).isEqualTo(241 << 16 | 214 << 8 | 172);
            strip.setGamma(Gamma.SRGB);
            strip.show();
            assertThat(preview.rows().get(0).get(0).toRgb()).isEqualTo(224 << 16 | 172 << 8 | 105);
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void listenersOfOutputsThatSendAtOnceNeitherDeadlockNorOverlap() {
        try (Strip strip = Strip.join(open(50, 0, "sim:"), open(50, 0, "sim:"), open(50, 0, "sim:"))) {
            Preview preview = Preview.find(strip, Matrix.of(strip)).orElseThrow();
            List<List<Pixel>> seen = new ArrayList<>();
            preview.onFrame(() -> seen.add(preview.rows().get(0)));
            for (int frame = 1; frame <= 200; frame++) {
                Pixel colour = frame % 2 == 0 ? Pixel.RED : Pixel.BLUE;
                strip.fill(colour);
                strip.show();
                assertThat(seen).hasSize(3 * frame);
                assertThat(seen.get(3 * frame - 1)).containsOnly(colour);
            }
        }
    }

    @Test
    void needsEveryOutputSimulatedAndAMatrixOverTheStrip() {
        try (Strip simulated = open(1, 0, "sim:");
                Strip strip = Strip.join(open(1, 0, "sim:"), open(1, 0, "null:"))) {
            assertThat(Preview.find(strip, Matrix.of(strip))).isEmpty();
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Preview.find(simulated, Matrix.of(strip)))
                    .withMessageContaining("laid over this strip");
        }
    }
}
