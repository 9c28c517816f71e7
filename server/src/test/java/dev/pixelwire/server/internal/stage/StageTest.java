package dev.pixelwire.server.internal.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.pixelwire.Gamma;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.internal.light.Zones;
import dev.pixelwire.internal.ManualScheduler;
import dev.pixelwire.net.ReceivedFrame;
import dev.pixelwire.sim.VirtualChain;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Runs the stage on a clock of its own. */
class StageTest {
    private static final Duration SETTLING = Duration.ofMillis(250);
    private static final Pixel GREY = Pixel.rgb(128, 128, 128);

    /** By the sRGB formula, 128 is 21.6% of full light. */
    private static final Pixel GREY_IN_SRGB = Pixel.rgb(55, 55, 55);

    private final ManualScheduler clock = new ManualScheduler();
    private final List<String> log = new ArrayList<>();
    private Strip strip;
    private Outputs outputs;
    private Desk desk;
    private Lighting lighting;
    private Stage stage;

    private void open(Strip opened, Idle idle) {
        strip = opened;
        outputs = new Outputs(strip, Map.of());
        desk = new Desk(strip.length(), idle.holds(), clock::nanos);
        lighting = new Lighting(outputs, new Zones(strip), idle, desk, clock, () -> {});
        stage = new Stage(outputs, Matrix.of(strip), desk, lighting, log::add, clock);
        stage.start();
    }

    @AfterEach
    void close() {
        stage.close();
        strip.close();
    }

