package dev.pixelwire.graphics.internal.play;

import static dev.pixelwire.graphics.internal.play.Schedule.ENDLESS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StreamPlaybackTest {
    private static final OptionalDouble PIPE = OptionalDouble.empty();
    private static final OptionalDouble VIDEO = OptionalDouble.of(10);

    private final Bench bench = new Bench();

    private static List<Integer> upTo(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    @Test
    void aPipeIsShownAsItComes() {
        bench.play(ENDLESS, PIPE, 3, frame -> 4000 + 70L * frame * frame);
        assertThat(bench.times).containsExactly(4000L, 4070L, 4280L);
    }

    @Test
    void everyFrameOfAPipeIsShownOnASlowWire() {
        bench.wireMillis = 30;
        bench.play(ENDLESS, PIPE, 300, frame -> frame * 1000L / 60);
        assertThat(bench.numbers).isEqualTo(upTo(300));
    }

    @Test
    void aLivePipeNeverFallsBehindASlowWire() {
        bench.wireMillis = 30;
        bench.play(ENDLESS.withLive(true), PIPE, 500, frame -> frame * 10L);
        assertThat(bench.numbers)
                .isEqualTo(bench.times.stream()
                        .map(time -> (int) Math.min(499, time / 10))
                        .toList())
                .endsWith(499);
        assertThat(bench.millis()).isLessThan(5060);
    }

    @Test
    void aLivePipeWithARateTakesTheNewestAtEachTick() {
        bench.play(ENDLESS.withLive(true).withRate(10).withFrames(3), PIPE, 500, frame -> frame * 10L);
        assertThat(bench.numbers).containsExactly(0, 10, 20);
    }

    @Test
    void aPacedPipeDoesNotBurstAfterItsProducerStalls() {
        bench.play(ENDLESS.withRate(10), PIPE, 5, frame -> frame < 2 ? 0 : 1030);
        assertThat(bench.numbers).isEqualTo(upTo(5));
        assertThat(bench.times).containsExactly(0L, 100L, 1030L, 1130L, 1230L);
        assertThat(bench.millis()).isEqualTo(1330);
    }

    @Test
    void aPacedPipeDoesNotBurstAfterThePlayerStalls() {
        bench.stall(150, 2000);
        bench.play(ENDLESS.withRate(10), PIPE, 5, frame -> 0);
        assertThat(bench.times).containsExactly(0L, 100L, 2150L, 2250L, 2350L);
    }

    @Test
    void aLittleJitterDoesNotSlowAPacedPipe() {
        bench.play(ENDLESS.withRate(10), PIPE, 4, frame -> frame == 1 ? 120 : 0);
        assertThat(bench.times).containsExactly(0L, 120L, 200L, 300L);
    }

    @Test
    void secondsCountFromTheFirstFrameAndEndAStalledPipe() {
        bench.play(ENDLESS.withSeconds(2), PIPE, 2, frame -> frame == 0 ? 9000 : 60_000);
        assertThat(bench.numbers).containsExactly(0);
        assertThat(bench.millis()).isEqualTo(11_000);
    }

    @Test
    void secondsEndAPipeThatIsAheadOfTheWire() {
        bench.wireMillis = 30;
        bench.play(ENDLESS.withSeconds(0.3), PIPE, 1000, frame -> 0);
        assertThat(bench.numbers).isEqualTo(upTo(10));
    }

    @Test
    void aVideoKeepsItsTimeThroughAStall() {
        bench.stall(150, 600);
        bench.play(ENDLESS, VIDEO, 10, frame -> 0);
        assertThat(bench.times).containsExactly(0L, 100L, 750L, 800L, 900L);
        assertThat(bench.numbers).containsExactly(0, 1, 7, 8, 9);
        assertThat(bench.millis()).isEqualTo(1000);
    }

    @Test
    void aVideoKeepsItsTimeOnASlowWire() {
        bench.wireMillis = 250;
        bench.play(ENDLESS, VIDEO, 10, frame -> 0);
        assertThat(bench.numbers).containsExactly(0, 2, 5, 7, 9);
    }

    @Test
    void aDecoderThatCannotKeepUpHasEveryFrameShown() {
        bench.play(ENDLESS, VIDEO, 20, frame -> frame * 160L);
        assertThat(bench.numbers).isEqualTo(upTo(20));
    }

    @Test
    void aRecordingOfAVideoIsCompleteAndEven() {
        List<Long> starts = new ArrayList<>();
        bench.wireMillis = 250;
        bench.play(
                ENDLESS.withSeconds(0.4).withRecorder((from, until) -> starts.add(Math.round(from * 1000))),
                VIDEO,
                10,
                frame -> frame * 900L);
        assertThat(bench.numbers).isEqualTo(upTo(4));
        assertThat(starts).containsExactly(0L, 100L, 200L, 300L);
    }

    @Test
    void theLastFrameIsDitheredWhileAPipeIsSilent() {
        Bench dithered = new Bench(true);
        dithered.play(ENDLESS, PIPE, 2, frame -> frame * 35L);
        assertThat(dithered.times).containsExactly(0L, 10L, 20L, 30L, 35L);
        assertThat(dithered.numbers).containsExactly(0, 0, 0, 0, 1);
    }
}
