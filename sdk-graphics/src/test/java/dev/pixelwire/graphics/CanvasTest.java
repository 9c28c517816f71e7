package dev.pixelwire.graphics;

import static dev.pixelwire.Pixel.BLACK;
import static dev.pixelwire.Pixel.BLUE;
import static dev.pixelwire.Pixel.RED;
import static dev.pixelwire.Pixel.WHITE;
import static java.lang.Integer.MAX_VALUE;
import static java.lang.Integer.MIN_VALUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class CanvasTest {
    @Test
    void linesHaveBothEndsAndOnePixelForEachStep() {
        assertThat(Art.drawn(7, 4, canvas -> {
                    canvas.line(0, 0, 6, 2, WHITE);
                    canvas.line(0, 3, 0, 2, WHITE);
                    canvas.line(3, 3, 3, 3, WHITE);
                }))
                .isEqualTo("""
                        ##.....
                        ..###..
                        #....##
                        #..#...
                        """);
    }

    @Test
    void aLineIsTheSameFromEitherEnd() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 300; i++) {
            int[] at = random.ints(4, -3, 12).toArray();
            assertThat(Art.drawn(9, 9, canvas -> canvas.line(at[0], at[1], at[2], at[3], WHITE)))
                    .isEqualTo(Art.drawn(9, 9, canvas -> canvas.line(at[2], at[3], at[0], at[1], WHITE)));
        }
    }

    @Test
    void rectanglesAndCircles() {
        assertThat(Art.drawn(22, 7, canvas -> {
                    canvas.rectangle(0, 0, 4, 3, WHITE);
                    canvas.fillRectangle(1, 4, 3, 2, WHITE);
                    canvas.rectangle(0, 4, 0, 3, WHITE);
                    canvas.circle(8, 3, 3, WHITE);
                    canvas.fillCircle(15, 2, 2, WHITE);
                    canvas.circle(20, 1, 1, WHITE);
                    canvas.circle(20, 5, 0, WHITE);
                }))
                .isEqualTo("""
                        ####...###....###...#.
                        #..#..#...#..#####.#.#
                        ####.#.....#.#####..#.
                        .....#.....#.#####....
                        .###.#.....#..###.....
                        .###..#...#.........#.
                        .......###............
                        """);
    }

    @Test
    void aClippedShapeIsAPartOfTheWholeOne() {
        Sprite sprite = Sprite.of(2, 2, new int[] {0xffff0000, 0x8000ff00, 0, 0xff0000ff});
        List<BiConsumer<Canvas, int[]>> shapes = List.of(
                (canvas, at) -> canvas.point(at[0], at[1], RED),
                (canvas, at) -> canvas.dot(at[0] + 0.25, at[1] - 0.5, RED),
                (canvas, at) -> canvas.line(at[0], at[1], at[0] + at[2] - 4, at[1] + at[3] - 4, RED),
                (canvas, at) -> canvas.rectangle(at[0], at[1], at[2], at[3], RED),
                (canvas, at) -> canvas.fillRectangle(at[0], at[1], at[2], at[3], RED),
                (canvas, at) -> canvas.circle(at[0], at[1], at[2], RED),
                (canvas, at) -> canvas.fillCircle(at[0], at[1], at[2], RED),
                (canvas, at) -> canvas.sprite(at[0], at[1], sprite),
                (canvas, at) -> canvas.text(at[0], at[1], "Wé", Font.STANDARD, RED));
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 900; i++) {
            int[] at = {random.nextInt(-8, 10), random.nextInt(-8, 10), random.nextInt(9), random.nextInt(9)};
            Matrix small = Matrix.blank(6, 5);
            Matrix large = Matrix.blank(44, 44);
            shapes.get(i % shapes.size()).accept(Canvas.on(small), at);
            shapes.get(i % shapes.size()).accept(Canvas.on(large), new int[] {at[0] + 20, at[1] + 20, at[2], at[3]});
            assertThat(Art.packed(small)).as("shape %d", i).isEqualTo(Art.packed(large.window(20, 20, 6, 5)));
        }
    }

    @Test
    void theLargestCoordinatesDoNotOverflow() {
        assertThat(Art.drawn(3, 3, canvas -> canvas.line(MIN_VALUE, MIN_VALUE, MAX_VALUE, MAX_VALUE, WHITE)))
                .isEqualTo("#..\n.#.\n..#\n");
        assertThat(Art.drawn(3, 2, canvas -> canvas.fillRectangle(1, 1, MAX_VALUE, MAX_VALUE, WHITE)))
                .isEqualTo("...\n.##\n");
        assertThat(Art.drawn(3, 2, canvas -> canvas.fillCircle(0, 0, MAX_VALUE, WHITE)))
                .isEqualTo("###\n###\n");
        assertThat(Art.drawn(3, 2, canvas -> {
                    canvas.circle(0, 0, MAX_VALUE, WHITE);
                    for (int far : new int[] {MIN_VALUE, MAX_VALUE}) {
                        canvas.sprite(far, far, Sprite.of(2, 1, new int[] {-1, -1}));
                        canvas.text(far, 0, "far\naway", Font.STANDARD, WHITE);
                        canvas.dot(far * 1e9, 0, WHITE);
                    }
                }))
                .isEqualTo("...\n...\n");
    }

    @Test
    void aSpriteIsMixedInLinearLight() {
        Matrix matrix = Matrix.blank(3, 1);
        matrix.fill(BLUE);
        int[] argb = {0xff123456, 0x00ffffff, 0x80ff0000};
        Sprite sprite = Sprite.of(3, 1, argb);
        Arrays.fill(argb, 0);
        Canvas.on(matrix).sprite(0, 0, sprite);

        assertThat(matrix.get(0, 0)).isEqualTo(Pixel.rgb(0x123456));
        assertThat(matrix.get(1, 0)).isEqualTo(BLUE);
        assertThat(matrix.get(2, 0).toRgb()).isEqualTo(0xbc00bb);
    }

    @Test
    void aDotSharesItsLightAmongItsNeighbours() {
        Matrix matrix = Matrix.blank(3, 2);
        Canvas.on(matrix).dot(0.25, 0.5, RED);

        assertThat(Art.of(matrix)).isEqualTo("##.\n##.\n");
        assertThat(Art.light(matrix.get(0, 1).red16())).isCloseTo(0.375, within(1e-4));
        assertThat(Art.light(matrix.get(1, 0).red16())).isCloseTo(0.125, within(1e-4));
    }

    @Test
    void aGradientKeepsItsEndColoursBeyondItsEnds() {
        Matrix matrix = Matrix.blank(2, 5);
        Canvas.on(matrix).gradient(0, 1, 0, 3, Palette.of(RED, BLUE));

        assertThat(List.of(0, 1, 2, 3, 4))
                .map(y -> matrix.get(1, y).toRgb())
                .containsExactly(0xff0000, 0xff0000, 0x800080, 0x0000ff, 0x0000ff);
    }

    @Test
    void scrollingMovesEveryPixelAndUncoversBlack() {
        for (int right : new int[] {MIN_VALUE, -4, -3, -1, 0, 2, 4, MAX_VALUE}) {
            for (int down : new int[] {MIN_VALUE, -3, -1, 0, 1, 2, MAX_VALUE}) {
                Matrix before = Art.shown(Effects.plasma(), 4, 3, 0);
                Matrix after = Art.shown(Effects.plasma(), 4, 3, 0);
                Canvas.on(after).scroll(right, down);
                for (int i = 0; i < 12; i++) {
                    int x = i % 4 - right;
                    int y = i / 4 - down;
                    assertThat(after.get(i % 4, i / 4)).isEqualTo(before.contains(x, y) ? before.get(x, y) : BLACK);
                }
            }
        }
    }

    @Test
    void blurIsGaussianInLinearLight() {
        Matrix matrix = Matrix.blank(9, 9);
        matrix.set(4, 4, WHITE);
        Canvas.on(matrix).blur(1);

        assertThat(Art.light(matrix.get(4, 4).red16())).isCloseTo(1 / (2 * Math.PI), within(1e-3));
        assertThat(Art.light(matrix.get(5, 3).blue16())).isCloseTo(Math.exp(-1) / (2 * Math.PI), within(1e-3));
    }

    @Test
    void blurLosesNoLightAtTheEdges() {
        for (double radius : new double[] {0, 0.3, 2, 64}) {
            Matrix matrix = Matrix.blank(5, 2);
            matrix.set(0, 0, Pixel.rgbw(0, 0, 0, 255));
            Canvas.on(matrix).blur(radius);
            assertThat(Arrays.stream(Art.packed(matrix))
                            .mapToDouble(
                                    colour -> Art.light(Pixel.ofPacked(colour).white16()))
                            .sum())
                    .isCloseTo(1, within(1e-3));
        }
    }

    @Test
    void refusesWhatHasNoMeaning() {
        Canvas canvas = Canvas.on(Matrix.blank(2, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> canvas.circle(0, 0, -1, RED));
        assertThatIllegalArgumentException().isThrownBy(() -> canvas.fillRectangle(0, 0, 1, -1, RED));
        assertThatIllegalArgumentException().isThrownBy(() -> canvas.dot(Double.NaN, 0, RED));
        assertThatIllegalArgumentException().isThrownBy(() -> canvas.blur(65)).withMessageContaining("0 to 64");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sprite.of(2, 2, new int[3]))
                .withMessageContaining("2x2 sprite does not match 3");
    }
}
