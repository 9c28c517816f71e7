package dev.pixelwire.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever mixes colours does to warm white just what it does to white, and keeps the two apart. */
class WarmWhiteTest {
    /** A drawing that uses two colours. */
    private interface Drawing {
        void draw(Matrix matrix, Pixel first, Pixel second);
    }

    private static Pixel warm(int value) {
        return Pixel.BLACK.withWarmWhite(value);
    }

    private static void assertWhitesAlike(Drawing drawing) {
        Matrix cool = Matrix.blank(9, 7);
        Matrix warm = Matrix.blank(9, 7).withSerpentine(true);
        drawing.draw(cool, Pixel.rgbw(9, 0, 0, 255), Pixel.rgbw(0, 0, 70, 100));
        drawing.draw(
                warm, Pixel.rgb(9, 0, 0).withWarmWhite(255), Pixel.rgb(0, 0, 70).withWarmWhite(100));
        long light = 0;
        for (int i = 0; i < cool.pixels().length(); i++) {
            Pixel model = cool.pixels().get(i);
            assertThat(warm.pixels().get(i))
                    .isEqualTo(Pixel.rgb16(model.red16(), model.green16(), model.blue16())
                            .withWarmWhite16(model.white16()));
            light += model.white16();
        }
        assertThat(light).isPositive();
    }

    @Test
    void aFadeBetweenWarmWhitesIsWarmWhite() {
        Effect fade = Effect.of(warm(255)).fadeTo(Effect.of(warm(200)), 0, 2);
        // Half way between the light of 255 and of 200 is 0.789, which is 229.7 in sRGB.
        Pixel middle = Art.shown(fade, 1, 1, 1).get(0, 0);
        assertThat(middle.warmWhite()).isEqualTo(230);
        assertThat(middle.packed()).isZero();
    }

    @Test
    void crossFadesAndText() {
        assertWhitesAlike((matrix, first, second) -> Effect.of(first)
                .under(Text.of("a").withColour(second).fadeTo(Text.of("b"), 0, 2))
                .fadeTo(Effect.of(Pixel.RED), 0, 3)
                .draw(matrix, 1));
    }

    @Test
    void aCanvas() {
        assertWhitesAlike((matrix, first, second) -> {
            Canvas canvas = Canvas.on(matrix);
            canvas.gradient(0, 0, 8, 6, Palette.of(first, second));
            canvas.dot(2.5, 3.25, second);
            canvas.dot(6, 1, first);
            canvas.sprite(4, 4, Sprite.of(2, 1, new int[] {0x80ff0000, 0xff00ff00}));
            canvas.scroll(1, -1);
            canvas.blur(0.7);
        });
    }

    @Test
    void everyStockEffect() {
        for (String name : Effects.names()) {
            assertWhitesAlike((matrix, first, second) -> {
                Effect effect = Effects.named(name).withPalette(Palette.of(first, second));
                for (double seconds : List.of(1.0, 2.3, 4.1, 7.7)) {
                    effect.draw(matrix, seconds);
                    if (IntStream.range(0, 63).anyMatch(i -> matrix.pixels().getPacked(i) != 0)) {
                        return;
                    }
                }
            });
        }
    }
}
