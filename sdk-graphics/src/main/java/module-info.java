/** Drawing, text, pictures, palettes and effects. Only PNG, JPEG, BMP and WebP need {@code java.desktop}. */
@SuppressWarnings("module") // The server is built after this module.
module dev.pixelwire.graphics {
    requires static java.desktop;
    requires static org.jspecify;
    requires transitive dev.pixelwire;

    exports dev.pixelwire.graphics;
    exports dev.pixelwire.graphics.picture;
    exports dev.pixelwire.graphics.internal.light to
            dev.pixelwire.server;
    exports dev.pixelwire.graphics.internal.tune to
            dev.pixelwire.server;
}
