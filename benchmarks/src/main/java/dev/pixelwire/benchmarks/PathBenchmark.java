package dev.pixelwire.benchmarks;

import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import dev.pixelwire.Strip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The ways in which apps really draw, each with a {@code show} on {@code null:}. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class PathBenchmark {
    static final int SIDE = 32;
    static final int PIXELS = SIDE * SIDE;

    /** What is drawn on, and how. */
    public enum Path {
        PLAIN,
        SERPENTINE,
        TILED,
        MAPPED,
        /** Drawn as one, and each output shown on this thread. */
        JOINED,
        /** Shown as one, which hands a frame to another thread so that the outputs send at once. */
        JOINED_AT_ONCE,
        EACH_XY,
        WHITE_EXTRACTION,
        SIXTEEN_BITS,
        HSV
    }

    @Param
    public Path path;

    private final Frames frames = new Frames(PIXELS);
    private Strip strip;
    private Strip[] shown;
    private Matrix matrix;

    @Setup
    public void open() {
        strip = switch (path) {
            case JOINED, JOINED_AT_ONCE ->
                Strip.join(Strip.open("pi556", PIXELS / 2, "null:"), Strip.open("pi556", PIXELS / 2, "null:"));
            case WHITE_EXTRACTION ->
                Strip.builder("pi33", PIXELS).gamma(2.2).extractWhite(true).open("null:");
            case SIXTEEN_BITS, HSV -> Strip.builder("pi556", PIXELS).gamma(2.2).open("null:");
            default -> Strip.open("pi556", PIXELS, "null:");
        };
        shown = path == Path.JOINED ? strip.outputs().toArray(Strip[]::new) : new Strip[] {strip};
        Matrix serpentine = Matrix.of(strip, SIDE, SIDE).withSerpentine(true);
        matrix = switch (path) {
            case TILED -> serpentine.withTiles(2, 2);
            case MAPPED -> Matrix.mapped(strip, SIDE, SIDE, shuffledWithGaps());
            default -> serpentine;
        };
    }

    private static int[] shuffledWithGaps() {
        List<Integer> indexes = new ArrayList<>(IntStream.range(0, PIXELS)
                .mapToObj(i -> i % 16 == 0 ? Pixels.GAP : i)
                .toList());
        Collections.shuffle(indexes, new Random(1));
        return indexes.stream().mapToInt(Integer::intValue).toArray();
    }

    @Benchmark
    public void frame() {
        int[] picture = frames.next();
        switch (path) {
            case PLAIN, WHITE_EXTRACTION -> strip.setRgb(0, picture);
            case SERPENTINE, TILED, MAPPED, JOINED, JOINED_AT_ONCE -> matrix.setRgb(picture);
            case EACH_XY -> setEach(picture);
            case SIXTEEN_BITS -> setDeep(picture);
            case HSV -> setHues(picture);
        }
        for (Strip each : shown) {
            each.show();
        }
    }

    private void setEach(int[] picture) {
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                matrix.setRgb(x, y, picture[y * SIDE + x]);
            }
        }
    }

    private void setDeep(int[] picture) {
        for (int i = 0; i < PIXELS; i++) {
            strip.set(i, Pixel.rgb16(picture[i] >>> 8, (picture[i] >>> 4) & 0xffff, picture[i] & 0xffff));
        }
    }

    private void setHues(int[] picture) {
        for (int i = 0; i < PIXELS; i++) {
            strip.set(i, Pixel.hsv(picture[i] * (360.0 / (1 << 24)), 1, 0.8));
        }
    }

    @TearDown
    public void close() {
        strip.close();
    }
}
