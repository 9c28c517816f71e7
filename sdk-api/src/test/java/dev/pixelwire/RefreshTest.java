package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.internal.Waits;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What a strip does in the background: repeats, and retries. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RefreshTest {
    private final FakePort port = new FakePort();
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final StripBuilder builder = Strip.builder(TestChips.RGB, 1).onWarning(warnings::add);

    private static void absent() {
        throw new DeviceException(DeviceException.Reason.NOT_FOUND, "It is unplugged.", "Plug it in.");
    }

    @Test
    void theFrameShownIsRepeatedAndNotWhatIsDrawnSince() {
        try (Strip strip = builder.refresh(1000).open(port)) {
            strip.fill(Pixel.RED);
            strip.showAsync();
            strip.fill(Pixel.BLUE);
            strip.setBrightness(0.5);
            Eventually.holds(() -> strip.framesSent() > 5);
            assertThat(port.frames).containsOnly("ff0000");
        }
        assertThat(port.last()).isEqualTo("000000");
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("pixelwire"));
    }

    @Test
    void aChipThatNeedsRepeatsGetsThemUnasked() {
        ChipProfile restless = TestChips.clocked("RESTLESS", FrameFormat.of("RGB", 8))
                .refreshWithin(Duration.ofMillis(30))
                .build();
        try (Strip strip = Strip.builder(restless, 1).open(port)) {
            strip.fill(Pixel.RED);
            strip.show();
            Eventually.holds(() -> port.frames.size() > 2);
        }
    }

    @Test
    void aStandingPictureIsDitheredAfresh() {
        try (Strip strip = builder.dither(true).open(port)) {
            strip.fill(Pixel.rgb16(0, 0, 257 + 64));
            strip.show();
            strip.fill(Pixel.WHITE);
            strip.setRefresh(10_000);
            Eventually.holds(() -> port.frames.size() >= 256);
            assertThat(port.frames.stream()
                            .limit(256)
                            .mapToInt(hex -> Integer.parseInt(hex, 16))
                            .average()
                            .orElseThrow())
                    .isCloseTo(1.25, within(0.01));
            assertThatIllegalArgumentException().isThrownBy(() -> strip.setRefresh(-1));
        }
    }

    @Test
    void aDitheredFrameThatStaysLitIsRounded() {
        try (Strip strip = Strip.builder(TestChips.RGB, 8)
                .gamma(2.2)
                .brightness(0.1)
                .dither(true)
                .stayLit(true)
                .open(port)) {
            // (64 / 255) ^ 2.2 x 25.5 = 1.22
            strip.fill(Pixel.parse("404040"));
            strip.show();
            assertThat(port.last()).contains("01", "02");
        }
        assertThat(port.last()).isEqualTo("01".repeat(24));
    }

    @Test
    void aRepeatThatFailsIsToldOnceAndNotThrownLater() {
        try (Strip strip = builder.refresh(1000).open(port)) {
            strip.show();
            port.beforeWrite = FakePort::fail;
            Eventually.holds(() -> port.pauses.size() > port.frames.size() + 3);
            assertThat(strip.fault()).isPresent();
            port.beforeWrite = () -> {};
            Eventually.holds(() -> warnings.size() == 2);
            strip.show();
        }
        assertThat(warnings.get(0)).contains("It broke. Mend it.");
        assertThat(warnings).last().asString().endsWith("is back.");
    }

    @Test
    void withRetryTheNewestFrameArrivesWhenTheDeviceIsBack() {
        try (Strip strip = builder.retry(true).open(port)) {
            port.beforeWrite = RefreshTest::absent;
            for (int frame = 1; frame <= 9; frame++) {
                strip.setRgb(0, frame);
                strip.show();
            }
            assertThat(strip.fault()).get().hasFieldOrPropertyWithValue("reason", DeviceException.Reason.NOT_FOUND);
            port.beforeWrite = () -> {};
            Eventually.holds(() -> port.frames.contains("000009") && warnings.size() == 2);
            assertThat(strip.fault()).isEmpty();
            port.beforeWrite = RefreshTest::absent;
        }
        assertThat(warnings).hasSize(3).last().asString().contains("may still be lit");
    }

    @Test
    void withRetryADeviceMayBeMissingAtFirst() {
        FakeColourPort far = new FakeColourPort();
        far.beforeOpen = RefreshTest::absent;
        try (Strip strip = builder.retry(true).open(far)) {
            assertThat(warnings).singleElement().asString().contains("far:", "Plug it in.");
            strip.fill(Pixel.RED);
            strip.show();
            far.beforeOpen = () -> {};
            Eventually.holds(() -> far.calls.contains("ff0000"));
        }
    }

    @Test
    void anOutputThatIsDownHoldsNoOtherUp() {
        FakePort healthy = new FakePort();
        Semaphore timeOut = new Semaphore(1);
        try (Strip joined = Strip.join(builder.retry(true).open(port), builder.open(healthy))) {
            port.beforeWrite = () -> {
                timeOut.acquireUninterruptibly();
                FakePort.fail();
            };
            joined.show();
            Eventually.holds(timeOut::hasQueuedThreads);
            for (int frame = 0; frame < 20; frame++) {
                joined.show();
            }
            assertThat(healthy.frames).hasSize(21);
            timeOut.release(1000);
        }
    }

    @Test
    void aSettingChangedSinceTheShowNeitherReachesNorFreezesTheDither() {
        try (Strip strip = builder.dither(true).stayLit(true).open(port)) {
            strip.fill(Pixel.rgb16(0, 0, 257 + 64));
            strip.show();
            strip.setBrightness(0.1);
            strip.setGamma(Gamma.SRGB);
            strip.setRefresh(10_000);
            Eventually.holds(() -> port.frames.size() > 16);
        }
        assertThat(port.frames).containsOnly("000001", "000002").endsWith("000001");
    }

    @Test
    void aFrameLongerThanThePeriodIsNotRepeatedTheMomentItHasLeft() {
        try (Strip strip = builder.refresh(4).open(port)) {
            AtomicLong left = new AtomicLong();
            AtomicLong repeated = new AtomicLong();
            port.beforeWrite = () -> {
                port.beforeWrite = () -> repeated.compareAndSet(0, System.nanoTime());
                Waits.sleepNanos(300_000_000);
                left.set(System.nanoTime());
            };
            strip.show();
            Eventually.holds(() -> repeated.get() != 0);
            assertThat(repeated.get() - left.get()).isGreaterThanOrEqualTo(250_000_000);
        }
    }
}