    private void settle() {
        clock.advance(SETTLING);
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
                        Strip.builder("pi556", 2).dither(false).open("sim:"),
                        Strip.builder("pi556", 2).gamma(2).dither(false).open("sim:")),
                Idle.DARK);
        Pixel squared = Pixel.rgb(64, 64, 64);
        send(GREY);
        assertThat(firstOfEachOutput()).containsExactly(GREY, squared);
        lighting.show(look -> look.withColour(GREY), "grey", false);
        assertThat(firstOfEachOutput()).containsExactly(GREY_IN_SRGB, squared);
        lighting.showTest(false);
        assertThat(firstOfEachOutput()).containsOnly(Pixel.rgb(64, 0, 0));
        lighting.release();
        assertThat(firstOfEachOutput()).containsExactly(GREY, squared);
    }

    @Test
    void whatLiesBelowShowsWhereNoSenderIsAndEachKeepsItsGamma() {
        open(Strip.builder("pi556", 2).dither(false).open("sim:"), Idle.of(GREY));
        desk.put(desk.newFeed("sender"), 100, DeskTest.part(0, 1, GREY.packed()));
        settle();
        assertThat(VirtualChain.of(strip).pixels()).containsExactly(GREY, GREY_IN_SRGB);
        lighting.light().change(look -> look.withColour(Pixel.RED));
        settle();
        assertThat(VirtualChain.of(strip).pixels()).containsExactly(GREY, Pixel.RED);
    }

    @Test
    void brightnessReachesAStillPictureAndKeepsTheOutputsInProportion() {
        open(
                Strip.join(
                        Strip.builder("pi556", 1).brightness(0.25).open("sim:"),
                        Strip.builder("pi556", 1).brightness(0.5).open("sim:")),
                Idle.DARK);
        send(Pixel.rgb(200, 0, 0));
        assertThat(firstOfEachOutput()).extracting(Pixel::red).containsExactly(50, 100);
        assertThat(outputs.brightness()).isEqualTo(0.5);
        outputs.setBrightness(1);
        desk.redraw();
        assertThat(firstOfEachOutput()).extracting(Pixel::red).containsExactly(100, 200);
    }

    @Test
    void aStillIsShownOnceAndItsCurrentIsMeasuredSoonAfter() {
        open(Strip.open("pi556", 4, "sim:"), Idle.DARK);
        clock.advance(Duration.ofMillis(1));
        send(Pixel.WHITE);
        settle();
        assertThat(stage.framesShown()).isEqualTo(2);
        // Four pixels of 1 mA and three LEDs of 12.
        assertThat(outputs.all().get(0).milliamps()).isEqualTo(148);
    }

    @Test
    void theOutputsCurrentsAreThoseOnTheWireUnderOneLimit() {
        Strip joined = Strip.join(
                Stream.generate(() -> Strip.open("pi556", 300, "sim:")).limit(8).toArray(Strip[]::new));
        joined.setMaxMilliamps(4400);
        open(joined, Idle.DARK);
        send(Pixel.WHITE);
        settle();
        // 2,000 mA beyond idle for 7,200 LEDs of 12 mA leave 5 of 255 each.
        assertThat(firstOfEachOutput()).containsOnly(Pixel.rgb(5, 5, 5));
        assertThat(outputs.all().stream().mapToDouble(Outputs.Output::milliamps).sum())
                .isCloseTo(4094.1, within(0.1));
    }

    @Test
    void anIdleAnimationIsDrawnOnlyAtItsChanges() {
        open(Strip.open("pi556", 4, "sim:"), Idle.of(new Effect() {
            @Override
            public void draw(Matrix matrix, double seconds) {
                matrix.fill(seconds < 0.5 ? Pixel.RED : Pixel.BLUE);
            }

            @Override
            public double nextChange(double seconds) {
                return seconds < 0.5 ? 0.5 : Double.POSITIVE_INFINITY;
            }

            @Override
            public double duration() {
                return 1;
            }
        }));
        clock.advance(Duration.ofMillis(2600));
        assertThat(stage.framesShown()).isEqualTo(6);
        assertThat(VirtualChain.of(strip).pixel(0)).isEqualTo(Pixel.BLUE);
    }

    @Test
    void anIdleEffectThatEndsStartsAgainAndIsNotDrawnUnderASender() {
        List<Double> times = new ArrayList<>();
        open(Strip.open("pi556", 4, "sim:"), Idle.of(new Effect() {
            @Override
            public void draw(Matrix matrix, double seconds) {
                times.add(seconds);
            }

            @Override
            public double duration() {
                return 1;
            }
        }));
        clock.advance(Duration.ofMillis(1510));
        send(GREY);
        settle();
        assertThat(times).hasSize(91);
        assertThat(times.get(90)).isCloseTo(0.5, within(1e-3));
    }

    @Test
    void theLightGivesWayUnlessToldNotToAndSwitchingItOffEndsWhatIsHeld() {
        open(Strip.open("pi556", 1, "sim:"), Idle.HOLD);
        Feed feed = desk.newFeed("sender");
        desk.put(feed, 0, pixels -> Arrays.fill(pixels, GREY.packed()));
        lighting.light().change(look -> look.withColour(Pixel.RED));
        assertThat(firstOfEachOutput()).containsExactly(GREY);
        lighting.change(null, look -> look, Duration.ZERO, false);
        assertThat(firstOfEachOutput()).containsExactly(Pixel.RED);

        lighting.release();
        desk.end(feed);
        assertThat(firstOfEachOutput()).containsExactly(GREY);
        lighting.light().change(look -> look.withOn(false));
        assertThat(firstOfEachOutput()).containsExactly(Pixel.BLACK);
    }

    @Test
    void theStripIsHandedBackWithItsOwnSettingsAndItsLastPicture() {
        open(Strip.builder("pi556", 1).gamma(2).open("sim:"), Idle.of(Pixel.rgb(100, 0, 0)));
        settle();
        assertThat(strip.dithers()).isTrue();
        stage.close();
        assertThat(List.of(strip.gamma(), strip.dithers(), strip.get(0).toRgb()))
                .containsExactly(Gamma.of(2), false, 100 << 16);
    }

    @Test
    void theLimitsDimmingIsKnownForDataAndForTheLight() {
        // 4 mA idle and 36 of the 144 that white wants.
        open(Strip.builder("pi556", 4).maxMilliamps(40).open("sim:"), Idle.of(Pixel.WHITE));
        lighting.light().change(look -> look.withBrightness(0.5));
        settle();
        assertThat(outputs.all().get(0).limitScale()).isCloseTo(0.25, within(0.005));
        send(Pixel.RED);
        settle();
        assertThat(outputs.all().get(0).limitScale()).isCloseTo(0.75, within(0.005));
    }

    @Test
    void aFailingEffectIsLoggedOnceAndASenderStillGetsThrough() {
        open(Strip.open("pi556", 4, "sim:"), Idle.of((matrix, seconds) -> matrix.get(9, 9)));
        clock.advance(Duration.ofSeconds(3));
        assertThat(log).singleElement().asString().contains("failed", "(9, 9)");
        assertThat(stage.failure()).isPresent();
        send(GREY);
        assertThat(firstOfEachOutput()).containsExactly(GREY);
        assertThat(stage.failure()).isEmpty();
    }

    @Test
    void aFrameMakesNoGarbage() {
        open(Strip.open("pi556", 100, "null:"), Idle.DARK);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Feed feed = desk.newFeed("sender");
        ReceivedFrame writer = pixels -> Arrays.fill(pixels, clock.nanos());
        long fewest = Long.MAX_VALUE;
        for (int round = 0; round < 4; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < 1000; frame++) {
                desk.put(feed, 100, writer);
                settle();
            }
            fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(stage.framesShown()).isEqualTo(4000);
        assertThat(fewest).isLessThan(1000);
    }
}
