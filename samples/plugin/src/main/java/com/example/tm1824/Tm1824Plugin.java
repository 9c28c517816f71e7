package com.example.tm1824;

import static dev.pixelwire.Channel.BLUE;
import static dev.pixelwire.Channel.GREEN;
import static dev.pixelwire.Channel.RED;
import static dev.pixelwire.Channel.WHITE;

import dev.pixelwire.ChipOption;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.ChipPlugin;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.Window;
import java.time.Duration;
import java.util.List;

/** Titan Micro's TM1824, which Pixelwire does not ship. */
public final class Tm1824Plugin implements ChipPlugin {
    /** The current is assumed, so it errs high and users can state their own. */
    public static final ChipOption<Double> MILLIAMPS =
            ChipOption.decimal("milliamps", 1, 1000, 25, "one LED's mA at full duty");

    private static final ChipProfile TM1824 = ChipProfile.builder("TM1824")
            .aliases("tm1824")
            .vendor("Titan Micro")
            .description("RGBW driver")
            // The sheet gives the highs and the period; the lows are what those leave.
            .signal(SingleWire.builder()
                    .zero(Window.nanos(310, 410), Window.atLeastNanos(840))
                    .one(Window.nanos(650, 1000), Window.atLeastNanos(250))
                    .period(Window.nanos(1250, 2500))
                    .reset(Duration.ofNanos(200_000))
                    .build())
            .format(FrameFormat.of("RGBW", 8))
            .currents(Currents.idle(2).with(MILLIAMPS, RED, GREEN, BLUE, WHITE))
            .options(MILLIAMPS)
            .whiteKelvin(4500)
            .build();

    @Override
    public List<ChipProfile> chips() {
        return List.of(TM1824);
    }
}
