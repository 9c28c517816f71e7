package dev.pixelwire.samples;

import dev.pixelwire.Gamma;
import dev.pixelwire.Matrix;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.graphics.Effect;
import dev.pixelwire.graphics.Effects;
import dev.pixelwire.graphics.Player;
import dev.pixelwire.graphics.Text;

/** Scrolls the time over a plasma, on a wall of two 16x16 panels, until Ctrl-C. */
public final class ClockWall {
    private ClockWall() {}

    public static void main(String[] args) {
        StripBuilder leds = Strip.builder("ws2812b", 32 * 16).gamma(Gamma.SRGB).maxMilliamps(4000);
        try (Strip strip = leds.closeOnExit(true).open(args.length > 0 ? args[0] : "sim:")) {
            Matrix wall = Matrix.of(strip, 32, 16).withTiles(2, 1).withSerpentine(true);
            Effect clock = Effects.plasma().under(Text.clock("EEE HH:mm"));
            Player.on(strip, wall).play(clock);
        }
    }
}
