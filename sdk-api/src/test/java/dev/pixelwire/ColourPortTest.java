package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.internal.Waits;
import dev.pixelwire.transport.ColourCapabilities;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ColourPortTest {
    private final FakeColourPort port = new FakeColourPort();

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
        try (Strip strip = Strip.builder(TestChips.RGB, 1).open(port)) {
            strip.fill(Pixel.RED);
            strip.show();
            Eventually.holds(() -> port.frames().size() > 3);
            assertThat(port.frames()).containsOnly("ff0000");
        }
    }

    @Test
    void joinedOutputsAreAllWrittenBeforeAnyIsShown() {
        FakeColourPort other = new FakeColourPort(port.calls);
        try (Strip joined = Strip.join(
                Strip.builder(TestChips.RGB, 1).open(port),
                Strip.builder(TestChips.RGB, 1).open(other))) {
            // An output is waited for only briefly, so on a busy machine it can take a few frames to see it.
            other.beforeWrite = () -> Waits.sleepNanos(5_000_000);
            joined.setRgb(0, new int[] {1, 2});
            Eventually.holds(() -> {
                port.calls.clear();
                joined.show();
                return port.calls.equals(List.of("000001", "000002", "!", "!"));
            });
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
        StripBuilder builder = Strip.builder(TestChips.RGB, 1).retry(true).onWarning(warning -> {});
        try (Strip joined = Strip.join(builder.open(other), builder.open(port))) {
            other.beforeOpen = () -> {
                throw new IllegalArgumentException("A bug.");
            };
            joined.show();
            Eventually.holds(() -> joined.fault().isEmpty());
            assertThatThrownBy(joined::show).hasMessage("A bug.");
            other.beforeOpen = () -> {};
            // Were each to wait its 50 ms for the lost frame, these would outlast the test's time.
            for (int frame = 0; frame < 700; frame++) {
                joined.show();
            }
            assertThat(other.frames()).hasSizeGreaterThanOrEqualTo(700);
        }
    }
}
