/** Parts from the other vendors of addressable LEDs. */
module dev.pixelwire.assorted {
    requires static org.jspecify;
    requires transitive dev.pixelwire;
}
