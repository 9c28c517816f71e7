package dev.pixelwire.assorted.internal;

import static dev.pixelwire.Channel.BLUE;
import static dev.pixelwire.Channel.GREEN;
import static dev.pixelwire.Channel.RED;
import static dev.pixelwire.Channel.WARM_WHITE;
import static dev.pixelwire.Channel.WHITE;
import static dev.pixelwire.chip.Window.atLeastNanos;
import static dev.pixelwire.chip.Window.nanos;

import dev.pixelwire.ChipOption;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.TwoWire;
import java.util.List;

/** Sunmoon's parts. */
public final class Sunmoon extends Vendor {
    public Sunmoon() {
        super("Sunmoon");
    }

    @Override
    List<ChipProfile> describe() {
        return List.of(sm16703(), sm16716(), sm16825());
    }

    /** The 2014 sheet's windows, which lie inside V1.3's, with V1.3's period and reset. */
    private ChipProfile sm16703() {
        return part("SM16703", "RGB driver", RGB, ASSUMED_IDLE, ASSUMED_MILLIAMPS)
                .signal(resetAfter(200)
                        .zero(nanos(250, 350), nanos(850, 950))
                        .one(nanos(850, 950), nanos(250, 350))
                        .period(atLeastNanos(1200))
                        .build())
                .build();
    }

    /** The sheet gives no colour order, and no current was found: this is the most that a driver of its kind sinks. */
    private ChipProfile sm16716() {
        FrameFormat format = FrameFormat.of(
                        Field.constant(1, 1), Field.channel(8, RED), Field.channel(8, GREEN), Field.channel(8, BLUE))
                .withHeader(Field.zeros(50))
                .withPadding(0x00, length -> (length + 7) / 8);
        return part("SM16716", "RGB driver with a clock line", format, ASSUMED_IDLE, 60)
                .signal(TwoWire.of(30_000_000, 2_000_000).withTrailingZeros(1))
                .build();
    }

    /** One word after the last pixel sets every chip's gains. The default is the lowest, which any LED can take. */
    private ChipProfile sm16825() {
        double[] milliamps = {
            10.2, 20.3, 30.4, 40.5, 50.6, 60.7, 70.8, 80.9, 91.0, 101.1, 111.2, 121.3, 130.7, 140.6, 150.5, 160.2,
            170.0, 179.0, 188.5, 198.0, 207.8, 216.8, 226.4, 235.8, 245.0, 254.4, 263.6, 272.8, 282.0, 291.0, 300.0,
            310.0
        };
        ChipOption<Integer> gain = ChipOption.integer("gain", 0, 31, 0, "current code, from 10.2 to 310 mA an LED");
        Field code = Field.setting(5, settings -> settings.get(gain));
        Field running = Field.zeros(2);
        Field reserved = Field.constant(5, 0b11111);
        return part("SM16825", "RGB driver with two whites, 16 bits")
                .signal(resetAfter(200)
                        .zero(nanos(200, 400), atLeastNanos(800))
                        .one(nanos(800, 1000), atLeastNanos(200))
                        .period(atLeastNanos(1200))
                        .build())
                .format(FrameFormat.of("RGBWY", 16).withTrailer(code, code, code, code, code, running, reserved))
                .currents(Currents.idle(ASSUMED_IDLE)
                        .with(code, step -> milliamps[step], RED, GREEN, BLUE, WHITE, WARM_WHITE))
                .options(gain)
                .whiteKelvin(COOL_KELVIN)
                .warmWhiteKelvin(WARM_KELVIN)
                .build();
    }
}
