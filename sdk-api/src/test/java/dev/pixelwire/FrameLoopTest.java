package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.internal.Scheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FrameLoopTest {
    private final FakePort port = new FakePort();
    private final Strip strip = Strip.builder(TestChips.RGB, 1).open(port);
    private long now = 5_000_000_000L;

    /** A loop on a clock of our own, on which every sleep runs 0.3 ms over. */
    private FrameLoop loop(double rate) {
        return new FrameLoop(rate, new Scheduler() {
            @Override
            public long nanos() {
                return now;
            }

            @Override
            public Loop loop(String name, Step step) {
                return new Loop() {
                    @Override
                    public void run() {
                        for (long due = step.run(); due != END; due = step.run()) {
                            now = due > now ? due + 300_000 : now;
                        }
                    }

                    @Override
                    public void wake() {}

                    @Override
                    public void stop() {}
                };
            }
        });
    }

    @AfterEach
    void close() {
        port.beforeWrite = () -> {};
        strip.close();
    }

    @Test
    void doesNotDrift() {
        long start = now;
        loop(60).run(strip, frame -> {
            assertThat(frame.seconds()).isEqualTo(frame.index() / 60.0);
            assertThat((now - start) / 1e9 - frame.seconds()).isBetween(0.0, 0.0004);
            now += 7_000_000;
            if (frame.index() == 1999) {
                frame.stop();
            }
        });
        assertThat(port.frames).hasSize(2000);
    }

    @Test
    void repeatsAStandingFrameOnAStripThatDithers() {
        FakePort dithered = new FakePort();
        try (Strip dim = Strip.builder(TestChips.RGB, 1).dither(true).open(dithered)) {
            loop(10).run(dim, frame -> {
                if (frame.index() == 1) {
                    frame.stop();
                }
            });
            // Two frames, and a repeat every 10 ms between them.
            assertThat(dithered.frames).hasSize(11);
        }
    }

    @Test
    void dropsLateFrames() {
        List<String> seen = new ArrayList<>();
        loop(100).run(strip, frame -> {
            seen.add(frame.seconds() + "/" + frame.dropped());
            now += frame.index() == 1 ? 45_000_000 : 0;
            if (frame.index() == 3) {
                frame.stop();
            }
        });
        assertThat(seen).containsExactly("0.0/0", "0.01/0", "0.05/3", "0.06/3");
    }

    @Test
    void passesOnAFailureEvenOfItsLastFrame() {
        port.beforeWrite = FakePort::fail;
        assertThatThrownBy(() -> loop(100).run(strip, FrameLoop.Frame::stop)).isInstanceOf(DeviceException.class);
    }

    @Test
    void passesOnWhatTheAppThrows() {
        assertThatIllegalStateException()
                .isThrownBy(() -> loop(100).run(strip, frame -> {
                    throw new IllegalStateException("the app's own");
                }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stop", "interrupt", "close"})
    void endsFromAnotherThreadInTheMiddleOfALongWait(String how) throws InterruptedException {
        FrameLoop loop = FrameLoop.at(0.001);
        AtomicBoolean returned = new AtomicBoolean();
        Thread runner = new Thread(() -> {
            loop.run(strip, frame -> {});
            returned.set(true);
        });
        runner.start();
        while (port.frames.isEmpty()) {
            LockSupport.parkNanos(100_000);
        }
        Map.<String, Runnable>of("stop", loop::stop, "interrupt", runner::interrupt, "close", strip::close)
                .get(how)
                .run();
        runner.join();
        assertThat(returned).isTrue();
        assertThatIllegalStateException().isThrownBy(() -> loop.run(strip, frame -> {}));
    }
}
