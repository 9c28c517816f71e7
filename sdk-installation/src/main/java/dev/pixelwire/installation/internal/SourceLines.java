package dev.pixelwire.installation.internal;

import dev.pixelwire.installation.internal.text.Place;
import dev.pixelwire.installation.internal.text.TextFile;
import dev.pixelwire.internal.TextDecoder;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An installation file as it was typed, and what on a line may be read otherwise than it was meant. */
final class SourceLines {
    private static final Pattern BEFORE_COMMENT = Pattern.compile("[^=#]*+=\\s*+([^\"'“”„‘’\\[{#][^#]*+)#(.*)");

    private final Path file;
    private final TextDecoder decoder;
    private final String text;
    private final List<String> lines;
    private final String encoding;

    SourceLines(Path file, int mostKilobytes) {
        this.file = file;
        decoder = TextFile.read(file, mostKilobytes).open();
        text = decoder.rest();
        lines = text.lines().toList();
        encoding = decoder.looksLikeShiftJis() ? "seems to be in Shift-JIS" : "is not Unicode";
    }

    String text() {
        return text;
    }

    /** Returns the place of a line that is not TOML. The parser may be past the last one. */
    Place unreadable(int number) {
        int line = Math.min(number, lines.size());
        return new Place(file, line, encodingDoubt("this line", line(line).strip()));
    }

    String line(int number) {
        return number < 1 || number > lines.size() ? "" : lines.get(number - 1);
    }

    /** Returns the place of a value, with the doubt about its reading if there is one. */
    Place of(Keyword key, String value, int line) {
        return new Place(file, line, (encodingDoubt(key.toString(), value) + " " + commentDoubt(key, line)).strip());
    }

    private String encodingDoubt(String what, String value) {
        return decoder.isGuess(value)
                ? "The file " + encoding + ", so " + what + " is read in Windows-1252, as " + Place.quote(value)
                        + ". If that is wrong, save the file as UTF-8."
                : "";
    }

    /** A # may be part of a name. Set off by spaces and followed by words, it is a plain comment. */
    private String commentDoubt(Keyword key, int line) {
        boolean isName = key == Key.MAP
                || key == ServeKey.NAME
                || key == ZoneKey.NAME
                || (key instanceof ServeKey serve && serve.kind() == ServeKey.Kind.PATH);
        Matcher parts = BEFORE_COMMENT.matcher(line(line));
        if ((!isName && key != Key.TO) || !parts.matches()) {
            return "";
        }
        String value = parts.group(1).strip();
        boolean touches = value.equals(parts.group(1));
        if (!touches && (!isName || parts.group(2).matches("\\s*|\\s+[^\\d\\s].*"))) {
            return "";
        }
        return "A # begins a comment, so " + key + " is read as " + Place.quote(value)
                + ". Put the whole value in quotes.";
    }
}
