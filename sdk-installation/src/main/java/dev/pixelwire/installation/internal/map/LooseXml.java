package dev.pixelwire.installation.internal.map;

import dev.pixelwire.internal.TextDecoder;
import java.io.Reader;
import java.util.regex.Pattern;

/** Makes XML of what xLights and editors write: a name with a bare {@code &}, or blank lines above the declaration. */
final class LooseXml extends Reader {
    private static final Pattern ENTITY = Pattern.compile("&(?:amp|lt|gt|quot|apos|#\\w{1,8});");
    private static final int LONGEST_ENTITY = 11;

    private final TextDecoder in;
    private final StringBuilder ahead = new StringBuilder();
    private int linesAbove;

    LooseXml(TextDecoder in) {
        this.in = in;
        int first = in.read();
        for (; Character.isWhitespace(first); first = in.read()) {
            linesAbove += first == '\n' ? 1 : 0;
        }
        ahead.append((char) first);
    }

    /** Returns the file's line for one that the parser counts. */
    int line(int parsed) {
        return linesAbove + parsed;
    }

    @Override
    public int read(char[] into, int offset, int length) {
        for (int count = 0; count < length; count++) {
            if (!lookAhead(1)) {
                return count == 0 ? -1 : count;
            }
            char letter = ahead.charAt(0);
            if (letter == '&') {
                lookAhead(LONGEST_ENTITY);
                if (!ENTITY.matcher(ahead).lookingAt()) {
                    ahead.insert(1, "amp;");
                }
            }
            ahead.deleteCharAt(0);
            into[offset + count] = letter;
        }
        return length;
    }

    private boolean lookAhead(int count) {
        while (ahead.length() < count) {
            int letter = in.read();
            if (letter < 0) {
                return false;
            }
            ahead.append((char) letter);
        }
        return true;
    }

    @Override
    public void close() {}
}
