/** A pixel controller for lighting software, with a web page. Start at {@link dev.pixelwire.server.Server}. */
module dev.pixelwire.server {
    requires static org.jspecify;
    // Only ServeSettings needs it, and jlink cannot take it.
    requires static dev.pixelwire.installation;
    requires transitive dev.pixelwire;
    requires transitive dev.pixelwire.graphics;
    requires transitive dev.pixelwire.net;
    requires com.fasterxml.jackson.core;
    requires dev.pixelwire.sim;
    requires jdk.httpserver;

    exports dev.pixelwire.server;
}
