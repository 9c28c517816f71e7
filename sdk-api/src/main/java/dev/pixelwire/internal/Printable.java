package dev.pixelwire.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps text from a file or the network from starting a new line, steering a terminal or turning text round. */
public final class Printable {
    private static final String UNSEEN = "[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]";
    private static final Pattern ONE = Pattern.compile(UNSEEN);
    private static final Pattern RUN = Pattern.compile(UNSEEN + "+");

    private Printable() {}

    /** Writes each such character as its code, for a message that has to show what was there. */
    public static String escaped(String text) {
        return ONE.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        String.format(Locale.ROOT, "\\u%04x", found.group().codePointAt(0))));
    }

    /** Puts one space for each run of them and strips the ends, for a name that is only to be read. */
    public static String spaced(String text) {
        return RUN.matcher(text).replaceAll(" ").strip();
    }
}
