/** Worldsemi's WS2812B and WS2801, as {@code ws2812b} and {@code ws2801}. */
module dev.pixelwire.worldsemi {
    requires static org.jspecify;
    requires dev.pixelwire;

    provides dev.pixelwire.chip.ChipPlugin with
            dev.pixelwire.worldsemi.WorldsemiPlugin;
}
