package dev.pixelwire.assorted.internal;

import static dev.pixelwire.Channel.BLUE;
import static dev.pixelwire.Channel.GREEN;
import static dev.pixelwire.Channel.RED;
import static dev.pixelwire.Channel.WHITE;
import static dev.pixelwire.chip.Window.atLeastNanos;
import static dev.pixelwire.chip.Window.nanos;

import dev.pixelwire.ChipOption;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.SingleWire;
import java.time.Duration;
import java.util.List;

/** Titan Micro's parts. Their sheets give the pulses and a typical bit, which is taken as the shortest. */
public final class TitanMicro extends Vendor {
    public TitanMicro() {
        super("Titan Micro");
    }

    @Override
    List<ChipProfile> describe() {
        SingleWire inverted = resetAfter(200)
                .zero(nanos(310, 410), atLeastNanos(840))
                .one(nanos(650, 1000), atLeastNanos(250))
                .period(nanos(1250, 1500))
                .inverted()
                .build();
        return List.of(tm1803(), tm1809(), tm1814(inverted), tm1914(inverted));
    }

    /** As V1.5 has it. The 2011 sheet's T1H is shorter, and they do not overlap. */
    private ChipProfile tm1803() {
        return part("TM1803", "RGB driver at 400 kHz", RGB, ASSUMED_IDLE, ASSUMED_MILLIAMPS)
                .signal(resetAfter(24)
                        .zero(nanos(500, 900), atLeastNanos(1600))
                        .one(nanos(1600, 2000), atLeastNanos(500))
                        .period(nanos(2500, 2800))
                        .build())
                .build();
    }

    /** What V1.6 and V1.8 share. A chip holds three pixels, but has no header, so each is a pixel like any other. */
    private ChipProfile tm1809() {
        return part("TM1809", "driver for three RGB pixels", RGB, ASSUMED_IDLE, ASSUMED_MILLIAMPS)
                .signal(resetAfter(200)
                        .zero(nanos(350, 390), atLeastNanos(860))
                        .one(nanos(700, 1000), atLeastNanos(250))
                        .period(nanos(1250, 1500))
                        .build())
                .build();
    }

    /** The header is a current code for each of W, R, G and B, and then its complement. The default is 18 mA. */
    private ChipProfile tm1814(SingleWire signal) {
        ChipOption<Integer> gain = ChipOption.integer("gain", 0, 63, 23, "current code: 6.5 mA and 0.5 for each step");
        Field code = Field.setting(8, settings -> settings.get(gain));
        Field check = Field.setting(8, settings -> ~settings.get(gain) & 0xff);
        return part("TM1814", "RGBW driver, idles high")
                .signal(signal)
                .format(FrameFormat.of("WRGB", 8).withHeader(code, code, code, code, check, check, check, check))
                .currents(Currents.idle(ASSUMED_IDLE).with(code, step -> 6.5 + 0.5 * step, WHITE, RED, GREEN, BLUE))
                .options(gain)
                .whiteKelvin(NEUTRAL_KELVIN)
                // After that it plays patterns of its own.
                .refreshWithin(Duration.ofMillis(450))
                .build();
    }

    /** The header is the mode that takes either input, and then its complement. */
    private ChipProfile tm1914(SingleWire signal) {
        FrameFormat format = RGB.withHeader(Field.constant(24, 0xffffff), Field.zeros(24));
        return part("TM1914", "RGB driver with a backup line, idles high", format, ASSUMED_IDLE, ASSUMED_MILLIAMPS)
                .signal(signal)
                // After that it turns to its other input, and would miss the next frame.
                .refreshWithin(Duration.ofMillis(300))
                .build();
    }
}
