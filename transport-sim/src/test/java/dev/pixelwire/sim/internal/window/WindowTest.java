package dev.pixelwire.sim.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.sim.PreviewWindow;
import dev.pixelwire.sim.VirtualChain;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All that needs no display; {@code .ci/window} has the rest. */
class WindowTest {
    private final StripBuilder three = Strip.builder(
            ChipProfile.builder("plain")
                    .signal(TwoWire.of(20_000_000, 1_000_000).withLatchPause(Duration.ofMillis(1)))
                    .format(FrameFormat.of("RGB", 8))
                    .currents(Currents.idle(1).with(20, Channel.RED, Channel.GREEN, Channel.BLUE))
                    .build(),
            3);

    @Test
    void aRowIsWrappedAndAGridIsScaled() {
        assertThat(Layout.inRows(100, 1, 100).fit(420, 120, 32)).isEqualTo(new Layout.Grid(20, 5, 20));
        assertThat(Layout.inRows(8, 1, 8).fit(900, 600, 32)).isEqualTo(new Layout.Grid(8, 1, 32));
        assertThat(Layout.inRows(32, 16, 512).fit(330, 900, 32)).isEqualTo(new Layout.Grid(32, 16, 10));
        assertThat(Layout.inRows(2000, 50, 100_000).fit(0, 0, 32)).isEqualTo(new Layout.Grid(2000, 50, 1));
    }

    @Test
    void aLitLedGlowsADarkOneIsSeenAndAGapIsBare() {
        Glow glow = new Glow(new Layout.Grid(3, 1, 20));
        int[] picture = new int[80 * 40];
        glow.draw(new int[] {0xff0000, 0, Glow.NO_LED}, picture);
        int middle = 20 * 80;
        assertThat(picture[middle + 20] >> 16).isEqualTo(255);
        assertThat(picture[middle + 29] >> 16).isBetween(40, 128);
        assertThat(picture[middle + 29] & 0xffff).isEqualTo(Glow.BOARD & 0xffff);
        assertThat(picture[middle + 40] & 0xff).isBetween(24, 48);
        assertThat(picture[middle + 60]).isEqualTo(Glow.BOARD);
    }

    @Test
    void theSceneHasColoursRateAndCurrent() {
        try (Strip strip = three.open("sim:")) {
            Scene scene =
                    new Scene(List.of(new ChainSpan(VirtualChain.of(strip), 0, 0, 3)), Layout.inRows(2, 2, 3), 900);
            scene.status(0);
            strip.set(2, Pixel.BLUE);
            for (int frame = 0; frame < 50; frame++) {
                strip.show();
            }
            assertThat(scene.colours()).containsExactly(0, 0, 0xff, Glow.NO_LED);
            assertThat(scene.status(2_000_000_000)).isEqualTo("25 frames a second (the wire can carry 900)    23 mA");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"yes", "0x3", "3x", "-1x3", "1000x1000", "99999999999x1", "2x1"})
    void aWrongSizeIsRefused(String size) {
        assertThatThrownBy(() -> three.open("sim:?window=" + size))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining(size);
    }

    @Test
    void onlyOpeningAWindowNeedsADisplay() {
        three.plan("sim:?window=true");
        three.open("sim:?window=false").close();
        assertThatThrownBy(() -> three.open("sim:?window=true"))
                .isInstanceOf(DeviceException.class)
                .hasMessageContainingAll("no display", "DISPLAY");
    }

    @Test
    void anotherTransportIsRefused() {
        try (Strip strip = three.open("null:")) {
            assertThatThrownBy(() -> PreviewWindow.open(strip, Matrix.of(strip)))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContainingAll("null:", "sim:");
        }
    }
}
