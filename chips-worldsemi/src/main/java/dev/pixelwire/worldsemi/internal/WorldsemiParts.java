package dev.pixelwire.worldsemi.internal;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipOption;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.ChipPlugin;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.TwoWire;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Worldsemi's parts. Where no sheet gives a current, 25 mA and 2 mA idle are assumed, which errs high. */
public final class WorldsemiParts implements ChipPlugin {
    private static final FrameFormat RGB = FrameFormat.of("RGB", 8);
    private static final FrameFormat GRB = FrameFormat.of("GRB", 8);

    private static final List<ChipProfile> CHIPS = List.of(
            // Resistors on the board set the current; 20 mA is the usual choice.
            part("WS2801", "RGB driver with a clock line", RGB, Currents.idle(1), 20)
                    // It is rated for 25 MHz, but strings of it have long leads.
                    .signal(TwoWire.of(25_000_000, 1_000_000).withLatchPause(Duration.ofNanos(500_000)))
                    .build(),
            // The sheet calls the whites W1 and W2; strips have the warm one first.
            part("WS2805", "RGB driver with two whites", FrameFormat.of("RGBYW", 8), Currents.idle(2), 14)
                    .signal(Timings.current(280).build())
                    .whiteKelvin(6500)
                    .warmWhiteKelvin(2700)
                    .build(),
            part("WS2811", "RGB driver", RGB, Currents.idle(1), 20)
                    .signal(Timings.WS2811)
                    .build(),
            part("WS2811-SLOW", "RGB driver at 400 kHz", RGB, Currents.idle(1), 20)
                    .signal(Timings.WS2811_SLOW)
                    .build(),
            part("WS2812", "5050 RGB with six pins", GRB, Currents.idle(1), 20)
                    .signal(Timings.WS2812)
                    .logicHighVolts(3.5)
                    .build(),
            part("WS2812B", "5050 RGB", GRB, Currents.idle(1), 20)
                    .signal(Timings.WS2812B)
                    .logicHighVolts(3.5)
                    .build(),
            part("WS2812B-V5", "5050 RGB, V5 and later", GRB, Currents.idle(1), 20)
                    .signal(Timings.current(280).build())
                    .build(),
            part("WS2813", "5050 RGB with a backup line", GRB, Currents.idle(0.6), 18)
                    .signal(Timings.WS2813)
                    .build(),
            part("WS2814", "RGBW driver", FrameFormat.of("RGBW", 8), Currents.idle(2), 25)
                    .signal(Timings.current(280).build())
                    .whiteKelvin(4500)
                    .build(),
            part("WS2814A", "RGBW driver, white first", FrameFormat.of("WRGB", 8), Currents.idle(2), 25)
                    .signal(Timings.current(350).build())
                    .whiteKelvin(4500)
                    .build(),
            // The catalogue says 10 mA, but any full colour has been measured at 13.
            part("WS2815", "5050 RGB for 12 V", GRB, Currents.idle(2.1).inSeries(), 13)
                    .signal(Timings.WS2815)
                    .build(),
            part("WS2816", "RGB, 16 bits", FrameFormat.of("GRB", 16), Currents.idle(6), 20)
                    .signal(Timings.WS2816)
                    .build());

    @Override
    public List<ChipProfile> chips() {
        return CHIPS;
    }

    @Override
    public boolean givesWay() {
        return true;
    }

    private static ChipProfile.Builder part(
            String number, String description, FrameFormat format, Currents idle, double milliamps) {
        ChipOption<Double> own = ChipOption.decimal("milliamps", 0.1, 10_000, milliamps, "one LED's mA at full duty");
        return ChipProfile.builder(number)
                .aliases(number.toLowerCase(Locale.ROOT))
                .vendor("Worldsemi")
                .description(description)
                .format(format)
                .currents(idle.with(own, format.channels().toArray(new Channel[0])))
                .options(own);
    }
}
