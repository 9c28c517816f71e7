package dev.pixelwire.server.internal.web;

import dev.pixelwire.internal.files.FileBytes;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Reads the page's password from a file. Nothing in it is guessed or tidied, and no message repeats any of it. */
public final class PasswordFile {
    private static final int MAX_BYTES = 1024;
    private static final String CURE =
            "Put the password alone in it, as one line of UTF-8, " + MAX_BYTES + " bytes at most.";

    private PasswordFile() {}

    public static char[] read(Path file) {
        byte[] bytes = FileBytes.read("The password file ", file, MAX_BYTES + 1);
        try {
            // Editors add a byte-order mark and line ends.
            String password = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .replaceAll("^\ufeff|[\r\n]+$", "");
            if (bytes.length > MAX_BYTES || !password.matches("\\P{Cntrl}+")) {
                throw new IllegalArgumentException("That file is empty, too long or has several lines. " + CURE);
            }
            return password.toCharArray();
        } catch (CharacterCodingException notUtf8) {
            throw new IllegalArgumentException("That file is not UTF-8. " + CURE, notUtf8);
        }
    }
}
