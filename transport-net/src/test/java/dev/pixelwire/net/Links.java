package dev.pixelwire.net;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.Plan;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.transport.ColourLink;
import dev.pixelwire.transport.ColourPort;
import java.time.Duration;
import java.util.Arrays;

/** Opens links without a strip, so that nothing is repeated behind a test's back. */
public final class Links {
    private Links() {}

    public static StripBuilder strip(int length, int channels) {
        Channel[] leds = {Channel.RED, Channel.GREEN, Channel.BLUE, Channel.WHITE};
        ChipProfile.Builder chip = ChipProfile.builder("any")
                .signal(TwoWire.of(1_000_000, 1_000_000).withLatchPause(Duration.ofMillis(1)))
                .format(FrameFormat.of("GRBW".substring(0, channels), 8))
                .currents(Currents.idle(1).with(20, Arrays.copyOf(leds, channels)));
        return Strip.builder((channels == 4 ? chip.whiteKelvin(6500) : chip).build(), length);
    }

    public static ColourLink open(String address, int length, int channels) {
        return open(strip(length, channels).plan(address));
    }

    public static ColourLink open(Plan plan) {
        return ((ColourPort) plan.port()).openColour(plan);
    }

    public static void show(ColourLink link, byte[] colours) {
        link.write(colours);
        link.present();
    }
}
