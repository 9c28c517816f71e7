package dev.pixelwire.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Pixel;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class XtermColoursTest {
    private static final int[] LEVELS = {0x00, 0x5f, 0x87, 0xaf, 0xd7, 0xff};

    @Test
    void aViewOf256ColoursSendsNoOthers() {
        StringBuilder text = new StringBuilder();
        List<Pixel> row = List.of(Pixel.rgb(255, 0, 0), Pixel.rgb(0, 0, 0), Pixel.rgb(128, 128, 128));
        TerminalView.on(text, 80).withColours256().draw(List.of(row), List.of());
        assertThat(text)
                .contains("\u001b[48;5;196m  \u001b[48;5;16m  \u001b[48;5;244m  ")
                .doesNotContain("48;2;");
    }

    @Test
    void noOtherColourIsNearer() {
        Random random = new Random(256);
        for (int i = 0; i < 5000; i++) {
            int[] rgb = random.ints(3, 0, 1 + random.nextInt(256)).toArray();
            int least = IntStream.range(16, 256)
                    .map(index -> distance(rgb, index))
                    .min()
                    .orElseThrow();
            assertThat(distance(rgb, XtermColours.nearest(rgb[0], rgb[1], rgb[2])))
                    .isEqualTo(least);
        }
    }

    private static int distance(int[] rgb, int index) {
        int sum = 0;
        for (int channel = 2, rest = index - 16; channel >= 0; channel--, rest /= 6) {
            int off = rgb[channel] - (index < 232 ? LEVELS[rest % 6] : 8 + 10 * (index - 232));
            sum += off * off;
        }
        return sum;
    }
}
