package dev.pixelwire;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.internal.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A value for each option of one chip. */
public final class ChipSettings {
    private final ChipProfile chip;
    private final Map<ChipOption<?>, Object> changed;

    private ChipSettings(ChipProfile chip, Map<ChipOption<?>, Object> changed) {
        this.chip = chip;
        this.changed = changed;
    }

    /** Returns the chip's defaults. */
    public static ChipSettings defaults(ChipProfile chip) {
        return new ChipSettings(requireNonNull(chip, "chip"), Map.of());
    }

    /** Returns the chip. */
    public ChipProfile chip() {
        return chip;
    }

    /**
     * Returns an option's value.
     *
     * @throws ConfigurationException if the chip has no such option
     */
    public <T> T get(ChipOption<T> option) {
        return own(option).check(changed.getOrDefault(option, option.defaultValue()));
    }

    /**
     * Returns these settings with one value changed. The chip's rules on the whole are checked when a strip takes them.
     *
     * @throws ConfigurationException if the chip has no such option, or the option does not take the value
     */
    public <T> ChipSettings with(ChipOption<T> option, T value) {
        return put(option, own(option).check(value));
    }

    /** Like {@link #with(ChipOption, Object)}, from text. */
    public ChipSettings with(String name, String value) {
        ChipOption<?> option = chip.options().stream()
                .filter(candidate -> candidate.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> unknown(name));
        return put(option, option.parse(value));
    }

    /** Returns the same values for a copy of the chip that has the same options. */
    ChipSettings movedTo(ChipProfile copy) {
        return new ChipSettings(copy, changed);
    }

    private ChipSettings put(ChipOption<?> option, Object value) {
        Map<ChipOption<?>, Object> all = new HashMap<>(changed);
        all.put(option, value);
        return new ChipSettings(chip, all);
    }

    private <T> ChipOption<T> own(ChipOption<T> option) {
        if (chip.options().contains(option)) {
            return option;
        }
        if (chip.options().stream().anyMatch(other -> other.name().equals(option.name()))) {
            throw new ConfigurationException(
                    Reason.BAD_OPTION,
                    "This '" + option + "' option belongs to another chip than " + chip + ".",
                    "Use the constant from that chip's own plugin, or give the option as text.");
        }
        throw unknown(option.name());
    }

    private ConfigurationException unknown(String name) {
        List<String> names = chip.options().stream().map(ChipOption::name).toList();
        return new ConfigurationException(
                Reason.BAD_OPTION,
                chip + " has no option '" + name + "'.",
                names.isEmpty()
                        ? "It takes none: leave the option out."
                        : Names.suggestion(name, names) + "It takes: " + String.join(", ", names) + ".");
    }
}
