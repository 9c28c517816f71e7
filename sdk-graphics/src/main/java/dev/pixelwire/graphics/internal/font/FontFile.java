package dev.pixelwire.graphics.internal.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pixelwire.DeviceException;
import dev.pixelwire.internal.TextDecoder;
import dev.pixelwire.internal.files.FileBytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Gets the text out of a font file, however it was packed or saved. */
final class FontFile {
    private static final int MAX_MEGABYTES = 32;
    private static final int MAX_BYTES = MAX_MEGABYTES << 20;

    private FontFile() {}

    static TextDecoder text(Path file) {
        byte[] bytes;
        try {
            bytes = withinLimit(file, FileBytes.read("The font ", file, MAX_BYTES + 1));
        } catch (DeviceException unreadable) {
            throw new DeviceException(DeviceException.Reason.IO, unreadable.problem(), unreadable.cure(), unreadable);
        }
        if (startsWith(bytes, "\037\213")) {
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                bytes = withinLimit(file, in.readNBytes(MAX_BYTES + 1));
            } catch (IOException failure) {
                throw refusal(file, "cannot be read: " + failure.getMessage() + ".", "Get a complete copy.");
            }
        }
        refuseOtherFormats(file, bytes);
        return new TextDecoder(bytes);
    }

    static DeviceException refusal(Path file, String problem, String cure) {
        return new DeviceException(DeviceException.Reason.IO, "The font " + file + " " + problem, cure);
    }

    private static byte[] withinLimit(Path file, byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw refusal(file, "is over the limit of " + MAX_MEGABYTES + " MB.", "Use a font with fewer glyphs.");
        }
        return bytes;
    }

    private static void refuseOtherFormats(Path file, byte[] bytes) {
        if (startsWith(bytes, "\001fcp")) {
            throw refusal(file, "is PCF, not BDF.", "Convert it with pcf2bdf.");
        }
        if (Stream.of("\0\1\0\0", "OTTO", "ttcf", "wOFF", "wOF2").anyMatch(magic -> startsWith(bytes, magic))) {
            throw refusal(file, "is an outline font, not BDF.", "Convert it: otf2bdf -p 8 -r 72 -o font.bdf FONT");
        }
    }

    private static boolean startsWith(byte[] bytes, String magic) {
        return new String(bytes, 0, Math.min(bytes.length, magic.length()), ISO_8859_1).equals(magic);
    }
}
