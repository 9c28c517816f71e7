package dev.pixelwire;

/** One LED of a pixel. */
public enum Channel {
    /** The red LED. */
    RED,
    /** The green LED. */
    GREEN,
    /** The blue LED. */
    BLUE,
    /** The white LED of an RGBW part, or the cool one of a part with two. */
    WHITE,
    /** The warm white LED of a part with two whites; {@code Y} in a channel order. */
    WARM_WHITE
}
