package dev.pixelwire.sim.internal;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.ChipSettings;
import dev.pixelwire.Gamma;
import dev.pixelwire.Pixel;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What each chip of the chain has latched, and the light and current that follow from it. */
public final class Chips {
    /**
     * An LED, and the chip's output that it is wired to.
     *
     * @param field where the output's duty is among the pixel's fields
     * @param gainField where its gain is among them, or -1
     * @param usualMilliamps its current under the default options
     */
    private record Led(
            Channel output,
            int field,
            double maxCode,
            @Nullable Field gain,
            int gainField,
            double usualMilliamps) {}

    private final ChipProfile chip;
    private final Currents currents;
    private final Map<Channel, Led> leds = new EnumMap<>(Channel.class);
    private final Pixel whiteTint;
    private final Pixel warmTint;
    private final int fields;

    /** Chip by chip: the values of the pixel's fields. */
    private final int[] pixelValues;

    /** By chip: the settings outside the pixel in the frame it last latched. */
    private final List<Map<Field, Integer>> frameValues;

    private ChipSettings stated;
    private boolean asleep;
    private int framesToIgnore;

    /** The wiring gives the colour of the LED on each of the chip's outputs, in the order that they are sent. */
    public Chips(ChipProfile chip, int length, List<Channel> wiring) {
        this.chip = chip;
        currents = chip.currents();
        stated = ChipSettings.defaults(chip);
        whiteTint = tint(chip.whiteKelvin());
        warmTint = tint(chip.warmWhiteKelvin());
        List<Field> pixel = chip.format().pixel();
        fields = pixel.size();
        pixelValues = new int[length * fields];
        frameValues = new ArrayList<>(Collections.nCopies(length, Map.of()));
        for (int i = 0; i < fields; i++) {
            Field field = pixel.get(i);
            if (field.kind() == Field.Kind.CHANNEL) {
                Channel output = field.channel();
                Field gain = currents.gain(output).orElse(null);
                int gainField = gain == null ? -1 : pixel.indexOf(gain);
                double usual = currents.milliamps(output, stated);
                leds.put(wiring.get(leds.size()), new Led(output, i, (1 << field.bits()) - 1, gain, gainField, usual));
            }
        }
    }

    /** Returns a white's share of red, green and blue, in linear light. */
    private static Pixel tint(OptionalInt kelvin) {
        Pixel seen = kelvin.isPresent() ? Pixel.kelvin(kelvin.getAsInt()) : Pixel.BLACK;
        IntUnaryOperator linear = value -> widen(Gamma.SRGB.light(Channel.WHITE, value / 65_535.0));
        return Pixel.rgb16(
                linear.applyAsInt(seen.red16()), linear.applyAsInt(seen.green16()), linear.applyAsInt(seen.blue16()));
    }

    /** Takes the currents that a user has stated, which no wire carries, if they are for this part. */
    public void believe(ChipSettings settings) {
        if (settings.chip().currents().equals(currents)) {
            stated = settings;
        }
    }

    public int length() {
        return frameValues.size();
    }

    /** Follows a frame's standby bit, and returns whether the chips take the frame. */
    boolean accept(Map<Field, Integer> settings) {
        if (chip.standby().filter(field -> settings.getOrDefault(field, 0) != 0).isPresent()) {
            asleep = true;
            framesToIgnore = chip.framesLostOnWake();
        } else if (framesToIgnore > 0) {
            framesToIgnore--;
            return false;
        } else {
            asleep = false;
        }
        return true;
    }

    public void latch(int index, int[] values, Map<Field, Integer> settings) {
        System.arraycopy(values, 0, pixelValues, index * fields, fields);
        frameValues.set(index, settings);
    }

    public boolean isAsleep() {
        return asleep;
    }

    public Pixel duty(int index) {
        Pixel pixel = Pixel.rgbw16(
                widen(duty(index, Channel.RED)),
                widen(duty(index, Channel.GREEN)),
                widen(duty(index, Channel.BLUE)),
                widen(duty(index, Channel.WHITE)));
        return pixel.withWarmWhite16(widen(duty(index, Channel.WARM_WHITE)));
    }

    public Pixel appearance(int index) {
        double white = light(index, Channel.WHITE) / 0xffff;
        double warm = light(index, Channel.WARM_WHITE) / 0xffff;
        return Pixel.rgb16(
                seen(index, Channel.RED, white * whiteTint.red16() + warm * warmTint.red16()),
                seen(index, Channel.GREEN, white * whiteTint.green16() + warm * warmTint.green16()),
                seen(index, Channel.BLUE, white * whiteTint.blue16() + warm * warmTint.blue16()));
    }

    private int seen(int index, Channel channel, double fromWhites) {
        return widen(Gamma.SRGB.value(channel, Math.min(1, light(index, channel) + fromWhites)));
    }

    public double milliamps() {
        double total = length() * currents.idleMilliamps();
        for (int index = 0; index < length(); index++) {
            double pixel = 0;
            for (Channel channel : leds.keySet()) {
                double led = milliamps(index, channel);
                pixel = currents.isInSeries() ? Math.max(pixel, led) : pixel + led;
            }
            total += pixel;
        }
        return total;
    }

    public double milliamps(int index, Channel channel) {
        double duty = duty(index, channel);
        Led led = leds.get(channel);
        if (led == null || duty == 0) {
            return 0;
        }
        if (led.gain() == null) {
            return duty * currents.milliamps(led.output(), stated);
        }
        int code = led.gainField() >= 0
                ? pixelValues[index * fields + led.gainField()]
                : frameValues.get(index).getOrDefault(led.gain(), 0);
        return duty * currents.milliamps(led.output(), code);
    }

    private double light(int index, Channel channel) {
        Led led = leds.get(channel);
        return led == null || led.gain() == null || led.usualMilliamps() == 0
                ? duty(index, channel)
                : milliamps(index, channel) / led.usualMilliamps();
    }

    private double duty(int index, Channel channel) {
        Objects.checkIndex(index, length());
        Led led = leds.get(channel);
        return led == null || asleep ? 0 : pixelValues[index * fields + led.field()] / led.maxCode();
    }

    private static int widen(double fraction) {
        return (int) Math.round(Math.min(1, fraction) * 0xffff);
    }
}
