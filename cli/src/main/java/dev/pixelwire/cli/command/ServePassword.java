package dev.pixelwire.cli.command;

import dev.pixelwire.DeviceException;
import dev.pixelwire.graphics.picture.Media;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;

/** Reads the page's password from a file. No message repeats any of its content. */
final class ServePassword {
    private static final int MAX_BYTES = 1024;

    private ServePassword() {}

    static char[] read(String file) {
        String cure = "Put the password alone in it, as one line of UTF-8, " + MAX_BYTES + " bytes at most.";
        try (InputStream in = Files.newInputStream(Media.path(file))) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            // Editors add a byte-order mark and line ends.
            String password = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .replaceAll("^\ufeff|[\r\n]+$", "");
            if (bytes.length > MAX_BYTES || !password.matches("\\P{Cntrl}+")) {
                throw new IllegalArgumentException(file + " is empty, too long or has several lines. " + cure);
            }
            return password.toCharArray();
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException(file + " is not UTF-8. " + cure, e);
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException
                    ? "it does not exist"
                    : e instanceof AccessDeniedException ? "this user may not" : e.getMessage();
            throw new DeviceException(
                    DeviceException.Reason.IO,
                    "The password file " + file + " cannot be read: " + cause + ".",
                    "Check its path and permissions.",
                    e);
        }
    }
}
