package dev.pixelwire.net.internal.opc;

import static dev.pixelwire.net.internal.Fields.u16;
import static dev.pixelwire.net.internal.Fields.u8;

import java.nio.ByteBuffer;

/** Open Pixel Control's messages. The readers take the index at which one starts. */
final class OpcCodec {
    static final int HEADER = 4;
    static final int MAX_DATA = 65_535;

    private static final int COLOURS_8 = 0;
    private static final int COLOURS_16 = 2;
    private static final int TLS_HANDSHAKE = 0x1603;

    private OpcCodec() {}

    static void putColours(ByteBuffer message, int channel, byte[] colours) {
        message.clear()
                .put((byte) channel)
                .put((byte) COLOURS_8)
                .putShort((short) colours.length)
                .put(colours)
                .flip();
    }

    static int channel(ByteBuffer bytes, int at) {
        return u8(bytes, at);
    }

    static int command(ByteBuffer bytes, int at) {
        return u8(bytes, at + 1);
    }

    static int dataLength(ByteBuffer bytes, int at) {
        return u16(bytes, at + 2);
    }

    /** Returns the bytes in each colour channel, or 0 if the command is not for colours. */
    static int channelBytes(ByteBuffer bytes, int at) {
        return switch (command(bytes, at)) {
            case COLOURS_8 -> 1;
            case COLOURS_16 -> 2;
            default -> 0;
        };
    }

    /** Whether the header is the start of an HTTP method or a TLS handshake, which are no commands of OPC. */
    static boolean isBrowser(ByteBuffer bytes, int at) {
        return (isCapital(channel(bytes, at)) && isCapital(command(bytes, at))) || u16(bytes, at) == TLS_HANDSHAKE;
    }

    private static boolean isCapital(int value) {
        return value >= 'A' && value <= 'Z';
    }
}
