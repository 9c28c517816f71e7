package dev.pixelwire.internal.colour;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.ChipSettings;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The values that a port is sent for each pixel, in their order: a chip's channel fields, or plain colours. */
public final class Slots {
    private final List<Channel> leds;
    private final int[] bits;
    private final boolean framed;

    private Slots(List<Channel> leds, int[] bits, boolean framed) {
        this.leds = List.copyOf(leds);
        this.bits = bits;
        this.framed = framed;
    }

    public static Slots ofFields(ChipProfile chip) {
        List<Channel> leds = chip.format().channels();
        int[] bits = new int[leds.size()];
        for (Field field : chip.format().pixel()) {
            if (field.kind() == Field.Kind.CHANNEL) {
                bits[leds.indexOf(field.channel())] = field.bits();
            }
        }
        return new Slots(leds, bits, true);
    }

    public static Slots ofColours(ChipProfile chip, int bitsPerChannel) {
        List<Channel> leds = new ArrayList<>(List.of(Channel.RED, Channel.GREEN, Channel.BLUE));
        if (chip.format().channels().contains(Channel.WHITE)) {
            leds.add(Channel.WHITE);
        }
        int[] bits = new int[leds.size()];
        Arrays.fill(bits, bitsPerChannel);
        return new Slots(leds, bits, false);
    }

    public List<Channel> leds() {
        return leds;
    }

    public int count() {
        return bits.length;
    }

    public int bits(int slot) {
        return bits[slot];
    }

    int maxCode(int slot) {
        return (1 << bits[slot]) - 1;
    }

    boolean isFramed() {
        return framed;
    }

    /** The mA of each slot at full duty. */
    double[] fullMilliamps(ChipSettings settings) {
        Currents currents = settings.chip().currents();
        double[] milliamps = new double[bits.length];
        for (Channel led : settings.chip().format().channels()) {
            // A far controller is sent one white, and may light both with it.
            int slot = leds.indexOf(leds.contains(led) ? led : Channel.WHITE);
            milliamps[slot] += currents.milliamps(led, settings);
        }
        return milliamps;
    }

    /** The mA, beyond idle, of one pixel with every LED at full. */
    public double mostMilliamps(ChipSettings settings) {
        double most = 0;
        for (double milliamps : fullMilliamps(settings)) {
            most = settings.chip().currents().isInSeries() ? Math.max(most, milliamps) : most + milliamps;
        }
        return most;
    }
}
