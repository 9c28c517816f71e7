package dev.pixelwire;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ChipProfileTest {
    private static final FrameFormat RGB = FrameFormat.of("RGB", 8);
    private static final Field GAIN = Field.setting(8, settings -> 1);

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

    @ParameterizedTest(name = "{0}")
    @MethodSource("mistakes")
    void aMistakeIsNamedWhenTheProfileIsBuilt(String complaint, Supplier<?> description) {
        assertThatIllegalArgumentException().isThrownBy(description::get).withMessageContaining(complaint);
    }
}
