package dev.pixelwire;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pixelwire.internal.ManualScheduler;
import dev.pixelwire.transport.ColourCapabilities;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The copies of a still frame, for a port that may lose one. */
class CopiesTest {
    private final FakeColourPort port = new FakeColourPort();
    private final ManualScheduler clock = new ManualScheduler();
    private final StripBuilder builder =
            Strip.builder(TestChips.RGB, 1).scheduler(clock).onWarning(warning -> {});
    private final List<Long> millis = new ArrayList<>();

    CopiesTest() {
        port.capabilities = ColourCapabilities.of(8).withStillCopies(3).withRefreshWithin(ofMillis(2400));
        port.beforeWrite = this::noteTime;
    }

    private void noteTime() {
        millis.add(clock.nanos() / 1_000_000);
    }

    private void show(Strip strip, int rgb, int thenMillis) {
        strip.setRgb(0, rgb);
        strip.show();
        clock.advance(ofMillis(thenMillis));
    }

    @Test
    void eachStillGoesOutThreeTimesBeforeTheSlowRepeats() {
        try (Strip strip = builder.open(port)) {
            show(strip, 1, 2000);
            show(strip, 2, 1000);
            assertThat(millis).containsExactly(0L, 100L, 200L, 1000L, 1800L, 2000L, 2100L, 2200L, 3000L);
        }
    }

    @Test
    void aFarEndThatKeepsItsFrameGetsTheCopiesAndNoMore() {
        port.capabilities = ColourCapabilities.of(8).withStillCopies(2).withWarning("Kept.");
        try (Strip strip = builder.open(port)) {
            clock.advance(Duration.ofSeconds(1));
            show(strip, 1, 60_000);
            assertThat(millis).containsExactly(1000L, 1100L);
        }
        assertThatIllegalArgumentException().isThrownBy(() -> port.capabilities.withStillCopies(0));
    }

    /** The first frame cannot be told from a still. */
    @ParameterizedTest
    @ValueSource(ints = {16, 100, 250, 700})
    void aMovingPictureGetsNoCopiesUntilItStops(int pace) {
        try (Strip strip = builder.open(port)) {
            show(strip, 0, pace);
            port.calls.clear();
            for (int frame = 1; frame <= 20; frame++) {
                show(strip, frame, pace + frame % 2 * pace / 10);
            }
            assertThat(port.frames()).hasSize(20);
            clock.advance(ofMillis(900 - pace));
            assertThat(port.frames()).hasSize(22).endsWith("000013", "000014", "000014", "000014");
        }
    }

    @ParameterizedTest
    @CsvSource({"0,1", "150,2"})
    void theClosingDarkFrameGoesOutThreeTimes(int wait, int lit) {
        try (Strip strip = builder.open(port)) {
            show(strip, 1, wait);
        }
        assertThat(String.join("", port.calls)).isEqualTo("000001!".repeat(lit) + "000000!".repeat(3));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 150, 500})
    void aFrameThatStaysLitGetsWhatItIsOwedOnClosing(int wait) {
        try (Strip strip = builder.stayLit(true).open(port)) {
            show(strip, 1, wait);
            strip.fill(Pixel.WHITE);
        }
        assertThat(String.join("", port.calls)).isEqualTo("000001!".repeat(3));
    }

    @Test
    void aFarEndThatIsBackGetsAllThree() {
        try (Strip strip = builder.retry(true).open(port)) {
            show(strip, 1, 900);
            port.beforeWrite = FakePort::absent;
            show(strip, 2, 100);
            port.beforeWrite = this::noteTime;
            clock.advance(ofMillis(300));
            assertThat(port.frames()).filteredOn("000002"::equals).hasSize(3);
        }
    }
}
