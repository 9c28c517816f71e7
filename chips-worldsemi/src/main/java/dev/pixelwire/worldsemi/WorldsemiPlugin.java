package dev.pixelwire.worldsemi;

import static dev.pixelwire.Channel.BLUE;
import static dev.pixelwire.Channel.GREEN;
import static dev.pixelwire.Channel.RED;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.ChipPlugin;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.chip.Window;
import java.time.Duration;
import java.util.List;

/** Two Worldsemi parts. */
public final class WorldsemiPlugin implements ChipPlugin {
    /** A strip does not say which revision it is, so the highs and the reset suit both the first and the later ones. */
    private static final ChipProfile WS2812B = ChipProfile.builder("WS2812B")
            .aliases("ws2812b")
            .description("5050 RGB")
            .signal(SingleWire.builder()
                    .zero(Window.nanos(250, 380), Window.nanos(700, 1000))
                    .one(Window.nanos(650, 950), Window.nanos(300, 600))
                    .period(Window.nanos(650, 1850))
                    .reset(Duration.ofNanos(280_000))
                    .build())
            .format(FrameFormat.of("GRB", 8))
            .currents(Currents.idle(1).with(20, RED, GREEN, BLUE))
            .logicHighVolts(3.5)
            .build();

    private static final ChipProfile WS2801 = ChipProfile.builder("WS2801")
            .aliases("ws2801")
            .description("RGB driver with a clock line")
            // It is rated for 25 MHz, but strings of it have long leads.
            .signal(TwoWire.of(25_000_000, 1_000_000).withLatchPause(Duration.ofNanos(500_000)))
            .format(FrameFormat.of("RGB", 8))
            // Resistors on the board set the current; 20 mA is the usual choice.
            .currents(Currents.idle(1).with(20, RED, GREEN, BLUE))
            .build();

    @Override
    public List<ChipProfile> chips() {
        return List.of(WS2812B, WS2801);
    }
}
