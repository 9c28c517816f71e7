package dev.pixelwire.cli.output;

import java.util.ArrayList;
import java.util.List;

/** Breaks text into lines between words, where a terminal would break it anywhere. */
final class Words {
    /** Below this much room beside a label, the further lines start near the margin. */
    private static final int LEAST_ROOM = 24;

    private Words() {}

    /** Further lines are indented, to stand clear of a label. A word that is longer than a line stays whole. */
    static List<String> wrap(String text, int indent, int columns) {
        String margin = " ".repeat(columns - indent >= LEAST_ROOM ? indent : Math.min(indent, 2));
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (rest.length() > columns) {
            int firstWord = rest.length() - rest.stripLeading().length();
            int end = rest.lastIndexOf(' ', columns);
            if (end <= firstWord) {
                end = rest.indexOf(' ', firstWord);
            }
            if (end < 0 || rest.substring(end).isBlank()) {
                break;
            }
            lines.add(rest.substring(0, end).stripTrailing());
            rest = margin + rest.substring(end).stripLeading();
        }
        lines.add(rest.stripTrailing());
        return lines;
    }
}
