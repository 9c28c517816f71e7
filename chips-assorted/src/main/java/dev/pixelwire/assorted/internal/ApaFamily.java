package dev.pixelwire.assorted.internal;

import static dev.pixelwire.Channel.BLUE;
import static dev.pixelwire.Channel.GREEN;
import static dev.pixelwire.Channel.RED;
import static dev.pixelwire.chip.Window.nanos;

import dev.pixelwire.ChipOption;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.TwoWire;

/** What several vendors took over from APA Electronic's parts. */
final class ApaFamily {
    /** The sheets allow a T1L of 200 ns, but a plan on that edge leaves nothing for a slow fall. */
    static final SingleWire APA106_TIMING = Vendor.resetAfter(50)
            .zero(nanos(200, 500), nanos(1210, 1510))
            .one(nanos(1210, 1510), nanos(300, 500))
            .build();

    private static final ChipOption<Integer> LEVEL =
            ChipOption.integer("level", 0, 31, 31, "the brightness field of every pixel");
    private static final ChipOption<Boolean> AUTO_LEVEL =
            ChipOption.flag("auto-level", "lowers each pixel's level for finer dim colours");
    private static final Field LEVEL_BITS = Field.setting(5, settings -> settings.get(LEVEL));

    /**
     * The sheets end a frame in 32 ones, which reach only 64 pixels, light a pixel beyond the last, and do not latch an
     * SK9822. Zeros serve every kind: 32 to latch, and half a clock for each pixel to carry them there.
     */
    private static final FrameFormat FRAME = FrameFormat.of(
                    Field.constant(3, 0b111),
                    LEVEL_BITS,
                    Field.channel(8, BLUE),
                    Field.channel(8, GREEN),
                    Field.channel(8, RED))
            .withHeader(Field.zeros(32))
            .withPadding(0x00, length -> 4 + (length + 15) / 16);

    private ApaFamily() {}

    /** The ratings are for a clean board; APA advises 5 MHz at most. */
    static TwoWire clock(int mostMegahertz) {
        return TwoWire.of(mostMegahertz * 1_000_000L, 4_000_000).withHalfClockDelay();
    }

    /** Gives a part the APA102's frame, with the mA of one LED at level 31. */
    static ChipProfile.Builder likeApa102(ChipProfile.Builder part, double milliamps) {
        return part.format(FRAME)
                .currents(Currents.idle(1).with(LEVEL_BITS, code -> milliamps * code / 31, RED, GREEN, BLUE))
                .options(LEVEL)
                .perPixelLevel(AUTO_LEVEL);
    }
}
