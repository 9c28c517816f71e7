package dev.pixelwire.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The form of option and scheme names, and what a mistyped name may have meant. */
public final class Names {
    private static final Pattern PLAIN = Pattern.compile("[a-z][a-z0-9-]*");

    private Names() {}

    /** Returns whether the name is lower-case letters, digits and hyphens, from a letter on. */
    public static boolean isPlain(String name) {
        return PLAIN.matcher(name).matches();
    }

    /** Returns "Did you mean ...? " for the nearest name, or nothing if none is near. */
    public static String suggestion(String given, Collection<String> known) {
        String typed = given.toLowerCase(Locale.ROOT);
        ToIntFunction<String> distance = name -> distance(typed, name.toLowerCase(Locale.ROOT));
        Predicate<String> contains =
                name -> typed.length() >= 3 && name.toLowerCase(Locale.ROOT).contains(typed);
        return known.stream()
                .filter(name -> contains.test(name) || distance.applyAsInt(name) <= Math.max(2, typed.length() / 3))
                .min(Comparator.comparing((String name) -> !contains.test(name))
                        .thenComparingInt(distance)
                        .thenComparing(Comparator.naturalOrder()))
                .map(name -> "Did you mean " + name + "? ")
                .orElse("");
    }

    /** Levenshtein's distance. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replace = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replace, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[to.length()];
    }
}
