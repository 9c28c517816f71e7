package dev.pixelwire;

import static dev.pixelwire.Pixels.GAP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Tiles, windows, turns, maps and rings. The expected indexes are written out, a row between slashes. */
class ViewsTest {
    private static String indexes(Matrix matrix) {
        return IntStream.range(0, matrix.height())
                .mapToObj(y -> IntStream.range(0, matrix.width())
                        .mapToObj(x -> Integer.toString(matrix.indexOf(x, y)))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
    }

    private static int[] contents(Pixels pixels) {
        return IntStream.range(0, pixels.length())
                .map(i -> pixels.get(i).toRgb())
                .toArray();
    }

    @Test
    void tiles() {
        Matrix wall = Matrix.blank(4, 4);
        Tiles four = Tiles.of(2, 2);
        assertThat(indexes(wall.withTiles(2, 2).withSerpentine(true)))
                .isEqualTo("0 1 4 5 / 3 2 7 6 / 8 9 12 13 / 11 10 15 14");
        assertThat(indexes(wall.withTiles(four.withSerpentine(true).withAlternateRowsTurned(true))))
                .isEqualTo("0 1 4 5 / 2 3 6 7 / 15 14 11 10 / 13 12 9 8");
        assertThat(indexes(wall.withTiles(four.withColumnMajor(true).withStart(Matrix.Corner.BOTTOM_LEFT))))
                .isEqualTo("4 5 12 13 / 6 7 14 15 / 0 1 8 9 / 2 3 10 11");
        assertThat(indexes(wall.withTiles(four.withOrder(2, 1, 0, 3).withAlternateRowsTurned(true))))
                .isEqualTo("11 10 7 6 / 9 8 5 4 / 0 1 12 13 / 2 3 14 15");
        assertThatIllegalArgumentException().isThrownBy(() -> wall.withTiles(3, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> four.withOrder(0, 1, 1, 3));
    }

    @Test
    void turnsMirrorsAndWindows() {
        Matrix grid = Matrix.blank(3, 2).withSerpentine(true);
        assertThat(indexes(grid)).isEqualTo("0 1 2 / 5 4 3");
        // A picture turned clockwise has its top left at the top right.
        assertThat(indexes(grid.rotated(1))).isEqualTo("2 3 / 1 4 / 0 5");
        assertThat(indexes(grid.rotated(2))).isEqualTo("3 4 5 / 2 1 0");
        assertThat(indexes(grid.rotated(-1))).isEqualTo("5 0 / 4 1 / 3 2");
        assertThat(indexes(grid.mirrored())).isEqualTo("2 1 0 / 3 4 5");
        assertThat(indexes(grid.flipped().window(1, 0, 2, 2))).isEqualTo("4 3 / 1 2");
        assertThatIndexOutOfBoundsException().isThrownBy(() -> grid.window(2, 0, 2, 1));
    }

    @Test
    void aGapLightsNothingAndKeepsItsColour() {
        Pixels chain = Pixels.blank(3);
        Matrix shape = Matrix.mapped(chain, 2, 2, new int[] {2, GAP, 0, GAP});
        shape.setRgb(new int[] {1, 2, 3, 4});

        assertThat(indexes(shape.mirrored())).isEqualTo("-1 2 / -1 0");
        assertThat(contents(chain)).containsExactly(3, 0, 1);
        assertThat(contents(shape.pixels())).containsExactly(1, 2, 3, 4);
        assertThatIndexOutOfBoundsException().isThrownBy(() -> chain.mapped(3));
    }

    @Test
    void aSegmentWrapsRoundARing() {
        Pixels ring = Pixels.blank(5);
        ring.wrapped(-2, 4).setRgb(0, new int[] {1, 2, 3, 4});
        assertThat(contents(ring)).containsExactly(3, 4, 0, 1, 2);
        assertThatIllegalArgumentException().isThrownBy(() -> ring.wrapped(0, 6));
    }

    @Test
    void copiesMayOverlap() {
        Pixels row = Pixels.blank(4);
        row.setRgb(0, new int[] {1, 2, 3, 4});
        row.copy(0, 1, 3);
        assertThat(contents(row)).containsExactly(1, 1, 2, 3);
        row.copy(2, 1, 2);
        assertThat(contents(row)).containsExactly(1, 2, 3, 3);
    }

    @Property(seed = "8", tries = 200)
    void everyWayOfDrawingReachesThePixelsThatIndexOfNames(@ForAll long seed) {
        Random random = new Random(seed);
        int first = 1 + random.nextInt(23);
        try (Strip strip = Strip.join(
                Strip.builder(TestChips.RGB, first).skip(random.nextInt(2)).open(new FakePort()),
                Strip.builder(TestChips.RGB, 24 - first).open(new FakePort()))) {
            Matrix matrix = Matrix.of(strip, 6, 4)
                    .withSerpentine(random.nextBoolean())
                    .withTiles(1 + random.nextInt(3), 1 + random.nextInt(2));
            matrix = random.nextBoolean() ? matrix : matrix.window(1, 1, 4, 3).rotated(random.nextInt(4));
            Pixel[] expected = new Pixel[24];
            Arrays.fill(expected, Pixel.BLACK);
            for (int round = 0; round < 12; round++) {
                Pixels row = matrix.pixels();
                int start = random.nextBoolean() ? 0 : random.nextInt(row.length());
                int count = row.length() - start;
                Pixel[] drawn = draw(row, start, count, random);
                for (int i = 0; i < count; i++) {
                    expected[matrix.indexOf((start + i) % matrix.width(), (start + i) / matrix.width())] = drawn[i];
                }
                assertThat(IntStream.range(0, 24).mapToObj(strip::get)).containsExactly(expected);
            }
        }
    }

    private static Pixel[] draw(Pixels row, int start, int count, Random random) {
        int[] rgb = random.ints(count + 1).toArray();
        long[] packed = random.longs(count + 1).toArray();
        Pixel five = Pixel.ofPacked(packed[0]).withWarmWhite(random.nextInt(2));
        int way = random.nextInt(3);
        switch (way) {
            case 0 -> row.setRgb(start, rgb, 1, count);
            case 1 -> row.setPacked(start, packed, 1, count);
            default -> row.segment(start, count).fill(five);
        }
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> way == 0 ? Pixel.rgb(rgb[i]) : way == 1 ? Pixel.ofPacked(packed[i]) : five)
                .toArray(Pixel[]::new);
    }

    @Test
    void anEmptyViewDrawsNothing() {
        Pixels row = Pixels.blank(3);
        for (Pixels empty : List.of(row.segment(0, 0), row.segment(3, 0), row.wrapped(7, 0))) {
            for (Pixels view : List.of(empty, empty.reversed(), empty.wrapped(-2, 0), empty.segment(0, 0))) {
                view.fill(Pixel.RED.withWarmWhite(9));
                view.fadeTo(Pixel.RED, 1);
                view.setRgb(0, new int[0]);
                assertThat(view.length()).isZero();
                assertThatThrownBy(() -> view.get(0)).hasMessageContaining("empty");
            }
        }
        assertThat(List.of(row.get(0), row.get(1), row.get(2))).containsOnly(Pixel.BLACK);
        assertThatThrownBy(() -> row.segment(4, 0)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> row.segment(0, -1)).isInstanceOf(IllegalArgumentException.class);
    }
}
