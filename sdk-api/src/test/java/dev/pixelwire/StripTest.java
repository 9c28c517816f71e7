package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.management.ThreadMXBean;
import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.transport.Capabilities;
import dev.pixelwire.transport.Link;
import dev.pixelwire.transport.Port;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StripTest {
    private final FakePort port = new FakePort();

    private Strip open() {
        return Strip.builder(TestChips.RGB, 1).open(port);
    }

    @Test
    void storedPixelsOutliveEveryStage() {
        Pixel deep = Pixel.rgbw16(1, 0x8000, 0xfffe, 77);
        try (Strip strip = Strip.builder(TestChips.RGB, 2)
                .gamma(2)
                .dither(true)
                .maxMilliamps(3)
                .brightness(0.5)
                .open(port)) {
            strip.set(0, deep);
            strip.setRgb(1, new int[] {0xaaff8000});
            strip.show();
            assertThat(strip.get(0)).isEqualTo(deep);
            assertThat(strip.get(1)).isEqualTo(Pixel.parse("#ff8000"));
        }
    }

    @Test
    void closeDarkensOnceAndEndsAllUse() {
        Strip strip = open();
        Pixels view = strip.reversed();
        strip.fill(Pixel.RED);
        strip.show();
        strip.close();
        strip.close();
        assertThat(port.frames).containsExactly("ff0000", "000000");
        assertThat(port.closes).hasValue(1);
        assertThat(port.pauses).hasSize(2).allMatch(nanos -> nanos > 500_000);
        List<Runnable> uses =
                List.of(strip::show, strip::showAsync, strip::clear, () -> view.get(0), () -> strip.setBrightness(1));
        uses.forEach(
                use -> assertThatIllegalStateException().isThrownBy(use::run).withMessageContaining("closed"));
    }

    @Test
    void staysLitWhenAsked() {
        try (Strip strip = Strip.builder(TestChips.RGB, 1).stayLit(true).open(port)) {
            strip.fill(Pixel.RED);
            strip.showAsync();
        }
        assertThat(port.frames).containsExactly("ff0000");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -1, 100_001})
    void refusesABadLength(int length) {
        assertThatThrownBy(() -> Strip.builder("any", length)).hasFieldOrPropertyWithValue("reason", Reason.BAD_LENGTH);
    }

    @Test
    void aRefusedOptionChangesNothing() {
        try (Strip strip =
                Strip.builder(TestChips.WITH_GAIN, 1).option("GAIN", " 5 ").open(port)) {
            assertThatThrownBy(() -> strip.setOption(TestChips.GAIN, 16)).hasMessageContaining("0 to 15");
            assertThatThrownBy(() -> strip.setOption("gain", "high"))
                    .hasFieldOrPropertyWithValue("reason", Reason.BAD_OPTION);
            assertThatThrownBy(() -> strip.setOption("gian", "1")).hasMessageContaining("Did you mean gain?");
            strip.show();
            assertThat(port.last()).isEqualTo("00000005");
        }
    }

    @Test
    void aDeviceIsOpenOnlyOnce() {
        port.device = Optional.of("the bench");
        Strip first = open();
        assertThatThrownBy(this::open).hasFieldOrPropertyWithValue("reason", DeviceException.Reason.ALREADY_OPEN);
        port.beforeWrite = FakePort::fail;
        assertThatThrownBy(first::close).isInstanceOf(DeviceException.class);
        port.beforeWrite = () -> {};
        open().close();
        assertThat(port.closes).hasValue(2);
    }

    @Test
    void queuedFramesAreCopiesAndTheQueueIsBounded() throws InterruptedException {
        Semaphore wire = new Semaphore(0);
        List<Thread> writers = new CopyOnWriteArrayList<>();
        port.beforeWrite = () -> {
            writers.add(Thread.currentThread());
            wire.acquireUninterruptibly();
        };
        try (Strip strip = open()) {
            AtomicInteger queued = new AtomicInteger();
            Thread app = new Thread(() -> {
                for (int frame = 1; frame <= 4; frame++) {
                    strip.setRgb(0, frame);
                    strip.showAsync();
                    queued.incrementAndGet();
                }
            });
            app.start();
            while (app.isAlive() && (queued.get() < 2 || app.getState() != Thread.State.WAITING)) {
                Thread.onSpinWait();
            }
            assertThat(queued).hasValue(2);
            wire.release(100);
            app.join();
            strip.setRgb(0, 5);
            strip.show();
        }
        assertThat(port.frames).containsExactly("000001", "000002", "000003", "000004", "000005", "000000");
        assertThat(writers.get(0).isAlive()).isFalse();
    }

    @Test
    void aBackgroundFailureReachesTheCallerOnce() {
        try (Strip strip = open()) {
            port.beforeWrite = FakePort::fail;
            strip.fill(Pixel.BLUE);
            strip.showAsync();
            assertThatThrownBy(strip::show).hasMessage("It broke. Mend it.");
            port.beforeWrite = () -> {};
            strip.show();
            assertThat(port.frames).containsExactly("0000ff");
        }
    }

    @Test
    void closeReportsAQueuedFailureEvenIfTheTransportCrashed() {
        Strip strip = open();
        port.beforeWrite = () -> {
            port.beforeWrite = () -> {};
            throw new UnsatisfiedLinkError("gone");
        };
        strip.showAsync();
        assertThatThrownBy(strip::close)
                .isInstanceOf(DeviceException.class)
                .hasCauseInstanceOf(UnsatisfiedLinkError.class);
        assertThat(port.frames).containsExactly("000000");
        assertThat(port.closes).hasValue(1);
    }

    @Test
    void anInterruptLosesNoFrameAndStaysSet() {
        Thread.currentThread().interrupt();
        try (Strip strip = open()) {
            strip.showAsync();
            strip.showAsync();
            strip.showAsync();
        }
        assertThat(Thread.interrupted()).isTrue();
        assertThat(port.frames).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void closingFromAnotherThreadEndsDark(boolean async) {
        for (int round = 0; round < 50; round++) {
            FakePort racing = new FakePort();
            Strip strip = Strip.builder(TestChips.RGB, 1).open(racing);
            CompletableFuture<Void> app = CompletableFuture.runAsync(() -> {
                Runnable show = async ? strip::showAsync : strip::show;
                while (true) {
                    strip.fill(Pixel.WHITE);
                    show.run();
                }
            });
            while (racing.frames.isEmpty()) {
                LockSupport.parkNanos(100_000);
            }
            strip.close();
            assertThatThrownBy(app::join).hasCauseInstanceOf(IllegalStateException.class);
            assertThat(racing.frames).endsWith("ffffff", "000000").containsOnlyOnce("000000");
        }
    }

    @Test
    void aFrameAllocatesNothing() {
        Port sink = new Port() {
            @Override
            public Capabilities capabilities(Signal signal) {
                return port.capabilities(signal);
            }

            @Override
            public Link open(Plan plan) {
                return new Link() {
                    @Override
                    public void write(byte[] frame) {}

                    @Override
                    public void close() {}
                };
            }
        };
        int[] picture = new Random(1).ints(20).toArray();
        try (Strip plain = Strip.builder(TestChips.PULSED, 10).open(sink);
                Strip corrected = Strip.builder(TestChips.PULSED, 10)
                        .gamma(2.2)
                        .dither(true)
                        .open(sink);
                Strip joined = Strip.join(plain, corrected)) {
            corrected.setMaxMilliamps(30);
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            long fewest = Long.MAX_VALUE;
            // The JVM itself allocates now and then while it compiles, so the best round counts.
            for (int round = 0; round < 5; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int frame = 0; frame < 200; frame++) {
                    joined.setRgb(0, picture);
                    corrected.setBrightness(frame / 200.0);
                    plain.show();
                    corrected.show();
                    joined.show();
                }
                fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
            }
            assertThat(fewest).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void closingFromInsideTheTransportIsRefusedAndDoesNotHang(boolean async) {
        try (Strip strip = open()) {
            port.beforeWrite = strip::close;
            Runnable show = async ? () -> FrameLoop.at(1000).run(strip, frame -> {}) : strip::show;
            assertThatIllegalStateException().isThrownBy(show::run).withMessageContaining("inside its own transport");
            port.beforeWrite = () -> {};
            // A second frame may have failed in the same way.
            var unused = catchThrowable(strip::flush);
        }
        assertThat(port.closes).hasValue(1);
    }

    @Test
    void anErrorInTheDarkFrameStillFreesTheDevice() {
        Strip strip = open();
        port.beforeWrite = () -> {
            throw new UnsatisfiedLinkError("gone");
        };
        assertThatThrownBy(strip::close).isInstanceOf(UnsatisfiedLinkError.class);
        assertThat(port.closes).hasValue(1);
    }

    @Test
    void withTwoFramesInFlightEveryFailureIsReportedAndNoOtherFrameIsLost() {
        Random faults = new Random(9);
        AtomicInteger failed = new AtomicInteger();
        List<Integer> queued = new ArrayList<>();
        int reported = 0;
        try (Strip strip = Strip.builder(TestChips.RGB, 1).stayLit(true).open(port)) {
            port.beforeWrite = () -> {
                if (faults.nextInt(5) == 0) {
                    failed.incrementAndGet();
                    FakePort.fail();
                }
            };
            for (int frame = 0; frame <= 3000; frame++) {
                strip.setRgb(0, frame);
                Throwable failure = catchThrowable(frame < 3000 ? strip::showAsync : strip::flush);
                if (failure != null) {
                    reported += 1 + failure.getSuppressed().length;
                } else if (frame < 3000) {
                    queued.add(frame);
                }
            }
        }
        assertThat(reported).isEqualTo(failed.get()).isGreaterThan(100);
        assertThat(port.frames.stream().map(hex -> Integer.parseInt(hex, 16)).toList())
                .isSorted()
                .doesNotHaveDuplicates()
                .hasSize(queued.size() - reported);
    }

    @Test
    void closingAJoinedStripFromInsideALaterOutputIsRefusedAndDoesNotHang() {
        try (Strip joined = Strip.join(
                Strip.builder(TestChips.RGB, 1).open(new FakePort()),
                open(),
                Strip.builder(TestChips.RGB, 1).open(new FakePort()))) {
            Thread app = Thread.currentThread();
            Runnable close = joined::close;
            port.beforeWrite = () -> {
                port.beforeWrite = () -> {};
                Eventually.holds(() -> app.getState() == Thread.State.WAITING);
                close.run();
            };
            joined.showAsync();
            assertThatIllegalStateException().isThrownBy(joined::show).withMessageContaining("inside its own");
            assertThat(joined.isClosed()).isFalse();
        }
    }
}
