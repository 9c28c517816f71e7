package dev.pixelwire;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.chip.ChipPlugin;
import dev.pixelwire.chip.Currents;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.Signal;
import dev.pixelwire.chip.SingleWire;
import dev.pixelwire.chip.TwoWire;
import dev.pixelwire.internal.Ranges;
import dev.pixelwire.internal.colour.BlackBody;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a part's datasheet says: its names, signal, frame format and currents. From this alone the SDK plans, encodes,
 * limits power and simulates. Plugins offer profiles through {@link ChipPlugin}.
 */
public final class ChipProfile {
    private final String partNumber;
    private final List<String> aliases;
    private final @Nullable Pattern suffix;
    private final String vendor;
    private final String description;
    private final Signal signal;
    private final FrameFormat format;
    private final Currents currents;
    private final List<ChipOption<?>> options;
    private final List<Consumer<ChipSettings>> rules;
    private final OptionalInt whiteKelvin;
    private final OptionalInt warmWhiteKelvin;
    private final @Nullable Duration refreshWithin;
    private final OptionalDouble logicHighVolts;
    private final @Nullable Field standby;
    private final int framesLostOnWake;
    private final @Nullable ChipOption<Boolean> perPixelLevel;

    private ChipProfile(Builder builder) {
        partNumber = builder.partNumber;
        aliases = List.copyOf(builder.aliases);
        suffix = builder.suffix;
        vendor = builder.vendor;
        description = builder.description;
        signal = required(builder.signal, "signal");
        format = required(builder.format, "format");
        Currents given = required(builder.currents, "currents");
        // Currents for Channel.values() describe an RGBW part too.
        currents = format.channels().contains(Channel.WARM_WHITE) ? given : given.without(Channel.WARM_WHITE);
        options = List.copyOf(builder.options);
        rules = List.copyOf(builder.rules);
        whiteKelvin = builder.whiteKelvin;
        warmWhiteKelvin = builder.warmWhiteKelvin;
        refreshWithin = builder.refreshWithin;
        logicHighVolts = builder.logicHighVolts;
        standby = builder.standby;
        framesLostOnWake = builder.framesLostOnWake;
        perPixelLevel = builder.perPixelLevel;
    }

    private ChipProfile(ChipProfile chip, Signal signal) {
        partNumber = chip.partNumber;
        aliases = chip.aliases;
        suffix = chip.suffix;
        vendor = chip.vendor;
        description = chip.description;
        this.signal = signal;
        format = chip.format;
        currents = chip.currents;
        options = chip.options;
        rules = chip.rules;
        whiteKelvin = chip.whiteKelvin;
        warmWhiteKelvin = chip.warmWhiteKelvin;
        refreshWithin = chip.refreshWithin;
        logicHighVolts = chip.logicHighVolts;
        standby = chip.standby;
        framesLostOnWake = chip.framesLostOnWake;
        perPixelLevel = chip.perPixelLevel;
    }

    /** Returns this part as a port must drive it, with another reset or through an inverter. */
    ChipProfile withSignal(Signal signal) {
        return new ChipProfile(this, signal);
    }

    private <T> T required(@Nullable T part, String name) {
        if (part == null) {
            throw new IllegalArgumentException(
                    partNumber + " has no " + name + ". Call " + name + "() on its builder.");
        }
        return part;
    }

    /** Starts a profile. It needs a signal, a format and currents; the rest is optional. */
    public static Builder builder(String partNumber) {
        return new Builder(partNumber);
    }

    /** Returns the orderable part number. */
    public String partNumber() {
        return partNumber;
    }

    /** Returns the other names of the part. */
    public List<String> aliases() {
        return aliases;
    }

    /** Returns whether the name means this part, in any letter case. */
    public boolean isNamed(String name) {
        for (String alias : aliases) {
            if (name.equalsIgnoreCase(alias)) {
                return true;
            }
        }
        return name.equalsIgnoreCase(partNumber)
                || (suffix != null
                        && name.regionMatches(true, 0, partNumber, 0, partNumber.length())
                        && suffix.matcher(name.substring(partNumber.length())).matches());
    }

    /** Returns who makes the part; may be empty. */
    public String vendor() {
        return vendor;
    }

    /** Returns a few words for listings; may be empty. */
    public String description() {
        return description;
    }

    /** Returns how bits travel on the wire. */
    public Signal signal() {
        return signal;
    }

    /** Returns what the bits of a frame mean. */
    public FrameFormat format() {
        return format;
    }

    /** Returns what a pixel draws. */
    public Currents currents() {
        return currents;
    }

    /** Returns the settings that the part offers. */
    public List<ChipOption<?>> options() {
        return options;
    }

    /** Returns the colour temperature of the white LED, or of the cool one of two, if there is one. */
    public OptionalInt whiteKelvin() {
        return whiteKelvin;
    }

    /** Returns the colour temperature of the warm white LED, if the part has two whites. */
    public OptionalInt warmWhiteKelvin() {
        return warmWhiteKelvin;
    }

    /** Returns the longest that the part holds a picture without a new frame, if there is a limit. */
    public Optional<Duration> refreshWithin() {
        return Optional.ofNullable(refreshWithin);
    }

    /** Returns the lowest voltage that the part reads as high on a 5 V supply, if its datasheet says. */
    public OptionalDouble logicHighVolts() {
        return logicHighVolts;
    }

