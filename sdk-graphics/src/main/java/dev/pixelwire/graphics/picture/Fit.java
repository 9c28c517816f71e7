package dev.pixelwire.graphics.picture;

import dev.pixelwire.graphics.picture.internal.scale.Target;

/** What is done with a picture whose shape is not the matrix's. */
public enum Fit {
    /** It is stretched to fill the matrix. */
    STRETCH,
    /** It keeps its shape and is shown whole, in the middle. The margins are transparent. */
    CONTAIN,
    /** It keeps its shape and fills the matrix. What overhangs is cut off on both sides. */
    COVER;

    Target onto(int width, int height) {
        return new Target(width, height, this != STRETCH, this != CONTAIN);
    }
}
