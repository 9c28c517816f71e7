package dev.pixelwire.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import dev.pixelwire.Strip;
import dev.pixelwire.Tiles;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of drawing gives the same picture on every layout, and reaches the right LEDs and no others. */
class LayoutDrawingTest {
    private static final int LENGTH = 16 * 8;
    private static final Pixel UNTOUCHED = Pixel.rgb(1, 2, 3);

    static List<Named<Function<Pixels, Matrix>>> layouts() {
        int[] withGaps = IntStream.range(0, LENGTH)
                .map(i -> i % 5 == 0 ? Pixels.GAP : LENGTH - 1 - i)
                .toArray();
        Tiles snake = Tiles.of(2, 2).withSerpentine(true).withAlternateRowsTurned(true);
        return List.of(
                named("columns", chain -> panel(chain).withColumnMajor(true).withStart(Matrix.Corner.BOTTOM_RIGHT)),
                named("tiles", chain -> panel(chain).withTiles(snake)),
                named("window", chain -> panel(chain).window(3, 1, 10, 6)),
                named("turned", chain -> panel(chain).rotated(1).mirrored()),
                named("flipped", chain -> panel(chain).flipped()),
                named("gaps", chain -> Matrix.mapped(chain, 16, 8, withGaps)),
                named("row", Matrix::of));
    }

    private static Matrix panel(Pixels chain) {
        return Matrix.of(chain, 16, 8).withSerpentine(true);
    }

    private static void drawEverything(Matrix matrix) {
        Effects.plasma().fadeTo(Effects.fire(), 0, 2).under(Text.of("Größe")).draw(matrix, 1);
        Canvas canvas = Canvas.on(matrix);
        canvas.line(-2, -1, 20, 9, Pixel.RED);
        canvas.circle(5, 3, 3, Pixel.GREEN);
        canvas.fillRectangle(7, 0, 3, 2, Pixel.BLUE);
        canvas.sprite(1, 0, Sprite.of(2, 1, new int[] {0x80ffffff, 0xff00ffff}));
        canvas.scroll(1, matrix.height() / 4);
        canvas.blur(0.6);
        canvas.dot(2.5, 0.25, Pixel.WHITE);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void onAStrip(Function<Pixels, Matrix> layout) {
        try (Strip strip = Strip.join(Strip.open("pi556", 50, "null:"), Strip.open("pi556", LENGTH - 50, "null:"))) {
            check(layout, strip);
        }
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void onAnArcOfARing(Function<Pixels, Matrix> layout) {
        check(layout, Pixels.blank(LENGTH + 9).wrapped(100, LENGTH));
    }

    private static void check(Function<Pixels, Matrix> layout, Pixels chain) {
        chain.fill(UNTOUCHED);
        Matrix matrix = layout.apply(chain);
        Matrix plain = Matrix.blank(matrix.width(), matrix.height());
        drawEverything(matrix);
        drawEverything(plain);

        Pixels expected = Pixels.blank(LENGTH);
        expected.fill(UNTOUCHED);
        for (int y = 0; y < matrix.height(); y++) {
            for (int x = 0; x < matrix.width(); x++) {
                if (matrix.indexOf(x, y) != Pixels.GAP) {
                    expected.set(matrix.indexOf(x, y), plain.get(x, y));
                }
            }
        }
        assertThat(Art.packed(Matrix.of(chain))).isEqualTo(Art.packed(Matrix.of(expected)));
    }
}
