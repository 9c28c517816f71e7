package dev.pixelwire;

import static java.util.Objects.requireNonNull;

import dev.pixelwire.ConfigurationException.Reason;
import dev.pixelwire.internal.Names;
import dev.pixelwire.internal.Ranges;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A setting that a chip offers, typed in Java and {@code name=value} as text. A plugin publishes its options as
 * constants; two options are the same only if they are the same object.
 *
 * @param <T> the type of the value
 */
public final class ChipOption<T> {
    private final String name;
    private final Class<T> type;
    private final T defaultValue;
    private final String description;
    private final String accepted;
    private final Function<String, T> parser;
    private final Predicate<T> valid;

    private ChipOption(
            String name,
            Class<T> type,
            T defaultValue,
            String description,
            String accepted,
            Function<String, T> parser,
            Predicate<T> valid) {
        if (!Names.isPlain(name)) {
            throw new IllegalArgumentException(
                    "Option name '" + name + "' must be lower-case letters, digits and hyphens.");
        }
        this.name = name;
        this.type = type;
        this.description = description;
        this.accepted = accepted;
        this.parser = parser;
        this.valid = valid;
        this.defaultValue = check(defaultValue);
    }

    /** Returns an option that is {@code true} or {@code false}, and false by default. */
    public static ChipOption<Boolean> flag(String name, String description) {
        return oneOf(name, Boolean.class, List.of(true, false), false, description);
    }

    /** Returns an option that is a whole number from {@code min} to {@code max}. */
    public static ChipOption<Integer> integer(String name, int min, int max, int defaultValue, String description) {
        return new ChipOption<>(
                name,
                Integer.class,
                defaultValue,
                description,
                min + " to " + max,
                Integer::valueOf,
                value -> value >= min && value <= max);
    }

    /** Returns an option that is a number from {@code min} to {@code max}, such as {@code 12.5}. */
    public static ChipOption<Double> decimal(
            String name, double min, double max, double defaultValue, String description) {
        return new ChipOption<>(
                name,
                Double.class,
                defaultValue,
                description,
                Ranges.plain(min) + " to " + Ranges.plain(max),
                text -> new BigDecimal(text).doubleValue(),
                value -> value >= min && value <= max);
    }

    /** Returns an option that is a constant of an enum, written in lower case with hyphens. */
    public static <E extends Enum<E>> ChipOption<E> choice(String name, E defaultValue, String description) {
        Class<E> type = defaultValue.getDeclaringClass();
        return oneOf(name, type, List.of(type.getEnumConstants()), defaultValue, description);
    }

    /**
     * Returns an option of the plugin's own immutable type.
     *
     * @param accepted the text forms, for help and errors, such as {@code "N or R,G,B"}
     * @param parser reads those forms and the type's {@code toString()}; throws {@link IllegalArgumentException} on
     *     anything else
     */
    public static <T> ChipOption<T> of(
            String name,
            Class<T> type,
            T defaultValue,
            String description,
            String accepted,
            Function<String, T> parser) {
        return new ChipOption<>(name, type, defaultValue, description, accepted, parser, value -> true);
    }

    private static <T> ChipOption<T> oneOf(
            String name, Class<T> type, List<T> values, T defaultValue, String description) {
        String accepted = values.stream().map(ChipOption::text).collect(Collectors.joining(" or "));
        return of(
                name,
                type,
                defaultValue,
                description,
                accepted,
                given -> values.stream()
                        .filter(value -> text(value).equalsIgnoreCase(given))
                        .findFirst()
                        .orElseThrow(IllegalArgumentException::new));
    }

    /** Returns the name used in text. */
    public String name() {
        return name;
    }

    /** Returns the value in force when none is given. */
    public T defaultValue() {
        return defaultValue;
    }

    /** Returns what the option does, its values and its default, for help texts. */
    public String description() {
        return description + " (" + accepted + "; default " + text(defaultValue) + ")";
    }

    /**
     * Reads a value from text.
     *
     * @throws ConfigurationException if the option does not take it
     */
    public T parse(String text) {
        try {
            return check(parser.apply(text.strip()));
        } catch (IllegalArgumentException notAValue) {
            throw refusal(text);
        }
    }

    T check(Object value) {
        if (!type.isInstance(requireNonNull(value, "value")) || !valid.test(type.cast(value))) {
            throw refusal(text(value));
        }
        return type.cast(value);
    }

    private ConfigurationException refusal(String value) {
        return new ConfigurationException(
                Reason.BAD_OPTION, "Chip option " + name + " cannot be '" + value + "'.", "Give " + accepted + ".");
    }

    private static String text(Object value) {
        if (value instanceof Double number) {
            return Ranges.plain(number);
        }
        return value instanceof Enum<?> constant
                ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
                : value.toString();
    }

    @Override
    public String toString() {
        return name;
    }
}
