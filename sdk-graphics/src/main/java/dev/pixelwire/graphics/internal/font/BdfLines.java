package dev.pixelwire.graphics.internal.font;

import dev.pixelwire.DeviceException;
import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.regex.Pattern;

/** Steps through the lines of a BDF file, each a keyword and its values, and words its faults. */
final class BdfLines {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final Path file;
    private final Iterator<String> lines;
    private int number;
    private String[] words = {""};

    BdfLines(Path file) {
        this.file = file;
        lines = new BufferedReader(FontFile.text(file)).lines().iterator();
    }

    /** Moves to the next line that is neither blank nor a comment; false at the end. */
    boolean advance() {
        while (lines.hasNext()) {
            number++;
            words = SPACES.split(lines.next().strip(), 8);
            if (!words[0].isEmpty() && !keyword().equals("COMMENT")) {
                return true;
            }
        }
        return false;
    }

    /** Moves on, where the file must not end, and returns the keyword. */
    String next() {
        if (!advance()) {
            throw FontFile.refusal(file, "ends at line " + number + ", before ENDFONT.", "Get a complete copy.");
        }
        return keyword();
    }

    String keyword() {
        return words[0].toUpperCase(Locale.ROOT);
    }

    int values() {
        return words.length - 1;
    }

    /** Returns a value, counted from 1, without its quotes; empty if there is none. */
    String text(int position) {
        return position < words.length ? words[position].replace("\"", "") : "";
    }

    int integer(int position, int min, int max) {
        try {
            int value = Integer.parseInt(text(position));
            if (value >= min && value <= max) {
                return value;
            }
        } catch (NumberFormatException notANumber) {
            // Worded below, like a number out of range.
        }
        throw fault("value " + position + " of " + keyword() + " must be a whole number from " + min + " to " + max);
    }

    DeviceException fault(String problem) {
        return FontFile.refusal(
                file,
                "cannot be used: at line " + number + ", " + problem + ".",
                "Mend the line, or use another font.");
    }
}
