package dev.pixelwire.assorted.internal;

import static dev.pixelwire.chip.Window.atLeastNanos;
import static dev.pixelwire.chip.Window.nanos;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.SingleWire;
import java.util.List;

/** The parts of UCS (Lianxinke). */
public final class Ucs extends Vendor {
    public Ucs() {
        super("UCS");
    }

    @Override
    List<ChipProfile> describe() {
        return List.of(
                // The first sheet's fast mode, narrowed towards the 400 ns and the bit that the later parts ask for.
                part("UCS1903", "RGB driver", RGB, ASSUMED_IDLE, ASSUMED_MILLIAMPS)
                        .signal(resetAfter(24)
                                .zero(nanos(250, 400), nanos(850, 1150))
                                .one(nanos(850, 1150), nanos(250, 400))
                                .period(atLeastNanos(1300))
                                .build())
                        .build(),
                part("UCS2904", "RGBW driver", FrameFormat.of("RGBW", 8), ASSUMED_IDLE, 20)
                        .signal(since2012(24))
                        .whiteKelvin(NEUTRAL_KELVIN)
                        .build(),
                // 18 mA, or 32 with SET high. The table asks for a reset of 1 ms and the text for 1.5.
                part("UCS8903", "RGB driver, 16 bits", FrameFormat.of("RGB", 16), ASSUMED_IDLE, 32)
                        .signal(since2012(1500))
                        .build());
    }

    /**
     * The sheets say to send highs of 400 and 850 ns, and print no tolerance. These are a tenth either way, as the
     * chips' own outputs are, and well clear of their thresholds. A low of 8 us may already latch.
     */
    private static SingleWire since2012(int resetMicros) {
        return resetAfter(resetMicros)
                .zero(nanos(360, 440), nanos(901, 7999))
                .one(nanos(765, 935), nanos(451, 7999))
                .period(atLeastNanos(1301))
                .build();
    }
}
