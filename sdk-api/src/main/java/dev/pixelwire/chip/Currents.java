package dev.pixelwire.chip;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipOption;
import dev.pixelwire.ChipSettings;
import dev.pixelwire.internal.Ranges;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What one pixel draws: an idle current, and for each LED a current at full duty that falls in step with the duty. */
public final class Currents {
    private static final double MOST_MILLIAMPS = 100_000;

    private record Led(@Nullable Field gain, @Nullable ChipOption<Double> option, List<Double> milliampsByCode) {}

    private final double idleMilliamps;
    private final Map<Channel, Led> leds;
    private final boolean inSeries;

    private Currents(double idleMilliamps, Map<Channel, Led> leds, boolean inSeries) {
        this.inSeries = inSeries;
        this.idleMilliamps = idleMilliamps;
        this.leds = leds;
    }

    /** Starts from the mA that a dark pixel draws. */
    public static Currents idle(double milliamps) {
        return new Currents(checked(milliamps), Map.of(), false);
    }

    /** Returns these currents with a fixed one, in mA at full duty, for each of the given LEDs. */
    public Currents with(double milliamps, Channel... channels) {
        return with(new Led(null, null, List.of(checked(milliamps))), channels);
    }

    /**
     * Returns these currents with one for the given LEDs that the user can state, in mA at full duty: for a current
     * that is assumed, or set by a resistor. Add the option to the profile too.
     */
    public Currents with(ChipOption<Double> milliamps, Channel... channels) {
        return with(new Led(null, milliamps, List.of(checked(milliamps.defaultValue()))), channels);
    }

    /**
     * Returns these currents with one for the given LEDs that depends on a setting field of up to 8 bits. The function
     * is asked at once for every code that the field can hold.
     */
    public Currents with(Field gain, IntToDoubleFunction milliampsForCode, Channel... channels) {
        int codes = 1 << Ranges.check("the bits of a gain field", gain.bits(), 1, 8);
        List<Double> milliamps = new ArrayList<>(codes);
        for (int code = 0; code < codes; code++) {
            milliamps.add(checked(milliampsForCode.applyAsDouble(code)));
        }
        return with(new Led(gain, null, milliamps), channels);
    }

    private Currents with(Led led, Channel... channels) {
        Map<Channel, Led> all = new HashMap<>(leds);
        for (Channel channel : channels) {
            all.put(channel, led);
        }
        return new Currents(idleMilliamps, Map.copyOf(all), inSeries);
    }

    /** Returns these currents with none for the given LED. */
    public Currents without(Channel channel) {
        if (!leds.containsKey(channel)) {
            return this;
        }
        Map<Channel, Led> rest = new HashMap<>(leds);
        rest.remove(channel);
        return new Currents(idleMilliamps, Map.copyOf(rest), inSeries);
    }

    /** Returns these currents for LEDs in series: a pixel draws its idle current and its largest LED's, not the sum. */
    public Currents inSeries() {
        return new Currents(idleMilliamps, leds, true);
    }

    /** Returns whether a pixel's draw follows its largest LED. */
    public boolean isInSeries() {
        return inSeries;
    }

    private static double checked(double milliamps) {
        return Ranges.check("a current in mA", milliamps, 0, MOST_MILLIAMPS);
    }

    /** Returns the mA that a dark pixel draws. */
    public double idleMilliamps() {
        return idleMilliamps;
    }

    /** Returns the LEDs that have a current. */
    public Set<Channel> channels() {
        return leds.keySet();
    }

    /** Returns the field that sets an LED's current, unless that is fixed. */
    public Optional<Field> gain(Channel channel) {
        return Optional.ofNullable(led(channel).gain());
    }

    /**
     * Returns an LED's mA at full duty for a code of its gain field. Without such a field the code is 0, and a current
     * that the user can state has its default.
     */
    public double milliamps(Channel channel, int gainCode) {
        return led(channel).milliampsByCode().get(gainCode);
    }

    /** Returns an LED's mA at full duty under these options. */
    public double milliamps(Channel channel, ChipSettings settings) {
        Led led = led(channel);
        if (led.option() != null) {
            return checked(settings.get(led.option()));
        }
        return milliamps(channel, led.gain() == null ? 0 : led.gain().value(settings));
    }

    private Led led(Channel channel) {
        Led led = leds.get(channel);
        if (led == null) {
            throw new IllegalArgumentException("There is no " + channel + " LED. Check channels() first.");
        }
        return led;
    }
}
