package dev.pixelwire.graphics.internal.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.pixelwire.DeviceException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Gets the text out of a font file, however it was packed or saved. */
final class FontFile {
    private static final int MAX_MEGABYTES = 32;
    private static final int MAX_BYTES = MAX_MEGABYTES << 20;

    private FontFile() {}

    static String text(Path file) {
        try {
            byte[] bytes = bytes(file, Files.newInputStream(file));
            if (startsWith(bytes, "\037\213")) {
                bytes = bytes(file, new GZIPInputStream(new ByteArrayInputStream(bytes)));
            }
            return decode(file, bytes);
        } catch (NoSuchFileException absent) {
            throw refusal(file, "does not exist.", "Give the path of a BDF file.");
        } catch (AccessDeniedException denied) {
            throw refusal(file, "may not be read.", "Check its permissions.");
        } catch (IOException failure) {
            throw refusal(file, "cannot be read: " + failure.getMessage() + ".", "Give the path of a BDF file.");
        }
    }

    static DeviceException refusal(Path file, String problem, String cure) {
        return new DeviceException(DeviceException.Reason.IO, "The font " + file + " " + problem, cure);
    }

    private static byte[] bytes(Path file, InputStream in) throws IOException {
        try (in) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw refusal(file, "is over the limit of " + MAX_MEGABYTES + " MB.", "Use a font with fewer glyphs.");
            }
            return bytes;
        }
    }

    /** All that matters in BDF is ASCII, so only UTF-16 needs real decoding. */
    private static String decode(Path file, byte[] bytes) {
        if (startsWith(bytes, "\001fcp")) {
            throw refusal(file, "is PCF, not BDF.", "Convert it with pcf2bdf.");
        }
        if (Stream.of("\0\1\0\0", "OTTO", "ttcf", "wOFF", "wOF2").anyMatch(magic -> startsWith(bytes, magic))) {
            throw refusal(file, "is an outline font, not BDF.", "Convert it: otf2bdf -p 8 -r 72 -o font.bdf FONT");
        }
        if (startsWith(bytes, "\377\376") || startsWith(bytes, "\376\377")) {
            return new String(bytes, UTF_16);
        }
        if (bytes.length > 1 && (bytes[0] == 0 || bytes[1] == 0)) {
            return new String(bytes, bytes[0] == 0 ? UTF_16BE : UTF_16LE);
        }
        int mark = startsWith(bytes, "\357\273\277") ? 3 : 0;
        return new String(bytes, mark, bytes.length - mark, ISO_8859_1);
    }

    private static boolean startsWith(byte[] bytes, String magic) {
        return new String(bytes, 0, Math.min(bytes.length, magic.length()), ISO_8859_1).equals(magic);
    }
}
