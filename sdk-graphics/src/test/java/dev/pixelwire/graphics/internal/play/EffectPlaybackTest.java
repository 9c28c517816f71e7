package dev.pixelwire.graphics.internal.play;

import static dev.pixelwire.graphics.internal.play.Schedule.ENDLESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.Matrix;
import dev.pixelwire.graphics.Effect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EffectPlaybackTest {
    /** Shows the time that it was drawn for, in ms. */
    private static final Effect MOVING = (matrix, seconds) -> matrix.setRgb(0, 0, (int) Math.round(seconds * 1000));

    private static final Effect STILL = new Numbered(seconds -> 7, seconds -> 1 / 0.0, 1 / 0.0);

    private final Bench bench = new Bench();

    private record Numbered(DoubleUnaryOperator number, DoubleUnaryOperator change, double duration) implements Effect {
        @Override
        public void draw(Matrix matrix, double seconds) {
            matrix.setRgb(0, 0, (int) number.applyAsDouble(seconds));
        }

        @Override
        public double nextChange(double seconds) {
            return change.applyAsDouble(seconds);
        }
    }

    private static Effect animation(int frames, int rate) {
        DoubleUnaryOperator number = seconds -> Math.floor(seconds * rate + 1e-9);
        return new Numbered(number, seconds -> (number.applyAsDouble(seconds) + 1) / rate, frames / (double) rate);
    }

    @ParameterizedTest
    @CsvSource({"0.001,1", "0.2,1", "0.3,2", "1,5", "50,250"})
    void aStillLastsItsSecondsAtAnyRate(double rate, int frames) {
        bench.play(ENDLESS.withSeconds(5).withRate(rate), STILL);
        assertThat(bench.millis()).isEqualTo(5000);
        assertThat(bench.numbers).hasSize(frames).containsOnly(7);
    }

    @Test
    void theLastOfSoManyFramesHasItsTimeToo() {
        bench.play(ENDLESS.withFrames(3).withRate(2), MOVING);
        assertThat(bench.times).containsExactly(0L, 500L, 1000L);
        assertThat(bench.millis()).isEqualTo(1500);
    }

    @Test
    void whatAStallMissedIsDropped() {
        bench.stall(250, 1000);
        bench.play(ENDLESS.withSeconds(1.5).withRate(10), MOVING);
        assertThat(bench.times).containsExactly(0L, 100L, 200L, 1250L, 1300L, 1400L);
        assertThat(bench.numbers).containsExactly(0, 100, 200, 1200, 1300, 1400);
    }

    @Test
    void anAnimationGoesOnFromWhereTheClockIsAfterAStall() {
        bench.stall(150, 600);
        bench.play(ENDLESS, animation(10, 10));
        assertThat(bench.times).containsExactly(0L, 100L, 750L, 800L, 900L);
        assertThat(bench.numbers).containsExactly(0, 1, 7, 8, 9);
        assertThat(bench.millis()).isEqualTo(1000);
    }

    @Test
    void anAnimationKeepsItsLengthOnASlowWireAndNoFrameIsStale() {
        bench.wireMillis = 30;
        bench.play(ENDLESS, animation(150, 50));
        assertThat(bench.millis()).isBetween(3000L, 3030L);
        assertThat(bench.numbers)
                .isEqualTo(bench.times.stream()
                        .map(time -> (int) Math.min(149, time / 20))
                        .toList())
                .endsWith(149);
    }

    @Test
    void anAnimationThatRunsOutInAStallStillEndsOnItsLastFrame() {
        bench.stall(150, 5000);
        bench.play(ENDLESS, animation(10, 10));
        assertThat(bench.numbers).containsExactly(0, 1, 9);
    }

    @Test
    void aSlowAnimationIsSentOncePerFrame() {
        bench.play(ENDLESS.withSeconds(2.5), animation(10, 1));
        assertThat(bench.times).containsExactly(0L, 1000L, 2000L);
        assertThat(bench.millis()).isEqualTo(2500);
    }

    @Test
    void aGivenRateThinsOutAFastAnimation() {
        bench.play(ENDLESS.withRate(10), animation(40, 100));
        assertThat(bench.numbers).containsExactly(0, 10, 20, 30);
    }

    @Test
    void aRecordingGetsEveryFrameAtItsOwnTime() {
        List<String> spans = new ArrayList<>();
        bench.wireMillis = 130;
        bench.stall(200, 3000);
        bench.play(
                ENDLESS.withSeconds(0.45).withRate(10).withRecorder((from, until) -> spans.add(from + "-" + until)),
                MOVING);
        assertThat(bench.numbers).containsExactly(0, 100, 200, 300, 400);
        assertThat(spans).containsExactly("0.0-0.1", "0.1-0.2", "0.2-0.3", "0.3-0.4", "0.4-0.45");
    }

    @Test
    void aRecordingOfAnAnimationIsCompleteOnASlowWire() {
        bench.wireMillis = 50;
        bench.play(ENDLESS.withRecorder((from, until) -> {}), animation(30, 50));
        assertThat(bench.numbers).isEqualTo(IntStream.range(0, 30).boxed().toList());
    }

    @Test
    void eachFrameIsDrawnOnAClearedMatrix() {
        bench.play(ENDLESS.withFrames(2), (matrix, seconds) -> {
            if (seconds == 0) {
                matrix.setRgb(0, 0, 9);
            }
        });
        assertThat(bench.numbers).containsExactly(9, 0);
    }

    @Test
    void aStandingPictureIsDitheredBetweenItsFrames() {
        Bench dithered = new Bench(true);
        dithered.play(ENDLESS.withFrames(2).withRate(25), MOVING);
        assertThat(dithered.times).containsExactly(0L, 10L, 20L, 30L, 40L, 50L, 60L, 70L);
        assertThat(dithered.numbers).containsExactly(0, 0, 0, 0, 40, 40, 40, 40);
    }

    @Test
    void aRecordingHasNoRepeats() {
        Bench dithered = new Bench(true);
        dithered.play(ENDLESS.withFrames(2).withRate(25).withRecorder((from, until) -> {}), MOVING);
        assertThat(dithered.times).containsExactly(0L, 40L);
    }
}
