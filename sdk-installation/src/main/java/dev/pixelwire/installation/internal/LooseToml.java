package dev.pixelwire.installation.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes TOML of the lines that people write in its place, where they have one meaning: a value without quotes or in
 * curly ones, {@code True}, and a Windows path. Every line keeps its number.
 */
final class LooseToml {
    private static final Pattern ASSIGNMENT = Pattern.compile("(\\s*+[\\w.\"' -]++\\s*+=\\s*+)(\\S.*)");
    private static final Pattern CURLY = Pattern.compile("[“”„‘’]([^“”„‘’]*+)[“”‘’](\\s*+(?:#.*)?)");
    private static final Pattern PATH = Pattern.compile(
            "(?i)((?:^|[\\s{,.])(?:map|to|state|password[-_]?file)\\s*+=\\s*+)\"([^\"\\\\]*+\\\\[^\"]*+)\"");
    private static final Pattern ESCAPE_IN_PATH = Pattern.compile("\\\\(?:\\\\|u\\p{XDigit}{4})");
    private static final Pattern SWITCH = Pattern.compile("(?i)(=\\s*+)(true|false)(?=\\s*+[,}])");

    /** Forms that only the parser reads. Other numbers stay as they were typed, since 1.000 may mean a thousand. */
    private static final Pattern TOML_NUMBER =
            Pattern.compile("0[xob]\\w++|[+-]?inf|[+-]?\\d[\\d.]*+[_eE][\\d_.eE+-]++");

    private LooseToml() {}

    static String strict(String text) {
        StringBuilder strict = new StringBuilder();
        boolean inLongString = false;
        for (String line : text.split("\n", -1)) {
            boolean marked = !line.stripLeading().startsWith("#") || inLongString;
            int marks = marked ? line.split("\"\"\"|'''", -1).length - 1 : 0;
            strict.append(inLongString || marks > 0 ? line : strictLine(line)).append('\n');
            inLongString ^= marks % 2 == 1;
        }
        return strict.toString();
    }

    private static String strictLine(String line) {
        Matcher assignment = ASSIGNMENT.matcher(line);
        String quoted = assignment.matches() ? assignment.group(1) + strictValue(assignment.group(2)) : line;
        return PATH.matcher(quoted).replaceAll(path -> {
            // In "maps\new.json" nobody means a line feed, but "maps\\new.json" is TOML as it stands.
            boolean escaped =
                    !ESCAPE_IN_PATH.matcher(path.group(2)).replaceAll("").contains("\\");
            return Matcher.quoteReplacement(escaped ? path.group() : path.group(1) + quoted(path.group(2)));
        });
    }

    private static String strictValue(String value) {
        Matcher curly = CURLY.matcher(value);
        if (curly.matches()) {
            return quoted(curly.group(1)) + curly.group(2);
        }
        if (value.startsWith("{")) {
            return SWITCH.matcher(value)
                    .replaceAll(on -> on.group(1) + on.group(2).toLowerCase(Locale.ROOT));
        }
        int comment = value.indexOf('#');
        String bare = (comment < 0 ? value : value.substring(0, comment)).strip();
        boolean leftToParser = bare.isEmpty()
                || bare.endsWith(",")
                || bare.chars().anyMatch(letter -> "\"“”[]{}".indexOf(letter) >= 0)
                || bare.startsWith("'")
                || bare.startsWith("=")
                || TOML_NUMBER.matcher(bare).matches();
        return leftToParser ? value : quoted(bare);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
