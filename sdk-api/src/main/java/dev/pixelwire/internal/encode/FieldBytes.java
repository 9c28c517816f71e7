package dev.pixelwire.internal.encode;

import dev.pixelwire.ChipSettings;
import dev.pixelwire.chip.Field;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the fields that are the same for every pixel or frame. */
final class FieldBytes {
    private FieldBytes() {}

    /**
     * Returns the bytes of the constants and settings, with zeros in all other fields, in the one left out, and in what
     * remains of the last byte.
     */
    static byte[] of(List<Field> fields, ChipSettings settings, @Nullable Field leftOut) {
        return of(fields, settings, leftOut, false);
    }

    /** Returns the bytes of a pixel with every LED off. */
    static byte[] ofDarkPixel(List<Field> fields, ChipSettings settings) {
        return of(fields, settings, null, true);
    }

    private static byte[] of(List<Field> fields, ChipSettings settings, @Nullable Field leftOut, boolean dark) {
        BigInteger bits = BigInteger.ONE;
        for (Field field : fields) {
            int value = switch (field.kind()) {
                case CONSTANT -> field.constant();
                case SETTING -> field.equals(leftOut) ? 0 : field.value(settings);
                case CHANNEL -> 0;
                case CHECKSUM -> dark ? field.checksum().of(0, 0, 0, 0) & (-1 >>> (32 - field.bits())) : 0;
            };
            bits = bits.shiftLeft(field.bits()).or(BigInteger.valueOf(Integer.toUnsignedLong(value)));
        }
        // The leading 1 kept the leading zeros, and has a byte to itself.
        byte[] bytes = bits.shiftLeft((1 - bits.bitLength()) & 7).toByteArray();
        return Arrays.copyOfRange(bytes, 1, bytes.length);
    }
}
