package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.internal.ManualScheduler;
import dev.pixelwire.transport.ColourCapabilities;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ColourPortTest {
    private final FakeColourPort port = new FakeColourPort();
    private final ManualScheduler clock = new ManualScheduler();
    private final StripBuilder one = Strip.builder(TestChips.RGB, 1).scheduler(clock);

    private String sent(StripBuilder builder, String colour) {
        try (Strip strip = builder.stayLit(true).open(port)) {
            strip.fill(Pixel.parse(colour));
            strip.show();
        }
        return port.frames().get(port.frames().size() - 1);
    }

    @Test
    void coloursGoAsRgbWhateverTheChipsOrderAndDepth() {
        assertThat(sent(Strip.builder(TestChips.PULSED, 2), "#ff8001")).isEqualTo("ff8001ff8001");
        assertThat(sent(Strip.builder(TestChips.DEEP, 1), "#ffff80800101")).isEqualTo("ff8001");
        assertThat(sent(Strip.builder(TestChips.WITH_GAIN, 1).skip(1), "#ff8001"))
                .isEqualTo("000000ff8001");
        ChipProfile whiteFirst =
                TestChips.clocked("W", FrameFormat.of("WGRB", 8)).build();
        assertThat(sent(Strip.builder(whiteFirst, 1), "#01020304")).isEqualTo("01020304");
        assertThat(sent(Strip.builder(whiteFirst, 1).channelOrder("WBGR"), "#01020304"))
                .isEqualTo("04030201");
    }

    @Test
    void aPortCanAskForSixteenBits() {
        port.capabilities = ColourCapabilities.of(16);
        assertThat(sent(Strip.builder(TestChips.RGB, 1), "#123456789abc")).isEqualTo("123456789abc");
        assertThat(sent(Strip.builder(TestChips.RGB, 1), "#123456")).isEqualTo("121234345656");
    }

    @Test
    void theColourAndPowerStagesComeFirst() {
        assertThat(sent(Strip.builder(TestChips.RGB, 1).gamma(2), "#ff8000")).isEqualTo("ff4000");
        // 1 mA idle and 10 for each LED: 7 mA leave a fifth of white.
        assertThat(sent(Strip.builder(TestChips.RGB, 1).maxMilliamps(7), "white"))
                .isEqualTo("333333");
    }

    @Test
    void standbyIsSentAsBlack() {
        ChipOption<Boolean> asleep = ChipOption.flag("asleep", "sleeps");
        Field bit = Field.setting(8, settings -> settings.get(asleep) ? 1 : 0);
        ChipProfile chip = TestChips.clocked("SLEEPY", FrameFormat.of("RGB", 8).withTrailer(bit))
                .options(asleep)
                .standby(bit, 0)
                .build();
        assertThat(sent(Strip.builder(chip, 1), "white")).isEqualTo("ffffff");
        assertThat(sent(Strip.builder(chip, 1).option(asleep, true), "white")).isEqualTo("000000");
    }

    @Test
    void thePlanHasColoursAndNoWaveform() {
        port.capabilities = ColourCapabilities.of(8).withWarning("Mind it.");
        Plan plan = Strip.builder(TestChips.PULSED, 10).plan(port);

        assertThat(plan.isColour()).isTrue();
        assertThat(plan.frameBytes()).isEqualTo(30);
        assertThat(plan.maxFrameRate()).isInfinite();
        assertThat(plan.worstCaseMilliamps()).isEqualTo(310);
        assertThat(plan.warnings()).containsExactly("Mind it.");
        assertThatIllegalStateException().isThrownBy(plan::rate).withMessageContaining("isColour");
    }

    @Test
    void aStillFrameIsRepeatedForAFarEndThatWouldDropIt() {
        port.capabilities = ColourCapabilities.of(8).withRefreshWithin(Duration.ofMillis(15));
        try (Strip strip = one.open(port)) {
            strip.fill(Pixel.RED);
            strip.show();
            clock.advance(Duration.ofMillis(15));
            assertThat(port.frames()).containsOnly("ff0000").hasSize(4);
        }
    }

    @Test
    void joinedOutputsAreAllWrittenBeforeAnyIsShownWhateverTheirBudgets() {
        FakeColourPort slow = new FakeColourPort(port.calls);
        Strip left = Strip.join(one.open(slow), one.open(port));
        Strip right = Strip.join(one.open(port), one.open(port));
        left.setMaxMilliamps(50);
        right.setMaxMilliamps(50);
        try (Strip joined = Strip.join(left, right)) {
            Thread app = Thread.currentThread();
            // The app's thread sends the last output, and then waits, whether for the cue or for this frame.
            slow.beforeWrite =
                    () -> Eventually.holds(() -> port.frames().size() == 3 && app.getState() != Thread.State.RUNNABLE);
            joined.setRgb(0, new int[] {2, 1, 1, 1});
            joined.show();
            slow.beforeWrite = () -> {};
            assertThat(port.calls).containsExactly("000001", "000001", "000001", "000002", "!", "!", "!", "!");
        }
    }

    @Test
    void anOutputThatHangsOrFailsDoesNotKeepTheOthersFromShowing() {
        FakeColourPort other = new FakeColourPort();
        Semaphore hang = new Semaphore(0);
        try (Strip joined = Strip.join(
                Strip.builder(TestChips.RGB, 1).open(port),
                Strip.builder(TestChips.RGB, 1).open(other))) {
            other.beforeWrite = () -> {
                hang.acquireUninterruptibly();
                FakePort.fail();
            };
            joined.fill(Pixel.RED);
            joined.showAsync();
            Eventually.holds(() -> port.calls.contains("!"));
            hang.release();
            assertThatThrownBy(joined::flush).isInstanceOf(DeviceException.class);
            assertThat(other.calls).isEmpty();
            other.beforeWrite = () -> {};
        }
    }

    @Test
    void aFrameThatNeverReachesItsLinkLeavesNoOtherWaiting() {
        FakeColourPort other = new FakeColourPort();
        other.beforeOpen = FakePort::fail;
        one.retry(true).onWarning(warning -> {});
        // The clock stands, so a frame that waited for a lost one would wait for ever.
        try (Strip joined = Strip.join(one.open(other), one.open(port))) {
            joined.show();
            other.beforeOpen = () -> {};
            other.beforeWrite = FakePort::fail;
            clock.advance(Duration.ofMillis(200));
            joined.show();
            other.beforeWrite = () -> {};
            clock.advance(Duration.ofMillis(200));
            other.beforeWrite = FakePort::fail;
            joined.show();
            assertThat(port.calls).filteredOn("!"::equals).hasSize(3);
        }
    }
}
