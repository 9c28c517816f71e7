package dev.pixelwire.net.internal.artnet;

import static dev.pixelwire.net.internal.Fields.u16;
import static dev.pixelwire.net.internal.Fields.u8;

import dev.pixelwire.net.internal.Fields;
import dev.pixelwire.net.internal.Universes;
import java.nio.ByteBuffer;

/** Art-Net's packets. */
public final class ArtNetCodec {
    public static final int MAX_UNIVERSE = 32_767;
    static final int DMX_HEADER = 18;

    /** {@code Art-Net} and a zero. */
    private static final long ID = 0x4172_742d_4e65_7400L;

    private static final int VERSION = 14;
    private static final int POLL = 0x2000;
    private static final int POLL_REPLY = 0x2100;
    private static final int DMX = 0x5000;
    private static final int SYNC = 0x5200;

    private static final int SHORTEST = 14;
    private static final int POLL_REPLY_BYTES = 239;
    private static final int TARGETED = 0x20;
    private static final int OEM_UNKNOWN = 0x00ff;

    /** What a packet is. */
    enum Kind {
        DMX,
        SYNC,
        POLL,
        POLL_REPLY,
        OTHER,
        MALFORMED
    }

    private ArtNetCodec() {}

    static ByteBuffer dmx() {
        return start(DMX_HEADER + Universes.MAX_SLOTS, DMX).putShort(10, (short) VERSION);
    }

    /** The length must be even, so an odd count is followed by a zero. */
    static void putSlots(ByteBuffer packet, int universe, int sequence, byte[] slots, int start, int count) {
        int length = count + count % 2;
        packet.limit(DMX_HEADER + length)
                .put(12, (byte) sequence)
                .putShort(14, Short.reverseBytes((short) universe))
                .putShort(16, (short) length)
                .put(DMX_HEADER + length - 1, (byte) 0)
                .put(DMX_HEADER, slots, start, count);
    }

    static ByteBuffer sync() {
        return start(SHORTEST, SYNC).putShort(10, (short) VERSION);
    }

    /** Returns a reply for one output, to be finished by {@link #putNode} and {@link #putOutput}. */
    static ByteBuffer pollReply(int port, String name) {
        ByteBuffer packet = start(POLL_REPLY_BYTES, POLL_REPLY)
                .putShort(14, Short.reverseBytes((short) port))
                .putShort(20, (short) OEM_UNKNOWN)
                .put(23, (byte) 0xd0) // Indicators are normal, and the addresses were set locally.
                .putShort(172, (short) 1)
                .put(174, (byte) 0x80)
                .put(212, (byte) 0x08);
        Fields.putText(packet, 26, 18, name);
        Fields.putText(packet, 44, 64, name);
        Fields.putText(packet, 108, 64, "#0001 [0000] Ready");
        return packet;
    }

    static void putNode(ByteBuffer reply, byte[] ipv4, byte[] mac, boolean receiving) {
        reply.put(10, ipv4).put(201, mac).put(207, ipv4).put(182, (byte) (receiving ? 0x80 : 0));
    }

    /** The bind index is one byte from 1, so it starts again after 255 outputs. */
    static void putOutput(ByteBuffer reply, int universe, int index) {
        reply.put(18, (byte) (universe >> 8))
                .put(19, (byte) (universe >> 4 & 15))
                .put(190, (byte) (universe & 15))
                .put(211, (byte) (index % 255 + 1));
    }

    private static ByteBuffer start(int bytes, int opcode) {
        return ByteBuffer.allocateDirect(bytes).putLong(0, ID).putShort(8, Short.reverseBytes((short) opcode));
    }

    static Kind kind(ByteBuffer packet) {
        if (packet.limit() < SHORTEST || packet.getLong(0) != ID) {
            return Kind.MALFORMED;
        }
        int opcode = littleEndian(packet, 8);
        if (opcode == POLL_REPLY) {
            return Kind.POLL_REPLY;
        }
        if (u16(packet, 10) < VERSION) {
            return Kind.MALFORMED;
        }
        return switch (opcode) {
            case DMX -> packet.limit() < DMX_HEADER ? Kind.MALFORMED : Kind.DMX;
            case SYNC -> Kind.SYNC;
            case POLL -> Kind.POLL;
            default -> Kind.OTHER;
        };
    }

    static int sequence(ByteBuffer dmx) {
        return u8(dmx, 12);
    }

    static int universe(ByteBuffer dmx) {
        return littleEndian(dmx, 14) & MAX_UNIVERSE;
    }

    static int slotCount(ByteBuffer dmx) {
        return Math.min(u16(dmx, 16), dmx.limit() - DMX_HEADER);
    }

    static int lowestAskedFor(ByteBuffer poll) {
        return isTargeted(poll) ? u16(poll, 16) : 0;
    }

    static int highestAskedFor(ByteBuffer poll) {
        return isTargeted(poll) ? u16(poll, 14) : MAX_UNIVERSE;
    }

    private static boolean isTargeted(ByteBuffer poll) {
        return poll.limit() >= 18 && (poll.get(12) & TARGETED) != 0;
    }

    private static int littleEndian(ByteBuffer packet, int at) {
        return Short.reverseBytes(packet.getShort(at)) & 0xffff;
    }
}
