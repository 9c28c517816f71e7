/** Worldsemi's addressable LEDs and drivers, under names such as {@code ws2812b}. */
module dev.pixelwire.worldsemi {
    requires static org.jspecify;
    requires dev.pixelwire;

    provides dev.pixelwire.chip.ChipPlugin with
            dev.pixelwire.worldsemi.internal.WorldsemiParts;
}
