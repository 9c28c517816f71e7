package dev.pixelwire.installation.internal;

import dev.pixelwire.ChipOption;
import dev.pixelwire.ChipProfile;
import dev.pixelwire.ChipSettings;
import dev.pixelwire.ConfigurationException;
import dev.pixelwire.Gamma;
import dev.pixelwire.PixelwireException;
import dev.pixelwire.Plan;
import dev.pixelwire.Plugins;
import dev.pixelwire.Strip;
import dev.pixelwire.StripBuilder;
import dev.pixelwire.installation.internal.text.Place;
import dev.pixelwire.transport.Address;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** One output with the settings that are in force for it, and its plan. */
public final class PlannedOutput {
    private final Table settings;
    private final Plugins plugins;
    private final ChipProfile chip;
    private final int length;
    private final String address;
    private final Plan plan;

    PlannedOutput(Description described, Table own, int length, Plugins plugins) {
        this.plugins = plugins;
        this.length = length;
        settings = new Table(own.place());
        for (Key key : Key.values()) {
            if (key.scope() == Key.Scope.OUTPUT) {
                described.inForce(own, key).ifPresent(settings::put);
            }
        }
        own.get(Key.MAX_MILLIAMPS).ifPresent(settings::put);
        for (ServeKey key : ServeKey.values()) {
            own.get(key).ifPresent(settings::put);
        }
        Setting shared = described.top().get(Key.MAX_MILLIAMPS).orElse(null);
        if (shared != null && !described.hasSeveralOutputs() && Values.milliamps(shared) < maxMilliamps()) {
            settings.put(shared);
        }
        chip = settings.get(Key.CHIP).orElseThrow().read(plugins::chip);
        takeOptions(described.top(), own);
        Setting to = settings.get(Key.TO).orElse(null);
        address = to == null ? "sim:" : Addresses.resolved(to);
        try {
            plan = builder().plan(address);
        } catch (PixelwireException failure) {
            throw blame(failure).locate(failure);
        }
    }

    private void takeOptions(Table top, Table own) {
        Map<String, Setting> options = new LinkedHashMap<>(top.chipOptions());
        options.keySet().removeIf(name -> !hasOption(name));
        options.putAll(own.chipOptions());
        for (Map.Entry<String, Setting> option : options.entrySet()) {
            checkOption(option.getKey(), option.getValue());
        }
        settings.chipOptions().putAll(options);
    }

    /** Refuses a wrong name or value in the chip's own words. */
    void checkOption(String name, Setting value) {
        value.read(text -> ChipSettings.defaults(chip).with(name, text));
    }

    boolean uses(String name, Setting option) {
        return option.equals(settings.chipOptions().get(name));
    }

    boolean hasOption(String name) {
        for (ChipOption<?> option : chip.options()) {
            if (option.name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** Returns a new builder with every setting but the gamma. */
    public StripBuilder builder() {
        StripBuilder builder = Strip.builder(chip, length)
                .plugins(plugins)
                .maxMilliamps(maxMilliamps())
                .neverBlack(isOn(Key.NEVER_BLACK))
                .extractWhite(isOn(Key.EXTRACT_WHITE));
        if (settings.get(Key.DITHER).isPresent()) {
            builder.dither(isOn(Key.DITHER));
        }
        for (Key key : Key.values()) {
            Setting setting = settings.get(key).orElse(null);
            if (setting != null) {
                apply(key, setting, builder);
            }
        }
        for (Map.Entry<String, Setting> option : settings.chipOptions().entrySet()) {
            builder.option(option.getKey(), option.getValue().text());
        }
        return builder;
    }

    private static void apply(Key key, Setting setting, StripBuilder builder) {
        switch (key) {
            case SKIP -> builder.skip(Values.skip(setting));
            case BRIGHTNESS -> builder.brightness(Values.brightness(setting));
            case CHANNEL_ORDER -> builder.channelOrder(setting.text());
            case WHITE_BALANCE -> {
                double[] balance = Values.balance(setting);
                builder.whiteBalance(balance[0], balance[1], balance[2]);
            }
            default -> {}
        }
    }

    private boolean isOn(Key key) {
        Optional<Setting> setting = settings.get(key);
        return setting.isPresent() && Values.isOn(setting.get());
    }

    /** Returns the line that a refusal of the SDK is about. */
    private Place blame(PixelwireException failure) {
        if (!(failure instanceof ConfigurationException wrong)) {
            return addressPlace();
        }
        Place option = settings.chipOptions().values().stream()
                .map(Setting::place)
                .findFirst()
                .orElse(settings.place());
        return switch (wrong.reason()) {
            case BUDGET_TOO_LOW -> placeOf(Key.MAX_MILLIAMPS);
            case BAD_LENGTH -> placeOf(Key.SKIP);
            case OVER_CURRENT -> option;
            case BAD_OPTION ->
                settings.get(Key.CHANNEL_ORDER)
                        .filter(order -> wrong.problem().contains("'" + order.text() + "'"))
                        .map(Setting::place)
                        .orElse(address.contains("?") ? addressPlace() : option);
            default -> addressPlace();
        };
    }

    private Place placeOf(Key key) {
        return settings.get(key).map(Setting::place).orElse(settings.place());
    }

    Place addressPlace() {
        return placeOf(Key.TO);
    }

    Address parsedAddress() {
        return Address.parse(address);
    }

    public Optional<Setting> serve(ServeKey key) {
        return settings.get(key);
    }

    public String address() {
        return address;
    }

    public Plan plan() {
        return plan;
    }

    public double maxMilliamps() {
        Optional<Setting> limit = settings.get(Key.MAX_MILLIAMPS);
        return limit.isPresent() ? Values.milliamps(limit.get()) : Double.POSITIVE_INFINITY;
    }

    public Optional<Gamma> gamma() {
        return settings.get(Key.GAMMA).map(Values::gamma);
    }

    @Override
    public String toString() {
        return length + " x " + chip + " on " + address;
    }
}
