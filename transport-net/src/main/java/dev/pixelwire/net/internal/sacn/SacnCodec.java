package dev.pixelwire.net.internal.sacn;

import static dev.pixelwire.net.internal.Fields.u16;
import static dev.pixelwire.net.internal.Fields.u8;

import dev.pixelwire.net.internal.Fields;
import dev.pixelwire.net.internal.Literals;
import dev.pixelwire.net.internal.Universes;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.UUID;

/** sACN's packets. */
public final class SacnCodec {
    public static final int MAX_UNIVERSE = 63_999;
    static final int MAX_PRIORITY = 200;
    static final int DISCOVERY_UNIVERSE = 64_214;
    static final int UNIVERSES_PER_PAGE = 512;

    /** The preamble's sizes and {@code ASC-E1.17}. */
    private static final long PREAMBLE_HIGH = 0x0010_0000_4153_432dL;

    private static final long PREAMBLE_LOW = 0x4531_2e31_3700_0000L;

    private static final int ROOT_DRAFT = 3;
    private static final int ROOT_DATA = 4;
    private static final int ROOT_EXTENDED = 8;
    private static final int FRAMING_SYNC = 1;
    private static final int FRAMING_DATA = 2;
    private static final int FRAMING_DISCOVERY = 2;

    private static final int PREVIEW = 0x80;
    private static final int TERMINATED = 0x40;

    private static final int DATA_HEADER = 126;
    private static final int DRAFT_HEADER = 90;
    private static final int SYNC_BYTES = 49;
    private static final int DISCOVERY_HEADER = 120;

    /** What a packet is. Draft 0.2 is data too, and the readers of its fields allow for it. */
    enum Kind {
        DATA,
        SYNC,
        DISCOVERY,
        MALFORMED
    }

    private SacnCodec() {}

    public static InetAddress group(int universe) {
        return Literals.ipv4(239 << 24 | 255 << 16 | universe);
    }

    /** Returns a data packet with all that stays the same from one to the next. */
    static ByteBuffer data(UUID cid, String name, int priority, int syncUniverse) {
        ByteBuffer packet = root(DATA_HEADER + Universes.MAX_SLOTS, ROOT_DATA, cid, FRAMING_DATA);
        Fields.putText(packet, 44, 64, name);
        return packet.put(108, (byte) priority)
                .putShort(109, (short) syncUniverse)
                .putShort(117, (short) 0x02a1)
                .putShort(121, (short) 1);
    }

    static void putSlots(ByteBuffer packet, int universe, int sequence, byte[] slots, int start, int count) {
        setLength(packet, DATA_HEADER + count);
        putLayerLength(packet, 115);
        packet.put(111, (byte) sequence)
                .putShort(113, (short) universe)
                .putShort(123, (short) (count + 1))
                .put(DATA_HEADER, slots, start, count);
    }

    static void markTerminated(ByteBuffer packet) {
        packet.put(112, (byte) TERMINATED);
    }

    static ByteBuffer sync(UUID cid, int syncUniverse) {
        return root(SYNC_BYTES, ROOT_EXTENDED, cid, FRAMING_SYNC).putShort(45, (short) syncUniverse);
    }

    static void putSyncSequence(ByteBuffer packet, int sequence) {
        packet.put(44, (byte) sequence);
    }

    /** Returns one page of the list of a source's universes, which are in ascending order. */
    static ByteBuffer discovery(UUID cid, String name, int[] universes, int page) {
        int start = page * UNIVERSES_PER_PAGE;
        int count = Math.min(UNIVERSES_PER_PAGE, universes.length - start);
        ByteBuffer packet = root(DISCOVERY_HEADER + 2 * count, ROOT_EXTENDED, cid, FRAMING_DISCOVERY);
        Fields.putText(packet, 44, 64, name);
        putLayerLength(packet, 112);
        packet.putInt(114, 1).put(118, (byte) page).put(119, (byte) ((universes.length - 1) / UNIVERSES_PER_PAGE));
        for (int i = 0; i < count; i++) {
            packet.putShort(DISCOVERY_HEADER + 2 * i, (short) universes[start + i]);
        }
        return packet;
    }

    private static ByteBuffer root(int bytes, int rootVector, UUID cid, int framingVector) {
        ByteBuffer packet = ByteBuffer.allocateDirect(bytes)
                .putLong(0, PREAMBLE_HIGH)
                .putLong(8, PREAMBLE_LOW)
                .putInt(18, rootVector)
                .putLong(22, cid.getMostSignificantBits())
                .putLong(30, cid.getLeastSignificantBits())
                .putInt(40, framingVector);
        setLength(packet, bytes);
        return packet;
    }

    private static void setLength(ByteBuffer packet, int bytes) {
        packet.limit(bytes);
        putLayerLength(packet, 16);
        putLayerLength(packet, 38);
    }

    private static void putLayerLength(ByteBuffer packet, int at) {
        packet.putShort(at, (short) (0x7000 | (packet.limit() - at)));
    }

    /** The layers' lengths are not checked: they add nothing to the datagram's own, and senders get them wrong. */
    static Kind kind(ByteBuffer packet) {
        if (packet.limit() < SYNC_BYTES || packet.getLong(0) != PREAMBLE_HIGH || packet.getLong(8) != PREAMBLE_LOW) {
            return Kind.MALFORMED;
        }
        int root = packet.getInt(18);
        int framing = packet.getInt(40);
        if (root == ROOT_EXTENDED) {
            return framing == FRAMING_SYNC ? Kind.SYNC : framing == FRAMING_DISCOVERY ? Kind.DISCOVERY : Kind.MALFORMED;
        }
        boolean data = (root == ROOT_DATA || root == ROOT_DRAFT) && framing == FRAMING_DATA;
        return data && packet.limit() >= slotsStart(packet) ? Kind.DATA : Kind.MALFORMED;
    }

    static long cidHigh(ByteBuffer packet) {
        return packet.getLong(22);
    }

    static long cidLow(ByteBuffer packet) {
        return packet.getLong(30);
    }

    static String name(ByteBuffer data) {
        return Fields.text(data, 44, isDraft(data) ? 32 : 64);
    }

    static int priority(ByteBuffer data) {
        return u8(data, isDraft(data) ? 76 : 108);
    }

    static int sequence(ByteBuffer data) {
        return u8(data, isDraft(data) ? 77 : 111);
    }

    static int universe(ByteBuffer data) {
        return u16(data, isDraft(data) ? 78 : 113);
    }

    /** Returns the universe of the sync that the data waits for, or 0. */
    static int awaitedSync(ByteBuffer data) {
        return isDraft(data) ? 0 : u16(data, 109);
    }

    static boolean isPreview(ByteBuffer data) {
        return !isDraft(data) && (data.get(112) & PREVIEW) != 0;
    }

    static boolean isTerminated(ByteBuffer data) {
        return !isDraft(data) && (data.get(112) & TERMINATED) != 0;
    }

    static int startCode(ByteBuffer data) {
        return u8(data, isDraft(data) ? 85 : 125);
    }

    static int slotsStart(ByteBuffer data) {
        return isDraft(data) ? DRAFT_HEADER : DATA_HEADER;
    }

    static int slotCount(ByteBuffer data) {
        int stated = isDraft(data) ? u16(data, 88) : u16(data, 123) - 1;
        return Math.max(0, Math.min(stated, data.limit() - slotsStart(data)));
    }

    static int syncUniverse(ByteBuffer sync) {
        return u16(sync, 45);
    }

    private static boolean isDraft(ByteBuffer packet) {
        return packet.get(21) == ROOT_DRAFT;
    }
}
