package dev.pixelwire.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.pixelwire.DeviceException;
import dev.pixelwire.Matrix;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.sim.VirtualChain;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The player on real threads. Its timing is tested on a made-up clock, beside its internals. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PlayerTest {
    private final Strip strip = Strip.builder("pi556", 1).stayLit(true).open("sim:");
    private final List<Integer> seen = new ArrayList<>();
    private final CompletableFuture<Boolean> firstFrame = new CompletableFuture<>();

    PlayerTest() {
        VirtualChain chain = VirtualChain.of(strip);
        chain.onFrame(() -> {
            seen.add(chain.pixel(0).toRgb());
            firstFrame.complete(true);
        });
    }

    /** Frames that carry their numbers, for as long as the test says. */
    private static FrameStream counting(IntPredicate hasFrame) {
        AtomicInteger next = new AtomicInteger();
        return frame -> {
            frame[0] = Pixel.rgb(next.get()).packed();
            return hasFrame.test(next.getAndIncrement());
        };
    }

    @Test
    void everyFrameOfAStreamIsShownInOrder() {
        assertThat(Player.on(strip).play(counting(frame -> frame < 300))).isEqualTo(300);
        assertThat(seen).isEqualTo(IntStream.range(0, 300).boxed().toList());
    }

    @Test
    void liveShowsOnlyTheNewestOfTheFramesThatCameMeanwhile() {
        CompletableFuture<Boolean> allRead = new CompletableFuture<>();
        VirtualChain.of(strip).onFrame(allRead::join);
        Player.on(strip).withLive(true).play(counting(frame -> {
            if (frame == 100) {
                allRead.complete(true);
            }
            return frame == 0 || (firstFrame.join() && frame < 100);
        }));
        assertThat(seen).containsExactly(0, 99);
    }

    @Test
    void aStreamsFailureComesAfterItsGoodFrames() {
        DeviceException cutOff = new DeviceException(DeviceException.Reason.IO, "It is cut off.", "Send it whole.");
        assertThatThrownBy(() -> Player.on(strip).play(counting(frame -> {
                    if (frame == 2) {
                        throw cutOff;
                    }
                    return true;
                })))
                .isSameAs(cutOff);
        assertThat(seen).containsExactly(0, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stop", "close", "interrupt"})
    void aPlayThatWaitsIsEndedFromAnotherThread(String how) {
        CompletableFuture<Boolean> more = new CompletableFuture<>();
        Player player = Player.on(strip);
        Thread playing = Thread.currentThread();
        CompletableFuture<Void> ending = firstFrame.thenRunAsync(
                how.equals("stop") ? player::stop : how.equals("close") ? strip::close : playing::interrupt);
        assertThat(player.play(counting(frame -> frame == 0 || more.join()))).isOne();
        assertThat(Thread.interrupted()).isEqualTo(how.equals("interrupt"));
        more.complete(false);
        ending.join();
    }

    @Test
    void aPlayerCanBeUsedAgainUntilItIsStopped() {
        Player player = Player.on(strip).withFrames(2).withFramesPerSecond(1000);
        Effect red = (matrix, seconds) -> matrix.fill(Pixel.RED);
        assertThat(player.play(red) + player.play(red)).isEqualTo(4);
        player.stop();
        assertThat(player.play(red)).isZero();
    }

    @Test
    void settingsOutOfRangeAreRefused() {
        Player player = Player.on(strip);
        assertThatIllegalArgumentException().isThrownBy(() -> player.withFrames(0));
        assertThatIllegalArgumentException().isThrownBy(() -> player.withSeconds(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> player.withFramesPerSecond(0));
    }

    @Test
    void aFrameMakesNoGarbage() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Strip nowhere = Strip.open("pi556", 8, "null:")) {
            long[] bytes = new long[2];
            for (int round = 0; round < bytes.length; round++) {
                Player player = Player.on(nowhere).withFrames(2000).withFramesPerSecond(100_000);
                long before = threads.getCurrentThreadAllocatedBytes();
                player.play((matrix, seconds) -> matrix.fill(Pixel.RED));
                player.play(frame -> true);
                bytes[round] = threads.getCurrentThreadAllocatedBytes() - before;
            }
            // The smallest object for each frame of either play would be 32,000 bytes.
            assertThat(bytes[1]).isLessThan(16_000);
        }
    }

    @Test
    void aStreamGoesOnWhereItsLastPlayEnded() {
        FrameStream stream = counting(frame -> true);
        for (int play = 0; play < 30; play++) {
            Player.on(strip).withFrames(3).play(stream);
        }
        assertThat(seen).isEqualTo(IntStream.range(0, 90).boxed().toList());
    }

    @Test
    void aReadThatOutlastsItsPlayServesTheNext() {
        CompletableFuture<Boolean> inRead = new CompletableFuture<>();
        CompletableFuture<Boolean> more = new CompletableFuture<>();
        FrameStream stream = counting(frame -> frame == 1 ? inRead.complete(true) && more.join() : frame < 4);
        VirtualChain.of(strip).onFrame(inRead::join);
        Player.on(strip).withFrames(1).play(stream);
        // A second thread in read() would get frame 2 at once.
        Player waiting = Player.on(strip);
        CompletableFuture.delayedExecutor(30, TimeUnit.MILLISECONDS).execute(waiting::stop);
        assertThat(waiting.play(stream)).isZero();
        more.complete(true);
        Player.on(strip).play(stream);
        assertThat(seen).containsExactly(0, 1, 2, 3);
    }

    @Test
    void aStreamIsNotPlayedTwiceAtOnce() {
        FrameStream stream = counting(frame -> true);
        Player nested =
                Player.on(strip).withRecorder((from, until) -> Player.on(strip).play(stream));
        assertThatIllegalStateException().isThrownBy(() -> nested.play(stream)).withMessageContaining("stream");
    }

    @Test
    void aStopReachesThePlayersDerivedSoFarAndNoOthers() {
        Player first = Player.on(strip);
        Player before = first.withFrames(5);
        Effect stopping = (matrix, seconds) -> first.stop();
        assertThat(first.withFramesPerSecond(1000).withFrames(5).play(stopping)).isOne();
        assertThat(before.play(stopping)).isZero();

        Player after = first.withFramesPerSecond(1000).withFrames(5);
        assertThat(after.play((matrix, seconds) -> after.withLive(true).stop())).isEqualTo(5);
        assertThat(after.play(stopping)).isOne();
    }

    @Test
    void aMatrixOfAnotherStripIsRefused() {
        try (Strip left = Strip.open("pi556", 2, "null:");
                Strip right = Strip.open("pi556", 2, "null:");
                Strip both = Strip.join(left, right)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Player.on(left, Matrix.of(right)))
                    .withMessageContaining("another strip");
            assertThatIllegalArgumentException().isThrownBy(() -> Player.on(left, Matrix.of(both)));
            for (Matrix fine :
                    List.of(Matrix.of(right), Matrix.blank(2, 2), Matrix.mapped(both, 2, 1, new int[] {3, -1}))) {
                assertThat(Player.on(both, fine).withSeconds(0.001).play(Effect.of(Pixel.RED)))
                        .isOne();
            }
        }
    }
}
