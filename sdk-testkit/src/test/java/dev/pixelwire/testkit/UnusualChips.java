package dev.pixelwire.testkit;

import static dev.pixelwire.Channel.BLUE;
import static dev.pixelwire.Channel.GREEN;
import static dev.pixelwire.Channel.RED;
import static dev.pixelwire.Channel.WHITE;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipOption;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.ChipPlugin;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.chip.Window;
import java.time.Duration;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Chips unlike Inolux's, to prove the interface. Their layouts are as NeoPixelBus and FastLED send them; windows and
 * currents are made up. Those called WRONG are so on purpose.
 */
public final class UnusualChips implements ChipPlugin {
    private static final ChipOption<Integer> CURRENT = ChipOption.integer("current", 0, 63, 1, "6.5 mA and 0.5 a step");
    private static final ChipOption<Integer> RED_GAIN = ChipOption.integer("red-gain", 0, 31, 31, "red's gain");
    private static final Currents TWENTY = Currents.idle(1).with(20, RED, GREEN, BLUE);
    private static final TwoWire CLOCKED = TwoWire.of(15_000_000, 2_000_000);

    @Override
    public List<ChipProfile> chips() {
        return List.of(
                tm1814("LIKE-TM1814", Window.nanos(310, 410)),
                // 366.7 ns suits an FTDI cable, but no Pi clock.
                tm1814("WRONG-FOR-A-PI", Window.nanos(366, 367)),
                p9813("LIKE-P9813").build(),
                lpd8806("LIKE-LPD8806", length -> (length + 31) / 32),
                lpd8806("WRONG-LATCH-BYTES", length -> (length + 63) / 64),
                oddBits(),
                hd108(),
                p9813("WRONG-CURRENT").currents(TWENTY.with(2, BLUE)).build(),
                p9813("WRONG-END-FRAME")
                        .format(p9813Format(BLUE, GREEN, RED).withTrailer(Field.constant(32, -1)))
                        .build(),
                p9813("WRONG-ORDER").format(p9813Format(RED, GREEN, BLUE)).build(),
                p9813("WRONG-CLOCK").signal(TwoWire.of(2_000, 2_000)).build());
    }

    private static ChipProfile tm1814(String name, Window zeroPulse) {
        Field current = Field.setting(8, settings -> settings.get(CURRENT));
        Field inverse = Field.setting(8, settings -> ~settings.get(CURRENT) & 0xff);
        return ChipProfile.builder(name)
                .signal(SingleWire.builder()
                        .zero(zeroPulse, Window.atLeastNanos(700))
                        .one(Window.nanos(650, 1000), Window.atLeastNanos(250))
                        .period(Window.nanos(1250, 2500))
                        .reset(Duration.ofNanos(200_000))
                        .inverted()
                        .build())
                .format(FrameFormat.of("WRGB", 8)
                        .withHeader(current, current, current, current, inverse, inverse, inverse, inverse))
                .currents(Currents.idle(1).with(current, code -> 6.5 + 0.5 * code, WHITE, RED, GREEN, BLUE))
                .options(CURRENT)
                .whiteKelvin(4000)
                .build();
    }

    private static ChipProfile.Builder p9813(String name) {
        return ChipProfile.builder(name)
                .signal(CLOCKED.withLatchOnZeros())
                .format(p9813Format(BLUE, GREEN, RED))
                .currents(TWENTY);
    }

    private static FrameFormat p9813Format(Channel first, Channel second, Channel third) {
        return FrameFormat.of(
                        Field.constant(2, 0b11),
                        Field.checksum(6, (red, green, blue, white) -> ~(blue >> 6 << 4 | green >> 6 << 2 | red >> 6)),
                        Field.channel(8, first),
                        Field.channel(8, second),
                        Field.channel(8, third))
                .withHeader(Field.zeros(32))
                .withTrailer(Field.zeros(32));
    }

    private static ChipProfile lpd8806(String name, IntUnaryOperator latchBytes) {
        Field marker = Field.constant(1, 1);
        return ChipProfile.builder(name)
                .signal(CLOCKED)
                .format(FrameFormat.of(
                                marker,
                                Field.channel(7, GREEN),
                                marker,
                                Field.channel(7, RED),
                                marker,
                                Field.channel(7, BLUE))
                        .withHeader(Field.zeros(8))
                        .withPadding(0, latchBytes))
                .currents(TWENTY)
                .build();
    }

    /** Like no real part: every way to leave whole bytes behind, on a single wire. */
    private static ChipProfile oddBits() {
        Field current = Field.setting(6, settings -> settings.get(CURRENT));
        return ChipProfile.builder("ODD-BITS")
                .signal(ReferenceChips.SINGLE_WIRE.signal())
                .format(FrameFormat.of("RGB", 3)
                        .withHeader(Field.constant(1, 1))
                        .withGroups(2, current)
                        .withFarthestFirst()
                        .withOpening(0xaa, length -> 1))
                .currents(Currents.idle(1).with(current, code -> code, RED, GREEN, BLUE))
                .options(CURRENT)
                .build();
    }

    private static ChipProfile hd108() {
        Field redGain = Field.setting(5, settings -> settings.get(RED_GAIN));
        Field greenGain = Field.setting(5, settings -> 16);
        Field blueGain = Field.setting(5, settings -> 1);
        return ChipProfile.builder("LIKE-HD108")
                .signal(CLOCKED.withHalfClockDelay())
                .format(FrameFormat.of(
                                Field.constant(1, 1),
                                redGain,
                                greenGain,
                                blueGain,
                                Field.channel(16, RED),
                                Field.channel(16, GREEN),
                                Field.channel(16, BLUE))
                        .withHeader(Field.zeros(64))
                        .withPadding(0xff, length -> length / 2 + 4))
                .currents(Currents.idle(1)
                        .with(redGain, code -> code / 2.0, RED)
                        .with(greenGain, code -> code / 2.0, GREEN)
                        .with(blueGain, code -> code / 2.0, BLUE))
                .options(RED_GAIN)
                .build();
    }
}
