package dev.pixelwire.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whites as text: a temperature, or a name that lamps and strips are sold under. */
public final class Temperatures {
    private static final Pattern KELVIN = Pattern.compile("(\\d{1,9}) ?k");
    private static final Map<String, Integer> BY_NAME = Map.of(
            "candlelight", 1900,
            "warm white", 2700,
            "neutral white", 4000,
            "natural white", 4000,
            "daylight", 5500,
            "cool white", 6500,
            "cold white", 6500);

    private Temperatures() {}

    /** Returns the names, in their usual spelling. */
    public static Set<String> names() {
        return BY_NAME.keySet();
    }

    /** Returns the kelvin that the text stands for, which may be out of any range. */
    public static Optional<Integer> parse(String text) {
        String white = text.strip().toLowerCase(Locale.ROOT);
        Matcher number = KELVIN.matcher(white);
        return number.matches()
                ? Optional.of(Integer.parseInt(number.group(1)))
                : Optional.ofNullable(BY_NAME.get(white.replaceFirst("[ _-]?white$", " white")));
    }
}
