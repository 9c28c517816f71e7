package dev.pixelwire.assorted.internal;

import static dev.pixelwire.Channel.BLUE;
import static dev.pixelwire.Channel.GREEN;
import static dev.pixelwire.Channel.RED;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.TwoWire;
import java.util.List;

/** Greeled's parts. */
public final class Greeled extends Vendor {
    public Greeled() {
        super("Greeled");
    }

    @Override
    List<ChipProfile> describe() {
        // No sheet prints the frame. A zero byte readies the next 32 pixels for data, and latches the last colour.
        Field marker = Field.constant(1, 1);
        FrameFormat format = FrameFormat.of(
                        marker, Field.channel(7, GREEN), marker, Field.channel(7, RED), marker, Field.channel(7, BLUE))
                .withPadding(0x00, Greeled::latchBytes)
                .withOpening(0x00, Greeled::latchBytes);
        return List.of(part("LPD8806", "RGB driver with a clock line, 7 bits", format, ASSUMED_IDLE, 20)
                .signal(TwoWire.of(20_000_000, 2_000_000).withTrailingZeros(8.0 / 32))
                .build());
    }

    private static int latchBytes(int length) {
        return (length + 31) / 32;
    }
}
