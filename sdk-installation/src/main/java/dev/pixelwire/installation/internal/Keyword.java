package dev.pixelwire.installation.internal;

import java.util.Optional;

/** The name of a setting, as a key or as a flag. Its {@code toString} is the clean spelling. */
public sealed interface Keyword permits Key, ServeKey, ZoneKey {
    /** Returns whether a file may give a list, which stands for its values with commas between them. */
    boolean takesList();

    /** Finds a key in any letter case, with hyphens, underscores or nothing between its words. */
    static <K extends Enum<K>> Optional<K> find(K[] keys, String spelling) {
        String letters = letters(spelling);
        for (K key : keys) {
            if (letters(key.name()).equalsIgnoreCase(letters)) {
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    private static String letters(String spelling) {
        return spelling.replace("-", "").replace("_", "").replace(" ", "");
    }
}
