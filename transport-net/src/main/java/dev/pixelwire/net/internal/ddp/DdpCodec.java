package dev.pixelwire.net.internal.ddp;

import static dev.pixelwire.net.internal.Fields.u16;
import static dev.pixelwire.net.internal.Fields.u8;

import java.nio.ByteBuffer;

/** DDP's packets. */
final class DdpCodec {
    static final int HEADER = 10;

    /** A whole number of RGB or RGBW pixels that fits an Ethernet frame. */
    static final int DATA_BYTES = 1440;

    static final long MAX_OFFSET = 0xffff_ffffL;

    static final int ID_CONFIG = 250;
    static final int ID_STATUS = 251;
    static final int ID_DISPLAY = 1;
    static final int ID_ALL = 255;
    private static final int ID_CONTROL = 246;

    private static final int VERSION_1 = 0x40;
    private static final int TIMECODE = 0x10;
    private static final int REPLY = 0x04;
    private static final int QUERY = 0x02;
    private static final int PUSH = 0x01;

    private static final int KIND_RGB = 1;
    private static final int KIND_HSL = 2;
    private static final int KIND_RGBW = 3;
    private static final int KIND_GREY = 4;
    private static final int SIZE_8 = 3;
    private static final int SIZE_16 = 4;

    private DdpCodec() {}

    /** Writes the header of 8-bit pixels, and sets the limit to the end of their data. */
    static void putPixelHeader(ByteBuffer packet, boolean push, int sequence, int channels, long offset, int length) {
        packet.limit(HEADER + length)
                .put(0, (byte) (VERSION_1 | (push ? PUSH : 0)))
                .put(1, (byte) sequence)
                .put(2, (byte) ((channels == 3 ? KIND_RGB : KIND_RGBW) << 3 | SIZE_8))
                .put(3, (byte) ID_DISPLAY)
                .putInt(4, (int) offset)
                .putShort(8, (short) length);
    }

    static ByteBuffer reply(int id, byte[] json) {
        return ByteBuffer.allocate(HEADER + json.length)
                .put(0, (byte) (VERSION_1 | REPLY | PUSH))
                .put(3, (byte) id)
                .putShort(8, (short) json.length)
                .put(HEADER, json);
    }

    /** Whether the other methods may read it. The version is not checked, as no receiver in the field does. */
    static boolean hasHeader(ByteBuffer packet) {
        return packet.limit() >= HEADER && packet.limit() >= dataStart(packet);
    }

    static boolean isQuery(ByteBuffer packet) {
        return (packet.get(0) & (QUERY | REPLY)) == QUERY;
    }

    static boolean isPixels(ByteBuffer packet) {
        return (packet.get(0) & (QUERY | REPLY)) == 0 && (id(packet) < ID_CONTROL || id(packet) == ID_ALL);
    }

    static boolean isPush(ByteBuffer packet) {
        return (packet.get(0) & PUSH) != 0;
    }

    static boolean isHsl(ByteBuffer packet) {
        return kind(packet) == KIND_HSL;
    }

    static int id(ByteBuffer packet) {
        return u8(packet, 3);
    }

    static int channels(ByteBuffer packet, int unstated) {
        return switch (kind(packet)) {
            case KIND_RGB -> 3;
            case KIND_RGBW -> 4;
            case KIND_GREY -> 1;
            default -> unstated;
        };
    }

    /** Older senders state sizes of 1 and 4 bits, and mean 8. */
    static int channelBytes(ByteBuffer packet, int unstated) {
        int size = packet.get(2) & 7;
        return size == 0 ? unstated : size == SIZE_16 ? 2 : 1;
    }

    static long offset(ByteBuffer packet) {
        return packet.getInt(4) & MAX_OFFSET;
    }

    static int dataStart(ByteBuffer packet) {
        return (packet.get(0) & TIMECODE) == 0 ? HEADER : HEADER + 4;
    }

    static int dataLength(ByteBuffer packet) {
        return Math.min(u16(packet, 8), packet.limit() - dataStart(packet));
    }

    /** Leaves out bit 7, which Hyperion sets on ordinary pixels. */
    private static int kind(ByteBuffer packet) {
        return packet.get(2) >> 3 & 7;
    }
}
