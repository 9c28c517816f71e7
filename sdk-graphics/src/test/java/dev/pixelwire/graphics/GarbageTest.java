package dev.pixelwire.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import java.lang.management.ManagementFactory;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GarbageTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int FRAMES = 50;

    /** The fewest of three rounds, since the first pays for working memory and any may pay for the compiler. */
    private static long bytesPerFrame(Effect effect, Matrix matrix) {
        long fewest = Long.MAX_VALUE;
        for (int round = 0; round < 3; round++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < FRAMES; frame++) {
                effect.draw(matrix, frame * 0.9);
            }
            fewest = Math.min(fewest, THREADS.getCurrentThreadAllocatedBytes() - before);
        }
        return fewest / FRAMES;
    }

    @ParameterizedTest
    @MethodSource("dev.pixelwire.graphics.Effects#names")
    void anEffectMakesNone(String name) {
        assertThat(bytesPerFrame(Effects.named(name), Matrix.blank(16, 8))).isZero();
        assertThat(bytesPerFrame(Effects.named(name), Matrix.blank(60, 1))).isZero();
    }

    @Test
    void drawingTextAndFadesMakeNone() {
        try (Strip strip = Strip.open("pi556", 128, "null:")) {
            Matrix wall = Matrix.of(strip, 16, 8).withTiles(2, 1).withSerpentine(true);
            Canvas canvas = Canvas.on(wall);
            Palette palette = Palette.named("ice");
            Sprite sprite = Sprite.of(1, 1, new int[] {0x80ffffff});
            Effect drawing = (matrix, seconds) -> {
                canvas.gradient(0, 0, 9, 9, palette);
                canvas.line(0, 0, 9, 5, Pixel.RED);
                canvas.rectangle(0, 0, 9, 5, Pixel.RED);
                canvas.circle(4, 4, 3, Pixel.RED);
                canvas.dot(1.5, 1.5, Pixel.RED);
                canvas.sprite(2, 2, sprite);
                canvas.text(0, 0, "Größe €", Font.STANDARD, Pixel.RED);
                canvas.scroll(1, 1);
                canvas.blur(1);
            };
            Effect all = TestPattern.on(strip)
                    .fadeTo(drawing.withSpeed(2), 5, 30)
                    .under(Text.clock("HH:mm:ss", Clock.fixed(Instant.EPOCH, ZoneOffset.UTC)));
            assertThat(bytesPerFrame(all, wall)).isZero();
        }
    }
}