    /** Returns the field that puts the part to sleep when it is not zero, if there is one. */
    public Optional<Field> standby() {
        return Optional.ofNullable(standby);
    }

    /** Returns how many frames the part ignores as it wakes from standby. */
    public int framesLostOnWake() {
        return framesLostOnWake;
    }

    /** Returns the option that lets the SDK lower each pixel's gain for finer dim colours, if there is one. */
    public Optional<ChipOption<Boolean>> perPixelLevel() {
        return Optional.ofNullable(perPixelLevel);
    }

    void check(ChipSettings settings) {
        for (Consumer<ChipSettings> rule : rules) {
            rule.accept(settings);
        }
        ProfileRules.checkFieldValues(settings);
    }

    @Override
    public String toString() {
        return partNumber;
    }

    /** Collects a profile. */
    public static final class Builder {
        private final String partNumber;
        private final List<String> aliases = new ArrayList<>();
        private final List<ChipOption<?>> options = new ArrayList<>();
        private final List<Consumer<ChipSettings>> rules = new ArrayList<>();
        private @Nullable Pattern suffix;
        private String vendor = "";
        private String description = "";
        private @Nullable Signal signal;
        private @Nullable FrameFormat format;
        private @Nullable Currents currents;
        private OptionalInt whiteKelvin = OptionalInt.empty();
        private OptionalInt warmWhiteKelvin = OptionalInt.empty();
        private @Nullable Duration refreshWithin;
        private OptionalDouble logicHighVolts = OptionalDouble.empty();
        private @Nullable Field standby;
        private int framesLostOnWake;
        private @Nullable ChipOption<Boolean> perPixelLevel;

        private Builder(String partNumber) {
            this.partNumber = requireNonNull(partNumber, "partNumber");
        }

        /** Adds other names for the part. */
        public Builder aliases(String... names) {
            aliases.addAll(List.of(names));
            return this;
        }

        /** Lets the part number be followed by text that matches this expression, such as a customer's stamp. */
        public Builder suffix(String regex) {
            suffix = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
            return this;
        }

        /** Sets who makes the part. Listings group parts by it. */
        public Builder vendor(String vendor) {
            this.vendor = requireNonNull(vendor, "vendor");
            return this;
        }

        /** Sets a few words for listings. */
        public Builder description(String description) {
            this.description = requireNonNull(description, "description");
            return this;
        }

        /** Sets how bits travel: a {@link SingleWire} or a {@link TwoWire}. */
        public Builder signal(Signal signal) {
            this.signal = signal;
            return this;
        }

        /** Sets what the bits of a frame mean. */
        public Builder format(FrameFormat format) {
            this.format = format;
            return this;
        }

        /** Sets what a pixel draws. */
        public Builder currents(Currents currents) {
            this.currents = currents;
            return this;
        }

        /** Adds settings that users may change. Fields and rules can read only options added here. */
        public Builder options(ChipOption<?>... added) {
            options.addAll(List.of(added));
            return this;
        }

        /** Adds a check on the options as a whole, which throws {@link ConfigurationException} to refuse them. */
        public Builder rule(Consumer<ChipSettings> rule) {
            rules.add(rule);
            return this;
        }

        /** Sets the colour temperature of the white LED, 1,000 to 15,000 K. An RGBW part needs it. */
        public Builder whiteKelvin(int kelvin) {
            whiteKelvin = OptionalInt.of(BlackBody.checkKelvin(kelvin));
            return this;
        }

        /** Sets the colour temperature of the warm white LED. A part with two whites needs it, below the other's. */
        public Builder warmWhiteKelvin(int kelvin) {
            warmWhiteKelvin = OptionalInt.of(BlackBody.checkKelvin(kelvin));
            return this;
        }

        /**
         * Says that the part drops its picture unless a frame comes within this time, 10 ms to an hour. The SDK then
         * resends the last frame for as long as the strip is open.
         */
        public Builder refreshWithin(Duration limit) {
            Ranges.check("the refresh limit in ms", limit.toMillis(), 10, 3_600_000);
            refreshWithin = limit;
            return this;
        }

        /** Sets the lowest voltage that the part reads as high on a 5 V supply. */
        public Builder logicHighVolts(double volts) {
            logicHighVolts = OptionalDouble.of(Ranges.check("logic high", volts, 0, 5));
            return this;
        }

        /**
         * Names the header or trailer field that puts the part to sleep, and how many frames, 0 to 8, it ignores on
         * waking. The SDK repeats the waking frame that often, and also the first frame after opening or a fault,
         * when it cannot know whether the part sleeps.
         */
        public Builder standby(Field field, int framesLostOnWake) {
            standby = requireNonNull(field, "field");
            this.framesLostOnWake = Ranges.check("frames lost on wake", framesLostOnWake, 0, 8);
            return this;
        }

        /**
         * Adds an option under which the SDK gives each pixel the lowest gain that can show its colour, never over
         * the configured one. All channels must share one gain field in the pixel, whose current rises with its code.
         */
        public Builder perPixelLevel(ChipOption<Boolean> option) {
            perPixelLevel = option;
            return options.contains(option) ? this : options(option);
        }

        /**
         * Returns the profile.
         *
         * @throws IllegalArgumentException if a piece is missing or the pieces contradict each other
         */
        public ChipProfile build() {
            ChipProfile chip = new ChipProfile(this);
            ProfileRules.checkProfile(chip);
            return chip;
        }
    }
}
