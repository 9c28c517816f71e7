package dev.pixelwire.graphics.picture.internal.read;

import dev.pixelwire.graphics.picture.internal.scale.Scaler;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Cameras store a photo as the sensor lay, and say in one Exif tag how to turn it. TwelveMonkeys could read the tag, but
 * JPEG and PNG must work in an app that leaves it out, as jlink requires.
 */
final class Exif {
    static final String PREFIX = "Exif\0\0";

    private static final int ORIENTATION = 0x112;
    private static final int ENTRY_BYTES = 12;
    private static final int SHORT = 3;
    private static final int LONG = 4;

    private Exif() {}

    /** Returns 1 to 8. Damaged Exif is no reason to refuse the picture, which is then taken as upright. */
    static int orientation(ByteBuffer exif) {
        try {
            int start = Bytes.startsWith(exif, PREFIX) ? PREFIX.length() : 0;
            ByteBuffer tiff = exif.slice(start, exif.limit() - start);
            tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tiff.getInt(4);
            for (int i = 0; i < tiff.getChar(directory); i++) {
                int entry = directory + 2 + i * ENTRY_BYTES;
                if (tiff.getChar(entry) == ORIENTATION) {
                    int value = switch (tiff.getChar(entry + 2)) {
                        case SHORT -> tiff.getChar(entry + 8);
                        case LONG -> tiff.getInt(entry + 8);
                        default -> tiff.get(entry + 8);
                    };
                    return value >= 1 && value <= 8 ? value : Scaler.UPRIGHT;
                }
            }
            return Scaler.UPRIGHT;
        } catch (IndexOutOfBoundsException damaged) {
            return Scaler.UPRIGHT;
        }
    }
}
