/** A pixel controller for lighting software, with a web page. */
module dev.pixelwire.server {
    requires static org.jspecify;
    requires transitive dev.pixelwire;
}
