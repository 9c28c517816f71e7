package dev.pixelwire.server.internal.stage;

import static java.util.concurrent.TimeUnit.DAYS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.net.ReceivedFrame;
import dev.pixelwire.server.internal.Journal;
import dev.pixelwire.sim.VirtualChain;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Steps the stage by hand, on a clock of its own. */
class StageTest {
    private static final Pixel GREY = Pixel.rgb(128, 128, 128);

    /** By the sRGB formula, 128 is 21.6% of full light. */
    private static final Pixel GREY_IN_SRGB = Pixel.rgb(55, 55, 55);

    private long now;
    private final Journal journal = new Journal(line -> {}, () -> now);
    private Strip strip;
    private Outputs outputs;
    private Desk desk;
    private Stage stage;

    private void open(Strip opened, Scene idle) {
        strip = opened;
        outputs = new Outputs(strip, Map.of());
        desk = new Desk(strip.length(), idle, false, () -> now);
        Matrix row = Matrix.of(strip);
        stage = new Stage(outputs, row, row, desk, journal, () -> now);
    }

    @AfterEach
    void close() {
        strip.close();
        journal.close();
    }

    private long settle() {
        long wait = 0;
        while (wait == 0) {
            wait = stage.step();
        }
        return wait;
    }

    private List<Pixel> firstOfEachOutput() {
        settle();
        return strip.outputs().stream()
                .map(output -> VirtualChain.of(output).pixel(0))
                .toList();
    }

    private void send(Pixel pixel) {
        desk.put(desk.newFeed("sender"), 100, pixels -> Arrays.fill(pixels, pixel.packed()));
    }

    @Test
    void dataHasOnlyAGivenGammaAColourHasSrgbByDefaultAndTheTestNone() {
        open(
                Strip.join(
                        Strip.open("pi556", 2, "sim:"),
                        Strip.builder("pi556", 2).gamma(2).open("sim:")),
                Scene.dark());
        Pixel squared = Pixel.rgb(64, 64, 64);
        send(GREY);
        assertThat(firstOfEachOutput()).containsExactly(GREY, squared);
        desk.choose(Scene.chosen(Scene.Kind.COLOUR, "grey", Effect.of(GREY), false));
        assertThat(firstOfEachOutput()).containsExactly(GREY_IN_SRGB, squared);
        desk.choose(Scene.chosen(Scene.Kind.TEST, "test", Effect.of(GREY), false));
        assertThat(firstOfEachOutput()).containsExactly(GREY, GREY);
        desk.choose(null);
        assertThat(firstOfEachOutput()).containsExactly(GREY, squared);
    }

    @Test
    void whatLiesBelowShowsWhereNoSenderIsAndEachKeepsItsGamma() {
        open(Strip.open("pi556", 2, "sim:"), Scene.idle("grey", Effect.of(GREY)));
        desk.put(desk.newFeed("sender"), 100, DeskTest.part(0, 1, GREY.packed()));
        settle();
        assertThat(VirtualChain.of(strip).pixels()).containsExactly(GREY, GREY_IN_SRGB);
        desk.choose(Scene.chosen(Scene.Kind.COLOUR, "red", Effect.of(Pixel.RED), true));
        settle();
        assertThat(VirtualChain.of(strip).pixels()).containsExactly(GREY, Pixel.RED);
    }

    @Test
    void brightnessReachesAStillPictureAndKeepsTheOutputsInProportion() {
        open(
                Strip.join(
                        Strip.builder("pi556", 1).brightness(0.25).open("sim:"),
                        Strip.builder("pi556", 1).brightness(0.5).open("sim:")),
                Scene.dark());
        send(Pixel.rgb(200, 0, 0));
        assertThat(firstOfEachOutput()).extracting(Pixel::red).containsExactly(50, 100);
        assertThat(outputs.brightness()).isEqualTo(0.5);
        outputs.setBrightness(1);
        desk.redraw();
        assertThat(firstOfEachOutput()).extracting(Pixel::red).containsExactly(100, 200);
    }

    @Test
    void aStillIsShownOnceAndItsCurrentIsMeasuredSoonAfter() {
        open(Strip.open("pi556", 4, "sim:"), Scene.dark());
        assertThat(settle()).isGreaterThan(DAYS.toNanos(1));
        send(Pixel.WHITE);
        now += settle();
        assertThat(now).isEqualTo(MILLISECONDS.toNanos(250));
        assertThat(settle()).isGreaterThan(DAYS.toNanos(1));
        assertThat(stage.framesShown()).isEqualTo(2);
        // Four pixels of 1 mA and three LEDs of 12.
        assertThat(outputs.all().get(0).milliamps()).isEqualTo(148);
    }

    @Test
    void theOutputsCurrentsAreThoseOnTheWireUnderOneLimit() {
        Strip joined = Strip.join(
                Stream.generate(() -> Strip.open("pi556", 300, "sim:")).limit(8).toArray(Strip[]::new));
        joined.setMaxMilliamps(4400);
        open(joined, Scene.dark());
        send(Pixel.WHITE);
        settle();
        // 2,000 mA beyond idle for 7,200 LEDs of 12 mA leave 5 of 255 each.
        assertThat(firstOfEachOutput()).containsOnly(Pixel.rgb(5, 5, 5));
        assertThat(outputs.all().stream().mapToDouble(Outputs.Output::milliamps).sum())
                .isCloseTo(4094.1, within(0.1));
    }

    @Test
    void anEffectKeepsToTheClockWithoutCatchingUp() {
        List<Double> times = new ArrayList<>();
        open(Strip.open("pi556", 4, "sim:"), Scene.idle("clock", (matrix, seconds) -> times.add(seconds)));
        assertThat(settle()).isEqualTo(SECONDS.toNanos(1) / 60);
        now += SECONDS.toNanos(3);
        settle();
        assertThat(times).containsExactly(0.0, 3.0);
    }

    @Test
    void aFailingEffectIsLoggedOnceAndASenderStillGetsThrough() {
        open(Strip.open("pi556", 4, "sim:"), Scene.idle("broken", (matrix, seconds) -> matrix.get(9, 9)));
        for (int attempt = 0; attempt < 3; attempt++) {
            now += settle();
        }
        assertThat(journal.recent()).singleElement().asString().contains("could not be shown", "(9, 9)");
        assertThat(stage.failure()).isPresent();
        send(GREY);
        assertThat(firstOfEachOutput()).containsExactly(GREY);
        assertThat(stage.failure()).isEmpty();
    }

    @Test
    void aFrameMakesNoGarbage() {
        open(Strip.open("pi556", 100, "null:"), Scene.dark());
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Feed feed = desk.newFeed("sender");
        ReceivedFrame writer = pixels -> Arrays.fill(pixels, now);
        long fewest = Long.MAX_VALUE;
        for (int round = 0; round < 4; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < 1000; frame++) {
                now += MILLISECONDS.toNanos(20);
                desk.put(feed, 100, writer);
                settle();
            }
            fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(stage.framesShown()).isEqualTo(4000);
        assertThat(fewest).isLessThan(1000);
    }
}
