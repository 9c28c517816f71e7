package dev.pixelwire.assorted.internal;

import static dev.pixelwire.chip.Window.nanos;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.SingleWire;
import java.util.List;

/** Opsco's parts. */
public final class Opsco extends Vendor {
    public Opsco() {
        super("Opsco");
    }

    @Override
    List<ChipProfile> describe() {
        // What the sheets from 2015 to 2025 have in common, with the longer reset of those since 2021.
        SingleWire timing = resetAfter(200)
                .zero(nanos(250, 400), nanos(800, 1050))
                .one(nanos(650, 750), nanos(450, 750))
                .period(nanos(1200, 1850))
                .build();
        return List.of(
                part("SK6812", "5050 RGB", FrameFormat.of("GRB", 8), 1, 20)
                        .signal(timing)
                        .logicHighVolts(3.4)
                        .build(),
                // The first sheet prints R G B W; every later one, and the strips, have green first.
                part("SK6812-RGBW", "5050 RGBW", FrameFormat.of("GRBW", 8), 1, 20)
                        .signal(timing)
                        .whiteKelvin(NEUTRAL_KELVIN)
                        .logicHighVolts(3.4)
                        .build(),
                ApaFamily.likeApa102(part("SK9822", "5050 RGB with a clock line"), 20)
                        .signal(ApaFamily.clock(30).withLatchOnZeros())
                        .build());
    }
}
