package dev.pixelwire.assorted.internal;

import static dev.pixelwire.Channel.BLUE;
import static dev.pixelwire.Channel.GREEN;
import static dev.pixelwire.Channel.RED;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.TwoWire;
import java.util.List;

/** DMS's parts. */
public final class Dms extends Vendor {
    public Dms() {
        super("DMS");
    }

    @Override
    List<ChipProfile> describe() {
        FrameFormat format = FrameFormat.of(
                        Field.constant(2, 0b11),
                        Field.checksum(6, (red, green, blue, white) -> ~(blue >> 6 << 4 | green >> 6 << 2 | red >> 6)),
                        Field.channel(8, BLUE),
                        Field.channel(8, GREEN),
                        Field.channel(8, RED))
                .withHeader(Field.zeros(32))
                .withTrailer(Field.zeros(32));
        // Resistors set the current, up to 45 mA. The sheet does not say when it latches; drivers end in zeros.
        return List.of(part("P9813", "RGB driver with a clock line", format, ASSUMED_IDLE, 45)
                .signal(TwoWire.of(15_000_000, 2_000_000).withLatchOnZeros())
                .build());
    }
}
