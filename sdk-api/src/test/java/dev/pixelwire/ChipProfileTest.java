package dev.pixelwire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.chip.Window;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ChipProfileTest {
    private static final FrameFormat RGB = FrameFormat.of("RGB", 8);
    private static final Field GAIN = Field.setting(8, settings -> 1);

    private static final FrameFormat MARKED = FrameFormat.of(
            Field.constant(1, 1),
            Field.channel(5, Channel.RED),
            Field.channel(5, Channel.GREEN),
            Field.channel(5, Channel.BLUE));

    private static ChipProfile needingZeros(FrameFormat format) {
        return TestChips.clocked("X", format)
                .signal(TwoWire.of(1000, 1000).withTrailingZeros(0.25))
                .build();
    }

    private static Arguments mistake(String complaint, Supplier<?> description) {
        return Arguments.of(complaint, description);
    }

    static Stream<Arguments> mistakes() {
        Currents gained = Currents.idle(1).with(GAIN, code -> code, Channel.RED, Channel.GREEN, Channel.BLUE);
        return Stream.of(
                mistake("no signal", () -> ChipProfile.builder("X").build()),
                mistake(
                        "spaces",
                        () -> TestChips.clocked("X", RGB).aliases("a b").build()),
                mistake("second of two whites", () -> FrameFormat.of("RGBY", 8)),
                mistake(
                        "warmWhiteKelvin",
                        () -> TestChips.clocked("X", FrameFormat.of("RGBW", 8))
                                .warmWhiteKelvin(2700)
                                .build()),
                mistake(
                        "below its whiteKelvin",
                        () -> TestChips.clocked("X", FrameFormat.of("RGBWY", 8))
                                .warmWhiteKelvin(9000)
                                .build()),
                mistake("as an opening", () -> needingZeros(MARKED.withPadding(0, length -> length))),
                mistake(
                        "9 zero bits after 33",
                        () -> needingZeros(MARKED.withPadding(0, length -> 1).withOpening(0, length -> length))),
                mistake(
                        "9 zero bits before 33",
                        () -> needingZeros(
                                MARKED.withPadding(0, length -> length).withOpening(0, length -> 1))),
                mistake(
                        "longer than its frame",
                        () -> TestChips.clocked("X", RGB.withOpening(0, length -> 4))
                                .build()),
                mistake(
                        "needs a pause to latch",
                        () -> needingZeros(MARKED.withHeader(Field.zeros(32)).withFarthestFirst())),
                mistake(
                        "no option 'own'",
                        () -> TestChips.clocked("X", FrameFormat.of("RGBW", 8))
                                .currents(
                                        Currents.idle(1).with(ChipOption.decimal("own", 1, 2, 1, ""), Channel.values()))
                                .build()),
                mistake("once each", () -> FrameFormat.of("RRB", 8)),
                mistake("only constants and settings", () -> RGB.withHeader(Field.channel(8, Channel.RED))),
                mistake("does not fit", () -> Field.constant(3, 8)),
                mistake(
                        "exactly the channels",
                        () -> TestChips.clocked("X", RGB)
                                .currents(Currents.idle(1))
                                .build()),
                mistake(
                        "whiteKelvin",
                        () -> TestChips.clocked("X", RGB).whiteKelvin(3000).build()),
                mistake(
                        "same object",
                        () -> TestChips.clocked("X", RGB).currents(gained).build()),
                mistake(
                        "standby field",
                        () -> TestChips.clocked("X", RGB).standby(GAIN, 0).build()),
                mistake(
                        "perPixelLevel",
                        () -> TestChips.clocked("X", RGB)
                                .perPixelLevel(ChipOption.flag("auto", ""))
                                .build()),
                mistake(
                        "needs 33 bits of trailer and padding",
                        () -> TestChips.clocked(
                                        "X",
                                        FrameFormat.of(
                                                        Field.constant(8, 0xff),
                                                        Field.channel(8, Channel.RED),
                                                        Field.channel(8, Channel.GREEN),
                                                        Field.channel(8, Channel.BLUE))
                                                .withHeader(Field.zeros(32))
                                                .withPadding(0, length -> 4))
                                .signal(TwoWire.of(1000, 1000).withHalfClockDelay())
                                .build()),
                mistake(
                        "add up to the period",
                        () -> SingleWire.builder()
                                .zero(Window.nanos(1, 400), Window.nanos(1, 400))
                                .one(Window.nanos(500, 900), Window.atLeastNanos(1))
                                .period(Window.atLeastNanos(801))
                                .reset(Duration.ofMillis(1))
                                .build()),
                mistake(
                        "marker",
                        () -> TestChips.clocked("X", RGB)
                                .signal(TwoWire.of(1000, 1000))
                                .build()),
                mistake(
                        "no option 'gain'",
                        () -> TestChips.clocked(
                                        "X",
                                        RGB.withTrailer(Field.setting(8, settings -> settings.get(TestChips.GAIN))))
                                .build()),
                mistake(
                        "put 256 in a field of 8 bits",
                        () -> TestChips.clocked("X", RGB.withTrailer(Field.setting(8, settings -> 256)))
                                .build()),
                mistake(
                        "cannot be told from",
                        () -> SingleWire.builder()
                                .zero(Window.nanos(1, 500), Window.atLeastNanos(1))
                                .one(Window.nanos(499, 900), Window.atLeastNanos(1))
                                .reset(Duration.ofMillis(1))
                                .build()));
    }

    @Test
    void currentsForEveryChannelSuitAnRgbwPart() {
        ChipProfile chip = TestChips.clocked("X", FrameFormat.of("RGBW", 8))
                .currents(Currents.idle(1).with(20, Channel.values()))
                .build();
        assertThat(chip.currents().channels())
                .containsExactlyInAnyOrder(Channel.RED, Channel.GREEN, Channel.BLUE, Channel.WHITE);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("mistakes")
    void aMistakeIsNamedWhenTheProfileIsBuilt(String complaint, Supplier<?> description) {
        assertThatIllegalArgumentException().isThrownBy(description::get).withMessageContaining(complaint);
    }
}
