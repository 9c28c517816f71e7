/** Drawing, text, pictures, palettes and effects. */
module dev.pixelwire.graphics {
    requires static org.jspecify;
    requires transitive dev.pixelwire;

    exports dev.pixelwire.graphics;
}
