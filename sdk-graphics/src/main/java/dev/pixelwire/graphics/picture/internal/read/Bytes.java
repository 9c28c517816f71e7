package dev.pixelwire.graphics.picture.internal.read;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Helps with slices of a file, none of which is ever moved from position 0. */
final class Bytes {
    private Bytes() {}

    static String text(ByteBuffer bytes, int start, int length) {
        return StandardCharsets.ISO_8859_1.decode(bytes.slice(start, length)).toString();
    }

    static byte[] of(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static boolean startsWith(ByteBuffer bytes, String start) {
        return bytes.limit() >= start.length() && text(bytes, 0, start.length()).equals(start);
    }

    static ByteBuffer from(ByteBuffer bytes, int start) {
        return bytes.slice(start, bytes.limit() - start);
    }

    static byte[] copy(ByteBuffer bytes) {
        byte[] copy = new byte[bytes.limit()];
        bytes.get(0, copy);
        return copy;
    }
}
