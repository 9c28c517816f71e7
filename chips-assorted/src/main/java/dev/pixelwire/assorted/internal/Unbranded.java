package dev.pixelwire.assorted.internal;

import static dev.pixelwire.Channel.BLUE;
import static dev.pixelwire.Channel.GREEN;
import static dev.pixelwire.Channel.RED;
import static dev.pixelwire.Channel.WARM_WHITE;
import static dev.pixelwire.Channel.WHITE;
import static dev.pixelwire.chip.Window.atLeastNanos;
import static dev.pixelwire.chip.Window.nanos;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.TwoWire;
import java.util.List;

/** The parts whose sheets name no maker. */
public final class Unbranded extends Vendor {
    public Unbranded() {
        super("Unbranded");
    }

    @Override
    List<ChipProfile> describe() {
        return List.of(
                part("APA106", "through-hole RGB", RGB, ASSUMED_IDLE, ASSUMED_MILLIAMPS)
                        .signal(ApaFamily.APA106_TIMING)
                        .build(),
                fw1906(),
                lpd6803());
    }

    /** It has two groups of three outputs. Strips put the cool and the warm white on the second, and leave one free. */
    private ChipProfile fw1906() {
        FrameFormat format = FrameFormat.of(
                Field.channel(8, RED),
                Field.channel(8, GREEN),
                Field.channel(8, BLUE),
                Field.channel(8, WHITE),
                Field.channel(8, WARM_WHITE),
                Field.zeros(8));
        return part("FW1906", "RGB driver with two whites", format, 3, 18)
                // The sheet gives the highs and a typical bit, which is taken as the shortest.
                .signal(resetAfter(200)
                        .zero(nanos(320, 400), atLeastNanos(850))
                        .one(nanos(640, 800), atLeastNanos(450))
                        .period(nanos(1250, 1500))
                        .build())
                .whiteKelvin(COOL_KELVIN)
                .warmWhiteKelvin(WARM_KELVIN)
                .build();
    }

    /** Resistors set the current, up to 45 mA. CMODE must be high or open, or its PWM stops with the clock. */
    private ChipProfile lpd6803() {
        FrameFormat format = FrameFormat.of(
                        Field.constant(1, 1), Field.channel(5, RED), Field.channel(5, GREEN), Field.channel(5, BLUE))
                .withHeader(Field.zeros(32))
                .withPadding(0x00, length -> (length + 7) / 8);
        return part("LPD6803", "RGB driver with a clock line, 5 bits", format, ASSUMED_IDLE, 45)
                .signal(TwoWire.of(15_000_000, 2_000_000).withTrailingZeros(1))
                .build();
    }
}
