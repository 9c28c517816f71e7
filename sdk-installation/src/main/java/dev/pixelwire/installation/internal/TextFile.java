package dev.pixelwire.installation.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pixelwire.DeviceException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A file's text, however an editor saved it: with plain line ends and spaces, and no byte-order mark.
 *
 * @param guessed the lines that were not Unicode, and so were read as Windows-1252
 */
public record TextFile(String text, List<String> guessed) {
    public static TextFile read(Path file, int mostKilobytes) {
        Place place = new Place(file, 0);
        byte[] bytes = bytes(file, mostKilobytes * 1024 + 1);
        if (bytes.length > mostKilobytes * 1024) {
            String limit = mostKilobytes < 1024 ? mostKilobytes + " KB" : mostKilobytes / 1024 + " MB";
            throw place.mistake("The file is larger than the limit of " + limit + ".", "Is it the right file?");
        }
        Charset charset = wideCharset(bytes);
        List<String> guessed = new ArrayList<>();
        String text = tidy(charset.equals(UTF_8) ? decode(bytes, guessed) : new String(bytes, charset));
        if (text.indexOf('\0') >= 0) {
            throw place.mistake("This is not a text file.", "Is it the right file? If so, save it as plain UTF-8.");
        }
        return new TextFile(text, guessed);
    }

    /** Returns whether a value from this file would be another in another code page. */
    boolean isGuess(String value) {
        return value.chars()
                .filter(letter -> letter >= 0x80)
                .anyMatch(letter -> guessed.stream().anyMatch(line -> line.indexOf(letter) >= 0));
    }

    private static byte[] bytes(Path file, int most) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(most);
        } catch (NoSuchFileException missing) {
            throw new DeviceException(
                    DeviceException.Reason.NOT_FOUND,
                    file + " does not exist.",
                    "Check its name and letter case. A name in an installation file is relative to that file.",
                    missing);
        } catch (AccessDeniedException denied) {
            throw new DeviceException(
                    DeviceException.Reason.NO_PERMISSION,
                    file + " may not be read by this user.",
                    "Change its permissions, or those of its directory.",
                    denied);
        } catch (IOException failure) {
            throw new DeviceException(
                    DeviceException.Reason.IO,
                    file + " cannot be read: " + failure.getMessage() + ".",
                    "Give a plain file.",
                    failure);
        }
    }

    /** Goes line by line, since a file that two editors have saved may have lines of each kind. */
    private static String decode(byte[] bytes, List<String> guessed) {
        CharsetDecoder strict = UTF_8.newDecoder();
        StringBuilder text = new StringBuilder();
        int start = 0;
        for (int end = 1; end <= bytes.length; end++) {
            if (end == bytes.length || bytes[end] == '\n' || bytes[end] == '\r') {
                CharBuffer line = CharBuffer.allocate(end - start);
                if (strict.reset()
                        .decode(ByteBuffer.wrap(bytes, start, end - start), line, true)
                        .isError()) {
                    // The mark of UTF-8 may stand before such bytes.
                    String western = new String(bytes, start, end - start, Charset.forName("windows-1252"));
                    guessed.add(western);
                    text.append(western.replace("ï»¿", ""));
                } else {
                    text.append(line.flip());
                }
                start = end;
            }
        }
        return text.toString();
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

    private static String tidy(String text) {
        int end = text.length();
        // Old editors end a file with Ctrl-Z, and some pad it with zeros.
        while (end > 0 && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        return text.substring(0, end)
                .replace("\uFEFF", "")
                .replace("\u200B", "")
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }
}
