package dev.pixelwire.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.util.BitSet;

/**
 * A file's text, however an editor saved it: with plain line ends and spaces, and no byte-order mark. A line that is
 * not Unicode is read as Windows-1252, since a file that two editors have saved may have lines of each kind. It decodes
 * as it is read, so that a large file is in memory only as its bytes.
 */
public final class TextDecoder extends Reader {
    private static final int CHUNK = 4096;

    private final byte[] bytes;
    private final int unit;
    private final int end;
    private final CharsetDecoder unicode;
    private final CharsetDecoder western = lenient(Charset.forName("windows-1252"));
    private final CharBuffer chunk = CharBuffer.allocate(CHUNK).flip();
    private final BitSet guessed = new BitSet();
    private final ByteBuffer line;
    private CharsetDecoder decoder;
    private int returns;

    public TextDecoder(byte[] bytes) {
        this.bytes = bytes;
        Charset charset = wideCharset(bytes);
        unit = charset.equals(UTF_8) ? 1 : charset.name().startsWith("UTF-16") ? 2 : 4;
        unicode = unit == 1 ? UTF_8.newDecoder() : lenient(charset);
        decoder = unicode;
        int last = bytes.length;
        // Old editors end a file with Ctrl-Z, and some pad it with zeros.
        while (last >= unit
                && new String(bytes, last - unit, unit, charset).chars().allMatch(c -> c == 0 || c == 0x1A)) {
            last -= unit;
        }
        end = last;
        line = ByteBuffer.wrap(bytes, 0, 0);
    }

    private static CharsetDecoder lenient(Charset charset) {
        return charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
    }

    /** Goes by the byte-order mark, or else by the zeros of the first character, which is ASCII in our formats. */
    private static Charset wideCharset(byte[] bytes) {
        int head = bytes.length < Integer.BYTES ? -1 : ByteBuffer.wrap(bytes).getInt();
        int first = head >>> 16;
        if (first == 0 || (head & 0xFFFF) == 0) {
            return Charset.forName(first == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (first == 0xFEFF || first >>> 8 == 0) {
            return UTF_16BE;
        }
        return first == 0xFFFE || (first & 0xFF) == 0 ? UTF_16LE : UTF_8;
    }

    /** Returns whether the file is free of the character 0. */
    public boolean isText() {
        for (int at = 0, zeros = 0; at < end; at++) {
            zeros = bytes[at] != 0 ? 0 : at % unit == 0 ? 1 : zeros + 1;
            if (zeros == unit) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether some text that has been read would be another in another code page. */
    public boolean isGuess(String text) {
        return text.chars().anyMatch(letter -> letter >= 0x80 && guessed.get(letter));
    }

    /** Returns whether the file is Japanese in Shift-JIS. A Western letter or curly quote may be valid in that too. */
    public boolean looksLikeShiftJis() {
        if (unit > 1
                || !Charset.isSupported("windows-31j")
                || decodes(UTF_8.newDecoder(), 0, end)
                || !decodes(Charset.forName("windows-31j").newDecoder(), 0, end)) {
            return false;
        }
        for (int at = 0; at + 1 < end; at++) {
            int lead = bytes[at] & 0xFF;
            boolean moreFollows = bytes[at + 1] < 0 || (at + 2 < end && bytes[at + 2] < 0);
            if (lead > 0x80 && (lead <= 0x83 || (lead < 0xA0 && moreFollows))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the next character, or -1 at the end. */
    @Override
    public int read() {
        while (chunk.hasRemaining() || fill()) {
            char letter = chunk.get(chunk.position());
            boolean unseen = letter == '\uFEFF' || letter == '\u200B';
            if (returns > 0 && !unseen && letter != '\r' && letter != '\n') {
                break;
            }
            chunk.get();
            if (letter == '\r') {
                returns++;
            } else if (!unseen) {
                returns = 0;
                if (letter >= 0x80 && decoder.equals(western)) {
                    guessed.set(letter);
                }
                return letter == '\u00A0' || letter == '\u202F' ? ' ' : letter;
            }
        }
        // A carriage return is a line end of its own unless a line feed follows.
        if (returns == 0) {
            return -1;
        }
        returns--;
        return '\n';
    }

    @Override
    public int read(char[] into, int offset, int length) {
        for (int count = 0; count < length; count++) {
            int letter = read();
            if (letter < 0) {
                return count == 0 ? -1 : count;
            }
            into[offset + count] = (char) letter;
        }
        return length;
    }

    /** Returns all that is left. */
    public String rest() {
        StringBuilder text = new StringBuilder();
        for (int letter = read(); letter >= 0; letter = read()) {
            text.append((char) letter);
        }
        return text.toString();
    }

    private boolean fill() {
        while (!chunk.hasRemaining() && line.position() < end) {
            if (!line.hasRemaining()) {
                nextLine();
            }
            decoder.decode(line, chunk.clear(), true);
            chunk.flip();
        }
        return chunk.hasRemaining();
    }

    private void nextLine() {
        int start = line.position();
        // The mark of UTF-8 may stand before bytes that are not.
        boolean marked = end - start >= 3
                && bytes[start] == (byte) 0xEF
                && bytes[start + 1] == (byte) 0xBB
                && bytes[start + 2] == (byte) 0xBF;
        int stop = unit > 1 ? end : start + 1;
        while (stop < end && bytes[stop] != '\n' && bytes[stop] != '\r') {
            stop++;
        }
        if (marked && unit == 1) {
            stop = start + 3;
        }
        decoder = (unit > 1 || decodes(unicode, start, stop) ? unicode : western).reset();
        line.limit(stop);
        chunk.limit(0);
    }

    private boolean decodes(CharsetDecoder strict, int start, int stop) {
        ByteBuffer in = ByteBuffer.wrap(bytes, start, stop - start);
        CharBuffer scratch = CharBuffer.allocate(Math.min(CHUNK, stop - start + 2));
        CoderResult result = strict.reset().decode(in, scratch, true);
        while (result.isOverflow()) {
            result = strict.decode(in, scratch.clear(), true);
        }
        return !result.isError();
    }

    @Override
    public void close() {}
}
