package dev.pixelwire.net;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.SplittableRandom;

/** Packets written out field by field from the protocols' descriptions, with no use of the codecs. */
public final class Packets {
    public static final int SACN_CID = 22;
    public static final int SACN_PRIORITY = 108;
    public static final int SACN_OPTIONS = 112;
    public static final int SACN_START_CODE = 125;

    private static final String SACN_PREAMBLE = "0010 0000 4153432d45312e3137000000";
    private static final String CID = "000102030405060708090a0b0c0d0e0f";
    private static final String ART_NET = "4172742d4e657400";

    private Packets() {}

    @SuppressWarnings("AnnotateFormatMethod") // Not worth a dependency.
    public static byte[] hex(String text, Object... values) {
        return HexFormat.of().parseHex(String.format(text, values).replace(" ", ""));
    }

    public static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    public static byte[] filled(int length, int value) {
        byte[] bytes = new byte[length];
        Arrays.fill(bytes, (byte) value);
        return bytes;
    }

    public static byte[] random(int length) {
        byte[] bytes = new byte[length];
        new SplittableRandom(length).nextBytes(bytes);
        return bytes;
    }

    public static byte[] join(byte[]... parts) {
        ByteBuffer all = ByteBuffer.allocate(
                Arrays.stream(parts).mapToInt(part -> part.length).sum());
        Arrays.stream(parts).forEach(all::put);
        return all.array();
    }

    /** Returns a copy with other bytes from an offset on. */
    public static byte[] with(byte[] packet, int at, int... values) {
        return ByteBuffer.wrap(packet.clone()).put(at, bytes(values)).array();
    }

    public static byte[] text(String text, int size) {
        return Arrays.copyOf(text.getBytes(StandardCharsets.UTF_8), size);
    }

    public static byte[] ddp(int flags, int sequence, int type, int id, long offset, byte[] data) {
        return join(hex("%02x %02x %02x %02x %08x %04x", flags, sequence, type, id, offset, data.length), data);
    }

    public static byte[] sacn(int universe, int sequence, byte[] slots) {
        return sacn("desk", 0, universe, sequence, slots);
    }

    public static byte[] sacn(String name, int sync, int universe, int sequence, byte[] slots) {
        int n = slots.length;
        return join(
                hex("%s %04x 00000004 %s %04x 00000002", SACN_PREAMBLE, 0x7000 + 110 + n, CID, 0x7000 + 88 + n),
                text(name, 64),
                hex("64 %04x %02x 00 %04x", sync, sequence & 255, universe),
                hex("%04x 02a1 0000 0001 %04x 00", 0x7000 + 11 + n, n + 1),
                slots);
    }

    public static byte[] sacnDraft(int universe, int sequence, byte[] slots) {
        int n = slots.length;
        return join(
                hex("%s %04x 00000003 %s %04x 00000002", SACN_PREAMBLE, 0x7000 + 74 + n, CID, 0x7000 + 52 + n),
                text("old desk", 32),
                hex("50 %02x %04x %04x 02a1 0000 0001 %04x", sequence, universe, 0x7000 + 10 + n, n),
                slots);
    }

    public static byte[] sacnSync(int universe, int sequence) {
        return hex("%s 7021 00000008 %s 700b 00000001 %02x %04x 0000", SACN_PREAMBLE, CID, sequence & 255, universe);
    }

    /** Lists universes 1 and 258. */
    public static byte[] sacnDiscovery(String name) {
        return join(
                hex("%s 706c 00000008 %s 7056 00000002", SACN_PREAMBLE, CID),
                text(name, 64),
                hex("00000000 700c 00000001 00 00 0001 0102"));
    }

    public static byte[] artDmx(int universe, int sequence, byte[] slots) {
        return join(
                hex(
                        "%s 0050 000e %02x 00 %02x %02x %04x",
                        ART_NET, sequence, universe & 255, universe >> 8, slots.length),
                slots);
    }

    public static byte[] artSync() {
        return hex(ART_NET + "0052 000e 0000");
    }

    public static byte[] artPoll() {
        return hex(ART_NET + "0020 000e 0000");
    }

    public static byte[] opc(int channel, int command, byte[] data) {
        return join(hex("%02x %02x %04x", channel, command, data.length), data);
    }
}
