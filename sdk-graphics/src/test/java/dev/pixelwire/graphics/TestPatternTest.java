package dev.pixelwire.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TestPatternTest {
    private static List<String> shown(Strip strip, double seconds) {
        TestPattern.on(strip).draw(Matrix.of(strip).mirrored(), seconds);
        return IntStream.range(0, strip.length())
                .mapToObj(strip::get)
                .map(Pixel::toString)
                .toList();
    }

    @Test
    void runsAlongTheChainWhateverTheLayout() {
        try (Strip strip = Strip.open("pi556", 12, "null:")) {
            assertThat(String.join(" ", shown(strip, 1.25)))
                    .isEqualTo("#400000 #004000 #004000 #000040 #000040 #000040 "
                            + "#040404 #040404 #040404 #202020 #040404 #404040");
            assertThat(shown(strip, 1.75)).endsWith("#040404");
            assertThat(String.join(" ", TestPattern.on(strip).legend()))
                    .contains("1 red, 2 green and 3 blue pixels", "pixel 12, blinking", "groups of 2, 1, 3, in");
        }
    }

    @Test
    void eachOutputOfAJoinedStripShowsItsOwn() {
        try (Strip strip = Strip.join(Strip.open("pi556", 7, "null:?order=BGR"), Strip.open("pi33", 11, "null:"))) {
            List<String> colours = shown(strip, 0);
            assertThat(colours.subList(5, 9)).containsExactly("#000040", "#404040", "#400000", "#004000");
            assertThat(colours.subList(13, 17)).containsOnly("#00000040");
            assertThat(colours).endsWith("#404040");
            assertThat(String.join(" ", TestPattern.on(strip).legend()))
                    .containsSubsequence("output 1", "pixel 7,", "3, 2, 1,", "output 2", "and 4 white", "pixel 11,");
        }
    }
}
