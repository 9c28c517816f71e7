package dev.pixelwire.net.internal;

import dev.pixelwire.internal.Printable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The kinds of field that the codecs share. */
public final class Fields {
    private Fields() {}

    public static int u8(ByteBuffer packet, int at) {
        return packet.get(at) & 0xff;
    }

    public static int u16(ByteBuffer packet, int at) {
        return packet.getShort(at) & 0xffff;
    }

    /** Reads a text that ends at a zero or fills its field. */
    public static String text(ByteBuffer packet, int at, int size) {
        int length = 0;
        while (length < size && packet.get(at + length) != 0) {
            length++;
        }
        byte[] bytes = new byte[length];
        packet.get(at, bytes);
        return Printable.spaced(new String(bytes, StandardCharsets.UTF_8));
    }

    /** Writes as many whole characters as leave room for the closing zero, into a field of zeros. */
    public static void putText(ByteBuffer packet, int at, int size, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        int length = Math.min(bytes.length, size - 1);
        while (length < bytes.length && (bytes[length] & 0xc0) == 0x80) {
            length--;
        }
        packet.put(at, bytes, 0, length);
    }
}
