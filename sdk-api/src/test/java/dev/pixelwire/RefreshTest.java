package dev.pixelwire;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.internal.ManualScheduler;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a strip does in the background: repeats, and retries. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RefreshTest {
    private final FakePort port = new FakePort();
    private final ManualScheduler clock = new ManualScheduler();
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final StripBuilder builder =
            Strip.builder(TestChips.RGB, 1).onWarning(warnings::add).scheduler(clock);

    @Test
    void theFrameShownIsRepeatedAndNotWhatIsDrawnSince() {
        try (Strip strip = builder.refresh(1000).open(port)) {
            strip.fill(Pixel.RED);
            strip.show();
            strip.fill(Pixel.BLUE);
            strip.setBrightness(0.5);
            clock.advance(ofMillis(5));
            assertThat(port.frames).containsOnly("ff0000").hasSize(6);
        }
        clock.advance(ofMillis(5));
        assertThat(port.frames).endsWith("ff0000", "000000");
    }

    @Test
    void onTheRealClockRepeatsComeFromAThreadThatEndsWithTheStrip() {
        Set<Thread> writers = ConcurrentHashMap.newKeySet();
        Semaphore written = new Semaphore(0);
        try (Strip strip = Strip.builder(TestChips.RGB, 1).refresh(1000).open(port)) {
            port.afterWrite = () -> {
                writers.add(Thread.currentThread());
                written.release();
            };
            strip.showAsync();
            written.acquireUninterruptibly(3);
            port.afterWrite = () -> {};
        }
        assertThat(writers).hasSize(2).noneMatch(Thread::isAlive);
    }

    @Test
    void aChipThatNeedsRepeatsGetsThreeInItsTime() {
        ChipProfile restless = TestChips.clocked("RESTLESS", FrameFormat.of("RGB", 8))
                .refreshWithin(ofMillis(30))
                .build();
        try (Strip strip = Strip.builder(restless, 1).scheduler(clock).open(port)) {
            strip.show();
            clock.advance(ofMillis(30));
            assertThat(port.frames).hasSize(1 + 3);
        }
    }

    @Test
    void aStandingPictureIsDitheredAfresh() {
        try (Strip strip = builder.dither(true).open(port)) {
            strip.fill(Pixel.rgb16(0, 0, 257 + 64));
            strip.show();
            strip.fill(Pixel.WHITE);
            strip.setRefresh(1000);
            clock.advance(ofMillis(255));
            assertThat(port.frames).hasSize(256).containsOnly("000001", "000002");
            assertThat(port.frames).filteredOn("000002"::equals).hasSize(64);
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
            clock.advance(ofMillis(4));
            assertThat(strip.fault()).isPresent();
            port.beforeWrite = () -> {};
            clock.advance(ofMillis(1));
            strip.show();
        }
        assertThat(warnings).hasSize(2).first().asString().contains("It broke. Mend it.");
        assertThat(warnings).last().asString().endsWith("is back.");
    }

    @Test
    void withRetryTheNewestFrameArrivesWhenTheDeviceIsBack() {
        try (Strip strip = builder.retry(true).open(port)) {
            port.beforeWrite = FakePort::absent;
            for (int frame = 1; frame <= 9; frame++) {
                strip.setRgb(0, frame);
                strip.show();
            }
            assertThat(strip.fault()).get().hasFieldOrPropertyWithValue("reason", DeviceException.Reason.NOT_FOUND);
            port.beforeWrite = () -> {};
            clock.advance(ofMillis(199));
            assertThat(port.frames).isEmpty();
            clock.advance(ofMillis(999));
            assertThat(port.frames).containsExactly("000009");
            assertThat(strip.fault()).isEmpty();
            port.beforeWrite = FakePort::absent;
        }
        assertThat(warnings).hasSize(3).last().asString().contains("may still be lit");
    }

    @Test
    void withRetryADeviceMayBeMissingAtFirst() {
        FakeColourPort far = new FakeColourPort();
        far.beforeOpen = FakePort::absent;
        try (Strip strip = builder.retry(true).open(far)) {
            assertThat(warnings).singleElement().asString().contains("far:", "Plug it in.");
            strip.fill(Pixel.RED);
            strip.show();
            far.beforeOpen = () -> {};
            clock.advance(ofMillis(200));
            assertThat(far.calls).containsExactly("ff0000", "!");
        }
    }

    @Test
    void triesGoOnWhateverTheTransportThrows() {
        try (Strip strip = builder.retry(true).open(port)) {
            port.beforeWrite = FakePort::absent;
            strip.fill(Pixel.RED);
            strip.show();
            for (Runnable bug : List.<Runnable>of(() -> Integer.parseInt("bug"), () -> {
                throw new UnsatisfiedLinkError("bug");
            })) {
                port.beforeWrite = bug;
                clock.advance(ofMillis(400));
                strip.show();
                assertThat(strip.fault().orElseThrow()).hasMessageContainingAll("crashed", "bug");
            }
            port.beforeWrite = () -> {};
            clock.advance(ofMillis(200));
            assertThat(port.frames).containsExactly("ff0000");
        }
    }

    @Test
    void aBugInAWorkingTransportIsThrownEvenWithRetry() {
        try (Strip strip = builder.retry(true).open(port)) {
            port.beforeWrite = () -> Integer.parseInt("bug");
            assertThatThrownBy(strip::show).isInstanceOf(NumberFormatException.class);
            assertThat(strip.fault().orElseThrow()).hasCauseInstanceOf(NumberFormatException.class);
            port.beforeWrite = () -> {};
        }
    }

    @Test
    void closingAnOutputThatIsDownSaysThatItMayStillBeLit() {
        try (Strip strip = builder.retry(true).open(port)) {
            port.beforeWrite = FakePort::absent;
            strip.show();
        }
        assertThat(warnings).hasSize(2).last().asString().contains("may still be lit", "Plug it in.");
    }

    @Test
    void aWarningListenerThatThrowsIsNoFaultOfTheDevice() {
        builder.retry(true).onWarning(warning -> {
            warnings.add(warning);
            throw new IllegalStateException("The app's log is full.");
        });
        try (Strip strip = builder.open(port)) {
            port.beforeWrite = FakePort::absent;
            strip.show();
            port.beforeWrite = () -> {};
            clock.advance(ofMillis(999));
            assertThat(strip.fault()).isEmpty();
            assertThat(port.frames).hasSize(1);
        }
        assertThat(warnings).hasSize(2).last().asString().endsWith("is back.");
    }

    @Test
    void anOutputWhoseTryHangsHoldsNoOtherUp() {
        FakePort healthy = new FakePort();
        Semaphore trying = new Semaphore(0);
        Semaphore timeOut = new Semaphore(0);
        try (Strip joined = Strip.join(builder.retry(true).open(port), builder.open(healthy))) {
            joined.setMaxMilliamps(32);
            port.beforeWrite = FakePort::absent;
            joined.show();
            joined.segment(0, 1).fill(Pixel.WHITE);
            joined.show();
            port.beforeWrite = () -> {
                port.beforeWrite = () -> {};
                trying.release();
                timeOut.acquireUninterruptibly();
            };
            CompletableFuture<Void> background = CompletableFuture.runAsync(() -> clock.advance(ofMillis(200)));
            trying.acquireUninterruptibly();
            joined.clear();
            joined.segment(1, 1).fill(Pixel.WHITE);
            for (int frame = 0; frame < 20; frame++) {
                joined.show();
            }
            assertThat(healthy.frames).as("nor takes its current").hasSize(22).endsWith("ffffff");
            timeOut.release();
            background.join();
            assertThat(port.frames).containsOnly("000000");
        }
    }

    @Test
    void aSettingChangedSinceTheShowNeitherReachesNorFreezesTheDither() {
        try (Strip strip = builder.dither(true).stayLit(true).open(port)) {
            strip.fill(Pixel.rgb16(0, 0, 257 + 64));
            strip.show();
            strip.setBrightness(0.1);
            strip.setGamma(Gamma.SRGB);
            strip.setRefresh(1000);
            clock.advance(ofMillis(16));
        }
        assertThat(port.frames).containsOnly("000001", "000002").endsWith("000001");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChipOptionWaitsForTheNextShowEvenWhileTheDeviceIsDown(boolean dither) {
        StripBuilder gained = Strip.builder(TestChips.WITH_GAIN, 1).scheduler(clock);
        try (Strip strip =
                gained.retry(true).dither(dither).onWarning(warnings::add).open(port)) {
            port.beforeWrite = FakePort::absent;
            strip.show();
            strip.fill(Pixel.RED);
            strip.show();
            strip.setOption(TestChips.GAIN, 15);
            port.beforeWrite = () -> {};
            clock.advance(ofMillis(200));
            assertThat(port.frames).containsExactly("ff000003");
            strip.show();
            assertThat(port.last()).isEqualTo("ff00000f");
        }
    }

    @Test
    void aFrameLongerThanThePeriodIsNotRepeatedTheMomentItHasLeft() {
        try (Strip strip = builder.refresh(4).open(port)) {
            port.beforeWrite = () -> {
                port.beforeWrite = () -> {};
                clock.advance(ofMillis(300));
            };
            strip.show();
            clock.advance(ofMillis(249));
            assertThat(port.frames).hasSize(1);
            clock.advance(ofMillis(1));
            assertThat(port.frames).hasSize(2);
        }
    }
}
