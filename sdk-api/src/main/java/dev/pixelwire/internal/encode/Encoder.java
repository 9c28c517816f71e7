package dev.pixelwire.internal.encode;

import dev.pixelwire.ChipSettings;
import java.util.Optional;

/** Turns the frame that an output's colour stages have begun into the bytes that its port takes, allocating nothing. */
public interface Encoder {
    /** Follows new chip options, after the colour stages have. */
    void configure(ChipSettings settings);

    /** Returns a buffer that holds what no frame changes. */
    byte[] newBuffer();

    /** Writes the frame at the scale that the power limit gave it. */
    void encode(int scale, byte[] buffer);

    /** Returns a whole buffer that is sent before the first frame and after a fault, if the chip needs one. */
    default Optional<byte[]> openingFrame() {
        return Optional.empty();
    }
}
