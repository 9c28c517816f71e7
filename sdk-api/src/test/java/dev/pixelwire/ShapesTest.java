package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.Matrix.Corner;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest {
    private static Points points(int count, IntFunction<double[]> point) {
        return Points.of(IntStream.range(0, count).mapToObj(point).toArray(double[][]::new));
    }

    private static Matrix laid(Points points) {
        return points.layOver(Pixels.blank(points.size()));
    }

    private static int[] cells(Matrix grid) {
        return IntStream.range(0, grid.width() * grid.height())
                .map(at -> grid.indexOf(at % grid.width(), at / grid.width()))
                .toArray();
    }

    private static String wiring(Matrix grid) {
        return IntStream.range(0, grid.height())
                .mapToObj(y -> IntStream.range(0, grid.width())
                        .mapToObj(x -> grid.indexOf(x, y) < 0 ? "." : "" + grid.indexOf(x, y))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void pointsKeepTheirProportionsAndPaintTheirPixels() {
        Points points = Points.of(new double[][] {{-10, 7, 1}, {}, {30, 27, 11}});
        assertThat(new double[] {points.x(0), points.y(0), points.z(0), points.x(2), points.y(2), points.z(2)})
                .containsExactly(0, 0.25, 0.375, 1, 0.75, 0.625);
        assertThat(points.hasPlace(1)).isFalse();
        Pixels chain = Pixels.blank(3);
        chain.fill(Pixel.RED);
        points.paint(chain, (x, y, z) -> Pixel.rgb((int) (8 * x), (int) (8 * y), (int) (8 * z)));
        assertThat(IntStream.range(0, 3).mapToObj(chain::get))
                .containsExactly(Pixel.rgb(0, 2, 3), Pixel.RED, Pixel.rgb(8, 6, 5));
        assertThat(Points.of(new double[][] {{-1e308, 0}, {1e308, 0}}).x(1)).isOne();
    }

    @Test
    void whatIsNoShapeIsRefused() {
        assertThatThrownBy(() -> Points.of(new double[][] {{0, 0}, {0, 0, 0}})).hasMessageContaining("Point 1");
        assertThatThrownBy(() -> Points.of(new double[] {1})).hasMessageContaining("Point 0");
        assertThatThrownBy(() -> Points.of(new double[] {0, Double.NaN})).hasMessageContaining("finite");
        assertThatThrownBy(() -> Points.of(new double[0])).hasMessageContaining("No LED has a place");
        assertThatThrownBy(() -> Points.ring(100_001)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Points.ring(3).layOver(Pixels.blank(2))).hasMessageContaining("3 points");
    }

    @ParameterizedTest
    @CsvSource({"1,1", "60,1", "1,60", "8,8", "32,16", "7,50", "300,200"})
    void aGridOfPointsIsThatGrid(int width, int height) {
        Matrix grid =
                laid(points(width * height, i -> new double[] {0.1 * (i % width), 0.1 * Math.floorDiv(i, width)}));
        assertThat(grid.width()).isEqualTo(width);
        assertThat(cells(grid)).isEqualTo(IntStream.range(0, width * height).toArray());
    }

    @Test
    void aShapeKeepsItsGaps() {
        assertThat(wiring(laid(Points.ring(4)))).isEqualTo(".0. 3.1 .2.");
        assertThat(wiring(laid(Points.of(new double[][] {{0, 0}, {0, 1}, {0, 2}, {}, {1, 2}, {2, 2}, {4, 0}}))))
                .isEqualTo("0...6 1.... 245..");
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 24, 60, 144, 300})
    void aRingsLedsAreAtTheirPlaces(int count) {
        Points ring = Points.ring(count);
        Matrix grid = laid(ring);
        int side = grid.width();
        assertThat(side).isLessThanOrEqualTo(count / 2);
        int[] cells = cells(grid);
        for (int at = 0; at < cells.length; at++) {
            if (cells[at] != Pixels.GAP) {
                assertThat(Math.abs(ring.x(cells[at]) * (side - 1) - at % side)).isLessThan(0.51);
                assertThat(Math.abs(ring.y(cells[at]) * (side - 1) - Math.floorDiv(at, side)))
                        .isLessThan(0.51);
            }
        }
    }

    @Test
    void aCubesLedsGatherRoundTheFrontOneOfTheirRow() {
        Matrix grid = laid(points(512, i -> new double[] {i / 64 % 8, i / 8 % 8, i % 8}));
        assertThat(grid.width()).isEqualTo(grid.height()).isBetween(23, 26);
        int[] cells = cells(grid);
        int[] cellOf = new int[512];
        IntStream.range(0, cells.length).filter(at -> cells[at] >= 0).forEach(at -> cellOf[cells[at]] = at);
        for (int led = 0; led < 512; led++) {
            int front = cellOf[led - led % 8];
            assertThat(Math.abs(cellOf[led] % grid.width() - front % grid.width()))
                    .isLessThanOrEqualTo(2);
            assertThat(Math.abs(cellOf[led] / grid.width() - front / grid.width()))
                    .isLessThanOrEqualTo(2);
        }
    }

    @Test
    void everyLedOfAnyShapeGetsOneCellOfABoundedGrid() {
        Random random = new Random(20);
        for (int round = 0; round < 200; round++) {
            int count = 1 + random.nextInt(round % 10 == 0 ? 1000 : 30);
            int across = 1 + random.nextInt(round % 2 == 0 ? 3 : 1000);
            int down = 1 + random.nextInt(round % 3 == 0 ? 2 : 1000);
            double stray = round % 25 == 0 ? 1e6 : 0;
            int[] cells = cells(laid(points(count, i ->
                    new double[] {random.nextInt(across) + (i == 0 ? stray : 0), random.nextInt(down)})));
            assertThat(cells.length).isLessThanOrEqualTo(65_536);
            assertThat(IntStream.of(cells).filter(led -> led >= 0).sorted().toArray())
                    .isEqualTo(IntStream.range(0, count).toArray());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "10, TOP_LEFT,     true,  .012. 9...3 8...4 .765.",
        "10, TOP_RIGHT,    false, .210. 3...9 4...8 .567.",
        "10, BOTTOM_LEFT,  true,  .234. 1...5 0...6 .987.",
        "10, BOTTOM_RIGHT, true,  .567. 4...8 3...9 .210.",
        "9,  TOP_LEFT,     true,  .012. 8...3 7...4 .6.5.",
        "8,  BOTTOM_LEFT,  false, .543. 6...2 7...1 ...0.",
        "7,  BOTTOM_LEFT,  true,  .234. 1...5 0...6 .....",
        "7,  BOTTOM_RIGHT, false, .432. 5...1 6...0 ....."
    })
    void aStripGoesRoundAnEdge(int length, Corner start, boolean clockwise, String wiring) {
        assertThat(wiring(Matrix.aroundEdge(Pixels.blank(length), 3, 2, length - 7, start, clockwise)))
                .isEqualTo(wiring);
        assertThatThrownBy(() -> Matrix.aroundEdge(Pixels.blank(length + 1), 3, 2, length - 7, start, clockwise))
                .hasMessageContaining("make " + length + ", but there are " + (length + 1));
    }

    @Test
    void aStripThatIsOneSideShortIsNotTakenForOneWithoutABottom() {
        assertThatThrownBy(() -> Matrix.aroundEdge(Pixels.blank(68), 32, 18, 32, Corner.TOP_LEFT, true))
                .hasMessageContaining("make 100, but there are 68");
        assertThatThrownBy(() -> Matrix.aroundEdge(Pixels.blank(11), 3, 2, 4, Corner.TOP_LEFT, true))
                .hasMessageContaining("bottom");
    }
}
