package dev.pixelwire.assorted.internal;

import dev.pixelwire.Channel;
import dev.pixelwire.ChipOption;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.ChipPlugin;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.SingleWire;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the plugins of this module share: they give way, and a part answers to its number in lower case. */
abstract class Vendor implements ChipPlugin {
    /** For a part whose sheet gives none. Both err high. */
    static final double ASSUMED_MILLIAMPS = 25;

    static final double ASSUMED_IDLE = 2;

    // A driver's whites are whatever the strip's maker chose; these are the usual ones.
    static final int NEUTRAL_KELVIN = 4500;
    static final int COOL_KELVIN = 6500;
    static final int WARM_KELVIN = 2700;

    static final FrameFormat RGB = FrameFormat.of("RGB", 8);

    /** So that a name is the same profile however often the plugins are loaded. */
    private static final Map<String, List<ChipProfile>> BUILT = new ConcurrentHashMap<>();

    private final String name;

    Vendor(String name) {
        this.name = name;
    }

    abstract List<ChipProfile> describe();

    @Override
    public final List<ChipProfile> chips() {
        return BUILT.computeIfAbsent(name, vendor -> describe());
    }

    @Override
    public final boolean givesWay() {
        return true;
    }

    final ChipProfile.Builder part(String number, String description) {
        return ChipProfile.builder(number)
                .aliases(number.toLowerCase(Locale.ROOT))
                .vendor(name)
                .description(description);
    }

    /** Starts a part whose LEDs all draw one current, which the user may correct. */
    final ChipProfile.Builder part(
            String number, String description, FrameFormat format, double idle, double milliamps) {
        ChipOption<Double> stated =
                ChipOption.decimal("milliamps", 0.1, 10_000, milliamps, "one LED's mA at full duty");
        Channel[] leds = format.channels().toArray(new Channel[0]);
        return part(number, description)
                .options(stated)
                .currents(Currents.idle(idle).with(stated, leds))
                .format(format);
    }

    static SingleWire.Builder resetAfter(int micros) {
        return SingleWire.builder().reset(Duration.ofNanos(1000L * micros));
    }
}
