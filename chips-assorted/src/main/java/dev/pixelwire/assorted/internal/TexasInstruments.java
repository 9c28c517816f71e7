package dev.pixelwire.assorted.internal;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.TwoWire;
import java.time.Duration;
import java.util.List;

/** Texas Instruments' parts. */
public final class TexasInstruments extends Vendor {
    public TexasInstruments() {
        super("Texas Instruments");
    }

    @Override
    List<ChipProfile> describe() {
        Field write = Field.constant(6, 0b100101);
        // OUTTMG, TMGRST and DSPRPT on: the internal oscillator repeats the picture. EXTGCK and BLANK off.
        Field control = Field.constant(5, 0b10110);
        Field fullLevel = Field.constant(7, 127);
        FrameFormat format = FrameFormat.of("BGR", 16)
                .withGroups(4, write, control, fullLevel, fullLevel, fullLevel)
                .withFarthestFirst();
        // A resistor sets the current, up to 60 mA. The latch needs 8 clocks and 1.34 us; the rest is margin.
        return List.of(part("TLC59711", "driver for four RGB pixels, 16 bits", format, ASSUMED_IDLE, 60)
                .signal(TwoWire.of(10_000_000, 1_000_000).withLatchPause(Duration.ofNanos(20_000), 8))
                .build());
    }
}
