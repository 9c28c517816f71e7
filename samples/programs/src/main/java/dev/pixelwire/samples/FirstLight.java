package dev.pixelwire.samples;

import dev.pixelwire.Gamma;
import dev.pixelwire.Pixel;
import dev.pixelwire.Strip;
import dev.pixelwire.sim.TerminalView;
import dev.pixelwire.sim.VirtualChain;

/** Lights eight virtual pixels and draws them in the terminal. */
public final class FirstLight {
    private FirstLight() {}

    public static void main(String[] args) {
        try (Strip strip = Strip.builder("IN-PI556FCH", 8).gamma(Gamma.SRGB).open("sim:")) {
            strip.fill(Pixel.rgb(0, 0, 64));
            strip.set(0, Pixel.parse("#ff8000"));
            strip.show();
            TerminalView.on(System.out, 80).draw(VirtualChain.of(strip));
        }
    }
}
