package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    private final FakePort port = new FakePort();

    private static List<Integer> blues(Pixels pixels) {
        return IntStream.range(0, pixels.length())
                .mapToObj(i -> pixels.get(i).blue())
                .toList();
    }

    @Test
    void viewsNestAndShareTheStripsPixels() {
        try (Strip strip = Strip.builder(TestChips.RGB, 6).open(port)) {
            Pixels view = strip.segment(1, 4).reversed();
            view.setRgb(0, new int[] {1, 2, 3, 4});
            view.segment(1, 2).reversed().set(0, Pixel.rgb(9));
            assertThat(blues(strip)).containsExactly(0, 4, 9, 2, 1, 0);
            view.segment(0, 2).fill(Pixel.rgb(7));
            assertThat(blues(strip)).containsExactly(0, 4, 9, 7, 7, 0);
            assertThat(blues(view)).containsExactly(7, 7, 9, 4);
        }
    }

    @Test
    void aBadRangeChangesNothing() {
        try (Strip strip = Strip.builder(TestChips.RGB, 3).open(port)) {
            List<Runnable> calls = List.of(
                    () -> strip.setRgb(2, new int[] {1, 2}),
                    () -> strip.setRgb(Integer.MAX_VALUE, new int[] {1, 2}),
                    () -> strip.setRgb(0, new int[] {1}, 1, 1),
                    () -> strip.set(-1, Pixel.BLUE),
                    () -> strip.get(3),
                    () -> strip.segment(2, 2),
                    () -> strip.segment(0, 2).set(2, Pixel.BLUE),
                    () -> Matrix.of(strip, 3, 1).set(0, 1, Pixel.BLUE));
            calls.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(IndexOutOfBoundsException.class));
            assertThat(blues(strip)).containsOnly(0);
            assertThatIllegalArgumentException().isThrownBy(() -> Matrix.of(strip, 2, 2));
        }
    }

    /** The last column is the chain position of each cell of a 3x2 grid, read row by row. */
    @ParameterizedTest
    @CsvSource({
        "false,false,TOP_LEFT,012345", "false,true,TOP_LEFT,012543", "false,false,TOP_RIGHT,210543",
                "false,true,TOP_RIGHT,210345",
        "false,false,BOTTOM_LEFT,345012", "false,true,BOTTOM_LEFT,543012", "false,false,BOTTOM_RIGHT,543210",
                "false,true,BOTTOM_RIGHT,345210",
        "true,false,TOP_LEFT,024135", "true,true,TOP_LEFT,034125", "true,false,TOP_RIGHT,420531",
                "true,true,TOP_RIGHT,430521",
        "true,false,BOTTOM_LEFT,135024", "true,true,BOTTOM_LEFT,125034", "true,false,BOTTOM_RIGHT,531420",
                "true,true,BOTTOM_RIGHT,521430"
    })
    void aMatrixFollowsItsWiring(boolean columns, boolean serpentine, Matrix.Corner start, String positions) {
        try (Strip strip = Strip.builder(TestChips.RGB, 6).open(port)) {
            Matrix matrix = Matrix.of(strip, 3, 2)
                    .withColumnMajor(columns)
                    .withSerpentine(serpentine)
                    .withStart(start);
            matrix.setRgb(positions.chars().map(digit -> digit - '0').toArray());
            assertThat(blues(strip)).containsExactly(0, 1, 2, 3, 4, 5);
            matrix.clear();
            assertThat(blues(strip)).containsOnly(0);
        }
    }

    @Test
    void aJoinedStripSpansDifferentChips() {
        FakePort other = new FakePort();
        try (Strip joined = Strip.join(
                Strip.builder(TestChips.WITH_GAIN, 2).open(port),
                Strip.builder(TestChips.DEEP, 2).open(other))) {
            joined.fill(Pixel.rgb(0x010101));
            joined.setRgb(1, new int[] {0x0a0b0c, 0x0d0e0f});
            joined.setOption(TestChips.GAIN, 9);
            joined.show();
            assertThat(port.frames).containsExactly("010101" + "0a0b0c" + "09");
            assertThat(other.frames).containsExactly("0d0d0e0e0f0f" + "010101010101");
            assertThat(blues(joined)).containsExactly(1, 12, 15, 1);
            assertThatThrownBy(() -> joined.setOption("level", "1")).isInstanceOf(ConfigurationException.class);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Strip.join(joined, joined.outputs().get(0)));
        }
        assertThat(port.closes).hasValue(1);
        assertThat(other.closes).hasValue(1);
    }

    @Test
    @Timeout(30)
    void joinedOutputsAreOnTheWireAtTheSameTime() {
        FakePort other = new FakePort();
        Phaser bothWriting = new Phaser(2);
        try (Strip joined = Strip.join(
                Strip.builder(TestChips.RGB, 1).open(port),
                Strip.builder(TestChips.RGB, 1).open(other))) {
            port.beforeWrite = other.beforeWrite = () -> assertThatCode(
                            () -> bothWriting.awaitAdvanceInterruptibly(bothWriting.arrive(), 10, TimeUnit.SECONDS))
                    .doesNotThrowAnyException();
            joined.show();
            port.beforeWrite = other.beforeWrite = () -> {};
            assertThat(bothWriting.getPhase()).isEqualTo(1);
        }
    }

    @Test
    void oneFailingOutputStopsNeitherTheOthersNorTheirClosing() {
        FakePort other = new FakePort();
        Strip joined = Strip.join(
                Strip.builder(TestChips.RGB, 1).open(port),
                Strip.builder(TestChips.RGB, 1).open(other));
        port.beforeWrite = FakePort::fail;
        joined.fill(Pixel.RED);
        assertThatThrownBy(joined::show).isInstanceOf(DeviceException.class);
        assertThatThrownBy(joined::close).isInstanceOf(DeviceException.class);
        assertThat(other.frames).containsExactly("ff0000", "000000");
        assertThat(port.closes).hasValue(1);
        assertThat(other.closes).hasValue(1);
    }

    @Test
    void aMatrixThatIsMadeForOneUseWorksOutNoTable() {
        Pixels row = Pixels.blank(10_000);
        int[] picture = new int[10_000];
        picture[100] = 0x0000ff;
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long fewest = Long.MAX_VALUE;
        for (int round = 0; round < 3; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            Matrix.of(row, 100, 100).withSerpentine(true).setRgb(picture);
            Matrix.of(row, 100, 100).withSerpentine(true).set(1, 1, Pixel.RED);
            fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(fewest).isLessThan(10_000);
        assertThat(row.get(199)).isEqualTo(Pixel.BLUE);
        assertThat(row.get(198)).isEqualTo(Pixel.RED);
    }
}
