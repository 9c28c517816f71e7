package dev.pixelwire.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.ChipProfile;
import dev.pixelwire.chip.Field;
import dev.pixelwire.chip.FrameFormat;
import dev.pixelwire.chip.TwoWire;
import java.util.List;

/** What follows a frame's last pixel. */
final class FrameEnds {
    private static final int PIXELS_PER_LATCH_BYTE = 32;

    private FrameEnds() {}

    static long bitsAfterLastPixel(FrameFormat format, int length) {
        return 8L * format.frameBytes(length) - format.dataBits(length) + format.trailerBits();
    }

    /**
     * The simulator believes the profile, so it cannot miss a rule that the profile leaves out. This one can be told
     * from the pixel: where every byte is a 1 and seven bits of colour, as on the LPD8806, zero bytes are the latch,
     * and each gets only so far down the chain.
     */
    static void checkLatchBytes(ChipProfile chip, int length) {
        FrameFormat format = chip.format();
        if (!(chip.signal() instanceof TwoWire signal)
                || !signal.survivesPauses()
                || signal.trailingZeros(length) > 0
                || !marksEveryByte(format.pixel())) {
            return;
        }
        int after = zeroBits(format.trailer()) / 8 + (format.paddingByte() == 0 ? format.paddingBytes(length) : 0);
        assertThat(after)
                .as("the zero bytes after %d pixels, without which the last colour is not shown", length)
                .isPositive();
        assertThat(after + zeroBits(format.header()) / 8)
                .as(
                        "the zero bytes between frames of %d pixels; a part with a marker in every byte needs one for"
                                + " every %d, unless withTrailingZeros() says otherwise",
                        length, PIXELS_PER_LATCH_BYTE)
                .isGreaterThanOrEqualTo((length + PIXELS_PER_LATCH_BYTE - 1) / PIXELS_PER_LATCH_BYTE);
    }

    private static boolean marksEveryByte(List<Field> pixel) {
        boolean marked = pixel.size() % 2 == 0;
        for (int i = 0; marked && i < pixel.size(); i += 2) {
            Field marker = pixel.get(i);
            marked = marker.kind() == Field.Kind.CONSTANT
                    && marker.bits() == 1
                    && pixel.get(i + 1).bits() == 7;
        }
        return marked;
    }

    private static int zeroBits(List<Field> fields) {
        return fields.stream()
                .filter(field -> field.kind() == Field.Kind.CONSTANT && field.constant() == 0)
                .mapToInt(Field::bits)
                .sum();
    }
}
