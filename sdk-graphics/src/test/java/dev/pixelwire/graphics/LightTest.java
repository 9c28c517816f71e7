package dev.pixelwire.graphics;

import static java.time.Duration.ZERO;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Pixels;
import dev.pixelwire.Strip;
import dev.pixelwire.sim.VirtualChain;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Expected light is by the sRGB formula: a value of 128 is 21.6% of full, and 0.5 is 21.4%. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LightTest {
    private static final Duration FRAME = ofMillis(17);

    private final ManualClock clock = new ManualClock();
    private final List<String> warnings = new ArrayList<>();
    private final List<Double> times = new ArrayList<>();
    private final Effect timer = (matrix, seconds) -> times.add(seconds);
    private Strip strip;
    private Light light;

    private Light.Builder builder(Strip opened) {
        strip = opened;
        return Light.builder(strip).clock(clock).onWarning(warnings::add);
    }

    private static Strip rounded(String chip, int length) {
        return Strip.builder(chip, length).dither(false).open("sim:");
    }

    private void start(Strip opened) {
        light = builder(opened).start();
    }

    private void startTwoZones(Strip opened) {
        int half = opened.length() / 2;
        light = builder(opened)
                .zone("Left", strip.segment(0, half))
                .zone("Right", strip.segment(half, half))
                .start();
    }

    private Pixel seen(int index) {
        return VirtualChain.of(strip).pixel(index);
    }

    private Pixel after(UnaryOperator<Look> change) {
        light.change(change);
        clock.advance(FRAME);
        return seen(0);
    }

    private double lastTime() {
        return times.get(times.size() - 1);
    }

    @AfterEach
    void close() {
        light.close();
        assertThat(strip.isClosed()).isTrue();
    }

    @Test
    void aColourIsAScreenColourAndAStillIsSentOnce() {
        start(Strip.open("ws2812b", 3, "sim:"));
        light.change(look -> look.withColour(Pixel.parse("orange")));
        clock.advance(ZERO);
        // 165 is 37.6% of full light.
        assertThat(seen(2)).isEqualTo(Pixel.rgb(255, 96, 0));
        light.change(look -> look.withColour(Pixel.parse("orange")));
        clock.advance(ofSeconds(10));
        assertThat(strip.framesSent()).isEqualTo(1);

        light.close();
        assertThat(seen(2)).isEqualTo(Pixel.BLACK);
        assertThatIllegalStateException().isThrownBy(() -> light.change(look -> look));
    }

    @Test
    void aFinishedSunriseRisesAgainWhenItsZoneComesOnAndOneUnderWayGoesOn() {
        start(rounded("ws2812b", 1));
        after(look -> look.withEffect(Effects.named("sunrise")));
        clock.advance(ofSeconds(15));
        after(look -> look.withOn(false));
        assertThat(after(look -> look.withOn(true)).red()).isGreaterThan(128);
        clock.advance(ofSeconds(5));
        assertThat(after(look -> look.withEffect(Effects.named("sunrise")).withSpeed(2)))
                .isEqualTo(Pixel.WHITE);

        after(look -> look.withOn(false));
        clock.advance(Duration.ofHours(20));
        assertThat(after(look -> look.withOn(true).withSpeed(0.01))).isEqualTo(Pixel.BLACK);
        after(look -> look.withSpeed(100));
        clock.advance(ofSeconds(1));
        assertThat(seen(0)).isEqualTo(Pixel.WHITE);
    }

    @Test
    void aStripsOwnGammaIsKept() {
        start(Strip.builder("ws2812b", 1).gamma(2).dither(false).open("sim:"));
        assertThat(after(look -> look.withColour(Pixel.rgb(128, 0, 0))).red()).isEqualTo(64);
    }

    @Test
    void aChangeDuringAFadeGoesOnFromWhatIsShowing() {
        start(rounded("ws2812b", 1));
        after(look -> look.withColour(Pixel.RED));
        light.change(look -> look.withColour(Pixel.BLUE), ofSeconds(10));
        clock.advance(ofSeconds(5));
        assertThat(List.of(seen(0).red(), seen(0).blue())).allMatch(value -> Math.abs(value - 127.5) < 2);

        light.change(look -> look.withColour(Pixel.GREEN), ofSeconds(10));
        clock.advance(ofSeconds(5));
        assertThat(List.of(seen(0).red(), seen(0).blue())).allMatch(value -> Math.abs(value - 64) < 2);
        assertThat(seen(0).green()).isCloseTo(128, within(2));
        clock.advance(ofSeconds(5).plus(FRAME));
        assertThat(seen(0)).isEqualTo(Pixel.GREEN);
    }

    @Test
    void twoChangesInOneFrameFadeFromAStillHoweverLongItHasStood() {
        start(rounded("ws2812b", 1));
        after(look -> look.withColour(Pixel.RED));
        clock.advance(Duration.ofMinutes(10));
        light.change(look -> look.withColour(Pixel.GREEN), ofSeconds(10));
        light.change(look -> look.withColour(Pixel.BLUE), ofSeconds(10));
        clock.advance(ofSeconds(5));
        assertThat(seen(0).red()).isCloseTo(128, within(2));
    }

    @Test
    void anEffectThatStepsKeepsUpWithAFadeOfItsSpeed() {
        start(rounded("ws2812b", 1));
        after(look -> look.withEffect(Effects.alternate())
                .withPalette(Palette.of(Pixel.RED))
                .withSpeed(0.001));
        light.change(look -> look.withSpeed(1), FRAME);
        clock.advance(ofMillis(1500));
        assertThat(seen(0)).isEqualTo(Pixel.BLACK);
    }

    @Test
    void aStripThatStaysLitIsLeftWithTheLastLook() {
        start(Strip.builder("ws2812b", 1).stayLit(true).open("sim:"));
        light.change(look -> look.withColour(Pixel.RED), ofSeconds(5));
        light.close();
        assertThat(seen(0)).isEqualTo(Pixel.RED);
    }

    @Test
    void aStripThatIsClosedUnderItEndsTheLight() {
        start(rounded("ws2812b", 1));
        strip.close();
        clock.advance(FRAME);
        assertThatIllegalStateException().isThrownBy(() -> light.change(look -> look.withOn(false)));
    }

    @Test
    void aSecondLightAndAChangeInsideAChangeAreRefused() {
        start(Strip.join(rounded("ws2812b", 1), rounded("ws2812b", 1)));
        assertThatIllegalStateException()
                .isThrownBy(() -> Light.start(strip.outputs().get(1)))
                .withMessageContaining("zones");
        assertThatIllegalStateException()
                .isThrownBy(() -> light.change(look -> {
                    light.change(inner -> inner.withOn(false));
                    return look;
                }));
        assertThat(light.state().look()).isEqualTo(Look.DARK);
    }

    @Test
    void aCloseFromInsideATransportIsRefusedAndDoesNotHang() {
        strip = Strip.join(rounded("ws2812b", 1), rounded("ws2812b", 1));
        light = Light.start(strip);
        CompletableFuture<RuntimeException> refusal = new CompletableFuture<>();
        VirtualChain.of(strip.outputs().get(0)).onFrame(() -> {
            try {
                if (!refusal.isDone()) {
                    light.close();
                }
            } catch (RuntimeException thrown) {
                refusal.complete(thrown);
            }
        });
        light.change(look -> look.withColour(Pixel.RED));
        assertThat(refusal.join()).hasMessageContaining("inside its own transport");
    }

    @Test
    void aDeviceThatIsGoneIsTriedFiveTimesASecond() {
        start(Strip.open("ws2812b", 1, "sim:"));
        AtomicBoolean broken = new AtomicBoolean(true);
        List<Boolean> tries = new ArrayList<>();
        VirtualChain.of(strip).onFrame(() -> {
            tries.add(broken.get());
            if (broken.get()) {
                throw new DeviceException(DeviceException.Reason.IO, "It broke.", "Mend it.");
            }
        });
        light.change(look -> look.withEffect(Effects.plasma()).withBrightness(0.1));
        clock.advance(ofSeconds(2));
        assertThat(tries).hasSize(11);
        broken.set(false);
        clock.advance(ofSeconds(1));
        assertThat(strip.framesSent()).isGreaterThan(75);
    }

    @Test
    void anEffectWhoseMessageVariesIsStillReportedOnce() {
        start(rounded("ws2812b", 1));
        light.change(look -> look.withEffect((matrix, seconds) -> {
            throw new IllegalStateException("at " + seconds);
        }));
        clock.advance(ofSeconds(5));
        assertThat(warnings).hasSize(1);
    }

    @Test
    void theLowestBrightnessCanBeSeenUnderALimit() {
        start(Strip.builder("ws2812b", 300).maxMilliamps(4000).dither(false).open("sim:"));
        assertThat(after(look -> look.withColour(Pixel.WHITE).withBrightness(0.01)))
                .isEqualTo(Pixel.rgb(1, 1, 1));
    }

    @Test
    void aDeepPartDimsBelowTheLowestStepOfEightBits() {
        start(rounded("ws2816", 1));
        // A level of 0.01 is 0.077% of the light: 51 of 65,535, above the lowest step.
        assertThat(after(look -> look.withColour(Pixel.RED).withBrightness(0.01))
                        .red16())
                .isCloseTo(52, within(1));
    }

    @Test
    void aStripsOwnGammaLeavesATemperatureOnTheWhites() {
        start(Strip.builder("ws2805", 1).gamma(2.8).dither(false).open("sim:"));
        assertThat(after(look -> look.withKelvin(2700))).isEqualTo(Pixel.BLACK.withWarmWhite(255));
    }

    @Test
    void aStripThatIsNeverBlackKeepsItsFaintestColours() {
        start(Strip.builder("ws2812b", 1)
                .gamma(2.8)
                .neverBlack(true)
                .dither(false)
                .open("sim:"));
        assertThat(after(look -> look.withColour(Pixel.rgb(2, 0, 0)).withBrightness(0.1)))
                .isEqualTo(Pixel.rgb(1, 0, 0));
        assertThat(after(look -> look.withOn(false))).isEqualTo(Pixel.BLACK);
    }

    @Test
    void zonesOfTwoSizesShareAnEffectAndATextWithNoGarbage() {
        Strip panel = Strip.open("ws2812b", 10 * 20, "null:");
        Matrix wall = Matrix.of(panel, 10, 20);
        light = builder(panel)
                .zone("Low", wall.window(0, 0, 10, 5))
                .zone("Tall", wall.window(0, 5, 10, 15))
                .start();
        light.change(look -> look.withEffect(Effects.fire().withSpeed(2)).withText(Text.of("Hello, world")));
        clock.advance(ofSeconds(1));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long bytes = threads.getCurrentThreadAllocatedBytes();
        long frames = strip.framesSent();
        clock.advance(ofSeconds(5));
        assertThat((threads.getCurrentThreadAllocatedBytes() - bytes) / (strip.framesSent() - frames))
                .isLessThan(200);
    }

    @Test
    void eachSettingKeepsItsOwnFade() {
        start(rounded("ws2812b", 1));
        after(look -> look.withColour(Pixel.RED));
        light.change(look -> look.withBrightness(0), ofSeconds(10));
        light.change(look -> look.withColour(Pixel.BLUE));
        clock.advance(ofSeconds(5));
        assertThat(seen(0).red()).isZero();
        assertThat(seen(0).blue()).isCloseTo(55, within(1));
    }

    @Test
    void changesThatComeFasterThanFramesNeitherAddFramesNorStallTheFade() {
        start(rounded("ws2812b", 1));
        for (int millis = 0; millis < 1000; millis++) {
            Pixel nearlyRed = Pixel.rgb(255, millis % 2, 0);
            light.change(look -> look.withColour(nearlyRed), ofMillis(200));
            clock.advance(ofMillis(1));
        }
        assertThat(strip.framesSent()).isEqualTo(61);
        assertThat(seen(0).red()).isGreaterThan(245);
    }

    @Test
    void offAndOnRestoresEverythingAndComesOnInItsNewColour() {
        start(rounded("ws2812b", 1));
        Pixel before = after(look -> look.withColour(Pixel.BLUE).withBrightness(0.5));
        assertThat(after(look -> look.withOn(false))).isEqualTo(Pixel.BLACK);
        assertThat(after(look -> look.withOn(true))).isEqualTo(before).isEqualTo(Pixel.rgb(0, 0, 55));

        after(look -> look.withOn(false));
        light.change(look -> look.withOn(true).withColour(Pixel.RED).withBrightness(1), ofSeconds(2));
        clock.advance(ofSeconds(1));
        assertThat(seen(0).blue()).isZero();
        assertThat(seen(0).red()).isCloseTo(55, within(2));
    }

    @Test
    void noSettingRestartsTheEffect() {
        start(rounded("ws2812b", 1));
        light.change(look -> look.withEffect(timer));
        clock.advance(ofSeconds(1));
        light.change(look -> look.withBrightness(0.5).withSpeed(3).withText(Text.of("a")));
        clock.advance(ofSeconds(1));
        assertThat(lastTime()).isCloseTo(4, within(0.06));

        light.change(look -> look.withEffect(timer).withSpeed(1), ofSeconds(1));
        clock.advance(ofSeconds(1));
        assertThat(lastTime()).as("a speed fades too").isCloseTo(6, within(0.03));
        assertThat(times).isSorted().hasSizeBetween(180, 182);

        light.change(look -> look.withOn(false));
        times.clear();
        clock.advance(ofSeconds(5));
        assertThat(times).as("what is off is not drawn").isEmpty();
    }

    @Test
    void aStockEffectKeepsItsTimeThroughAPaletteAndTheNextHasItsOwnColours() {
        start(rounded("ws2812b", 8));
        light.change(look -> look.withEffect(Effects.rainbow()));
        clock.advance(ofSeconds(1));
        light.change(look -> look.withEffect(Effects.rainbow()).withPalette(Palette.of(Pixel.RED, Pixel.BLUE)));
        clock.advance(ofSeconds(1));
        Matrix expected = Matrix.blank(8, 1);
        Effects.rainbow().withPalette(Palette.of(Pixel.RED, Pixel.BLUE)).draw(expected, 2);
        for (int i = 0; i < 8; i++) {
            assertThat(VirtualChain.of(strip).appearance(i).red())
                    .isCloseTo(expected.get(i, 0).red(), within(7));
        }

        light.change(look -> look.withEffect(Effects.fire()));
        assertThat(light.state().look().palette()).isEmpty();
        assertThat(after(look -> look.withColour(Pixel.GREEN)))
                .as("a colour ends it")
                .isEqualTo(Pixel.GREEN);
    }

    @Test
    void anEffectThatEndsKeepsItsLastPicture() {
        start(rounded("ws2812b", 1));
        light.change(look -> look.withEffect(new Effect() {
            @Override
            public void draw(Matrix matrix, double seconds) {
                matrix.fill(seconds < 0.5 ? Pixel.RED : seconds < 1 ? Pixel.BLUE : Pixel.GREEN);
            }

            @Override
            public double nextChange(double seconds) {
                return seconds < 0.5 ? 0.5 : 1;
            }

            @Override
            public double duration() {
                return 1;
            }
        }));
        clock.advance(ofSeconds(60));
        assertThat(seen(0)).isEqualTo(Pixel.BLUE);
        assertThat(strip.framesSent()).isEqualTo(3);
    }

    @Test
    void textIsDrawnOverTheLookOnAWindowOfAWiredMatrix() {
        Strip panel = rounded("ws2812b", 6 * 5);
        Matrix wall = Matrix.of(panel, 6, 5).withSerpentine(true);
        light = builder(panel).zone("Sign", wall.window(3, 0, 3, 5)).start();
        after(look -> look.withColour(Pixel.BLUE).withText(Text.of("T").withOutline(0)));
        assertThat(IntStream.range(0, 6).mapToObj(x -> seen(wall.indexOf(x, 1))))
                .containsExactly(Pixel.BLACK, Pixel.BLACK, Pixel.BLACK, Pixel.BLUE, Pixel.WHITE, Pixel.BLUE);
    }

    @Test
    void brightnessActsOverItsWholeRangeUnderAPowerLimit() {
        start(Strip.builder("ws2812b", 300).maxMilliamps(4000).dither(false).open("sim:"));
        after(look -> look.withColour(Pixel.WHITE));
        // The limit leaves 52 of 255, which is the lowest step and 100%, 52%, 21% and 5% of the other 51.
        assertThat(List.of(1.0, 0.75, 0.5, 0.25))
                .map(brightness ->
                        after(look -> look.withBrightness(brightness)).red())
                .containsExactly(52, 28, 12, 4);
    }

    @Test
    void underALimitAZoneDimsAloneAndGivesUpItsCurrentWhenOff() {
        startTwoZones(
                Strip.builder("ws2812b", 300).maxMilliamps(4000).dither(false).open("sim:"));
        after(look -> look.withColour(Pixel.WHITE));
        light.zone("Right").change(look -> look.withBrightness(0.5));
        clock.advance(FRAME);
        assertThat(List.of(seen(0).red(), seen(299).red())).containsExactly(52, 12);
        light.zone("Right").change(look -> look.withOn(false));
        clock.advance(FRAME);
        assertThat(List.of(seen(0).red(), seen(299).red())).containsExactly(104, 0);
    }

    @Test
    void theLowestBrightnessCanBeSeen() {
        start(rounded("ws2812b", 1));
        assertThat(after(look -> look.withColour(Pixel.RED).withBrightness(0.004))
                        .red())
                .isEqualTo(1);
    }

    @Test
    void whitesGoToTheWhiteLedOfEachOutputThatHasOne() {
        start(Strip.join(rounded("ws2814", 1), rounded("ws2812b", 1)));
        VirtualChain four = VirtualChain.of(strip.outputs().get(0));
        light.change(look -> look.withColour(Pixel.WHITE));
        clock.advance(FRAME);
        assertThat(List.of(four.pixel(0).white(), four.pixel(0).red())).containsExactly(255, 0);
        assertThat(four.appearance(0).toRgb()).isEqualTo(0xffffff);
        assertThat(VirtualChain.of(strip.outputs().get(1)).pixel(0)).isEqualTo(Pixel.WHITE);

        light.change(look -> look.withKelvin(4500));
        clock.advance(FRAME);
        assertThat(four.pixel(0)).as("the LED's own white").isEqualTo(Pixel.rgbw(0, 0, 0, 255));
        light.change(look -> look.withColour(Pixel.rgbw(255, 255, 255, 255)));
        clock.advance(FRAME);
        assertThat(four.pixel(0)).as("a white that is named stays").isEqualTo(Pixel.rgbw(255, 255, 255, 255));
    }

    @Test
    void aTemperatureIsMixedFromTwoWhites() {
        start(rounded("ws2805", 1));
        assertThat(after(look -> look.withKelvin(2700))).isEqualTo(Pixel.BLACK.withWarmWhite(255));
        assertThat(after(look -> look.withKelvin(6500))).isEqualTo(Pixel.rgbw(0, 0, 0, 255));
        Pixel between = after(look -> look.withKelvin(4000));
        assertThat(between.toRgb()).isZero();
        assertThat(between.white() + between.warmWhite()).isCloseTo(255, within(1));
        assertThat(VirtualChain.of(strip).appearance(0).blue())
                .isCloseTo(Pixel.kelvin(4000).blue(), within(2));
        assertThat(after(look -> look.withKelvin(2000)).red())
                .as("red makes up the rest")
                .isPositive();

        after(look -> look.withColour(Pixel.parse("0,0,0,0,255")));
        light.change(look -> look.withColour(Pixel.parse("0,0,0,255,0")), ofSeconds(2));
        clock.advance(ofSeconds(1));
        assertThat(List.of(seen(0).white(), seen(0).warmWhite())).allMatch(value -> Math.abs(value - 128) < 5);
    }

    @Test
    void aDimColourKeepsItsHueWhereTheWireIsFast() {
        start(Strip.open("ws2812b", 256, "sim:"));
        after(look -> look.withColour(Pixel.rgb(90, 0, 200)).withBrightness(0.1));
        double[] sums = new double[2];
        VirtualChain.of(strip).onFrame(() -> {
            sums[0] += seen(0).red();
            sums[1] += seen(0).blue();
        });
        clock.advance(ofMillis(2560));
        // 10.2% and 57.8% of the light, at 1.39%.
        assertThat(sums[0] / 256).isCloseTo(0.363, within(0.01));
        assertThat(sums[1] / 256).isCloseTo(2.05, within(0.02));

        after(look -> look.withColour(Pixel.RED).withBrightness(1));
        long sent = strip.framesSent();
        clock.advance(ofSeconds(1));
        assertThat(strip.framesSent()).as("a bright still needs no repeats").isEqualTo(sent);
    }

    @Test
    void aSlowWireIsNotDithered() {
        start(Strip.open("ws2812b", 1000, "sim:"));
        after(look -> look.withColour(Pixel.WHITE).withBrightness(0.1));
        clock.advance(ofSeconds(1));
        assertThat(strip.framesSent()).isEqualTo(1);
        assertThat(VirtualChain.of(strip).pixels()).containsOnly(Pixel.rgb(4, 4, 4));
    }

    @Test
    void aFailingEffectIsReportedOnceAndTheOtherZoneGoesOn() {
        startTwoZones(rounded("ws2812b", 2));
        light.zone("Left").change(look -> look.withEffect((matrix, seconds) -> matrix.get(9, 9)));
        light.zone("Right").change(look -> look.withEffect(timer));
        clock.advance(ofSeconds(3));
        assertThat(warnings).singleElement().asString().contains("'Left'", "(9, 9)");
        assertThat(light.state().faults()).isEqualTo(warnings);
        assertThat(lastTime()).isCloseTo(3, within(0.02));

        assertThat(after(look -> look.withColour(Pixel.RED))).isEqualTo(Pixel.RED);
        assertThat(light.state().faults()).isEmpty();
    }

    @Test
    void aFailingDeviceIsReportedAndGetsTheStillWhenItIsBack() {
        start(Strip.join(rounded("ws2812b", 1), rounded("ws2812b", 1)));
        AtomicBoolean broken = new AtomicBoolean(true);
        VirtualChain.of(strip.outputs().get(0)).onFrame(() -> {
            if (broken.get()) {
                throw new DeviceException(DeviceException.Reason.IO, "It broke.", "Mend it.");
            }
        });
        light.change(look -> look.withColour(Pixel.RED));
        clock.advance(ofSeconds(1));
        assertThat(warnings).singleElement().asString().contains("sim:", "It broke. Mend it.");
        assertThat(VirtualChain.of(strip.outputs().get(1)).pixel(0)).isEqualTo(Pixel.RED);

        broken.set(false);
        clock.advance(ofSeconds(1));
        assertThat(light.state().faults()).isEmpty();
        assertThat(strip.outputs().get(0).framesSent()).isEqualTo(1);
    }

    @Test
    void aWatcherGetsTheNewestStateUntilItEnds() {
        startTwoZones(rounded("ws2812b", 2));
        List<Light.State> states = new ArrayList<>();
        Runnable end = light.watch(states::add);
        clock.advance(ZERO);
        light.zone("Right").change(look -> look.withKelvin(2700), ofSeconds(5));
        light.zone("Right").change(look -> look.withOn(false));
        clock.advance(ZERO);
        end.run();
        after(look -> look.withColour(Pixel.RED));

        assertThat(states)
                .extracting(state -> state.look("Right"))
                .containsExactly(Look.DARK, Look.DARK.withKelvin(2700).withOn(false));
        assertThat(states.get(1).zones()).containsOnlyKeys("Left", "Right").containsEntry("Left", Look.DARK);
    }

    @Test
    void mistakesAreRefusedAndChangeNothing() {
        startTwoZones(rounded("ws2812b", 4));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> light.zone("Rihgt"))
                .withMessageContaining("Did you mean Right?");
        assertThatIllegalArgumentException().isThrownBy(() -> light.change(look -> look, ofSeconds(-1)));
        light.zone("Right").change(look -> look.withBrightness(0.5));
        Light.State before = light.state();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> light.change(look -> look.withBrightness(look.brightness() - 0.75)));
        assertThat(light.state()).isEqualTo(before);

        Light.Builder other = Light.builder(strip).zone("A", strip.segment(0, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> other.zone("A", strip.segment(2, 2)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> other.zone("B", strip.segment(1, 2)))
                .withMessageContaining("Pixel 1 is in both");
        assertThatIllegalArgumentException().isThrownBy(() -> other.zone("B", Pixels.blank(2)));
        try (Strip foreign = rounded("ws2812b", 1)) {
            assertThatIllegalArgumentException().isThrownBy(() -> other.zone("B", foreign));
        }
    }

    @Test
    void onTheRealClockManyThreadsChangeItAndItsOwnEffectMayCloseIt() {
        strip = rounded("ws2812b", 1);
        light = Light.start(strip);
        light.change(look -> look.withBrightness(0));
        IntStream.range(0, 1000)
                .parallel()
                .forEach(i -> light.change(look -> look.withBrightness(look.brightness() + 0.001)));
        assertThat(light.state().look().brightness()).isCloseTo(1, within(1e-9));

        CompletableFuture<Void> closed = new CompletableFuture<>();
        light.change(look -> look.withEffect((matrix, seconds) -> {
            light.close();
            closed.complete(null);
        }));
        closed.join();
        assertThat(seen(0)).isEqualTo(Pixel.BLACK);
    }
}
